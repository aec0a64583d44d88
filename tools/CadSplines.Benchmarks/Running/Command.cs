using System.ComponentModel;
using System.Diagnostics;

namespace CadSplines.Benchmarks;

/// <summary>A program and its arguments. It is started directly, so that no shell or interpreter is timed with it.</summary>
internal sealed record Command(params string[] Words)
{
    private const string GnuTime = "/usr/bin/time", Taskset = "/usr/bin/taskset";

    public static bool CanPin => File.Exists(Taskset);

    /// <summary>A higher exit code is a failure.</summary>
    public int HighestExitCode { get; init; }

    public (string Name, string Value)[] Variables { get; init; } = [];

    /// <summary>The first core that this process may use, which in a container need not be core 0.</summary>
    private static int FirstCore =>
        OperatingSystem.IsLinux() ? (int)nint.TrailingZeroCount(Process.GetCurrentProcess().ProcessorAffinity) : 0;

    public Command With(params string[] arguments) => this with { Words = [.. Words, .. arguments] };

    public Command OnOneCore() => this with { Words = [Taskset, "--cpu-list", $"{FirstCore}", .. Words] };

    public Outcome Run()
    {
        long start = Stopwatch.GetTimestamp();
        using Process process = Start();
        Task<string> output = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
        process.WaitForExit();
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        if (process.ExitCode < 0 || process.ExitCode > HighestExitCode)
        {
            throw new BenchmarkException($"`{string.Join(' ', Words)}` exited with {process.ExitCode}: {errors.Result.Trim()}");
        }

        return new Outcome(process.ExitCode, output.Result, seconds);
    }

    /// <summary>Runs under GNU time, where that is installed, to learn the peak memory. It adds a millisecond or so.</summary>
    public Outcome RunForMemory()
    {
        if (!OperatingSystem.IsLinux() || !File.Exists(GnuTime))
        {
            return Run();
        }

        using Workspace workspace = new();
        string log = workspace.NewPath("log");
        Outcome outcome = (this with { Words = [GnuTime, "--format=%M", $"--output={log}", .. Words] }).Run();
        double kibibytes = Outcome.LastNumberOf(File.ReadAllText(log));
        return outcome with { PeakBytes = 1024 * kibibytes };
    }

    /// <summary>What the program prints, or null if it is missing or fails.</summary>
    public string? TryRead()
    {
        try
        {
            return Run().Output.Trim();
        }
        catch (BenchmarkException)
        {
            return null;
        }
    }

    private Process Start()
    {
        ProcessStartInfo start = new(Words[0], Words[1..]) { RedirectStandardOutput = true, RedirectStandardError = true };
        foreach ((string name, string value) in Variables)
        {
            start.Environment[name] = value;
        }

        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw new BenchmarkException($"{Words[0]} cannot be started. Is it installed?");
        }
    }
}
