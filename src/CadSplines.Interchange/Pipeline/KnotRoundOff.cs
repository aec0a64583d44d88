using System.Runtime.CompilerServices;

namespace CadSplines.Interchange;

/// <summary>Heals knots that were meant to be equal, but decrease because they were computed separately.</summary>
internal static class KnotRoundOff
{
    public const string Assumption = "Its knots decrease by rounding noise; those knots are made equal.";

    // As a fraction of the knots' size: what printing 12 digits of a computed knot can leave.
    private const double RelativeTolerance = 1e-11;

    /// <returns>Whether any knot was changed.</returns>
    [MethodImpl(Compile.Optimised)]
    public static bool Remove(double[] knots)
    {
        bool changed = false;
        double roundOff = RelativeTolerance * Math.Max(Math.Abs(knots[0]), Math.Abs(knots[^1]));
        for (int i = 1; i < knots.Length; i++)
        {
            if (knots[i] < knots[i - 1] && knots[i - 1] - knots[i] <= roundOff)
            {
                knots[i] = knots[i - 1];
                changed = true;
            }
        }

        return changed;
    }
}
