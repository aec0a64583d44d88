namespace CadSplines.Validation;

/// <summary>What validation found.</summary>
public sealed class ValidationReport
{
    internal ValidationReport(ValidationProfile profile, double tolerance, IReadOnlyList<Finding> findings, Verdict verdict)
    {
        Profile = profile;
        Tolerance = tolerance;
        Findings = findings;
        Verdict = verdict;
    }

    /// <summary>The profile that was applied.</summary>
    public ValidationProfile Profile { get; }

    /// <summary>The tolerance that the rules applied, in the model's unit. By default a very small entity is held to less.</summary>
    public double Tolerance { get; }

    /// <summary>The findings: the most severe first, and those of one severity in the file's order.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>Whether the model passed. A model without errors may not have been checked, or only in part.</summary>
    public Verdict Verdict { get; }

    /// <summary>How many faces are in no solid or shell, if there are several. Nothing has checked whether they close.</summary>
    /// <remarks>To have that checked, read with <see cref="ReadOptions.Sew"/> or call <see cref="CadModel.Sew"/>.</remarks>
    public int LooseFaces { get; internal init; }

    /// <summary>Whether some of the data is not usable geometry, or breaks a rule that the profile makes an error.</summary>
    public bool HasErrors => Count(Severity.Error) > 0;

    /// <summary>How many findings have the given severity.</summary>
    public int Count(Severity severity) => Findings.Count(finding => finding.Severity == severity);
}
