namespace CadSplines;

/// <summary>A curve of degree 1 or 2 without breaks, as its spans, with the tolerance to which a form must fit them.</summary>
internal sealed class SpanChain
{
    // A block's own coordinates may have been far larger than the placed ones, and their round-off stays in the curve.
    private const double RelativeTolerance = 1e-10;

    // Multiples of the points' resolution: how far a derived number is moved to a short decimal, and how far z varies at one level.
    private const double RoundOffMultiple = 0.25, LevelMultiple = 16;

    private SpanChain(NurbsCurve curve, ConicSpan[] spans)
    {
        (Curve, Spans) = (curve, spans);

        // Points of the curve itself: the control point of a wide span is arbitrarily far away.
        Points = new Point3[(2 * spans.Length) + 1];
        Points[0] = Start;
        for (int i = 0; i < spans.Length; i++)
        {
            Points[(2 * i) + 1] = spans[i].Shoulder;
            Points[(2 * i) + 2] = spans[i].End;
        }

        ControlNet net = new(Points, null);
        Tolerance = (RelativeTolerance * net.Box.Diagonal) + net.Resolution;
        Rounding = new Rounding(RoundOffMultiple * net.Resolution);
        IsLevel = net.Box.Max.Z - net.Box.Min.Z <= Math.Min(Tolerance, LevelMultiple * net.Resolution);
    }

    public NurbsCurve Curve { get; }

    public ConicSpan[] Spans { get; }

    /// <summary>The ends and the shoulders of the spans, in order.</summary>
    public Point3[] Points { get; }

    public double Tolerance { get; }

    public Rounding Rounding { get; }

    /// <summary>Whether the curve lies in a plane of constant z.</summary>
    public bool IsLevel { get; }

    public Point3 Start => Spans[0].Start;

    public Point3 End => Spans[^1].End;

    public bool IsClosed => Start.DistanceTo(End) <= Tolerance;

    /// <summary>Null above degree 2, which no construction of a line or a conic gives.</summary>
    public static SpanChain? Of(NurbsCurve curve)
    {
        if (curve.Degree > 2)
        {
            return null;
        }

        KnotVector knots = curve.Knots;
        int[] spans = [.. Enumerable.Range(curve.Degree, knots.PointCount - curve.Degree).Where(i => knots[i] < knots[i + 1])];
        bool isBezierForm = curve.Degree == 1 || Array.TrueForAll(spans, i => knots[i - 1] == knots[i] && knots[i + 1] == knots[i + 2]);
        return new SpanChain(curve, isBezierForm
            ? Array.ConvertAll(spans, span => ConicSpan.EndingAt(span, curve))
            : Array.ConvertAll(curve.ToBeziers(), bezier => ConicSpan.EndingAt(2, bezier)));
    }

    /// <summary>The unit normal of the plane that the points span, whether or not all lie in it; +Z for a level curve.</summary>
    public Vec3 Normal() => IsLevel ? Vec3.UnitZ : Rounding.OfUnitSize.Tidy(Plane.Spanning(Points, Rounding.RoundOff).Normal);
}
