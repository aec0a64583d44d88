namespace CadSplines;

/// <summary>A result that stands for something else, and how far from it the result may be.</summary>
/// <typeparam name="T">The kind of result.</typeparam>
/// <param name="Value">The result.</param>
/// <param name="Deviation">
/// The distance that was reached. The call that made it says between what, and whether it is a proven upper bound or was measured by
/// sampling, which can miss a narrow peak.
/// </param>
public readonly record struct Approximation<T>(T Value, double Deviation);
