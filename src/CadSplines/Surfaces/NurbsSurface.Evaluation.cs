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

    /// <summary>A partial derivative of any boundaries, not both 0. At a knot it is that of the span which starts there.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A parameter is outside its domain, or an order is not 0 to 400, or is so high that the derivative overflows.
    /// </exception>
    public Vec3 DerivativeAt(double u, double v, int orderU, int orderV)
    {
        int size = (Guard.InRange(orderU, 0, KnotVector.MaxDegree) + 1)
            * (Guard.InRange(orderV, orderU == 0 ? 1 : 0, KnotVector.MaxDegree) + 1);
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
    internal NurbsCurve Isocurve(SurfaceDirection fixedDirection, double t, Side side = Side.After)
    {
        KnotVector knots = KnotsAlong(fixedDirection);
        (KnotVector running, int stride, int step) = fixedDirection == SurfaceDirection.U ? (KnotsV, CountV, 1) : (KnotsU, 1, CountV);
        int span = knots.SpanAt(t, side), first = span - knots.Degree, count = running.PointCount;
        double[] basis = new double[knots.Degree + 1];
        knots.Basis(span, t, basis);
        if (basis.Count(value => value != 0) == 1)
        {
            int line = first + Array.FindIndex(basis, value => value != 0);
            return new NurbsCurve(running, Net.Select(count, j => (line * stride) + (j * step)));
        }

        ControlNet rows = Net.Select(basis.Length * count, k => ((first + (k / count)) * stride) + (k % count * step));
        KnotVector local = new(knots.AsSpan().Slice(first, 2 * basis.Length).ToArray(), knots.Degree);
        double[] coefficients = new double[count * Net.Dimension];
        new Spline(local, rows.ToCoefficients(Net.Dimension), coefficients.Length).Combine(knots.Degree, basis, coefficients);
        return NurbsCurve.From(new Spline(running, coefficients, Net.Dimension));
    }
}
