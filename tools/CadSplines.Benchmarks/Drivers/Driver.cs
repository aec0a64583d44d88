namespace CadSplines.Benchmarks;

/// <summary>A program that makes one library's calls. Every library has one, ours too, so all are measured in the same way.</summary>
/// <remarks>
/// <code>
/// DRIVER calls  WORK                         Prints the name of each call that can do the work, one to a line
/// DRIVER answer WORK CALL FILE INPUT...      Makes the call once, and writes its answer to FILE as doubles
/// DRIVER time   WORK CALL SECONDS INPUT...   Repeats the call for so long and prints its least time; with 0, that of the first call
/// </code>
/// </remarks>
/// <param name="Name">The library's name.</param>
/// <param name="Command">Starts the driver.</param>
internal sealed record Driver(string Name, Command Command)
{
    public static Driver Ours { get; } = Managed("CadSplines");

    public static Driver Rhino3dm { get; } = Managed("Rhino3dm");

    public Call[] CallsFor(string work, string[] inputs)
    {
        string[] names = Command.With("calls", work).Run().Output.Trim().Split('\n', StringSplitOptions.TrimEntries);
        return [.. names.Select(name => new Call(this, work, name, inputs))];
    }

    private static Driver Managed(string name) =>
        new(name, new Command("dotnet", typeof(Driver).Assembly.Location, "driver", name.ToLowerInvariant()));
}
