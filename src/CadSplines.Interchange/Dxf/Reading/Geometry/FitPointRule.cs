namespace CadSplines.Interchange.Dxf;

/// <summary>
/// The curve that AutoCAD draws through fit points: a cubic, whatever degree is stated, with a knot at each point's chord
/// length from the start. An end has its stored tangent at unit speed, or else no curvature; a loop without tangents is periodic.
/// </summary>
internal static class FitPointRule
{
    private const int Degree = 3;

    // As a fraction of the coordinates' size: a step this short is a repeated point, and has no direction.
    private const double Coincidence = 1e-13;

    /// <exception cref="BrokenRecordException">The points determine no curve.</exception>
    public static NurbsCurve Interpolate(StatedSpline spline)
    {
        bool closed = spline.Has(SplineFlags.AnyClosed);
        Point3[] points = DistinctPoints(spline.FitPoints.Items, closed);
        double[] parameters = new double[points.Length];
        for (int i = 1; i < points.Length; i++)
        {
            parameters[i] = parameters[i - 1] + Step(spline, points[i - 1], points[i]);
        }

        if (parameters[^1] is not (> 0 and <= Real.Largest))
        {
            throw NotFinite("The distances between its fit points are out of the range of numbers.");
        }

        KnotVector knots = SplineInterpolation.KnotsAt(Degree, parameters);
        EndCondition? start = Tangent(spline, spline.StartTangent, points[0], points[1]);
        EndCondition? end = Tangent(spline, spline.EndTangent, points[^2], points[^1]);
        NurbsCurve? curve = closed && start is null && end is null
            ? Interpolation.Periodic(knots, parameters, points)
            : Interpolation.Open(knots, parameters, points, [start ?? EndCondition.Natural], [end ?? EndCondition.Natural]);
        return curve ?? throw TooFewPoints("Its fit points are too unevenly spaced to determine a curve.");
    }

    /// <summary>The parameter's step between two points: uniform, centripetal or by chord length.</summary>
    private static double Step(StatedSpline spline, Point3 from, Point3 to)
    {
        if (spline.Has(SplineFlags.UniformKnots))
        {
            return 1;
        }

        double chord = from.DistanceTo(to);
        return spline.Has(SplineFlags.SquareRootKnots) ? Math.Sqrt(chord) : chord;
    }

    // The speed is that of the end's chord, which under chord-length knots is 1.
    private static EndCondition? Tangent(StatedSpline spline, PointList stored, Point3 from, Point3 to)
    {
        if (stored.Items is not [.., Point3 tip])
        {
            return null;
        }

        if (!tip.IsFinite)
        {
            throw NotFinite($"An end tangent is {tip}; expected finite numbers.");
        }

        double speed = from.DistanceTo(to) / Step(spline, from, to);
        return (tip - Point3.Origin).TryNormalize(out Vec3 direction) ? new EndCondition(1, direction * speed) : null;
    }

    private static Point3[] DistinctPoints(ReadOnlySpan<Point3> stated, bool closed)
    {
        double size = 0;
        for (int i = 0; i < stated.Length; i++)
        {
            Point3 point = stated[i];
            if (!point.IsFinite)
            {
                throw NotFinite(Invariant($"Fit point {i} is {point}; expected finite numbers."));
            }

            size = Math.Max(size, (point - Point3.Origin).LargestComponent);
        }

        List<Point3> points = [stated[0]];
        foreach (Point3 point in stated)
        {
            if (point.DistanceTo(points[^1]) > Coincidence * size)
            {
                points.Add(point);
            }
        }

        if (points.Count < 2)
        {
            throw TooFewPoints("It has one distinct fit point; expected at least two.");
        }

        if (closed && points[^1].DistanceTo(points[0]) <= Coincidence * size)
        {
            points.RemoveAt(points.Count - 1);
        }

        return closed ? [.. points, points[0]] : [.. points];
    }

    private static BrokenRecordException NotFinite(string message) => new(DiagnosticCodes.NotFinite, message);

    private static BrokenRecordException TooFewPoints(string message) => new(DiagnosticCodes.PointCount, message);
}
