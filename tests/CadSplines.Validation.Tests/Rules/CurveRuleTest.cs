namespace CadSplines.Validation.Tests;

/// <summary>Gives one rule's findings on geometry in millimetres, at a tolerance of 0.01.</summary>
public abstract class CurveRuleTest(string rule, ValidationProfile profile = null)
{
    /// <summary>Points of the xy plane, from their coordinates in turn.</summary>
    internal static Point3[] Points(params double[] xy) => [.. xy.Chunk(2).Select(pair => new Point3(pair[0], pair[1], 0))];

    internal static CurveEntity Line(double x0, double y0, double x1, double y1) =>
        new(NurbsCurve.Polyline(Points(x0, y0, x1, y1)), CurveForm.Line);

    protected static NurbsSurface Wall(NurbsCurve curve) => NurbsSurface.Extrude(curve, new Vec3(0, 0, 10));

    protected static FaceEntity Part(NurbsSurface surface, Interval u) =>
        new(new TrimmedSurface(surface, TrimLoop.Rectangle(u, surface.DomainV)));

    protected Finding[] Find(NurbsCurve curve, CurveForm form = CurveForm.Spline) => Find(new CurveEntity(curve, form));

    protected Finding[] Find(NurbsSurface surface) => Find(new FaceEntity(surface));

    protected Finding[] Find(params CadEntity[] entities)
    {
        ValidationOptions options = new() { Tolerance = 0.01, Profile = profile ?? ValidationProfile.Default };
        IReadOnlyList<Finding> findings = Validator.Validate(new CadModel(LengthUnit.Millimetre, entities), options).Findings;
        Assert.DoesNotContain(findings, finding => finding.Rule == "unchecked");
        return [.. findings.Where(finding => finding.Rule == rule)];
    }
}
