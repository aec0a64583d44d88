namespace CadSplines.Meshing;

/// <summary>Choices for meshing, beside the chord tolerance.</summary>
public sealed record MeshOptions
{
    /// <summary>The most by which the boundary turns, or the surface's normal, along one edge. In radians; by default 20°.</summary>
    /// <remarks>It is waived across creases, and for a bend whose radius is well below the chord tolerance.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">The value is not above 0 and at most π / 2.</exception>
    public double Angle
    {
        get;
        init => field = value is > 0 and <= Math.PI / 2 ? value : throw Guard.OutOfRange(nameof(Angle), value, "above 0 and at most π / 2");
    } = Math.PI / 9;

    /// <summary>The most triangles that one face may have. By default two million.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not from 1 to 100 million.</exception>
    public int MaxTriangles { get; init => field = Guard.InRange(value, 1, 100_000_000, nameof(MaxTriangles)); } = 2_000_000;
}
