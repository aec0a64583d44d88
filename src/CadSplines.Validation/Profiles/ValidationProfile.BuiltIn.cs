using CadSplines.Validation.Rules;

namespace CadSplines.Validation;

public sealed partial class ValidationProfile
{
    /// <summary>Errors only for data that is not usable geometry, and a tolerance that follows the model's size.</summary>
    public static ValidationProfile Default { get; } = new("default", tolerance: null, new Dictionary<string, RuleSetting>());

    /// <summary>The criteria of SASIG PDQ and VDA 4955 at 0.01 mm, a common choice of car makers. Passing is not a certification.</summary>
    public static ValidationProfile Pdq { get; } = new("pdq", tolerance: 0.01, new Dictionary<string, RuleSetting>
    {
        ["gap"] = new(Severity: Severity.Error),
        ["kink"] = new(Severity: Severity.Warning, Threshold: 0.1),
        ["curvature-break"] = new(Severity: Severity.Warning),
        ["close-knots"] = new(Severity: Severity.Error, Threshold: 1e-3),
        ["high-degree"] = new(Severity: Severity.Error),
        ["tiny"] = new(Severity: Severity.Error),
        ["cusp"] = new(Severity: Severity.Error),
        ["self-intersection"] = new(Severity: Severity.Error),
        ["duplicate"] = new(Severity: Severity.Error),
        ["edge-mismatch"] = new(Severity: Severity.Error),
        ["folded-surface"] = new(Severity: Severity.Error),
        ["narrow-face"] = new(Severity: Severity.Error),
        ["degenerate-edge"] = new(Severity: Severity.Warning),
        ["degenerate-corner"] = new(Severity: Severity.Warning),
        ["face-gap"] = new(Severity: Severity.Error),
        ["free-edge"] = new(Severity: Severity.Error),
        ["non-manifold-edge"] = new(Severity: Severity.Error),
        ["flipped-face"] = new(Severity: Severity.Error),
        ["inside-out"] = new(Severity: Severity.Error),
        ["vertex-off-face"] = new(Severity: Severity.Error),
    });

    /// <summary>Errors for what Revit's API refuses, by its documentation.</summary>
    public static ValidationProfile Revit { get; } = new("revit", tolerance: 0.16, new Dictionary<string, RuleSetting>
    {
        ["knot-multiplicity"] = new(Enabled: true, Severity.Error),
        ["unclamped"] = new(Enabled: true, Severity.Error),
        ["short-curve"] = new(Enabled: true, Severity.Error),
        ["closed-spline"] = new(Enabled: true),
        ["gap"] = new(Severity: Severity.Error),
    });

    /// <summary>The profiles that come with the library.</summary>
    public static IReadOnlyList<ValidationProfile> BuiltIn { get; } = [Default, Pdq, Revit];
}
