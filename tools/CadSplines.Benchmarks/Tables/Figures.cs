namespace CadSplines.Benchmarks;

/// <summary>Numbers as the tables show them. A figure that was not measured is an empty cell.</summary>
internal static class Figures
{
    public static string Time(double? seconds) => seconds switch
    {
        null => "",
        < 1e-3 => $"{Digits(seconds.Value * 1e6)} µs",
        < 1 => $"{Digits(seconds.Value * 1e3)} ms",
        _ => $"{Digits(seconds.Value)} s",
    };

    public static string Size(double bytes) => bytes < 1e6 ? $"{Digits(bytes / 1e3)} kB" : $"{Digits(bytes / 1e6)} MB";

    public static string Cost(double seconds, double? peakBytes) =>
        peakBytes is double bytes ? $"{Time(seconds)}, {Size(bytes)}" : Time(seconds);

    /// <summary>Rounded down, so that a ratio never reads as the goal that it misses.</summary>
    public static string Ratio(double? ratio) => ratio is double value ? Digits(value, MidpointRounding.ToZero) : "";

    public static string Goal(double? goal, double? ratio) => goal is null || ratio is null ? "" : Verdict($"{goal}", ratio >= goal);

    public static string Verdict(string goal, bool isMet) => $"{goal}, {(isMet ? "met" : "missed")}";

    private static string Digits(double value, MidpointRounding rounding = MidpointRounding.ToEven)
    {
        int decimals = value switch
        {
            < 1 => 2,
            < 10 => 1,
            _ => 0,
        };
        return Math.Round(value, decimals, rounding).ToString($"F{decimals}", null);
    }
}
