namespace CadSplines.Benchmarks;

/// <summary>A row of the library tables.</summary>
/// <param name="Title">What is done.</param>
/// <param name="Work">The drivers' name for it.</param>
/// <param name="Peer">The other side, if it is installed.</param>
/// <param name="Inputs">Prepares the drivers' arguments.</param>
internal sealed record LibraryContest(string Title, string Work, Driver? Peer, Func<string[]> Inputs)
{
    /// <summary>How many times as fast as Open CASCADE 8 the warm call is meant to be.</summary>
    public double? WarmGoal { get; init; }

    /// <summary>The same for the first call of a process.</summary>
    public double? FirstGoal { get; init; }

    public AnswerCheck Check { get; init; } = Agreement.Within(Agreement.RoundOff);
}
