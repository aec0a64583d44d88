namespace CadSplines.Topology;

/// <summary>What <see cref="Sewing"/> made of some faces. Each is in exactly one solid or shell, perhaps flipped.</summary>
public sealed class SewingResult
{
    private readonly Dictionary<Face, int> _indices;

    internal SewingResult(Solid[] solids, Shell[] shells, Dictionary<Face, int> indices, double tolerance, double widestGap)
    {
        Solids = Array.AsReadOnly(solids);
        Shells = Array.AsReadOnly(shells);
        _indices = indices;
        Tolerance = tolerance;
        WidestGap = widestGap;
    }

    /// <summary>The solids, in the order of their first faces.</summary>
    public IReadOnlyList<Solid> Solids { get; }

    /// <summary>The shells that bound no solid: those with free edges, and any that enclose nothing. A lone face is a shell too.</summary>
    public IReadOnlyList<Shell> Shells { get; }

    /// <summary>The widest gap that was allowed.</summary>
    public double Tolerance { get; }

    /// <summary>The widest gap that was closed, measured by sampling.</summary>
    public double WidestGap { get; }

    /// <summary>The position of a face among those that were given.</summary>
    /// <exception cref="ArgumentException">The face is not of this result.</exception>
    public int IndexOf(Face face) => _indices.TryGetValue(Guard.NotNull(face), out int index)
        ? index
        : throw new ArgumentException("The face belongs to another shell; expected one of this result.", nameof(face));
}
