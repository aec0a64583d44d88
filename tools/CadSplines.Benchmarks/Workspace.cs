using System.Diagnostics;

namespace CadSplines.Benchmarks;

/// <summary>A temporary folder, and the running of other programs.</summary>
internal sealed class Workspace : IDisposable
{
    /// <summary>Debian's own Python, which sees Debian's ezdxf.</summary>
    public const string Python = "/usr/bin/python3";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("cadsplines-benchmarks-");

    public static string PeerFile(string name) => Path.Combine(AppContext.BaseDirectory, "Peers", name);

    /// <summary>Runs a program to its end, and returns what it printed.</summary>
    public static string Run(string program, params IEnumerable<string> arguments)
    {
        using Process process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{program} exited with {process.ExitCode}: {output}");
    }

    /// <summary>The wall time and the peak memory of a command.</summary>
    public static (double Seconds, double Megabytes) Measure(params IEnumerable<string> command) =>
        LastNumbers(Run(Python, [PeerFile("measure.py"), .. command])) is [double seconds, double megabytes]
            ? (seconds, megabytes)
            : throw new InvalidOperationException("measure.py printed no figures.");

    /// <summary>The numbers on the last line, below whatever a library chose to print.</summary>
    public static double[] LastNumbers(string output) => [.. output.TrimEnd().Split('\n')[^1].Split(' ').Select(double.Parse)];

    public string PathOf(string name) => Path.Combine(_folder.FullName, name);

    public void Dispose() => _folder.Delete(recursive: true);
}
