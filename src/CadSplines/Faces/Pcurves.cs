namespace CadSplines;

/// <summary>Curves in a surface's parameter plane. They are stored as curves of points (u, v, 0).</summary>
internal static class Pcurves
{
    /// <summary>The straight pcurve between two points, which may coincide.</summary>
    public static NurbsCurve Line(Uv start, Uv end) => new(KnotVector.Bezier(1), new ControlNet([start.ToPoint3(), end.ToPoint3()], null));

    /// <summary>The box of the control points of some pcurves.</summary>
    public static UvBox HullOf(IEnumerable<NurbsCurve> pcurves) => UvBox.Of(Box3.Enclosing(pcurves.Select(pcurve => pcurve.Net.Box)));

    /// <summary>A cubic pcurve for a function that is smooth between some breaks, to a tolerance in space on a surface.</summary>
    public static Approximation<NurbsCurve> Fit(Func<double, Uv> function, double[] breaks, NurbsSurface surface, double tolerance)
    {
        return CubicFit.Of(t => function(t).ToPoint3(), breaks, tolerance, (a, b) => InSpace(a).DistanceTo(InSpace(b)));

        Point3 InSpace(Point3 point) => surface.PointAt(Uv.Of(point));
    }

    extension(NurbsCurve pcurve)
    {
        public Uv StartUv => Uv.Of(pcurve.StartPoint);

        public Uv EndUv => Uv.Of(pcurve.EndPoint);

        /// <summary>The box of the control points.</summary>
        public UvBox UvHull => UvBox.Of(pcurve.Net.Box);

        public Uv UvAt(double t) => Uv.Of(pcurve.PointAt(t));

        /// <summary>Whether the pcurve goes beyond a domain in one direction, by more than a fraction of the domain.</summary>
        public bool Leaves(UvBox domain, SurfaceDirection direction, double fraction)
        {
            // The hull is free, and nearly always settles it.
            return IsBeyond(pcurve.UvHull[direction]) && IsBeyond(UvBox.Of(pcurve.Bounds())[direction]);

            bool IsBeyond(Interval range) =>
                domain[direction].FractionOf(range.Start) < -fraction || domain[direction].FractionOf(range.End) > 1 + fraction;
        }
    }
}
