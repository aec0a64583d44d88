using System.Text.RegularExpressions;

namespace CadSplines.Benchmarks;

/// <summary>An installation of Open CASCADE. Its programs are compiled on first use.</summary>
internal sealed class OpenCascade(string prefix, Version version)
{
    public const string Name = "Open CASCADE";

    private static readonly string[] CommonToolkits =
        ["TKernel", "TKMath", "TKG3d", "TKGeomBase", "TKGeomAlgo", "TKBRep", "TKTopAlgo", "TKShHealing", "TKMesh", "TKXSBase"];

    /// <summary>The release that renamed the data exchange toolkits.</summary>
    private static readonly Version Renaming = new(7, 8);

    public Driver Driver => field ??= new(Name, Compile("occt_driver"));

    public Command Converter => field ??= Compile("occt_convert");

    /// <summary>A program of its own, so that neither converter loads the other's libraries.</summary>
    public Command StepConverter => field ??= Compile("occt_step");

    /// <summary>The first installation among the prefixes, or null if there is none or no compiler.</summary>
    public static OpenCascade? Find(IEnumerable<string> prefixes)
    {
        string? prefix = prefixes.FirstOrDefault(prefix => File.Exists(VersionHeader(prefix)));
        if (prefix is null || new Command("g++", "--version").TryRead() is null)
        {
            return null;
        }

        Match version = Regex.Match(File.ReadAllText(VersionHeader(prefix)), @"define OCC_VERSION_COMPLETE\s+""([\d.]+)""");
        return new OpenCascade(prefix, Version.Parse(version.Groups[1].Value));
    }

    public static string Describe(OpenCascade? found) => found?.ToString() ?? $"no {Name} (it needs its headers and g++)";

    public override string ToString() => $"{Name} {version}";

    private static string VersionHeader(string prefix) => Path.Combine(prefix, "include", "opencascade", "Standard_Version.hxx");

    private Command Compile(string name)
    {
        string source = Path.Combine(AppContext.BaseDirectory, "Peers", name + ".cpp");
        string program = Path.Combine(AppContext.BaseDirectory, "Peers", $"{name}-{version}{prefix.Replace('/', '-')}");
        if (File.GetLastWriteTimeUtc(program) < File.GetLastWriteTimeUtc(source))
        {
            string[] exchange = version >= Renaming ? ["TKDEIGES", "TKDESTEP", "TKDESTL"] : ["TKIGES", "TKSTEP", "TKSTL"];
            new Command("g++", "-O2", "-march=native", "-DNDEBUG", "-DNo_Exception", "-std=c++20", "-w", source, "-o", program)
                .With($"-I{prefix}/include/opencascade", $"-L{prefix}/lib", $"-Wl,-rpath,{prefix}/lib", "-Wl,--as-needed")
                .With([.. CommonToolkits.Concat(exchange).Select(toolkit => "-l" + toolkit)])
                .Run();
        }

        return new Command(program);
    }
}
