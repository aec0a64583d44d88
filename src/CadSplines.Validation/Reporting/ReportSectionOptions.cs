namespace CadSplines.Validation;

/// <summary>Bounds on what one file adds to a page. The page says whatever they leave out.</summary>
public sealed record ReportSectionOptions
{
    /// <summary>The most vertices in the picture, at 32 bytes each. A larger model is drawn coarsely, and then only in part.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is below 100.</exception>
    public int MaxVertices { get; init => field = Guard.AtLeast(value, 100); } = 250_000;

    /// <summary>The most findings of one rule and severity in the table. The summary counts all.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is below 1.</exception>
    public int MaxFindingsPerRule { get; init => field = Guard.AtLeast(value, 1); } = 20_000;

    /// <summary>Receives the fraction that is done, from 0 to 1.</summary>
    public IProgress<double>? Progress { get; init; }
}
