namespace CadSplines;

/// <summary>A piece of a face's boundary that is of one kind: a whole edge of a loop, or a part where the kind changes along it.</summary>
/// <remarks>Its pcurve is continuous. Where it leaves the domain, the trim runs along the domain's side.</remarks>
internal sealed class Trim
{
    private const int Unknown = -1;

    private readonly NurbsSurface _surface;
    private readonly TrimClassifier _classifier;

    // Threads that race here store the same value.
    private int _kind = Unknown;

    public Trim(NurbsSurface surface, LoopEdge edge, TrimClassifier classifier)
    {
        (_surface, Edge, _classifier) = (surface, edge, classifier);
        IsSingular = classifier.IsSingular(edge);
    }

    /// <summary>Whether <see cref="Kind"/> is singular, which is quicker to tell than the rest of it.</summary>
    public bool IsSingular { get; }

    public TrimKind Kind
    {
        get
        {
            if (IsSingular)
            {
                return TrimKind.Singular;
            }

            if (_kind == Unknown)
            {
                _kind = (int)(_classifier.IsSeam(Edge) ? TrimKind.Seam : TrimKind.Boundary);
            }

            return (TrimKind)_kind;
        }
    }

    public LoopEdge Edge { get; }

    public EdgeOrigin Origin => Edge.Origin;

    public bool IsStated => Edge.IsStated;

    /// <summary>Whether it was cut out of a longer edge, at a place where the kind changes.</summary>
    public bool IsPart => Edge.IsPart;

    public NurbsCurve Pcurve => Edge.Pcurve;

    /// <summary>The stated 3D curve, if the trim is a whole edge that has one.</summary>
    public NurbsCurve? SpaceCurve => Edge.SpaceCurve;

    /// <summary>The distance in space between the two ends.</summary>
    public double ChordLength => _surface.PointAt(Pcurve.StartUv).DistanceTo(_surface.PointAt(Pcurve.EndUv));

    /// <summary>The pcurve in monotone pieces, clamped to the domain.</summary>
    public TrimArc[] Arcs => field ??= [.. MonotoneArcs.Of(Pcurve, _surface)];

    /// <summary>The trim in space, in nearly straight pieces.</summary>
    public BoundarySpan[] Spans => field ??= BoundarySpan.Cover(_surface, Arcs);

    /// <summary>The diagonal of the trim's box in space.</summary>
    public double Size => BoundarySpan.SizeOf(Spans);
}
