namespace CadSplines;

public sealed partial class NurbsCurve
{
    /// <summary>The point at a parameter. The first call builds a table of the curve's pieces; later ones allocate nothing.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is outside the domain by more than rounding.</exception>
    public Point3 PointAt(double t) => Evaluator.PointAt(t, nameof(t));

    /// <summary>The limit from one side, which matters only where a knot stands p + 1 times. It needs no table, and is slower.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is outside the domain by more than rounding.</exception>
    public Point3 PointAt(double t, Side side) => DerivativesAt(t, [], side);

    /// <summary>
    /// The points at many parameters, on vector instructions and without allocation. Any order will do; sorted is fastest.
    /// </summary>
    /// <remarks>Each result equals that of <see cref="PointAt(double)"/> bit for bit.</remarks>
    /// <exception cref="ArgumentException">A parameter is outside the domain, or there is too little room.</exception>
    public void PointsAt(ReadOnlySpan<double> parameters, Span<Point3> results)
    {
        Guard.Room(results.Length, parameters.Length, nameof(results));
        Evaluator.PointsAt(parameters, results);
    }

    /// <summary>A derivative of any order from 1.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The parameter is outside the domain, or the order is not 1 to 400, or is so high that the derivative overflows.
    /// </exception>
    public Vec3 DerivativeAt(double t, int order = 1, Side side = Side.After) =>
        order == 1 && side == Side.After ? Hodograph.At(Knots.Admit(t)) : AnyDerivativeAt(t, order, side);

    /// <summary>
    /// The first derivatives at many parameters, on vector instructions and without allocation. Any order will do; sorted is fastest.
    /// </summary>
    /// <remarks>Each result equals that of <see cref="DerivativeAt"/> bit for bit. At a knot it is that of the span after it.</remarks>
    /// <exception cref="ArgumentException">A parameter is outside the domain, or there is too little room.</exception>
    public void FirstDerivativesAt(ReadOnlySpan<double> parameters, Span<Vec3> results)
    {
        Guard.Room(results.Length, parameters.Length, nameof(results));
        Hodograph.At(parameters, results);
    }

    /// <summary>Fills <paramref name="derivatives"/> with the first derivative, the second and so on, and returns the point.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is outside the domain by more than rounding.</exception>
    public Point3 DerivativesAt(double t, Span<Vec3> derivatives, Side side = Side.After)
    {
        t = Knots.Admit(t);
        return CurveDerivatives.At(Knots, Net, Knots.SpanAt(t, side), t, derivatives);
    }

    private Vec3 AnyDerivativeAt(double t, int order, Side side)
    {
        Span<Vec3> derivatives = stackalloc Vec3[Guard.InRange(order, 1, KnotVector.MaxDegree)];
        DerivativesAt(t, derivatives, side);
        return order == 1 ? derivatives[0] : Guard.Derivative(derivatives[^1], order);
    }
}
