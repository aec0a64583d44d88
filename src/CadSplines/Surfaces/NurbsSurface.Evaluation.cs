namespace CadSplines;

public sealed partial class NurbsSurface
{
    /// <summary>The point at two parameters. After the first call it allocates nothing.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is outside its domain by more than rounding.</exception>
    public Point3 PointAt(double u, double v) => Evaluator.PointAt(KnotsU.Admit(u), KnotsV.Admit(v));

    /// <summary>
    /// The points at every pair of parameters, into <c>results[i * vs.Length + j]</c>, on vector instructions and without allocation.
    /// Any order will do; sorted is fastest.
    /// </summary>
    /// <exception cref="ArgumentException">A parameter is outside its domain, or there is too little room.</exception>
    public void PointsOnGrid(ReadOnlySpan<double> us, ReadOnlySpan<double> vs, Span<Point3> results)
    {
        Guard.Room(results.Length, (long)us.Length * vs.Length, nameof(results));
        Evaluator.PointsOnGrid(us, vs, results);
    }

    /// <summary>A partial derivative of any orders, not both 0. At a knot it is that of the span which starts there.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A parameter is outside its domain, or an order is not 0 to 400, or is so high that the derivative overflows.
    /// </exception>
    public Vec3 DerivativeAt(double u, double v, int orderU, int orderV)
    {
        Guard.InRange(orderU, 0, KnotVector.MaxDegree);
        Guard.InRange(orderV, orderU == 0 ? 1 : 0, KnotVector.MaxDegree);
        int size = (orderU + 1) * (orderV + 1);
        Span<Vec3> derivatives = size <= Scratch.Lanes ? stackalloc Vec3[size] : new Vec3[size];
        DerivativesAt(u, v, orderU, orderV, derivatives);
        return orderU >= orderV ? Guard.Derivative(derivatives[^1], orderU) : Guard.Derivative(derivatives[^1], orderV);
    }

    /// <summary>The curve along v at a fixed u, exactly.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is outside its domain.</exception>
    public NurbsCurve CurveAtU(double u) => Isocurve(SurfaceDirection.U, KnotsU.Admit(u));

    /// <summary>The curve along u at a fixed v, exactly.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is outside its domain.</exception>
    public NurbsCurve CurveAtV(double v) => Isocurve(SurfaceDirection.V, KnotsV.Admit(v));

    /// <summary>
    /// The four boundaries as a loop, anticlockwise in (u, v) from the domain's first corner. A pole gives a curve that is a point.
    /// </summary>
    public IReadOnlyList<NurbsCurve> Borders() =>
        [CurveAtV(DomainV.Start), CurveAtU(DomainU.End), CurveAtV(DomainV.End).Reverse(), CurveAtU(DomainU.Start).Reverse()];

    /// <summary>Returns the point, and puts the derivative of order k in u and l in v at <c>[k * (orderV + 1) + l]</c>.</summary>
    internal Point3 DerivativesAt(
        double u, double v, int orderU, int orderV, Span<Vec3> derivatives, Side sideU = Side.After, Side sideV = Side.After)
    {
        (u, v) = (KnotsU.Admit(u), KnotsV.Admit(v));
        return Evaluator.Derivatives(KnotsU.SpanAt(u, sideU), KnotsV.SpanAt(v, sideV), u, v, orderU, orderV, derivatives);
    }

    /// <summary>The curve on which the parameter of a direction is fixed.</summary>
    internal NurbsCurve Isocurve(SurfaceDirection fixedDirection, double t, Side side = Side.After) =>
        Isocurves.Of(this, fixedDirection, t, side);
}
