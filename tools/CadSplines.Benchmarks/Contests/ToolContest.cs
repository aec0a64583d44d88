namespace CadSplines.Benchmarks;

/// <summary>A row of the tool's table: a whole run of ours, and of a peer if there is one.</summary>
/// <param name="Title">What is done.</param>
/// <param name="Ours">The tool with its arguments.</param>
/// <param name="Check">Throws unless the runs did their work, and returns a remark. It gets the peer's outcome if there is one.</param>
internal sealed record ToolContest(string Title, Command Ours, Func<Outcome, Outcome?, string> Check)
{
    public string PeerName { get; init; } = "";

    public Command? Peer { get; init; }

    /// <summary>How many times as fast as the peer the tool is meant to be.</summary>
    public double? Goal { get; init; }

    /// <summary>How long the tool may take, where it has no peer.</summary>
    public double? GoalSeconds { get; init; }

    public IEnumerable<Command> Commands => Peer is null ? [Ours] : [Ours, Peer];
}
