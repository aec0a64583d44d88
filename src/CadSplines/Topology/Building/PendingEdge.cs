namespace CadSplines.Topology;

/// <summary>An edge that is still collecting its uses.</summary>
/// <param name="curve">Its 3D curve, if one is known.</param>
internal sealed class PendingEdge(NurbsCurve? curve)
{
    private readonly List<PendingCoedge> _uses = new(2);

    public NurbsCurve? Curve { get; set; } = curve;

    public IReadOnlyList<PendingCoedge> Uses => _uses;

    /// <summary>Gives this edge to a free coedge, which covers all of it.</summary>
    public void Add(PendingCoedge use, bool isReversed)
    {
        use.Attach(this, isReversed);
        _uses.Add(use);
    }
}
