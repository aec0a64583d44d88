namespace CadSplines.Validation.Rules;

/// <summary>A trim loop that runs over the side of its surface. One finding for each loop, where it is farthest out.</summary>
internal sealed class LoopOffSurfaceRule() : FaceRule("loop-off-surface", Quantity.Length, "G-FA-EG")
{
    protected override IEnumerable<Finding> Check(FaceEntity entity, RuleContext context)
    {
        NurbsSurface surface = entity.Surface;
        double threshold = FitThreshold(context);
        for (int i = 0; i < entity.Face.Loops.Count; i++)
        {
            (Uv place, double excess) = entity.Face.Loops[i].Edges
                .Select(edge => edge.Curve)
                .Where(pcurve => !surface.Domain.Contains(pcurve.UvHull.Min) || !surface.Domain.Contains(pcurve.UvHull.Max))
                .Select(pcurve => ExtendedSurface.FarthestOut(surface, pcurve))
                .OrderByDescending(farthest => farthest.Excess)
                .FirstOrDefault();
            if (excess > threshold)
            {
                string message = Invariant($"The surface ends {excess:G4} short of {NameOfLoop(i)}.");
                Severity severity = SeverityOf(excess, entity.Face.StatedBoundary.Loops[i], context);
                yield return Found(severity, message, entity, place, excess, threshold);
            }
        }
    }
}
