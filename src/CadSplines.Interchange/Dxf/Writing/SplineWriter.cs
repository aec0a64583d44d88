namespace CadSplines.Interchange.Dxf;

/// <summary>Writes a SPLINE's own groups, number for number. Fit points are never written, so that no reader fits again.</summary>
internal static class SplineWriter
{
    private const int HighestAutoCadDegree = 10;

    // AutoCAD's own value for the distance within which knots, or control points, count as one.
    private const double UsualTolerance = 1e-10;

    public static void Write(PairWriter pairs, NurbsCurve curve, CurveEntity source, TransferLog log)
    {
        ReadOnlySpan<double> knots = curve.Knots.AsSpan(), weights = curve.Weights;
        ReadOnlySpan<Point3> points = curve.ControlPoints;
        Vec3? normal = NormalOf(curve);
        SplineFlags flags = SplineClosure.FlagsFor(curve, source.StatedClosure)
            | (weights.IsEmpty ? 0 : SplineFlags.Rational)
            | (normal is null ? 0 : SplineFlags.Planar);

        pairs.Subclass("AcDbSpline");
        if (normal is Vec3 direction)
        {
            pairs.Point(210, Point3.Origin + direction);
        }

        pairs.Integer(70, (int)flags).Integer(71, curve.Degree).Integer(72, knots.Length).Integer(73, points.Length).Integer(74, 0);
        pairs.Real(42, KnotTolerance(knots)).Real(43, UsualTolerance);
        foreach (double knot in knots)
        {
            pairs.Real(40, knot);
        }

        for (int i = 0; i < points.Length; i++)
        {
            pairs.Point(10, points[i]);
            if (!weights.IsEmpty)
            {
                pairs.Real(41, weights[i]);
            }
        }

        if (Obstacle(curve) is string obstacle)
        {
            log.Note(Severity.Warning, DiagnosticCodes.Compatibility, $"{obstacle}, which some programs refuse in a DXF.", source.Origin);
        }
    }

    // Upwards wherever there is a choice: several programs mirror a curve whose normal points down.
    private static Vec3? NormalOf(NurbsCurve curve)
    {
        Box3 box = curve.Net.Box;
        if (box.Min.Z == box.Max.Z)
        {
            return Vec3.UnitZ;
        }

        if (!curve.TryGetPlane(curve.Net.Resolution, out Plane plane))
        {
            return null;
        }

        return plane.Normal.Z < 0 ? -plane.Normal : plane.Normal;
    }

    // Below every real gap, so that no reader merges distinct knots.
    private static double KnotTolerance(ReadOnlySpan<double> knots)
    {
        double tolerance = UsualTolerance;
        for (int i = 1; i < knots.Length; i++)
        {
            if (knots[i] > knots[i - 1])
            {
                tolerance = Math.Min(tolerance, (knots[i] - knots[i - 1]) / 2);
            }
        }

        return tolerance;
    }

    private static string? Obstacle(NurbsCurve curve) => curve switch
    {
        { Degree: > HighestAutoCadDegree } => Invariant($"Its degree is {curve.Degree}, above {HighestAutoCadDegree}"),
        { Knots.Count: > short.MaxValue } => Invariant($"It has {curve.Knots.Count} knots, more than {short.MaxValue}"),
        _ => null,
    };
}
