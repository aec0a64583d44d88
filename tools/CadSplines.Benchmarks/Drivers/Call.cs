namespace CadSplines.Benchmarks;

/// <summary>One library's call on given inputs. Each measurement starts a new process.</summary>
internal sealed record Call(Driver Driver, string Work, string Name, string[] Inputs)
{
    /// <summary>For how long a call is repeated to find its warm time. It outlasts the pauses between .NET's tiers.</summary>
    private const double WarmBudgetSeconds = 1.5;

    /// <summary>Keeps .NET's parallel loops to one thread, without the tenfold delay of optimisation that one core brings.</summary>
    private static readonly (string, string)[] OneThread =
        [("DOTNET_PROCESSOR_COUNT", "1"), ("DOTNET_TC_DelaySingleProcMultiplier", "1")];

    public double[] Answer(Workspace workspace)
    {
        string path = workspace.NewPath("answer");
        Request("answer", path).Run();
        double[] answer = NumberFile.Read(path);
        File.Delete(path);
        return answer;
    }

    public double WarmSeconds() => Seconds(Request("time", $"{WarmBudgetSeconds}") with { Variables = OneThread });

    public double FirstSeconds() => Seconds(Request("time", "0"));

    public double FirstSecondsOnOneCore() => Seconds(Request("time", "0").OnOneCore());

    private static double Seconds(Command command) => Outcome.LastNumberOf(command.Run().Output);

    private Command Request(string verb, string argument) => Driver.Command.With([verb, Work, Name, argument, .. Inputs]);
}
