namespace CadSplines.Validation.Rules;

/// <summary>A rule on faces.</summary>
internal abstract class FaceRule(string name, Quantity quantity, string? code) : Rule(name, quantity, faceCode: code)
{
    /// <summary>Some headers state a resolution as coarse as their model's features. It is believed up to so many tolerances.</summary>
    private const double CoarsestResolution = 100;

    /// <summary>A flaw of this share of its loop's size is more than any writer's approximation.</summary>
    private const double GrossShare = 1e-2;

    public sealed override IEnumerable<Finding> Check(CadEntity entity, int index, RuleContext context) =>
        entity is FaceEntity face ? Check(face, index, context) : [];

    protected static Point2 Uv(Point3 parameters) => new(parameters.X, parameters.Y);

    protected virtual IEnumerable<Finding> Check(FaceEntity entity, int index, RuleContext context) => [];

    /// <summary>How well trims must fit. By default the sender is not held to less than the resolution that it declares.</summary>
    protected double Fit(RuleContext context) => Threshold(context, context.IsToleranceStated
        ? context.Tolerance
        : Real.Clamp(context.Reading?.Resolution ?? 0, context.Tolerance, CoarsestResolution * context.Tolerance));

    /// <summary>
    /// The severity of a flaw in a loop that exceeds <see cref="Fit"/>. It is an error against a limit that someone stated. Against the
    /// default it is one only if it is gross: CAD systems write looser trims than they declare, and their readers mend them.
    /// </summary>
    protected Severity Grade(double flaw, Outline.Loop loop, RuleContext context) =>
        context.IsToleranceStated || context.SettingOf(Name).Threshold is not null || flaw > GrossShare * loop.Size
            ? Severity.Error
            : Severity.Warning;

    /// <summary>A finding of a measured value at parameters (u, v, 0).</summary>
    protected Finding Found(Severity severity, string message, FaceEntity entity, Point3 parameters, double value, double threshold) =>
        Found(severity, message, entity, Uv(entity.Surface.IntoDomain(parameters))) with { Value = value, Threshold = threshold };
}
