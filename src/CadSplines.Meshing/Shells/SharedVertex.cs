namespace CadSplines.Meshing;

/// <summary>A vertex of a shell's mesh that lies on the boundaries of its faces.</summary>
internal sealed class SharedVertex(Point3 point)
{
    public Point3 Point => point;

    /// <summary>Vertices are equal by identity. This hash costs less than the one that the runtime gives an object.</summary>
    public override int GetHashCode() => point.GetHashCode();
}
