namespace CadSplines.Validation.Rules;

/// <summary>A trim loop whose edges do not meet in space. One finding for each loop, at its widest gap.</summary>
/// <remarks>A seam or a pole that is left out is no opening: the face does not end there.</remarks>
internal sealed class OpenLoopRule() : FaceRule("open-loop", Quantity.Length, "G-LO-LG")
{
    /// <summary>Near both ends of a span, since a short gap that leads away from a seam has only one end on it.</summary>
    private static readonly double[] SeamFractions = [0.05, 0.95];

    protected override IEnumerable<Finding> Check(FaceEntity entity, RuleContext context)
    {
        double threshold = FitThreshold(context);
        BoundaryLoop[] loops = entity.Face.IsTrimmed ? entity.Face.StatedBoundary.Loops : [];
        for (int i = 0; i < loops.Length; i++)
        {
            Trim[] trims = loops[i].Trims;
            Trim[] gaps = Array.FindAll(trims, trim => IsOpening(trim, entity.Face.StatedBoundary, threshold));
            if (gaps.OrderByDescending(gap => gap.ChordLength).FirstOrDefault() is not { } widest)
            {
                continue;
            }

            double width = widest.ChordLength;
            string count = gaps.Length == 1 ? "" : Invariant($", the widest of {gaps.Length} gaps");
            bool isClosedInSpace = SpaceCurvesMeetAcross(widest, trims, threshold);
            string remark = isClosedInSpace ? " Its curves in space meet there; those in (u, v) do not." : "";
            string message = Invariant($"There is a gap of {width:G4} in {NameOfLoop(i)}{count}.{remark}");
            yield return Found(SeverityOf(width, loops[i], context), message, entity, widest.Pcurve.StartUv, width, threshold);
        }
    }

    private static bool IsOpening(Trim trim, FaceBoundary boundary, double threshold)
    {
        if (trim.IsStated || trim.Kind != TrimKind.Boundary || trim.ChordLength <= threshold)
        {
            return false;
        }

        return !trim.Spans.All(span => SeamFractions.All(fraction => boundary.IsSeamWithin(threshold, trim, span, fraction)));
    }

    private static bool SpaceCurvesMeetAcross(Trim gap, Trim[] loop, double threshold)
    {
        int index = Array.IndexOf(loop, gap);
        return loop[index - 1].SpaceCurve is { } before
            && loop[(index + 1) % loop.Length].SpaceCurve is { } after
            && before.EndPoint.DistanceTo(after.StartPoint) <= threshold;
    }
}
