namespace CadSplines.Validation.Rules;

/// <summary>
/// A stored flag that the numbers contradict. It is a warning where a program that trusts the flag draws another shape,
/// and information where the flag only promises less than the data holds.
/// </summary>
internal sealed class FlagMismatchRule() : Rule(DiagnosticCodes.FlagMismatch, Quantity.Length)
{
    public override IEnumerable<Finding> Check(CadEntity entity, int index, RuleContext context) => entity switch
    {
        CurveEntity { StatedFlags: { } claims } curve => Check(curve, claims, Threshold(context)).OfType<Finding>(),
        FaceEntity { StatedFlags: { } claims } face => Check(face, claims, Threshold(context)).OfType<Finding>(),
        _ => [],
    };

    private static Seam SeamOf(NurbsCurve first, NurbsCurve last, string direction) =>
        new("surface", $" in {direction}", "opposite borders", first.DeviationFrom(last), Position: null);

    private IEnumerable<Finding?> Check(CurveEntity entity, StatedFlags claims, double tolerance)
    {
        NurbsCurve curve = entity.Curve;
        Seam seam = new("curve", "", "ends", curve.StartPoint.DistanceTo(curve.EndPoint), curve.EndPoint);
        yield return Closure(entity, seam, claims.Closed, claims.Periodic, tolerance);
        yield return Rationality(entity, "curve", claims.Rational, curve.IsRational);
        if (claims.Planar == true && !curve.TryGetPlane(tolerance, out _))
        {
            yield return Found(Severity.Warning, "The curve is flagged planar, but its control points lie in no plane.", entity) with
            {
                Threshold = tolerance,
            };
        }
    }

    private IEnumerable<Finding?> Check(FaceEntity entity, StatedFlags claims, double tolerance)
    {
        NurbsSurface surface = entity.Surface;
        Seam inU = SeamOf(surface.CurveAtU(surface.DomainU.Start), surface.CurveAtU(surface.DomainU.End), "u");
        Seam inV = SeamOf(surface.CurveAtV(surface.DomainV.Start), surface.CurveAtV(surface.DomainV.End), "v");
        yield return Closure(entity, inU, claims.Closed, claims.Periodic, tolerance);
        yield return Closure(entity, inV, claims.ClosedInV, claims.PeriodicInV, tolerance);
        yield return Rationality(entity, "surface", claims.Rational, surface.IsRational);
    }

    // AutoCAD flags any closed spline periodic, clamped or cornered, so that flag can be held to no more than closure.
    private Finding? Closure(CadEntity entity, Seam seam, bool? closed, bool? periodic, double tolerance)
    {
        Finding? finding = null;
        if (seam.Gap > tolerance && (closed == true || periodic == true))
        {
            string flag = (closed == true ? "closed" : "periodic") + seam.Direction;
            string message = Invariant($"The {seam.Noun} is flagged {flag}, but its {seam.Sides} are {seam.Gap:G4} apart.");
            finding = Found(Severity.Warning, message, entity);
        }
        // The ends of anything smaller than the tolerance meet, without its being closed.
        else if (seam.Gap <= tolerance && closed == false && periodic != true && entity.RoughBounds.Diagonal > tolerance)
        {
            finding = Found(Severity.Info, $"The {seam.Noun} is flagged open{seam.Direction}, but its {seam.Sides} meet.", entity);
        }

        return finding is null ? null : finding with { Position = seam.Position, Value = seam.Gap, Threshold = tolerance };
    }

    private Finding? Rationality(CadEntity entity, string noun, bool? claimed, bool rational) => (claimed, rational) switch
    {
        (false, true) => Found(Severity.Warning, $"The {noun} is flagged non-rational, but its weights differ.", entity),
        (true, false) => Found(Severity.Info, $"The {noun} is flagged rational, but its weights are all equal.", entity),
        _ => null,
    };

    /// <summary>Where a closed curve or surface would meet itself, and the words for it.</summary>
    private readonly record struct Seam(string Noun, string Direction, string Sides, double Gap, Point3? Position);
}
