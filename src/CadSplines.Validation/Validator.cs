using CadSplines.Validation.Rules;

namespace CadSplines.Validation;

/// <summary>Says what is wrong with a file or a model, where and how badly. It uses all cores, with the same results as on one.</summary>
public static class Validator
{
    /// <summary>The default tolerance as a fraction of the model's size: 0.01 mm, a common requirement, on a part of one metre.</summary>
    internal const double DefaultRelativeTolerance = 1e-5;

    /// <summary>Checks what was read from a file, including the entities that were too broken to become geometry.</summary>
    /// <exception cref="ArgumentNullException">The read result is null.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static ValidationReport Validate(ReadResult read, ValidationOptions? options = null, CancellationToken cancellation = default) =>
        Validate(Guard.NotNull(read).Model, read.Report, options ?? new(), cancellation);

    /// <summary>Checks a model's geometry. What its file lost on reading is not known here: pass the read result for that.</summary>
    /// <exception cref="ArgumentNullException">The model is null.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static ValidationReport Validate(CadModel model, ValidationOptions? options = null, CancellationToken cancellation = default) =>
        Validate(Guard.NotNull(model), null, options ?? new(), cancellation);

    /// <summary>Applies the rules to one entity. If the kernel refuses the entity's numbers, that rule is reported as unchecked.</summary>
    /// <remarks>Any other exception is a bug in a rule. It is not caught, so that it cannot pass for a fault of the file.</remarks>
    internal static Finding[] CheckEntity(int index, Rule[] rules, RuleContext context)
    {
        CadEntity entity = context.Model.Entities[index];
        RuleContext own = context.For(entity);
        List<Finding> findings = [];
        foreach (Rule rule in rules)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            try
            {
                findings.AddRange(rule.Check(entity, index, own));
            }
            catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal))
            {
                findings.Add(UncheckedRule.Refused(rule, entity, refusal));
            }
        }

        return [.. findings];
    }

    private static ValidationReport Validate(
        CadModel model, ConversionReport? reading, ValidationOptions options, CancellationToken cancellation)
    {
        ValidationProfile profile = options.Profile;
        RuleContext context = CreateContext(model, reading, options, cancellation);
        Rule[] rules = [.. RuleCatalog.All.Where(rule => profile.SettingOf(rule.Name).Enabled ?? rule.IsOnByDefault)];
        foreach (Rule rule in rules)
        {
            rule.Prepare(context);
        }

        Finding[][] onEntities = AllCores.Map(model.Entities.Count, i => CheckEntity(i, rules, context), options.Progress, cancellation);
        IEnumerable<Finding> fromReader = ReaderFindings.Of(context).Where(finding => profile.SettingOf(finding.Rule).Enabled != false);
        IEnumerable<Finding> onModel = rules.SelectMany(rule => rule.Check(context));
        Finding[] findings =
        [
            .. fromReader.Concat(onModel).Concat(onEntities.SelectMany(found => found))
                .Select(finding => WithSeverityOf(profile, finding))
                .OrderByDescending(finding => finding.Severity)
                .ThenBy(finding => finding.Origin?.Line ?? finding.Origin?.Offset ?? 0),
        ];
        return new ValidationReport(profile, context.Tolerance, Array.AsReadOnly(findings), VerdictOf(findings, model))
        {
            LooseFaces = LooseFacesOf(model),
        };
    }

    /// <summary>A single face has nothing to be sewn to.</summary>
    private static int LooseFacesOf(CadModel model)
    {
        int loose = model.Entities.Count(entity => entity is FaceEntity) - model.Bodies.Sum(body => body.FaceIndices.Count);
        return loose > 1 ? loose : 0;
    }

    private static RuleContext CreateContext(
        CadModel model, ConversionReport? reading, ValidationOptions options, CancellationToken cancellation)
    {
        double? stated = options.Tolerance ?? (options.Profile.Tolerance / model.Unit.Millimetres());
        ModelTolerance tolerance = ModelTolerance.Of(model, stated, DefaultRelativeTolerance);
        return new RuleContext(model, reading, tolerance, options.Profile.SettingOf, cancellation);
    }

    private static Verdict VerdictOf(Finding[] findings, CadModel model)
    {
        if (findings.Any(finding => finding.Severity == Severity.Error))
        {
            return Verdict.Failed;
        }

        if (model.Entities.Count == 0)
        {
            return Verdict.NotChecked;
        }

        return findings.Any(finding => finding.Rule == UncheckedRule.Code) ? Verdict.PartlyChecked : Verdict.Passed;
    }

    private static Finding WithSeverityOf(ValidationProfile profile, Finding finding) =>
        profile.SettingOf(finding.Rule).Severity is { } severity ? finding with { Severity = severity } : finding;
}
