namespace CadSplines.Interchange.Iges;

/// <summary>The way from the model's space down to the part being read: a placement, an independent entity, and its nested parts.</summary>
internal sealed class PartPath
{
    private readonly Matrices _matrices;
    private readonly Transform3 _placement;
    private readonly DirectoryEntry[] _entries;

    /// <summary>The path that has reached no entity yet.</summary>
    /// <param name="matrices">The file's matrices.</param>
    /// <param name="placement">The combined map of the instances that place the independent entity.</param>
    public PartPath(Matrices matrices, Transform3 placement)
        : this(matrices, placement, [])
    {
    }

    private PartPath(Matrices matrices, Transform3 placement, DirectoryEntry[] entries)
    {
        _matrices = matrices;
        _placement = placement;
        _entries = entries;
    }

    /// <summary>The number of entities on the path: 1 at the independent entity itself.</summary>
    public int Depth => _entries.Length;

    /// <summary>A bound on the length in the model of a unit length in the last part's own space.</summary>
    public double Stretch => Maps.Aggregate(1.0, (stretch, map) => stretch * StretchOf(map));

    private IEnumerable<Transform3> Maps => _entries.Select(_matrices.Of).Prepend(_placement);

    /// <summary>The path that goes on to a part.</summary>
    /// <exception cref="BrokenEntityException">The part is on the path already.</exception>
    public PartPath To(DirectoryEntry part) => Array.IndexOf(_entries, part) < 0
        ? new PartPath(_matrices, _placement, [.. _entries, part])
        : throw new BrokenEntityException(DiagnosticCodes.Reference, Invariant($"D{part.Number} is a part of itself, in a cycle."));

    /// <summary>Gershgorin's bound, on MᵀM, on how much a map lengthens distances. Exact for a rotation or a scaling.</summary>
    private static double StretchOf(Transform3 map)
    {
        Vec3[] columns = [map.Apply(Vec3.UnitX), map.Apply(Vec3.UnitY), map.Apply(Vec3.UnitZ)];
        return Math.Sqrt(columns.Max(column => columns.Sum(other => Math.Abs(column.Dot(other)))));
    }
}
