namespace CadSplines.Benchmarks;

/// <summary>What one run of a program printed, and what it cost.</summary>
internal sealed record Outcome(int ExitCode, string Output, double Seconds)
{
    public double? PeakBytes { get; init; }

    /// <summary>The number on the last line, below whatever a library chose to print.</summary>
    public static double LastNumberOf(string text) => double.Parse(text.TrimEnd().Split('\n')[^1], null);
}
