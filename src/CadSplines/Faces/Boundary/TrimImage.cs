namespace CadSplines;

/// <summary>The image in space of a continuous pcurve, clamped to its surface's domain. It is evaluated, never fitted.</summary>
internal sealed class TrimImage(NurbsSurface surface, NurbsCurve pcurve)
{
    /// <summary>Up to this many spans, looking at each is quicker than building a tree.</summary>
    private const int MostSpansWithoutTree = 24;

    private readonly Trim? _trim;

    /// <summary>The image of a whole trim, whose spans it shares.</summary>
    public TrimImage(NurbsSurface surface, Trim trim)
        : this(surface, trim.Pcurve) => _trim = trim;

    public NurbsSurface Surface => surface;

    public NurbsCurve Pcurve => pcurve;

    public Point3 Start { get; } = surface.PointAt(pcurve.StartUv);

    public Point3 End { get; } = surface.PointAt(pcurve.EndUv);

    /// <summary>The image in nearly straight pieces, in order.</summary>
    public BoundarySpan[] Spans => field ??= _trim?.Spans ?? BoundarySpan.Cover(surface, MonotoneArcs.Of(pcurve, surface));

    private BoxTree SpanTree => field ??= new BoxTree(Spans.Select(span => span.Box));

    /// <summary>The point at a parameter of the pcurve.</summary>
    public Point3 PointAt(double t) => surface.PointAt(pcurve.UvAt(t));

    /// <summary>The place that is nearest to a point, or the first found that is near enough.</summary>
    public TrimFoot Nearest(Point3 point, double nearEnough = 0)
    {
        nearEnough = Math.Max(nearEnough, surface.Net.Resolution);
        TrimFoot? nearest = null;
        if (Spans.Length > MostSpansWithoutTree)
        {
            SpanTree.LeastDistance(point, Try);
        }
        else
        {
            // The likeliest span comes first, so that the bound rules out most others without an evaluation.
            (int likeliest, double least) = (0, double.PositiveInfinity);
            for (int i = 0; i < Spans.Length; i++)
            {
                double bound = Spans[i].LeastDistanceTo(point);
                (likeliest, least) = bound < least ? (i, bound) : (likeliest, least);
            }

            for (int i = 0; i < Spans.Length; i++)
            {
                Try((likeliest + i) % Spans.Length);
            }
        }

        return nearest ?? new TrimFoot(Spans[0], 0, Start, Start.DistanceTo(point));

        double Try(int index)
        {
            BoundarySpan span = Spans[index];
            if (nearest is { } known && (known.Distance <= nearEnough || span.LeastDistanceTo(point) >= known.Distance))
            {
                return known.Distance;
            }

            (double fraction, Point3 foot) = span.FootAndFraction(point, nearEnough);
            double distance = foot.DistanceTo(point);
            if (nearest is null || distance < nearest.Value.Distance)
            {
                nearest = new TrimFoot(span, fraction, foot, distance);
            }

            return distance;
        }
    }

    /// <summary>The place that is nearest to a point; null if that is beyond a distance, which is mostly told without evaluating.</summary>
    public TrimFoot? NearestWithin(Point3 point, double distance, double nearEnough = 0)
    {
        bool mayReach = Spans.Length > MostSpansWithoutTree
            ? SpanTree.Any(new Box3(point, point).Inflate(distance), i => Spans[i].LeastDistanceTo(point) <= distance)
            : Array.Exists(Spans, span => span.LeastDistanceTo(point) <= distance);
        if (!mayReach)
        {
            return null;
        }

        TrimFoot foot = Nearest(point, nearEnough);
        return foot.Distance <= distance ? foot : null;
    }

    /// <summary>The pcurve's parameter at a place.</summary>
    public double ParameterOf(TrimFoot foot)
    {
        BoundarySpan span = foot.Span;
        double t = pcurve.Domain.Clamp(span.Arc.Piece.DomainU.At(span.Part.At(foot.Fraction)));

        // Where the pcurve is outside the domain, the span runs along the side at a speed of its own.
        bool hasSameSpeed = PointAt(t).DistanceTo(foot.Point) <= surface.Net.DefaultTolerance;
        return hasSameSpeed ? t : pcurve.ClosestPoint(foot.Uv.ToPoint3()).Parameter;
    }
}
