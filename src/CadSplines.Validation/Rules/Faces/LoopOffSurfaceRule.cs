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
                .Select(pcurve => FarthestOut(pcurve, surface))
                .OrderByDescending(farthest => farthest.Excess)
                .FirstOrDefault();
            if (excess > threshold)
            {
                string message = Invariant($"The surface ends {excess:G4} short of {NameOfLoop(i)}.");
                yield return Found(SeverityOf(excess, entity.Face.Boundary.Loops[i], context), message, entity, place, excess, threshold);
            }
        }
    }

    private static (Uv Place, double Excess) FarthestOut(NurbsCurve pcurve, NurbsSurface surface)
    {
        (double at, double excess) = SampledMaximum.Along(pcurve, t => ExtendedSurface.Overhang(surface, pcurve.UvAt(t)).Length);
        return (pcurve.UvAt(at), Math.Min(excess, double.MaxValue));
    }
}
