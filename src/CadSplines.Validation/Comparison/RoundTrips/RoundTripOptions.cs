namespace CadSplines.Validation;

/// <summary>Choices for a round trip.</summary>
public sealed record RoundTripOptions
{
    /// <summary>The format that everything goes through. By default IGES, and DXF for meshes and an IGES file's curves.</summary>
    public CadFormat? Via { get; init; }

    /// <summary>How far an entity may move, in the model's unit. By default 1e-9 of its size, or 1e-5 if faces go via STEP.</summary>
    /// <exception cref="ArgumentException">The value is not finite and positive.</exception>
    public double? Tolerance { get; init => field = ModelTolerance.Checked(value); }

    /// <summary>Receives the fraction that is done, from 0 to 1.</summary>
    public IProgress<double>? Progress { get; init; }
}
