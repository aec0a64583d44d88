using System.Diagnostics;

namespace CadSplines.Benchmarks;

/// <summary>What one side answers, and how long that takes it.</summary>
/// <param name="Name">Whose it is.</param>
/// <param name="Answer">The numbers by which the sides are compared.</param>
/// <param name="Seconds">The least time of one run.</param>
internal sealed record Entrant(string Name, Func<double[]> Answer, Func<double> Seconds)
{
    /// <summary>Long enough for tiered compilation to reach its optimised code.</summary>
    private static readonly TimeSpan Budget = TimeSpan.FromSeconds(4);

    /// <summary>An entrant in this process. The answer is read from the work's result, outside the timing.</summary>
    public static Entrant Of<T>(string name, Func<T> work, Func<T, IEnumerable<double>> answer) =>
        new(name, () => [.. answer(work())], () => LeastSeconds(work));

    public static Entrant Ours<T>(Func<T> work, Func<T, IEnumerable<double>> answer) => Of("CadSplines", work, answer);

    private static double LeastSeconds<T>(Func<T> work)
    {
        double least = double.MaxValue;
        Stopwatch all = Stopwatch.StartNew();
        for (int runs = 0; runs < 5 || all.Elapsed < Budget; runs++)
        {
            long start = Stopwatch.GetTimestamp();
            work();
            least = Math.Min(least, Stopwatch.GetElapsedTime(start).TotalSeconds);
        }

        return least;
    }
}
