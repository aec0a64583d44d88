namespace CadSplines;

/// <summary>Curves through points on knots that the caller chooses, as a file format's rule for fit points does.</summary>
internal static class Interpolation
{
    /// <summary>The curve on the knots that has each point at its parameter and the given derivatives at its domain's ends.</summary>
    /// <returns>Null if the conditions do not determine a curve, as when two parameters are equal.</returns>
    /// <exception cref="ArgumentException">The points and conditions are not as many as the knots' control points.</exception>
    public static NurbsCurve? Open(
        KnotVector knots,
        ReadOnlySpan<double> parameters,
        ReadOnlySpan<Point3> points,
        ReadOnlySpan<EndCondition> start = default,
        ReadOnlySpan<EndCondition> end = default)
    {
        CheckCounts(knots, parameters, points, start.Length + end.Length);
        Collocation equations = new(new FitBasis(knots), 3, cyclic: false);
        foreach (EndCondition condition in start)
        {
            equations.Derivative(knots.Domain.Start, condition.Order, condition.Numbers);
        }

        equations.Values(parameters, Samples.AsNumbers(points));
        foreach (EndCondition condition in end)
        {
            equations.Derivative(knots.Domain.End, condition.Order, condition.Numbers);
        }

        return ToCurve(equations.Solve(startsAtFirstValue: parameters[0] == knots.Domain.Start));
    }

    /// <summary>
    /// The curve on the knots that has each point at its parameter and whose derivatives below the degree agree at its two
    /// ends. With the first point repeated as the last, that is a periodic curve in clamped form.
    /// </summary>
    /// <returns>Null if the conditions do not determine a curve, as when two parameters are equal.</returns>
    /// <exception cref="ArgumentException">The knots' control points are not degree - 1 more than the points.</exception>
    public static NurbsCurve? Periodic(KnotVector knots, ReadOnlySpan<double> parameters, ReadOnlySpan<Point3> points)
    {
        CheckCounts(knots, parameters, points, knots.Degree - 1);
        Collocation equations = new(new FitBasis(knots), 3, cyclic: true);
        for (int order = 1; order < knots.Degree; order++)
        {
            equations.Seam(order);
        }

        equations.Values(parameters, Samples.AsNumbers(points));
        return ToCurve(equations.Solve(startsAtFirstValue: parameters[0] == knots.Domain.Start));
    }

    private static void CheckCounts(KnotVector knots, ReadOnlySpan<double> parameters, ReadOnlySpan<Point3> points, int conditions)
    {
        Guard.That(
            !points.IsEmpty && parameters.Length == points.Length,
            nameof(parameters),
            Invariant($"There are {parameters.Length} parameters for {points.Length} points; expected one each, and at least one."));
        Guard.That(
            points.Length + conditions == knots.PointCount,
            nameof(knots),
            Invariant($"The knots have {knots.PointCount} control points; expected {points.Length + conditions}, one to a condition."));
    }

    /// <summary>Null if there is no solution, or its control points are out of range.</summary>
    private static NurbsCurve? ToCurve(Spline? spline)
    {
        if (spline is null)
        {
            return null;
        }

        ReadOnlySpan<Point3> points = Samples.AsPoints(spline.Coefficients);
        return NurbsCurve.TryCreate(spline.Degree, spline.Knots.AsSpan(), points, [], out NurbsCurve? curve, out _) ? curve : null;
    }
}
