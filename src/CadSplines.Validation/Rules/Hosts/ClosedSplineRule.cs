namespace CadSplines.Validation.Rules;

/// <summary>A closed spline, or a face that goes all the way round its surface. Some hosts need either in two halves.</summary>
internal sealed class ClosedSplineRule() : Rule("closed-spline", Quantity.Length)
{
    public override bool IsOnByDefault => false;

    public override IEnumerable<Finding> Check(CadEntity entity, int index, RuleContext context)
    {
        // The ends of anything smaller than the tolerance meet, although it is not closed.
        double tolerance = Threshold(context);
        if (entity.RoughBounds.Diagonal <= tolerance)
        {
            return [];
        }

        return entity switch
        {
            CurveEntity { Form: CurveForm.Spline, Curve.Degree: > 1 } spline when spline.Curve.IsClosedWithin(tolerance) =>
                [Found(Severity.Warning, "The spline is closed, and must be halved.", spline, spline.Curve.Domain.Start)],
            FaceEntity face => CheckSeams(face, tolerance),
            _ => [],
        };
    }

    private IEnumerable<Finding> CheckSeams(FaceEntity entity, double tolerance) =>
        KnotLine.Of(entity.Face, order: 1, tolerance)
            .Where(line => line.IsSeam && line.PartsInFace().Any())
            .Select(seam => Found(Severity.Warning, $"The face is closed in {KnotLine.Letter(seam.Across)}, and must be halved.", entity));
}
