namespace CadSplines.Validation.Rules;

/// <summary>
/// A rule that one entity may break in many places. As a warning or an error it reports each place, up to a limit. As information
/// it reports the worst and counts the rest, so that a page of lettering does not give a finding for each corner.
/// </summary>
internal abstract class FlawRule(
    string name, Severity defaultSeverity, Quantity quantity, string? curveCode = null, string? faceCode = null)
    : Rule(name, quantity, curveCode, faceCode)
{
    /// <summary>The most findings of one rule on one entity. More would bury the other entities' findings.</summary>
    public const int MaxPlaces = 100;

    /// <summary>Whether the threshold is a minimum, so that the smallest value is the worst.</summary>
    protected virtual bool IsLowerLimit => false;

    /// <summary>How many places of one entity get a finding of their own.</summary>
    public static int PlacesReported(Severity severity) => severity == Severity.Info ? 1 : MaxPlaces;

    public override IEnumerable<Finding> Check(CadEntity entity, int index, RuleContext context)
    {
        double threshold = Threshold(context, DefaultThreshold(context));
        Flaw[] flaws = entity switch
        {
            CurveEntity curve => [.. FlawsOf(curve, threshold, context)],
            FaceEntity face => [.. FlawsOf(face.Face, threshold, context)],
            _ => [],
        };
        return flaws.Length == 0 ? [] : Report(entity, flaws, threshold, context.SettingOf(Name).Severity ?? defaultSeverity);
    }

    protected abstract double DefaultThreshold(RuleContext context);

    protected abstract IEnumerable<Flaw> FlawsOf(CurveEntity entity, double threshold, RuleContext context);

    protected virtual IEnumerable<Flaw> FlawsOf(TrimmedSurface face, double threshold, RuleContext context) => [];

    /// <summary>A sentence without its full stop.</summary>
    protected abstract FormattableString Describe(Flaw flaw);

    private IEnumerable<Finding> Report(CadEntity entity, Flaw[] flaws, double threshold, Severity severity)
    {
        int reported = PlacesReported(severity);
        string total = flaws.Length > reported ? Invariant($", the worst of {flaws.Length} such places") : "";
        IEnumerable<Flaw> worstFirst = flaws.OrderBy(flaw => IsLowerLimit ? flaw.Value : -flaw.Value);
        return worstFirst.Take(reported).Select((flaw, rank) =>
        {
            string message = $"{Invariant(Describe(flaw))}{(rank == 0 ? total : "")}.";
            Finding finding = entity is FaceEntity face
                ? Found(severity, message, face, flaw.Uv)
                : Found(severity, message, (CurveEntity)entity, flaw.Parameter);
            return finding with { Value = flaw.Value, Threshold = threshold };
        });
    }
}
