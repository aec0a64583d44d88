namespace CadSplines.Benchmarks;

/// <summary>How the tool's time and memory grow when the model grows tenfold.</summary>
internal static class GrowthTable
{
    private const int Runs = 3;

    private const string ToStl = "convert o.stl", ToStep = "convert o.step", ToBrep = "convert --solids brep";

    private static readonly string[] Transfer = ["convert", "validate", "diff"], Checks = ["validate", "repair"];

    private static readonly string[] Sewing = [ToStl, ToBrep, "info --sew", "validate --sew"];

    private static readonly Input[] Inputs =
    [
        new("200,000 splines", Saved(Workloads.Splines), 200_000, "dxf", Transfer),
        new("5,000 trimmed faces", Saved(Workloads.TrimmedFaces), 5_000, "igs", Transfer),
        new("A torus of 10,000 loose faces", Saved(LooseSolids.BrickTorus), 10_000, "igs", Sewing),
        new("10,000 loose faces of packed cubes", Saved(LooseSolids.PackedCubes), 10_000, "igs", Sewing),
        new("A STEP assembly of 100 MB", BracketAssembly.Write, BracketAssembly.PartsIn100Megabytes, "step", [ToStep, ToStl]),
        new("A curve of 1e6 points", Saved(Workloads.LongCurve), 1_000_000, "dxf", Transfer),
        new("A spiral of 1,000 turns", Saved(CostlyInputs.Spiral), 1_000, "json", Checks),
        new("A stack of 10,000 sheets", Saved(CostlyInputs.Stack), 10_000, "json", Checks),
        new("The stack bent and tilted", Saved(CostlyInputs.CurvedStack), 10_000, "json", Checks),
        new("1,000 spans of degree 100", Saved(CostlyInputs.CurveOfDegree100), 1_000, "json", Checks),
        new("A patch of degree 100", Saved(CostlyInputs.Patch), 100, "json", Checks),
        new("An array of 1,960,000 lines", CostlyInputs.WriteArray, 1_960_000, "dxf", ["info", "validate"]),
    ];

    public static void Print(Settings settings, Workspace workspace, Report report)
    {
        report.Conditions();
        report.Table("Model", "Command", "At a tenth", "At full size", "Time", "Memory");
        foreach (Input input in Inputs.Where(input => settings.Wants(input.Name)))
        {
            string source = workspace.NewPath(input.Extension), copy = workspace.NewPath("igs");
            Outcome[] tenths = RunAll(input.Size / 10), wholes = RunAll(input.Size);
            foreach ((string command, Outcome tenth, Outcome whole) in input.Commands.Zip(tenths, wholes))
            {
                string time = Times(whole.Seconds / tenth.Seconds), memory = Times(whole.PeakBytes / tenth.PeakBytes);
                report.Row(input.Name, $"`{command}`", Cost(tenth), Cost(whole), time, memory);
            }

            Outcome[] RunAll(int size)
            {
                input.Write(size, source);
                return [.. input.Commands.Select(command => MedianRun(settings.Tool.With(Arguments(command, source, copy))))];
            }
        }
    }

    private static Action<int, string> Saved(Func<int, CadModel> make) => (size, path) => CadFile.Write(make(size), path);

    private static string[] Arguments(string command, string source, string copy) => command switch
    {
        "convert" or "repair" => [command, source, copy, "--force"],
        "diff" => [command, source, copy],
        ToStl => ["convert", source, Path.ChangeExtension(copy, "stl"), "--force"],
        ToStep => ["convert", source, Path.ChangeExtension(copy, "stp"), "--force"],
        ToBrep => [.. command.Split(' '), source, copy, "--force"],
        _ => [.. command.Split(' '), source],
    };

    private static Outcome MedianRun(Command command) =>
        Enumerable.Range(0, Runs).Select(_ => command.RunForMemory()).OrderBy(run => run.Seconds).ElementAt(Runs / 2);

    private static string Cost(Outcome run) => Figures.Cost(run.Seconds, run.PeakBytes);

    private static string Times(double? ratio) => ratio is null ? "" : $"{ratio:F1} times";

    private sealed record Input(string Name, Action<int, string> Write, int Size, string Extension, string[] Commands);
}
