namespace CadSplines.Benchmarks;

/// <summary>The libraries beside their peers. No time is taken before the answers agree, and a peer's fastest call counts.</summary>
internal static class LibraryTable
{
    private const int FirstCallRounds = 7;

    public static void PrintHeadline(Settings settings, Workspace workspace, Report report)
    {
        OpenCascade? occt = OpenCascade.Find(settings.Prefixes);
        LibraryContest[] contests = new LibraryContests(workspace, occt?.Driver).Headline(Sample.Parts(settings, workspace));
        report.Conditions(OpenCascade.Describe(occt));
        List<Entrants> rows = PrintWarm(contests, settings, workspace, report);

        report.Table("First call in a new process", "CadSplines", "Peer", "Times as fast", "Goal", "Pinned to one core");
        foreach (Entrants row in rows)
        {
            report.Attempt(row.Contest.Title, () => report.Row(FirstCallCells(row)));
        }
    }

    public static void PrintMore(Settings settings, Workspace workspace, Report report)
    {
        OpenCascade? occt = OpenCascade.Find(settings.Prefixes);
        Ezdxf? ezdxf = Ezdxf.Find(settings.Prefixes);
        Sample[] parts = Sample.Parts(settings, workspace), drawings = Sample.Drawings(settings, workspace);
        LibraryContest[] contests = new LibraryContests(workspace, occt?.Driver).More(parts, drawings, ezdxf?.Driver);
        report.Conditions(OpenCascade.Describe(occt), Ezdxf.Describe(ezdxf), Rhino3dmCalls.Description);
        PrintWarm(contests, settings, workspace, report);
    }

    /// <summary>Returns the rows whose answers agree.</summary>
    private static List<Entrants> PrintWarm(LibraryContest[] contests, Settings settings, Workspace workspace, Report report)
    {
        List<Entrants> rows = [];
        report.Table("Warm, on one thread", "CadSplines", "Peer", "Times as fast", "Goal", "Notes");
        foreach (LibraryContest contest in contests.Where(contest => settings.Wants(contest.Title)))
        {
            report.Attempt(contest.Title, () =>
            {
                Entrants row = Check(contest, workspace);
                report.Row(WarmCells(row));
                rows.Add(row);
            });
        }

        return rows;
    }

    private static Entrants Check(LibraryContest contest, Workspace workspace)
    {
        string[] inputs = contest.Inputs();
        Call ours = Driver.Ours.CallsFor(contest.Work, inputs).Single();
        Call[] theirs = contest.Peer?.CallsFor(contest.Work, inputs) ?? [];
        double[] answer = ours.Answer(workspace);
        return new Entrants(contest, ours, theirs.ToDictionary(call => call, call => contest.Check(answer, call.Answer(workspace))));
    }

    private static string[] WarmCells(Entrants row)
    {
        Dictionary<Call, double> seconds = row.All.ToDictionary(call => call, call => call.WarmSeconds());
        Result result = row.ResultOf(seconds);
        if (result.Fastest is not Call fastest)
        {
            return [row.Contest.Title, Figures.Time(result.Ours), "", "", "", ""];
        }

        string peer = $"{fastest.Driver.Name} {Figures.Time(result.Theirs)}";
        string notes = row.Remarks[fastest] is { Length: > 0 } remark ? $"{fastest.Name}; {remark}" : fastest.Name;
        string goal = Figures.Goal(row.Contest.WarmGoal, result.Ratio);
        return [row.Contest.Title, Figures.Time(result.Ours), peer, Figures.Ratio(result.Ratio), goal, notes];
    }

    private static string[] FirstCallCells(Entrants row)
    {
        Result free = row.ResultOf(Interleaved.Medians(row.All, FirstCallRounds, call => call.FirstSeconds()));
        string goal = Figures.Goal(row.Contest.FirstGoal, free.Ratio);
        return [row.Contest.Title, Figures.Time(free.Ours), Figures.Time(free.Theirs), Figures.Ratio(free.Ratio), goal, PinnedCell(row)];
    }

    private static string PinnedCell(Entrants row)
    {
        if (!Command.CanPin)
        {
            return "";
        }

        Result pinned = row.ResultOf(Interleaved.Medians(row.All, FirstCallRounds, call => call.FirstSecondsOnOneCore()));
        string ours = Figures.Time(pinned.Ours);
        return pinned.Ratio is null ? ours : $"{ours}, {Figures.Ratio(pinned.Ratio)} times as fast";
    }

    /// <summary>Our call, and each call of the peer with the remark on its answer.</summary>
    private sealed record Entrants(LibraryContest Contest, Call Ours, Dictionary<Call, string> Remarks)
    {
        public Call[] All => [Ours, .. Remarks.Keys];

        public Result ResultOf(Dictionary<Call, double> seconds)
        {
            Call? fastest = Remarks.Keys.MinBy(call => seconds[call]);
            return new Result(seconds[Ours], fastest, fastest is null ? null : seconds[fastest]);
        }
    }

    /// <summary>Our time in seconds, and the peer's fastest call with its time.</summary>
    private sealed record Result(double Ours, Call? Fastest, double? Theirs)
    {
        public double? Ratio => Theirs / Ours;
    }
}
