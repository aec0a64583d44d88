namespace CadSplines.Validation.Rules;

/// <summary>
/// A point, a curve or a face that repeats another, whatever its form or parameters. Faces at which two bodies touch are no copies.
/// </summary>
/// <param name="attributesOf">If given, a face repeats only one for which this is equal.</param>
/// <param name="membershipOf">The body of the entity at an index, if the model does not have its bodies.</param>
internal sealed class DuplicateRule(Func<CadEntity, object>? attributesOf = null, Func<int, Membership>? membershipOf = null)
    : Rule("duplicate", Quantity.Length, "G-CU-EM", "G-SU-EM")
{
    public override void Prepare(RuleContext context) => FaceCopiesIn(context);

    public override IEnumerable<Finding> Check(CadEntity entity, int index, RuleContext context)
    {
        if (OriginalOf(index, context) is not { } match)
        {
            return [];
        }

        return [Report(index, match.Other, match.Coincidence, context) with { Threshold = SearchIn(context).DistanceFor(index) }];
    }

    /// <summary>The entity of which one is a copy; null if it is none.</summary>
    public DuplicateSearch.Match? OriginalOf(int index, RuleContext context) =>
        context.Model.Entities[index] is FaceEntity ? FaceCopiesIn(context).OriginalOf(index) : SearchIn(context).FirstBefore(index);

    private Finding Report(int index, int originalIndex, Coincidence coincidence, RuleContext context)
    {
        (CadEntity entity, CadEntity original) = (context.Model.Entities[index], context.Model.Entities[originalIndex]);
        string noun = entity switch
        {
            PointEntity => "point",
            CurveEntity => "curve",
            _ => "face",
        };
        string direction = coincidence.IsReversed ? ", reversed" : "";
        string layers = original.Layer == entity.Layer ? "" : $", from layer '{original.Layer}' on layer '{entity.Layer}'";
        bool isWhole = FaceCopies.IsOfRepeatedSolid(context.Bodies.MembershipOf(index), context.Bodies.MembershipOf(originalIndex));
        string extent = isWhole ? " The whole solid is repeated." : "";
        string message = $"The {noun} repeats {context.NameOf(originalIndex)}{direction}{layers}.{extent}";
        Finding finding = entity switch
        {
            CurveEntity curve => Found(Severity.Warning, message, curve, coincidence.Parameter),
            FaceEntity face => Found(Severity.Warning, message, face, coincidence.Uv),
            _ => Found(Severity.Warning, message, entity) with { Position = entity.RoughBounds.Min },
        };
        return finding with { Other = original, Value = coincidence.Distance };
    }

    private DuplicateSearch SearchIn(RuleContext context) => context.Shared(run => new DuplicateSearch(run, Threshold(run, run.Detail)));

    private FaceCopies FaceCopiesIn(RuleContext context) => context.Shared(
        run => new FaceCopies(run, SearchIn(run), attributesOf ?? (static _ => ""), membershipOf ?? run.Bodies.MembershipOf));
}
