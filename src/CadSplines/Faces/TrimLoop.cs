namespace CadSplines;

/// <summary>A closed chain of edges in a surface's (u, v). Immutable and safe to share between threads.</summary>
/// <remarks>Edges follow each other head to tail. They need not meet: every query closes a gap with a straight segment in (u, v).</remarks>
public sealed class TrimLoop
{
    /// <summary>Gauss nodes beyond its degree for the area under a rational span, which no rule integrates exactly.</summary>
    private const int ExtraRationalNodes = 8;

    /// <summary>Makes a loop from edges in order, running either way round.</summary>
    /// <exception cref="ArgumentException">There is no edge, or one is null.</exception>
    public TrimLoop(params IEnumerable<TrimEdge> edges)
    {
        Edges = Array.AsReadOnly(Guard.NoNulls(edges));
        GeometryRefusal.Unless(Edges.Count > 0, nameof(edges), "There are 0 edges; expected at least 1.");
    }

    /// <summary>Makes a loop from pcurves, which are curves of points (u, v, 0), in order, running either way round.</summary>
    /// <exception cref="ArgumentException">There is no curve, or one is null.</exception>
    public TrimLoop(params IEnumerable<NurbsCurve> curves)
        : this(Guard.NoNulls(curves).Select(curve => new TrimEdge(curve)))
    {
    }

    /// <summary>The edges, in order.</summary>
    public IReadOnlyList<TrimEdge> Edges { get; }

    /// <summary>The box of the pcurves' control points.</summary>
    internal UvBox UvHull => Pcurves.HullOf(Edges.Select(edge => edge.Curve));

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

    internal TrimLoop Reverse() => new(Edges.Reverse().Select(edge => edge.Reverse()));

    /// <summary>The loop with its pcurves under one map and its 3D curves under another.</summary>
    internal TrimLoop Transform(Transform3 parameters, Transform3 space) =>
        new(Edges.Select(edge => new TrimEdge(edge.Curve.Transform(parameters), edge.SpaceCurve?.Transform(space))));

    /// <summary>
    /// The area enclosed in (u, v) by Green's theorem, positive if the loop runs anticlockwise. Exact for polynomial pcurves, close
    /// for others.
    /// </summary>
    internal double SignedArea()
    {
        Point3 origin = Edges[0].Curve.ControlPoints[0];
        Vec3 previous = Edges[^1].Curve.EndPoint - origin;
        double twiceArea = 0;
        foreach (NurbsCurve curve in Edges.Select(edge => edge.Curve))
        {
            SpanIndex spans = curve.Knots.Spans;
            int degree = curve.Degree;
            GaussRule rule = GaussRule.Of(curve.IsRational ? degree + ExtraRationalNodes : degree);
            double[] binomials = Bernstein.Binomials(degree - 1);
            Lane4[] bezier = new Lane4[degree + 1];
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

        return twiceArea / 2;
    }
}
