namespace CadSplines.Validation.Rules;

/// <summary>
/// One check, listed in <see cref="RuleCatalog"/>. It overrides either the Check of one entity, which runs on all cores, or that of
/// the model as a whole. A rule keeps no state, so it may run on any thread.
/// </summary>
/// <param name="name">What its findings are called. Programs depend on it: never change one.</param>
/// <param name="quantity">What its values and its threshold measure.</param>
/// <param name="curveCode">The PDQ code of its findings on curves.</param>
/// <param name="faceCode">The PDQ code of its findings on faces.</param>
internal abstract class Rule(string name, Quantity quantity = Quantity.None, string? curveCode = null, string? faceCode = null)
{
    public string Name => name;

    public Quantity Quantity => quantity;

    /// <summary>False for a rule that runs only where a profile asks for it.</summary>
    public virtual bool IsOnByDefault => true;

    /// <summary>Runs before any check. A costly shared table is built here, where it can use all cores.</summary>
    public virtual void Prepare(RuleContext context)
    {
    }

    /// <summary>The findings that belong to no one entity.</summary>
    public virtual IEnumerable<Finding> Check(RuleContext context) => [];

    /// <summary>The findings on one entity. A rule between entities reports each pair from one side only.</summary>
    /// <param name="entity">The entity.</param>
    /// <param name="index">Its index among the model's entities, and its number in <see cref="RuleContext.Index"/>.</param>
    /// <param name="context">The rest of the model.</param>
    public virtual IEnumerable<Finding> Check(CadEntity entity, int index, RuleContext context) => [];

    /// <summary>The profile's threshold for this rule, or else the given default. A length is in the model's unit.</summary>
    protected double Threshold(RuleContext context, double otherwise)
    {
        if (context.SettingOf(name).Threshold is not double threshold)
        {
            return otherwise;
        }

        return quantity == Quantity.Length ? threshold / context.Model.Unit.Millimetres() : threshold;
    }

    /// <summary>The profile's length for this rule in the model's unit, or else the tolerance.</summary>
    protected double Threshold(RuleContext context) => Threshold(context, context.Tolerance);

    /// <summary>A finding with the rule's own severity, which the profile may replace later.</summary>
    protected Finding Found(Severity severity, string message, CadEntity? entity = null) => new(name, severity, message)
    {
        Entity = entity,
        Origin = entity?.Origin,
        Quantity = quantity,
        PdqCode = entity switch
        {
            CurveEntity => curveCode,
            FaceEntity => faceCode,
            _ => null,
        },
    };

    /// <summary>A finding at a parameter of a curve.</summary>
    protected Finding Found(Severity severity, string message, CurveEntity entity, double parameter) =>
        Found(severity, message, entity) with { Parameter = parameter, Position = entity.Curve.PointAt(parameter) };

    /// <summary>A finding at a place on a face's surface.</summary>
    protected Finding Found(Severity severity, string message, FaceEntity entity, Uv uv) =>
        Found(severity, message, entity) with { Uv = uv.ToPoint2(), Position = entity.Surface.PointAt(uv.U, uv.V) };
}
