namespace CadSplines.Validation.Rules;

/// <summary>Boundaries of two faces that run side by side but do not meet. One finding for each pair, at the widest place.</summary>
/// <remarks>Faces that share an edge are measured against each other. For a loose face or a free edge, the neighbour is searched.</remarks>
internal sealed class FaceGapRule() : FaceRule("face-gap", Quantity.Length, "G-SH-LG")
{
    public override IEnumerable<Finding> Check(RuleContext context)
    {
        if (context.Model.Bodies.Count == 0 && context.Model.Entities.Count(entity => entity is FaceEntity) < 2)
        {
            return [];
        }

        double threshold = FitThreshold(context);
        Trim[][] trims = ForEachFace(index => TrimsWithSpans(FaceAt(index, context)), context);
        JoinedGaps joined = new(context.Bodies, threshold, new(() => new BoundaryTree(trims)));
        return ForEachFace(joined.Of, context).SelectMany(gaps => gaps)
            .Concat(AtFreeEdges(trims, threshold, context))
            .GroupBy(gap => (Math.Min(gap.Face, gap.OtherFace), Math.Max(gap.Face, gap.OtherFace)))
            .Select(pair => Report(pair.OrderByDescending(gap => gap.Width).First(), threshold, context));
    }

    private static FaceEntity FaceAt(int index, RuleContext context) => (FaceEntity)context.Model.Entities[index];

    /// <summary>Asking for the spans here has them made on all cores.</summary>
    private static Trim[] TrimsWithSpans(FaceEntity entity) => [.. entity.Face.Boundary.Trims.Where(trim => trim.Spans.Length > 0)];

    /// <summary>A face whose numbers the kernel refuses is left out. The rules on single faces report it as unchecked.</summary>
    private static T[][] ForEachFace<T>(Func<int, T[]> work, RuleContext context)
    {
        return AllCores.Map(context.Model.Entities.Count, Try, progress: null, context.Cancellation);

        T[] Try(int index)
        {
            try
            {
                return context.Model.Entities[index] is FaceEntity ? work(index) : [];
            }
            catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal))
            {
                return [];
            }
        }
    }

    private IEnumerable<FaceGap> AtFreeEdges(Trim[][] trims, double threshold, RuleContext context)
    {
        Lazy<FaceGaps> search =
            new(() => new FaceGaps(trims, i => FaceAt(i, context).Face.Boundary, threshold, context.SearchRadiusBeyond(threshold)));
        return ForEachFace(Beside, context).SelectMany(gaps => gaps);

        FaceGap[] Beside(int face)
        {
            bool hasFreeEdge = context.Bodies.FaceOf(face)?.Coedges.Any(coedge => coedge.Edge is { IsFree: true }) ?? true;
            return hasFreeEdge && !IsLeftToFreeEdgeRule(face, context)
                ? Array.FindAll(search.Value.Beside(face), gap => !IsLeftToFreeEdgeRule(gap.OtherFace, context))
                : [];
        }
    }

    /// <summary>A crack in a nearly closed shell is one finding of that rule, unless the profile would let it off more lightly.</summary>
    private bool IsLeftToFreeEdgeRule(int face, RuleContext context)
    {
        RuleSetting other = context.SettingOf(FreeEdgeRule.Code);
        bool isAsStrict = other is { Enabled: not false, Threshold: null }
            && (other.Severity ?? Severity.Warning) >= (context.SettingOf(Name).Severity ?? Severity.Warning);
        return isAsStrict && context.Bodies.ShellOf(face) is { } shell && FreeEdges.In(context).OpeningsOf(shell).Count > 0;
    }

    private Finding Report(FaceGap gap, double threshold, RuleContext context)
    {
        bool isSeam = gap.Face == gap.OtherFace;
        string message = isSeam
            ? Invariant($"The sides of its seam miss each other by up to {gap.Width:G4}.")
            : Invariant($"Its border misses that of {context.NameOf(gap.OtherFace)} by up to {gap.Width:G4}.");
        Finding finding = Found(Severity.Warning, message, FaceAt(gap.Face, context), gap.Uv, gap.Width, threshold);
        return finding with { Other = isSeam ? null : FaceAt(gap.OtherFace, context) };
    }
}
