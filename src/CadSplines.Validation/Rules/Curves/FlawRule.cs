namespace CadSplines.Validation.Rules;

/// <summary>
/// A rule that one entity may break in many places. Warnings and errors name each place, up to a limit. Information names the worst
/// and counts the rest, so that a page of lettering does not give a finding for each corner.
/// </summary>
internal abstract class FlawRule(string name, Severity severity, Quantity quantity, string? curveCode = null, string? faceCode = null)
    : Rule(name, quantity, curveCode, faceCode)
{
    public const int MostPlaces = 100;

    /// <summary>Whether the threshold is a least value, so that the smallest is the worst.</summary>
    protected virtual bool IsLowerLimit => false;

    public override IEnumerable<Finding> Check(CadEntity entity, int index, RuleContext context) =>
        Report(entity, context, context.SettingOf(Name).Severity ?? severity);

    protected abstract double DefaultThreshold(RuleContext context);

    protected abstract IEnumerable<Flaw> FlawsOf(CurveEntity entity, double threshold, RuleContext context);

    protected virtual IEnumerable<Flaw> FlawsOf(TrimmedSurface face, double threshold, RuleContext context) => [];

    /// <summary>A sentence without its full stop.</summary>
    protected abstract FormattableString Describe(Flaw flaw);

    private IEnumerable<Finding> Report(CadEntity entity, RuleContext context, Severity grade)
    {
        double threshold = Threshold(context, DefaultThreshold(context));
        Flaw[] flaws = entity switch
        {
            CurveEntity curve => [.. FlawsOf(curve, threshold, context)],
            FaceEntity face => [.. FlawsOf(face.Face, threshold, context)],
            _ => [],
        };
        int shown = grade == Severity.Info ? 1 : MostPlaces;
        return flaws.Length == 0 ? [] : Worst(flaws, shown).Select((flaw, rank) =>
        {
            string rest = rank == 0 && flaws.Length > shown ? Invariant($", the worst of {flaws.Length} such places") : "";
            string message = $"{Invariant(Describe(flaw))}{rest}.";
            Finding finding = entity is FaceEntity face
                ? Found(grade, message, face, new Point2(flaw.U, flaw.V))
                : Found(grade, message, (CurveEntity)entity, flaw.U);
            return finding with { Value = flaw.Value, Threshold = threshold };
        });
    }

    private IEnumerable<Flaw> Worst(Flaw[] flaws, int count) => flaws.OrderBy(flaw => IsLowerLimit ? flaw.Value : -flaw.Value).Take(count);
}
