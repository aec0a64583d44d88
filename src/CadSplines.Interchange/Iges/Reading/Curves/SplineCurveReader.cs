namespace CadSplines.Interchange.Iges;

/// <summary>Reads the rational B-spline curve, type 126.</summary>
internal static class SplineCurveReader
{
    public static IgesCurve Read(Parameters parameters, EntityReader reader)
    {
        int last = parameters.AtLeast(0, "a last point index", DiagnosticCodes.PointCount);
        int degree = parameters.AtLeast(1, "a degree", DiagnosticCodes.Degree);
        bool? planar = parameters.Flag(), closed = parameters.Flag(), polynomial = parameters.Flag(), periodic = parameters.Flag();

        // A knot, a weight and three coordinates for each point, and the further knots.
        parameters.Require((5 * (last + 1.0)) + degree + 1);
        double[] knots = SplineParameters.Knots(parameters, last + degree + 2, reader.Log);
        double[] weights = SplineParameters.Weights(parameters, last + 1, polynomial);
        Point3[] points = parameters.Points(last + 1);
        if (!NurbsCurve.TryCreate(degree, knots, points, weights, out NurbsCurve? curve, out IReadOnlyList<SplineDefect> defects))
        {
            throw new BrokenEntityException(defects);
        }

        parameters.CheckLimits(degree, points.Length);
        Interval range = SplineParameters.Range(parameters, curve.Knots, "parameter range", reader.Log);

        // The plane's normal follows from the points, and is often wrong or absent.
        parameters.Skip(3);
        if (range != curve.Domain)
        {
            // The flags may describe the whole or the part, so they say nothing certain of the part.
            return new IgesCurve(curve.Trim(range));
        }

        if (closed == true && !curve.IsClosedWithin(SplineParameters.ClosureTolerance(curve.Net.Box, reader.Resolution)))
        {
            double gap = curve.StartPoint.DistanceTo(curve.EndPoint);
            reader.Log.Warn(DiagnosticCodes.FlagMismatch, Invariant($"It is flagged closed, but its ends are {gap:G3} apart."));
        }

        StatedFlags flags = new() { Planar = planar, Closed = closed, Rational = !polynomial, Periodic = periodic };
        return new IgesCurve(curve) { StatedFlags = flags };
    }
}
