namespace CadSplines.Interchange.Step;

/// <summary>What the numbers of one representation mean. All that is read from it is in the model's unit, and in radians.</summary>
/// <param name="Length">Its unit of length in the model's: exactly 1 where the two are the same.</param>
/// <param name="Angle">Its unit of angle, in radians.</param>
/// <param name="Uncertainty">The distance, in the model's unit, within which it says that points coincide; 0 if it does not say.</param>
internal sealed record StepUnits(double Length, double Angle, double Uncertainty);
