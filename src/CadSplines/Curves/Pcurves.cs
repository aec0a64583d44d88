namespace CadSplines;

/// <summary>Curves in a surface's parameter plane. They are stored as curves of points (u, v, 0).</summary>
internal static class Pcurves
{
    /// <summary>The straight pcurve between two points, which may coincide.</summary>
    public static NurbsCurve Line(Uv start, Uv end) => new(KnotVector.Bezier(1), new ControlNet([start.ToPoint3(), end.ToPoint3()], null));

    extension(NurbsCurve pcurve)
    {
        public Uv StartUv => Uv.Of(pcurve.StartPoint);

        public Uv EndUv => Uv.Of(pcurve.EndPoint);

        /// <summary>The box of the control points.</summary>
        public UvBox UvHull => UvBox.Of(pcurve.Net.Box);

        public Uv UvAt(double t) => Uv.Of(pcurve.PointAt(t));
    }
}
