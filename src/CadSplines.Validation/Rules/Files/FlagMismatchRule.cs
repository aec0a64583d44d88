namespace CadSplines.Validation.Rules;

/// <summary>
/// A stated flag that the geometry contradicts. It is a warning where a program that trusts the flag draws another shape,
/// and information where the flag merely understates the geometry.
/// </summary>
internal sealed class FlagMismatchRule() : Rule(DiagnosticCodes.FlagMismatch, Quantity.Length)
{
    public override IEnumerable<Finding> Check(CadEntity entity, int index, RuleContext context) => entity switch
    {
        CurveEntity { StatedFlags: { } stated } curve => Check(curve, stated, Threshold(context)).OfType<Finding>(),
        FaceEntity { StatedFlags: { } stated } face => Check(face, stated, Threshold(context)).OfType<Finding>(),
        _ => [],
    };

    private static Seam SeamOf(NurbsCurve first, NurbsCurve last, string direction) =>
        new("surface", $" in {direction}", "opposite borders", first.DeviationFrom(last), Position: null);

    private IEnumerable<Finding?> Check(CurveEntity entity, StatedFlags stated, double tolerance)
    {
        NurbsCurve curve = entity.Curve;
        Seam seam = new("curve", "", "ends", curve.StartPoint.DistanceTo(curve.EndPoint), curve.EndPoint);
        yield return CheckClosure(entity, seam, stated.Closed, stated.Periodic, tolerance);
        yield return CheckRationality(entity, "curve", stated.Rational, curve.IsRational);
        if (stated.Planar == true && !curve.TryGetPlane(tolerance, out _))
        {
            Finding finding = Found(Severity.Warning, "The curve is flagged planar, but its control points lie in no plane.", entity);
            yield return finding with { Threshold = tolerance };
        }
    }

    private IEnumerable<Finding?> Check(FaceEntity entity, StatedFlags stated, double tolerance)
    {
        NurbsSurface surface = entity.Surface;
        Seam inU = SeamOf(surface.CurveAtU(surface.DomainU.Start), surface.CurveAtU(surface.DomainU.End), "u");
        Seam inV = SeamOf(surface.CurveAtV(surface.DomainV.Start), surface.CurveAtV(surface.DomainV.End), "v");
        yield return CheckClosure(entity, inU, stated.Closed, stated.Periodic, tolerance);
        yield return CheckClosure(entity, inV, stated.ClosedInV, stated.PeriodicInV, tolerance);
        yield return CheckRationality(entity, "surface", stated.Rational, surface.IsRational);
    }

    private Finding? CheckClosure(CadEntity entity, Seam seam, bool? closed, bool? periodic, double tolerance)
    {
        // AutoCAD flags any closed spline periodic, even if it is clamped or has a corner. So that flag is taken to mean only closed.
        bool isFlaggedClosed = closed == true || periodic == true;
        if (isFlaggedClosed && seam.Gap > tolerance)
        {
            string flag = (closed == true ? "closed" : "periodic") + seam.Direction;
            return AtSeam(Severity.Warning, Invariant($"The {seam.Noun} is flagged {flag}, but its {seam.Sides} are {seam.Gap:G4} apart."));
        }

        // The ends of anything smaller than the tolerance meet, although it is not closed.
        bool isFlaggedOpen = closed == false && periodic != true;
        if (isFlaggedOpen && seam.Gap <= tolerance && entity.RoughBounds.Diagonal > tolerance)
        {
            return AtSeam(Severity.Info, $"The {seam.Noun} is flagged open{seam.Direction}, but its {seam.Sides} meet.");
        }

        return null;

        Finding AtSeam(Severity severity, string message) =>
            Found(severity, message, entity) with { Position = seam.Position, Value = seam.Gap, Threshold = tolerance };
    }

    private Finding? CheckRationality(CadEntity entity, string noun, bool? stated, bool rational) => (stated, rational) switch
    {
        (false, true) => Found(Severity.Warning, $"The {noun} is flagged non-rational, but its weights differ.", entity),
        (true, false) => Found(Severity.Info, $"The {noun} is flagged rational, but its weights are all equal.", entity),
        _ => null,
    };

    /// <summary>Where a closed curve or surface would meet itself, and what a message calls it.</summary>
    private readonly record struct Seam(string Noun, string Direction, string Sides, double Gap, Point3? Position);
}
