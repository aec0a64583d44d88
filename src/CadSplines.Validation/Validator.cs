using CadSplines.Validation.Rules;

namespace CadSplines.Validation;

/// <summary>Says what is wrong with a file or a model, where and how badly. It uses all cores, with the same results as on one.</summary>
public static class Validator
{
    internal const double DefaultShareOfSize = 1e-5;
    internal const double LargestDetailInMillimetres = 0.01;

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

    private static ValidationReport Validate(
        CadModel model, ConversionReport? reading, ValidationOptions options, CancellationToken cancellation)
    {
        ValidationProfile profile = options.Profile;
        double? stated = options.Tolerance ?? profile.Tolerance / model.Unit.Millimetres();
        double tolerance = stated ?? ModelTolerance.Of(model, DefaultShareOfSize);
        RuleContext context = new(model, reading, tolerance, profile.SettingOf, cancellation)
        {
            IsToleranceStated = stated is not null,
            Detail = stated ?? Math.Min(tolerance, LargestDetailInMillimetres / model.Unit.Millimetres()),
        };
        Rule[] rules = [.. RuleCatalog.All.Where(rule => profile.SettingOf(rule.Name).Enabled ?? rule.IsOnByDefault)];
        Array.ForEach(rules, rule => rule.Prepare(context));
        Finding[][] ofEntities = AllCores.Map(model.Entities.Count, index => Check(index, rules, context), options.Progress, cancellation);
        Finding[] findings =
        [
            .. ReaderFindings.Of(context).Where(finding => profile.SettingOf(finding.Rule).Enabled != false)
                .Concat(rules.SelectMany(rule => rule.Check(context)))
                .Concat(ofEntities.SelectMany(found => found))
                .Select(finding => profile.SettingOf(finding.Rule).Severity is { } set ? finding with { Severity = set } : finding)
                .OrderByDescending(finding => finding.Severity)
                .ThenBy(finding => finding.Origin?.Line ?? finding.Origin?.Offset ?? 0),
        ];
        return new ValidationReport(profile, tolerance, Array.AsReadOnly(findings));
    }

    private static Finding[] Check(int index, Rule[] rules, RuleContext context)
    {
        CadEntity entity = context.Model.Entities[index];
        List<Finding> findings = [];
        foreach (Rule rule in rules)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            try
            {
                findings.AddRange(rule.Check(entity, index, context));
            }
            catch (Exception refusal) when (refusal is ArgumentException or InvalidOperationException)
            {
                // The kernel refuses numbers at the edge of what a double holds. That costs one check, and is said.
                findings.Add(UncheckedRule.Failure(rule, entity, refusal));
            }
        }

        return [.. findings];
    }
}
