namespace CadSplines.Validation;

/// <summary>What a validation comes to.</summary>
public enum Verdict
{
    /// <summary>All the geometry was checked, and there is no error. There may be warnings.</summary>
    Passed,

    /// <summary>There is no error in what was checked. Findings of the rule "unchecked" name the rest.</summary>
    PartlyChecked,

    /// <summary>There was no geometry that could be checked.</summary>
    NotChecked,

    /// <summary>There are errors.</summary>
    Failed,
}
