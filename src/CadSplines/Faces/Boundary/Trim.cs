namespace CadSplines;

/// <summary>A piece of a face's boundary that is of one kind: a whole edge of a loop, or a part where the kind changes along it.</summary>
/// <remarks>Its pcurve is continuous. Where it leaves the domain, the trim runs along the domain's side.</remarks>
internal sealed class Trim(NurbsSurface surface, LoopEdge edge, TrimClassifier classifier)
{
    private readonly Lazy<bool> _isSeam = new(() => classifier.IsSeam(edge), LazyThreadSafetyMode.PublicationOnly);

    /// <summary>Whether <see cref="Kind"/> is singular, which is quicker to tell than the rest of it.</summary>
    public bool IsSingular { get; } = classifier.IsSingular(edge);

    public TrimKind Kind
    {
        get
        {
            if (IsSingular)
            {
                return TrimKind.Singular;
            }

            return _isSeam.Value ? TrimKind.Seam : TrimKind.Boundary;
        }
    }

    public LoopEdge Edge => edge;

    public EdgeOrigin Origin => edge.Origin;

    public bool IsStated => edge.IsStated;

    /// <summary>Whether it was cut out of a longer edge, at a place where the kind changes.</summary>
    public bool IsPart => edge.IsPart;

    public NurbsCurve Pcurve => edge.Pcurve;

    /// <summary>The stated 3D curve, if the trim is a whole edge that has one.</summary>
    public NurbsCurve? SpaceCurve => edge.SpaceCurve;

    /// <summary>The distance in space between the two ends.</summary>
    public double ChordLength => surface.PointAt(Pcurve.StartUv).DistanceTo(surface.PointAt(Pcurve.EndUv));

    /// <summary>The pcurve in monotone pieces, clamped to the domain.</summary>
    public TrimArc[] Arcs => field ??= [.. MonotoneArcs.Of(Pcurve, surface)];

    /// <summary>The trim in space, in nearly straight pieces.</summary>
    public BoundarySpan[] Spans => field ??= BoundarySpan.Cover(surface, Arcs);

    /// <summary>The diagonal of the trim's box in space.</summary>
    public double Size => BoundarySpan.SizeOf(Spans);
}
