namespace CadSplines;

/// <summary>Curves in a surface's parameter plane. They are stored as curves of points (u, v, 0).</summary>
internal static class Pcurves
{
    private static readonly KnotVector _unitLine = KnotVector.Bezier(1);

    /// <summary>The straight pcurve between two points, which may coincide.</summary>
    public static NurbsCurve Line(Uv start, Uv end) => new(_unitLine, new ControlNet([start.ToPoint3(), end.ToPoint3()], null));

    /// <summary>The straight pcurve between two points, over given parameters.</summary>
    public static NurbsCurve Line(Uv start, Uv end, Interval domain) =>
        new(KnotVector.Linear(domain), new ControlNet([start.ToPoint3(), end.ToPoint3()], null));

    /// <summary>A pcurve on its surface with u reversed, running backwards.</summary>
    /// <param name="pcurve">The pcurve.</param>
    /// <param name="sumOfEnds">The sum of the two ends of the domain in u.</param>
    public static NurbsCurve Flip(NurbsCurve pcurve, double sumOfEnds)
    {
        Point3[] own = pcurve.Net.Points, points = new Point3[own.Length];
        for (int i = 0; i < points.Length; i++)
        {
            points[^(i + 1)] = new Point3(sumOfEnds - own[i].X, own[i].Y, 0);
        }

        return new NurbsCurve(pcurve.Knots.Reversed(), ControlNet.Checked(points, pcurve.Net.ReversedWeights()));
    }

    /// <summary>The box of the control points of some pcurves.</summary>
    public static UvBox HullOf(IEnumerable<NurbsCurve> pcurves) => UvBox.Of(NurbsCurve.HullOf(pcurves));

    /// <summary>How far some pcurves go beyond a domain in u and in v, as fractions of it. A negligible one may count as 0.</summary>
    public static Uv Overshoot(IEnumerable<NurbsCurve> pcurves, UvBox domain, double negligible)
    {
        Uv most = default;
        foreach (NurbsCurve pcurve in pcurves)
        {
            // The hull is free, and nearly always settles it.
            Uv ofHull = Overshoot(pcurve.UvHull, domain);
            if (ofHull.U > negligible || ofHull.V > negligible)
            {
                Uv own = Overshoot(UvBox.Of(pcurve.Bounds()), domain);
                most = new Uv(Math.Max(most.U, own.U), Math.Max(most.V, own.V));
            }
        }

        return most;
    }

    /// <summary>A cubic pcurve for a function that is smooth between some breaks, to a tolerance in space on a surface.</summary>
    public static Approximation<NurbsCurve> Fit(
        Func<double, Uv> function, double[] breaks, NurbsSurface surface, double tolerance, int mostAdded = CubicFit.MaxAddedSegments)
    {
        SurfaceMetric metric = new(surface, tolerance);
        return CubicFit.Of(t => function(t).ToPoint3(), breaks, tolerance, (a, b) => metric.Distance(Uv.Of(a), Uv.Of(b)), mostAdded);
    }

    extension(NurbsCurve pcurve)
    {
        public Uv StartUv => Uv.Of(pcurve.StartPoint);

        public Uv EndUv => Uv.Of(pcurve.EndPoint);

        /// <summary>The box of the control points.</summary>
        public UvBox UvHull => UvBox.Of(pcurve.Net.Box);

        /// <summary>Most pcurves are segments, which need no table of pieces.</summary>
        public Uv UvAt(double t) => pcurve.IsSegment
            ? Uv.Lerp(pcurve.StartUv, pcurve.EndUv, pcurve.Domain.FractionOf(pcurve.Knots.Admit(t)))
            : Uv.Of(pcurve.PointAt(t));
    }

    private static Uv Overshoot(UvBox box, UvBox domain) => new(Overshoot(box.U, domain.U), Overshoot(box.V, domain.V));

    private static double Overshoot(Interval range, Interval domain) =>
        Math.Max(domain.Start - range.Start, range.End - domain.End) / domain.Length;
}
