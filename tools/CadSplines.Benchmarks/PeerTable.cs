namespace CadSplines.Benchmarks;

/// <summary>Runs the contests and prints them as a Markdown table. No time is taken before the answers agree.</summary>
internal static class PeerTable
{
    public static int Print(string corpus, string[] words)
    {
        using Workspace workspace = new();
        OpenCascade occt = new(workspace);
        Console.WriteLine("| Work | CadSplines | Peer | Times as fast | Goal | Notes |\n|---|---|---|---|---|---|");
        int disagreements = 0;
        foreach (Contest contest in KernelContests.All(occt).Concat(FileContests.All(corpus, workspace, occt))
            .Where(contest => words.Length == 0 || words.Any(word => contest.Work.Contains(word, StringComparison.OrdinalIgnoreCase))))
        {
            try
            {
                Console.WriteLine(Row(contest));
            }
            catch (InvalidDataException disagreement)
            {
                disagreements++;
                Console.WriteLine($"| {contest.Work} | | | | | The answers differ: {disagreement.Message} |");
            }
        }

        return disagreements == 0 ? 0 : 1;
    }

    public static string Time(double seconds) => seconds switch
    {
        < 1e-6 => $"{Digits(seconds * 1e9)} ns",
        < 1e-3 => $"{Digits(seconds * 1e6)} µs",
        < 1 => $"{Digits(seconds * 1e3)} ms",
        _ => $"{Digits(seconds)} s",
    };

    private static string Digits(double value) => value.ToString(value < 10 ? "F1" : "F0", null);

    private static string Row(Contest contest)
    {
        double[] answer = contest.Ours.Answer();
        string[] remarks = [.. contest.Peers.Select(peer => contest.Check(answer, peer.Answer()))];
        double ours = contest.Ours.Seconds();
        double[] theirs = [.. contest.Peers.Select(peer => peer.Seconds())];
        string peers = string.Join("; ", contest.Peers.Select((peer, i) => $"{peer.Name} {Time(theirs[i] / contest.Items)}"));
        string goal = contest.Goal is double times ? $"{times}, {(theirs[0] / ours >= times ? "met" : "missed")}" : "";
        return $"| {contest.Work} | {Time(ours / contest.Items)} | {peers} | {Digits(theirs[0] / ours)} | {goal} | {remarks[0]} |";
    }
}
