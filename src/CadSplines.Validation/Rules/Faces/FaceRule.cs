namespace CadSplines.Validation.Rules;

/// <summary>A rule on faces.</summary>
internal abstract class FaceRule(string name, Quantity quantity, string? code) : Rule(name, quantity, faceCode: code)
{
    /// <summary>A defect of this fraction of its loop's size is more than any writer's approximation.</summary>
    private const double GrossFraction = 1e-2;

    public override IEnumerable<Finding> Check(CadEntity entity, int index, RuleContext context) =>
        entity is FaceEntity face ? Check(face, context) : [];

    /// <summary>How a message names a loop of the boundary.</summary>
    protected static string NameOfLoop(int loop) => loop == 0 ? "the outer loop" : Invariant($"hole {loop}");

    protected virtual IEnumerable<Finding> Check(FaceEntity entity, RuleContext context) => [];

    /// <summary>The profile's length for this rule, or else the <see cref="RuleContext.Fit"/>.</summary>
    protected double FitThreshold(RuleContext context) => Threshold(context, context.Fit);

    /// <summary>
    /// The severity of a defect in a loop that exceeds <see cref="FitThreshold"/>. It is an error against a limit that someone stated.
    /// Against the default it is one only if it is gross: CAD systems write looser trims than they declare, and their readers heal them.
    /// </summary>
    protected Severity SeverityOf(double defect, BoundaryLoop loop, RuleContext context)
    {
        bool isLimitStated = context.IsToleranceStated || context.SettingOf(Name).Threshold is not null;
        return isLimitStated || defect > GrossFraction * loop.Size ? Severity.Error : Severity.Warning;
    }

    /// <summary>A finding of a measured value at a point of the face's surface.</summary>
    protected Finding Found(Severity severity, string message, FaceEntity entity, Uv uv, double value, double threshold) =>
        Found(severity, message, entity, entity.Surface.Domain.Clamp(uv)) with { Value = value, Threshold = threshold };
}
