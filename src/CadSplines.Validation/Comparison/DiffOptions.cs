namespace CadSplines.Validation;

/// <summary>Choices for comparing two models.</summary>
public sealed record DiffOptions
{
    /// <summary>
    /// How far an entity may move, in the first model's unit. By default 1e-6 of that model's size, and at most 0.01 mm and 1e-3 of the
    /// entity's size.
    /// </summary>
    /// <exception cref="ArgumentException">The value is not finite and positive.</exception>
    public double? Tolerance { get; init => field = ModelTolerance.Checked(value); }

    /// <summary>Whether to ignore layers, colours, names, visibility, line types and weights.</summary>
    public bool GeometryOnly { get; init; }

    /// <summary>Receives the fraction that is done, from 0 to 1.</summary>
    public IProgress<double>? Progress { get; init; }
}
