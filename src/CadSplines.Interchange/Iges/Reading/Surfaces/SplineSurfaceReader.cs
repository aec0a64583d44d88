namespace CadSplines.Interchange.Iges;

/// <summary>Reads the rational B-spline surface, type 128, in whose lists the u index runs fastest.</summary>
internal static class SplineSurfaceReader
{
    public static IgesSurface Read(Parameters parameters, EntityReader reader)
    {
        int lastU = parameters.AtLeast(0, "a last point index", DiagnosticCodes.PointCount);
        int lastV = parameters.AtLeast(0, "a last point index", DiagnosticCodes.PointCount);
        int degreeU = parameters.AtLeast(1, "a degree", DiagnosticCodes.Degree);
        int degreeV = parameters.AtLeast(1, "a degree", DiagnosticCodes.Degree);
        bool? closedU = parameters.Flag(), closedV = parameters.Flag(), polynomial = parameters.Flag();
        bool? periodicU = parameters.Flag(), periodicV = parameters.Flag();

        // A weight and three coordinates for each point, and the two knot vectors.
        parameters.Require((4 * (lastU + 1.0) * (lastV + 1.0)) + (lastU + 2.0 + degreeU) + (lastV + 2.0 + degreeV));
        double[] knotsU = SplineParameters.Knots(parameters, lastU + degreeU + 2, reader.Log);
        double[] knotsV = SplineParameters.Knots(parameters, lastV + degreeV + 2, reader.Log);
        (Point3[,] net, double[,] weights) = ReadNet(parameters, lastU + 1, lastV + 1, polynomial);
        if (!NurbsSurface.TryCreate(degreeU, degreeV, knotsU, knotsV, net, weights, out NurbsSurface? surface, out var defects))
        {
            throw new BrokenEntityException(defects);
        }

        parameters.CheckLimits(Math.Max(degreeU, degreeV), net.Length);
        (Interval u, Interval v) = ReadRanges(parameters, surface, reader.Log);
        if (u != surface.DomainU || v != surface.DomainV)
        {
            // The flags may describe the whole or the part, so they say nothing certain of the part.
            return new IgesSurface(new StatedSurface(surface.Trim(u, v)) { Whole = surface });
        }

        CheckClosure(surface, SurfaceDirection.U, closedU, reader);
        CheckClosure(surface, SurfaceDirection.V, closedV, reader);
        StatedFlags flags = new()
        {
            Closed = closedU,
            ClosedInV = closedV,
            Periodic = periodicU,
            PeriodicInV = periodicV,
            Rational = !polynomial,
        };
        return new IgesSurface(surface) { StatedFlags = flags };
    }

    private static UvBox ReadRanges(Parameters parameters, NurbsSurface surface, EntityLog log)
    {
        if (parameters.Remaining < 4)
        {
            log.Warn(DiagnosticCodes.Range, "Its parameter ranges are missing, so the knots' whole domain is used.");
            return new UvBox(surface.DomainU, surface.DomainV);
        }

        Interval u = SplineParameters.Range(parameters, surface.KnotsU, "range in u", log);
        Interval v = SplineParameters.Range(parameters, surface.KnotsV, "range in v", log);
        return new UvBox(u, v);
    }

    private static (Point3[,] Net, double[,] Weights) ReadNet(Parameters parameters, int countU, int countV, bool? polynomial)
    {
        double[] listed = SplineParameters.Weights(parameters, countU * countV, polynomial);
        Point3[] points = parameters.Points(countU * countV);
        Point3[,] net = new Point3[countU, countV];
        double[,] weights = new double[countU, countV];
        for (int j = 0; j < countV; j++)
        {
            for (int i = 0; i < countU; i++)
            {
                net[i, j] = points[(j * countU) + i];
                weights[i, j] = listed[(j * countU) + i];
            }
        }

        return (net, weights);
    }

    private static void CheckClosure(NurbsSurface surface, SurfaceDirection direction, bool? closed, EntityReader reader)
    {
        if (closed == true && !surface.IsClosedWithin(direction, SplineParameters.ClosureTolerance(surface.Net.Box, reader.Resolution)))
        {
            string name = direction == SurfaceDirection.U ? "u" : "v";
            reader.Log.Warn(DiagnosticCodes.FlagMismatch, $"It is flagged closed in {name}, but its borders there are apart.");
        }
    }
}
