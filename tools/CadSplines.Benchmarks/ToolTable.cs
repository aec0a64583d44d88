namespace CadSplines.Benchmarks;

/// <summary>Whole runs of the tool: its start-up, and how time and memory grow when the model grows tenfold.</summary>
internal static class ToolTable
{
    public static void Print(string command, string[] words)
    {
        using Workspace workspace = new();
        string[] tool = command.Split(' ');
        string small = workspace.PathOf("small.dxf"), copy = workspace.PathOf("copy.igs");
        CadFile.Write(Workloads.Splines(5), small);
        double[] starts =
            [.. Enumerable.Range(0, 21).Select(_ => Workspace.Measure([.. tool, "convert", small, copy, "--force"]).Seconds).Order()];
        string median = PeerTable.Time(starts[starts.Length / 2]);
        Console.WriteLine($"Converting five splines takes {median} from the start (median of {starts.Length}).\n");

        Console.WriteLine("| Model | Command | At a tenth | At full size | Time | Memory |\n|---|---|---|---|---|---|");
        (string Name, Func<int, CadModel> Make, int Size, string Extension)[] models =
        [
            ("200,000 splines", Workloads.Splines, 200_000, "dxf"),
            ("5,000 trimmed faces", Workloads.TrimmedFaces, 5_000, "igs"),
            ("A curve of 1e6 points", Workloads.LongCurve, 1_000_000, "dxf"),
        ];
        foreach ((string name, Func<int, CadModel> make, int size, string extension) in models)
        {
            if (words.Length > 0 && !words.Any(name.Contains))
            {
                continue;
            }

            string source = workspace.PathOf("source." + extension);
            string[][] commands = [["convert", source, copy, "--force"], ["validate", source], ["diff", source, copy]];
            (double Seconds, double Megabytes)[] tenth = RunAll(size / 10), whole = RunAll(size);
            for (int i = 0; i < commands.Length; i++)
            {
                Console.WriteLine($"| {name} | `{commands[i][0]}` | {Cost(tenth[i])} | {Cost(whole[i])} "
                    + $"| {whole[i].Seconds / tenth[i].Seconds:F1} times | {whole[i].Megabytes / tenth[i].Megabytes:F1} times |");
            }

            (double Seconds, double Megabytes)[] RunAll(int count)
            {
                CadFile.Write(make(count), source);
                return [.. commands.Select(arguments => Workspace.Measure([.. tool, .. arguments]))];
            }
        }
    }

    private static string Cost((double Seconds, double Megabytes) run) => $"{PeerTable.Time(run.Seconds)}, {run.Megabytes:F0} MB";
}
