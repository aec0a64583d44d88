namespace CadSplines.Benchmarks;

/// <summary>The options of a table.</summary>
internal sealed class Settings
{
    private readonly List<string> _words = [];

    /// <summary>The tool. It exits with 1 when it has done its work and has something to report.</summary>
    public Command Tool { get; private set; } = ToolAt("cadsplines");

    /// <summary>Where the peers are looked for, in this order.</summary>
    public List<string> Prefixes { get; } =
        Environment.GetEnvironmentVariable("CONDA_PREFIX") is { Length: > 0 } conda ? [conda, "/usr"] : ["/usr"];

    public List<string> IgesFiles { get; } = [];

    public List<string> StepFiles { get; } = [];

    public List<string> DxfFiles { get; } = [];

    public static Settings Parse(string[] arguments)
    {
        Settings settings = new();
        Queue<string> rest = new(arguments);
        while (rest.TryDequeue(out string? argument))
        {
            if (argument.StartsWith("--", StringComparison.Ordinal))
            {
                string value = rest.Count > 0 ? rest.Dequeue() : throw new BenchmarkException($"{argument} needs a value.");
                settings.Set(argument, value);
            }
            else
            {
                settings._words.Add(argument);
            }
        }

        return settings;
    }

    public bool Wants(string title) => _words.Count == 0 || _words.Any(word => title.Contains(word, StringComparison.OrdinalIgnoreCase));

    private static Command ToolAt(string command) => new(File.Exists(command) ? [command] : command.Split(' ')) { HighestExitCode = 1 };

    private static string Existing(string path) =>
        Path.Exists(path) ? Path.GetFullPath(path) : throw new BenchmarkException($"{path} does not exist.");

    private void Set(string option, string value)
    {
        switch (option)
        {
            case "--tool":
                Tool = ToolAt(value);
                break;
            case "--peers":
                Prefixes.Insert(0, Existing(value));
                break;
            case "--iges":
                IgesFiles.Add(Existing(value));
                break;
            case "--step":
                StepFiles.Add(Existing(value));
                break;
            case "--dxf":
                DxfFiles.Add(Existing(value));
                break;
            default:
                throw new BenchmarkException($"There is no option {option}.");
        }
    }
}
