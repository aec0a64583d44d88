namespace CadSplines.Benchmarks;

/// <summary>Whole runs of the tool beside its peers, from the start of the process to its end.</summary>
internal static class ToolTable
{
    /// <summary>The rows of one file get about this long, within the bounds on their rounds.</summary>
    private const double SecondsPerFile = 20;

    private const int LeastRounds = 5, MostRounds = 21;

    public static void Print(Settings settings, Workspace workspace, Report report)
    {
        // A tool that is not installed fails once, and not in every row.
        settings.Tool.With("--version").Run();
        OpenCascade? occt = OpenCascade.Find(settings.Prefixes);
        Ezdxf? ezdxf = Ezdxf.Find(settings.Prefixes);
        ToolContests contests = new(settings.Tool, workspace, occt, ezdxf);
        ToolContest[][] byFile =
        [
            .. Sample.Parts(settings, workspace).Select(contests.OnPart),
            .. Sample.Assemblies(settings, workspace).Select(contests.OnStep),
            .. Sample.Drawings(settings, workspace).Select(contests.OnDrawing),
            contests.StartUp(Sample.Splines(5, workspace)),
        ];

        report.Conditions(OpenCascade.Describe(occt), Ezdxf.Describe(ezdxf));
        report.Table("Whole process", "CadSplines", "Peer", "Times as fast", "Goal", "Notes");
        foreach (ToolContest[] rows in byFile)
        {
            PrintRows(rows.Where(row => settings.Wants(row.Title)), report);
        }
    }

    /// <summary>A trial run of each command is checked, gives the peak memory and fills the file cache.</summary>
    private static void PrintRows(IEnumerable<ToolContest> rows, Report report)
    {
        Dictionary<Command, Outcome> trials = [];
        List<(ToolContest Row, string Remark)> passed = [];
        foreach (ToolContest row in rows)
        {
            report.Attempt(row.Title, () => passed.Add((row, row.Check(Trial(row.Ours), row.Peer is null ? null : Trial(row.Peer)))));
        }

        Command[] commands = [.. passed.SelectMany(entry => entry.Row.Commands).Distinct()];
        int rounds = RoundsFor(commands.Sum(command => trials[command].Seconds));
        Dictionary<Command, double> medians = Interleaved.Medians(commands, rounds, command => command.Run().Seconds);
        foreach ((ToolContest row, string remark) in passed)
        {
            double ours = medians[row.Ours];
            double? ratio = row.Peer is null ? null : medians[row.Peer] / ours;
            string peer = row.Peer is null ? "" : $"{row.PeerName} {Cost(row.Peer)}";
            string goal = row.GoalSeconds is double limit
                ? Figures.Verdict(Figures.Time(limit), ours <= limit)
                : Figures.Goal(row.Goal, ratio);
            report.Row(row.Title, Cost(row.Ours), peer, Figures.Ratio(ratio), goal, remark);
        }

        // Rows may share a peer's run.
        Outcome Trial(Command command) => trials.GetValueOrDefault(command) ?? (trials[command] = command.RunForMemory());

        string Cost(Command command) => Figures.Cost(medians[command], trials[command].PeakBytes);
    }

    private static int RoundsFor(double secondsPerRound)
    {
        int rounds = (int)Math.Clamp(SecondsPerFile / secondsPerRound, LeastRounds, MostRounds);
        return int.IsOddInteger(rounds) ? rounds : rounds + 1;
    }
}
