namespace CadSplines.Validation;

/// <summary>Choices for validation.</summary>
public sealed record ValidationOptions
{
    /// <summary>
    /// The distance within which two points coincide, in the model's unit. By default the profile's, or else 1e-5 of the model's size
    /// and at most 0.01 mm.
    /// </summary>
    /// <exception cref="ArgumentException">The value is not finite and positive.</exception>
    public double? Tolerance { get; init => field = ModelTolerance.Checked(value); }

    /// <summary>Which rules run, with what thresholds and severities.</summary>
    /// <exception cref="ArgumentNullException">The value is null.</exception>
    public ValidationProfile Profile { get; init => field = Guard.NotNull(value); } = ValidationProfile.Default;

    /// <summary>Receives the fraction that is done, from 0 to 1, on any thread.</summary>
    public IProgress<double>? Progress { get; init; }
}
