namespace CadSplines.Benchmarks;

/// <summary>Takes turns between the sides, so that a change in the machine's load falls on all of them.</summary>
internal static class Interleaved
{
    /// <summary>The median of each side's times. The number of rounds should be odd.</summary>
    public static Dictionary<T, double> Medians<T>(IReadOnlyList<T> sides, int rounds, Func<T, double> time)
        where T : notnull
    {
        Dictionary<T, List<double>> times = sides.ToDictionary(side => side, _ => new List<double>());
        for (int round = 0; round < rounds; round++)
        {
            foreach (T side in sides)
            {
                times[side].Add(time(side));
            }
        }

        return sides.ToDictionary(side => side, side => times[side].Order().ElementAt(rounds / 2));
    }
}
