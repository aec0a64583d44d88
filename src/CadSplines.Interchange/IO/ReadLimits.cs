namespace CadSplines.Interchange;

/// <summary>
/// How much a file may ask of a reader. Past any limit, reading ends with a <see cref="CadFileException"/> that names it.
/// </summary>
/// <remarks>A value below 1, or above the highest that its limit states, throws an <see cref="ArgumentOutOfRangeException"/>.</remarks>
public sealed record ReadLimits
{
    private const int LargestArray = 2_147_000_000;

    /// <summary>The bytes of a file or a stream. Only a DXF need not be in memory whole. By default 1 GiB; at most 2,147,000,000.</summary>
    public int MaxFileSize { get; init => field = Guard.InRange(value, 1, LargestArray); } = 1 << 30;

    /// <summary>The bytes of a line of a DXF, or of one text in any format. By default 1 MiB.</summary>
    public int MaxLineLength { get; init => field = Guard.AtLeast(value, 1); } = 1 << 20;

    /// <summary>The degree of a curve or a surface. By default 128; at most 400.</summary>
    public int MaxDegree { get; init => field = Guard.InRange(value, 1, KnotVector.MaxDegree); } = 128;

    /// <summary>The control points or vertices of one entity. By default four million.</summary>
    public int MaxControlPoints { get; init => field = Guard.AtLeast(value, 1); } = 4_000_000;

    /// <summary>The depth of blocks, subfigures, an IGES entity's parts and chained matrices. By default 100; at most 400.</summary>
    public int MaxNesting { get; init => field = Guard.InRange(value, 1, 400); } = 100;

    /// <summary>The entities of a file, annotation and each copy in a block or a subfigure included. By default two million.</summary>
    public int MaxEntities { get; init => field = Guard.AtLeast(value, 1); } = 2_000_000;

    /// <summary>The control points and vertices of all entities and their copies together. By default 20 million.</summary>
    public int MaxTotalPoints { get; init => field = Guard.AtLeast(value, 1); } = 20_000_000;

    /// <summary>The triangles of all meshes and their copies together. By default 20 million.</summary>
    public int MaxTriangles { get; init => field = Guard.AtLeast(value, 1); } = 20_000_000;

    /// <summary>For reading back what was just written from a model that is already in memory.</summary>
    internal static ReadLimits Highest { get; } = new()
    {
        MaxFileSize = LargestArray,
        MaxLineLength = int.MaxValue,
        MaxDegree = KnotVector.MaxDegree,
        MaxControlPoints = int.MaxValue,
        MaxEntities = int.MaxValue,
        MaxTotalPoints = int.MaxValue,
        MaxTriangles = int.MaxValue,
    };
}
