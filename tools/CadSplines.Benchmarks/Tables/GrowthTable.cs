namespace CadSplines.Benchmarks;

/// <summary>How the tool's time and memory grow when the model grows tenfold.</summary>
internal static class GrowthTable
{
    private const int Runs = 3;

    private static readonly (string Name, Func<int, CadModel> Make, int Size, string Extension)[] Models =
    [
        ("200,000 splines", Workloads.Splines, 200_000, "dxf"),
        ("5,000 trimmed faces", Workloads.TrimmedFaces, 5_000, "igs"),
        ("A curve of 1e6 points", Workloads.LongCurve, 1_000_000, "dxf"),
    ];

    public static void Print(Settings settings, Workspace workspace, Report report)
    {
        report.Conditions();
        report.Table("Model", "Command", "At a tenth", "At full size", "Time", "Memory");
        foreach ((string name, Func<int, CadModel> make, int size, string extension) in Models.Where(model => settings.Wants(model.Name)))
        {
            string source = workspace.NewPath(extension), copy = workspace.NewPath("igs");
            string[][] commands = [["convert", source, copy, "--force"], ["validate", source], ["diff", source, copy]];
            Outcome[] tenths = RunAll(size / 10), wholes = RunAll(size);
            foreach ((string[] command, Outcome tenth, Outcome whole) in commands.Zip(tenths, wholes))
            {
                string time = Times(whole.Seconds / tenth.Seconds), memory = Times(whole.PeakBytes / tenth.PeakBytes);
                report.Row(name, $"`{command[0]}`", Cost(tenth), Cost(whole), time, memory);
            }

            Outcome[] RunAll(int count)
            {
                CadFile.Write(make(count), source);
                return [.. commands.Select(arguments => MedianRun(settings.Tool.With(arguments)))];
            }
        }
    }

    private static Outcome MedianRun(Command command) =>
        Enumerable.Range(0, Runs).Select(_ => command.RunForMemory()).OrderBy(run => run.Seconds).ElementAt(Runs / 2);

    private static string Cost(Outcome run) => Figures.Cost(run.Seconds, run.PeakBytes);

    private static string Times(double? ratio) => ratio is null ? "" : $"{ratio:F1} times";
}
