namespace CadSplines.Validation.Rules;

/// <summary>Boundaries of two faces that run side by side but do not meet. One finding for each pair, at the widest place.</summary>
internal sealed class FaceGapRule() : FaceRule("face-gap", Quantity.Length, "G-SH-LG")
{
    public override IEnumerable<Finding> Check(RuleContext context)
    {
        IReadOnlyList<CadEntity> entities = context.Model.Entities;
        int[] faces = [.. Enumerable.Range(0, entities.Count).Where(index => entities[index] is FaceEntity)];
        if (faces.Length < 2)
        {
            return [];
        }

        double threshold = FitThreshold(context);
        Trim[][] trims = ForEachFace(faces.Length, i => TrimsWithSpans(FaceAt(i)), context);
        FaceGaps search = new(trims, i => FaceAt(i).Face.Boundary, threshold, context.SearchRadiusBeyond(threshold));
        return ForEachFace(faces.Length, search.Beside, context)
            .SelectMany(gaps => gaps)
            .GroupBy(gap => (Math.Min(gap.Face, gap.OtherFace), Math.Max(gap.Face, gap.OtherFace)))
            .Select(pair => ToFinding(pair.OrderByDescending(gap => gap.Width).First()));

        FaceEntity FaceAt(int number) => (FaceEntity)entities[faces[number]];

        Finding ToFinding(FaceGaps.Gap gap)
        {
            string message = Invariant($"Its border misses that of {context.NameOf(faces[gap.OtherFace])} by up to {gap.Width:G4}.");
            return Found(Severity.Warning, message, FaceAt(gap.Face), gap.Uv, gap.Width, threshold) with { Other = FaceAt(gap.OtherFace) };
        }
    }

    /// <summary>Asking for the spans here has them made on all cores.</summary>
    private static Trim[] TrimsWithSpans(FaceEntity entity) => [.. entity.Face.Boundary.Trims.Where(trim => trim.Spans.Length > 0)];

    /// <summary>A face whose numbers the kernel refuses is left out. The rules on single faces report it as unchecked.</summary>
    private static T[][] ForEachFace<T>(int count, Func<int, T[]> work, RuleContext context)
    {
        return AllCores.Map(count, Try, progress: null, context.Cancellation);

        T[] Try(int number)
        {
            try
            {
                return work(number);
            }
            catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal))
            {
                return [];
            }
        }
    }
}
