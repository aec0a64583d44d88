namespace CadSplines.Validation.Rules;

/// <summary>Trim loops that cross themselves or each other, and holes that are not in their face.</summary>
/// <remarks>
/// Each of these leaves a region whose winding number is neither 0 nor 1. Its width in space is what is measured, so that edges which
/// overshoot a corner or graze each other by less than the threshold pass.
/// </remarks>
internal sealed class CrossingLoopsRule() : FaceRule("crossing-loops", Quantity.Length, "G-LO-IS")
{
    /// <summary>Crossings are found to this fraction of the threshold.</summary>
    private const double AccuracyFraction = 0.25;

    /// <summary>A scan line starts on a hole if it starts within this fraction of its own length from it.</summary>
    private const double OnHoleFraction = 1e-6;

    private const int StepsAcrossLoop = 8;

    protected override IEnumerable<Finding> Check(FaceEntity entity, RuleContext context)
    {
        if (!entity.Face.IsTrimmed)
        {
            yield break;
        }

        FaceBoundary stated = entity.Face.StatedBoundary;
        BoundaryLoop[] loops = stated.Loops;
        double threshold = FitThreshold(context);
        List<LoopCrossings.Crossing> crossings = new LoopCrossings(stated, AccuracyFraction * threshold).All;
        HashSet<int> reported = [];
        foreach (IGrouping<(int, int), LoopCrossings.Crossing> pair in crossings.GroupBy(at => (at.FirstLoop, at.SecondLoop)))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            (int first, int second) = pair.Key;
            FaceBoundary alone = WithOnly(entity.Face, first, second).StatedBoundary;
            IEnumerable<ScanLine> lines = ScanLine.Through(alone, [.. PlacesBeside(pair, loops[second].UvBounds)]);
            if (ScanLine.Widest(alone, lines.Where(line => line.Winding is < 0 or > 1), threshold) is (Uv place, double width))
            {
                reported.UnionWith([first, second]);
                string crossed = first == second ? "itself" : NameOfLoop(first);
                string message = Invariant($"The trims overlap by {width:G4}: {NameOfLoop(second)} crosses {crossed}.");
                yield return Found(SeverityOf(width, loops[second], context), message, entity, place, width, threshold);
            }
        }

        // A loop whose edges are all listed twice lies on itself, and need cross nowhere.
        if (reported.Count == 0 && ScanLine.Widest(stated, EnclosedTwice(stated), threshold) is (Uv middle, double across))
        {
            const string Message = "The outer loop goes round the face more than once.";
            yield return Found(SeverityOf(across, loops[0], context), Message, entity, middle, across, threshold);
        }

        foreach (int hole in Enumerable.Range(1, loops.Length - 1).Where(hole => !reported.Contains(hole)))
        {
            if (ScanLine.Widest(stated, CutOutOfNothing(stated, loops[hole]), threshold) is (Uv place, double width))
            {
                string message = $"The face does not hold {NameOfLoop(hole)}: it is outside the outer loop or in another hole.";
                yield return Found(Severity.Error, message, entity, place, width, threshold);
            }
        }
    }

    private static IEnumerable<ScanLine> EnclosedTwice(FaceBoundary stated) =>
        ScanLine.Along(stated, SurfaceDirection.V, stated.Loops[0].UvBounds.Centre.V).Where(line => line.Winding > 1);

    /// <summary>The lines of negative winding across a hole, if it is their cause: they start where the scan enters it.</summary>
    private static ScanLine[] CutOutOfNothing(FaceBoundary stated, BoundaryLoop hole)
    {
        UvBox box = hole.UvBounds;
        double level = box.Centre.V;
        IEnumerable<ScanLine> across = ScanLine.Along(stated, SurfaceDirection.V, level);
        ScanLine[] lines = [.. across.Where(line => line.Winding < 0 && box.Contains(line.Middle))];
        if (lines is not [ScanLine first, ..])
        {
            return [];
        }

        double entry = hole.Arcs
            .Where(arc => (arc.Start.V > level) != (arc.End.V > level))
            .Select(arc => arc.OtherCoordinateAt(SurfaceDirection.V, level))
            .DefaultIfEmpty(double.MaxValue)
            .Min();
        return Math.Abs(first.From.U - entry) <= OnHoleFraction * (first.To.U - first.From.U) ? lines : [];
    }

    /// <summary>The face with only one loop or two, so that no third is blamed on them.</summary>
    private static TrimmedSurface WithOnly(TrimmedSurface face, int first, int second) => new(
        face.Surface,
        first == 0 ? face.Outer : null,
        new[] { first, second }.Distinct().Where(loop => loop > 0).Select(loop => face.Loops[loop]));

    /// <summary>Places whose scan lines pass through the regions that begin at crossings.</summary>
    private static IEnumerable<Uv> PlacesBeside(IEnumerable<LoopCrossings.Crossing> crossings, UvBox box)
    {
        Uv previous = box.Centre;
        foreach (LoopCrossings.Crossing crossing in crossings)
        {
            Uv[] neighbours = [crossing.First.Start, crossing.First.End, crossing.Second.Start, crossing.Second.End, previous];
            previous = crossing.Place;
            foreach (Uv neighbour in neighbours)
            {
                yield return Uv.Lerp(crossing.Place, neighbour, 0.5);
            }
        }

        for (int i = 1; i < StepsAcrossLoop; i++)
        {
            yield return Uv.Lerp(box.Min, box.Max, (double)i / StepsAcrossLoop);
        }
    }
}
