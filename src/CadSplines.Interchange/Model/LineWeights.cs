using System.Runtime.CompilerServices;

namespace CadSplines.Interchange;

/// <summary>What entities and layers accept as a line weight.</summary>
internal static class LineWeights
{
    /// <summary>In millimetres: weights that differ by no more count as the same.</summary>
    public const double RoundOff = 1e-6;

    public static double? Checked(double? millimetres, [CallerArgumentExpression(nameof(millimetres))] string? name = null) =>
        millimetres is null or (>= 0 and <= Real.Largest)
            ? millimetres
            : throw Guard.OutOfRange(name, millimetres, "a line weight of 0 to 1e100 millimetres, or null");
}
