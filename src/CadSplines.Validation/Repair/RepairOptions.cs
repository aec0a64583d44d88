namespace CadSplines.Validation;

/// <summary>Choices for a repair.</summary>
public sealed record RepairOptions
{
    /// <summary>
    /// How far any point may move, in the model's unit. By default 1e-5 of the model's size to one digit, and at most 0.01 mm.
    /// </summary>
    /// <exception cref="ArgumentException">The value is not finite and positive.</exception>
    public double? Tolerance { get; init => field = ModelTolerance.Checked(value); }

    /// <summary>Whether loose faces and cracks are sewn, and faces turned to agree and to point out of the material.</summary>
    /// <remarks>The widest gap that is closed is <see cref="Tolerance"/>, or by default that of <see cref="CadModel.Sew"/>.</remarks>
    public bool Sew { get; init; }

    /// <summary>Receives the fraction that is done, from 0 to 1, on any thread.</summary>
    public IProgress<double>? Progress { get; init; }
}
