namespace CadSplines;

/// <summary>A nearly straight stretch of a face's boundary in space.</summary>
/// <param name="Surface">The face's surface.</param>
/// <param name="Arc">The piece of the pcurve that holds the stretch.</param>
/// <param name="Part">The stretch's fractions of that arc.</param>
/// <param name="Start">Its first point in space.</param>
/// <param name="End">Its last.</param>
/// <param name="Sag">How far it may stray from its chord, as judged from samples.</param>
internal sealed record BoundarySpan(NurbsSurface Surface, TrimArc Arc, Interval Part, Point3 Start, Point3 End, double Sag)
    : SecantFoot.IPath
{
    /// <summary>Points may be this fraction of the chord from where even speed along it would put them.</summary>
    private const double Straightness = 0.05;

    /// <summary>A span is sampled on both sides of its middle, since an S-shape passes through the middle of its chord.</summary>
    private const double EarlyFraction = 0.3, LateFraction = 0.7;

    /// <summary>Covers the peak of the sag between the samples.</summary>
    private const double SagMargin = 2;

    private const int MaxHalvings = 6;

    public Vec3 Chord => End - Start;

    public Box3 Box => new Box3(Start, Start).Union(End).Inflate(Sag);

    /// <summary>The spans of some arcs, in their order.</summary>
    public static BoundarySpan[] Cover(NurbsSurface surface, IEnumerable<TrimArc> arcs)
    {
        List<BoundarySpan> spans = [];
        foreach (TrimArc arc in MonotoneArcs.CutAtKnots(arcs, surface))
        {
            new BoundarySpan(surface, arc, Interval.Unit, surface.PointAt(arc.Start), surface.PointAt(arc.End), 0).Subdivide(spans, 0);
        }

        return [.. spans];
    }

    /// <summary>The diagonal of the box round the ends of some spans.</summary>
    public static double SizeOf(IEnumerable<BoundarySpan> spans) =>
        Box3.Enclosing(spans.Select(span => new Box3(span.Start, span.Start).Union(span.End))).Diagonal;

    public Uv UvAt(double fraction) => Surface.Domain.Clamp(Arc.UvAt(Part.At(fraction)));

    public Point3 PointAt(double fraction) => Surface.PointAt(UvAt(fraction));

    /// <summary>A distance that the span does not come closer than to a point. It costs no evaluation.</summary>
    public double LeastDistanceTo(Point3 point) => DistanceToChord(point) - Sag;

    /// <summary>The point of the true boundary that is nearest to another, or the first found that is near enough.</summary>
    public Point3 Foot(Point3 point, double nearEnough) => FootAndFraction(point, nearEnough).Point;

    /// <inheritdoc cref="Foot"/>
    public (double Fraction, Point3 Point) FootAndFraction(Point3 point, double nearEnough)
    {
        bool startsNearer = point.DistanceTo(Start) < point.DistanceTo(End);
        return SecantFoot.Of(this, point, startsNearer ? (1, End) : (0, Start), startsNearer ? (0, Start) : (1, End), nearEnough);
    }

    private double DistanceToChord(Point3 point) => new Segment(Vec3.Zero, Chord).DistanceTo(point - Start);

    private void Subdivide(List<BoundarySpan> spans, int depth)
    {
        Point3 early = PointAt(EarlyFraction), late = PointAt(LateFraction);
        double drift = Math.Max(
            early.DistanceTo(Point3.Lerp(Start, End, EarlyFraction)), late.DistanceTo(Point3.Lerp(Start, End, LateFraction)));
        if (depth == MaxHalvings || drift <= (Straightness * Chord.Length) + Surface.Net.Resolution)
        {
            spans.Add(this with { Sag = SagMargin * Math.Max(DistanceToChord(early), DistanceToChord(late)) });
            return;
        }

        Point3 middle = PointAt(0.5);
        (this with { Part = new Interval(Part.Start, Part.Middle), End = middle }).Subdivide(spans, depth + 1);
        (this with { Part = new Interval(Part.Middle, Part.End), Start = middle }).Subdivide(spans, depth + 1);
    }
}
