namespace CadSplines;

/// <summary>A closed chain of edges in a surface's (u, v). Immutable and safe to share between threads.</summary>
/// <remarks>Edges follow each other head to tail. They need not meet: every query closes a gap with a straight segment in (u, v).</remarks>
public sealed class TrimLoop
{
    /// <summary>Gauss nodes beyond its degree for the area under a rational span, which no rule integrates exactly.</summary>
    private const int ExtraRationalNodes = 8;

    /// <summary>Up to this degree a pcurve's Bézier points go on the stack.</summary>
    private const int UsualDegree = 7;

    private readonly TrimEdge[] _edges;

    /// <summary>Makes a loop from edges in order, running either way round.</summary>
    /// <exception cref="ArgumentException">There is no edge, or one is null.</exception>
    public TrimLoop(params IEnumerable<TrimEdge> edges)
    {
        _edges = Guard.NoNulls(edges);
        GeometryRefusal.Unless(_edges.Length > 0, nameof(edges), "There are 0 edges; expected at least 1.");
    }

    /// <summary>Makes a loop from pcurves, which are curves of points (u, v, 0), in order, running either way round.</summary>
    /// <exception cref="ArgumentException">There is no curve, or one is null.</exception>
    public TrimLoop(params IEnumerable<NurbsCurve> curves)
        : this(Guard.NoNulls(curves).Select(curve => new TrimEdge(curve)))
    {
    }

    private TrimLoop(TrimEdge[] edges, bool _) => _edges = edges;

    /// <summary>The edges, in order.</summary>
    public IReadOnlyList<TrimEdge> Edges => field ??= Array.AsReadOnly(_edges);

    /// <summary>The same, without a wrapper.</summary>
    internal ReadOnlySpan<TrimEdge> EdgeSpan => _edges;

    /// <summary>The box of the pcurves' control points.</summary>
    internal UvBox UvHull => TrimEdge.HullOf(_edges);

    /// <summary>The loop round a rectangle, anticlockwise from its first corner.</summary>
    /// <exception cref="ArgumentOutOfRangeException">An interval is empty, or reaches beyond 1e100.</exception>
    public static TrimLoop Rectangle(Interval u, Interval v)
    {
        (double left, double right) = Guard.InReach(Guard.Increasing(u), nameof(u));
        (double bottom, double top) = Guard.InReach(Guard.Increasing(v), nameof(v));
        Uv[] corners = [new(left, bottom), new(right, bottom), new(right, top), new(left, top)];
        return new TrimLoop(corners.Select((corner, i) => TrimEdge.Between(corner, corners[(i + 1) % 4])));
    }

    /// <summary>The number of edges.</summary>
    public override string ToString() => Invariant($"Loop of {Edges.Count} {(Edges.Count == 1 ? "edge" : "edges")}");

    /// <summary>Takes over an array of at least one edge.</summary>
    internal static TrimLoop Of(TrimEdge[] edges) => new(edges, true);

    internal TrimLoop Reverse() => Backwards(edge => edge.Reverse());

    /// <summary>The loop on its surface with u reversed. It runs the other way, which keeps the face to its left.</summary>
    /// <param name="sumOfEnds">The sum of the two ends of the domain in u.</param>
    internal TrimLoop Flip(double sumOfEnds) =>
        Backwards(edge => new TrimEdge(Pcurves.Flip(edge.Curve, sumOfEnds), edge.SpaceCurve?.Reverse()));

    /// <summary>The loop with its pcurves under one map and its 3D curves under another.</summary>
    internal TrimLoop Transform(Transform3 parameters, Transform3 space)
    {
        TrimEdge[] images = new TrimEdge[_edges.Length];
        for (int i = 0; i < images.Length; i++)
        {
            images[i] = new TrimEdge(_edges[i].Curve.Transform(parameters), _edges[i].SpaceCurve?.Transform(space));
        }

        return Of(images);
    }

    /// <summary>
    /// The area enclosed in (u, v) by Green's theorem, positive if the loop runs anticlockwise. Exact for polynomial pcurves, close
    /// for others.
    /// </summary>
    internal double SignedArea()
    {
        Point3 origin = _edges[0].Curve.ControlPoints[0];
        Vec3 previous = _edges[^1].Curve.EndPoint - origin;
        double twiceArea = 0;
        foreach (TrimEdge edge in _edges)
        {
            AddTwiceArea(edge.Curve, origin, ref previous, ref twiceArea);
        }

        return twiceArea / 2;
    }

    /// <summary>Adds what a ray from an origin sweeps on its way from the previous point along a curve.</summary>
    private static void AddTwiceArea(NurbsCurve curve, Point3 origin, ref Vec3 previous, ref double twiceArea)
    {
        if (curve.IsSegment)
        {
            Vec3 start = curve.StartPoint - origin, end = curve.EndPoint - origin;
            twiceArea += previous.Cross(start).Z + start.Cross(end).Z;
            previous = end;
            return;
        }

        SpanIndex spans = curve.Knots.Spans;
        int degree = curve.Degree;
        GaussRule rule = GaussRule.Of(curve.IsRational ? degree + ExtraRationalNodes : degree);
        double[] binomials = Bernstein.Binomials(degree - 1);
        Span<Lane4> bezier = degree <= UsualDegree ? stackalloc Lane4[degree + 1] : new Lane4[degree + 1];
        for (int piece = 0; piece < spans.Count; piece++)
        {
            for (int i = 0; i <= degree; i++)
            {
                bezier[i] = curve.Net.Homogeneous(spans.Spans[piece] - degree + i, origin);
            }

            BezierExtraction.FromSpan(curve.Knots, spans.Spans[piece], spans.DomainOf(piece), bezier, stride: 1);
            twiceArea += previous.Cross(bezier[0].Project()).Z;
            for (int i = 0; i < rule.Nodes.Length; i++)
            {
                Lane4 point = Bernstein.ValueAndSlope(bezier, binomials, rule.Nodes[i], out Lane4 slope);
                twiceArea += rule.Weights[i] * point.Project().Cross(point.Slope(slope)).Z;
            }

            previous = bezier[degree].Project();
        }
    }

    private TrimLoop Backwards(Converter<TrimEdge, TrimEdge> reverse)
    {
        TrimEdge[] edges = Array.ConvertAll(_edges, reverse);
        Array.Reverse(edges);
        return Of(edges);
    }
}
