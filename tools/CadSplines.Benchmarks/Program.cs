using BenchmarkDotNet.Running;
using CadSplines.Benchmarks;

const string Usage = """
    tool    [OPTION...] [WORD...]   Whole runs of the tool, beside programs that use Open CASCADE and ezdxf
    library [OPTION...] [WORD...]   The libraries' main calls beside Open CASCADE: warm, and as the first call of a process
    more    [OPTION...] [WORD...]   Other calls and other degrees, warm
    growth  [OPTION...] [WORD...]   The tool's time and memory at ten times the size
    micro   [OPTION...]             BenchmarkDotNet, for example with --filter '*Closest*'

    WORD             Only the rows whose title holds one of the words
    --tool COMMAND   How to start the tool; by default cadsplines
    --peers PREFIX   A conda prefix to look for the peers in, before CONDA_PREFIX and /usr
    --iges FILE      Use this file in place of the generated part; may be repeated
    --step FILE      Use this file in place of the generated assembly; may be repeated
    --dxf FILE       Use this file in place of the generated splines; may be repeated
    """;

switch (args)
{
    case ["driver", "cadsplines", .. string[] request]:
        DriverRequest.Serve(request, CadSplinesCalls.All);
        return 0;
    case ["driver", "rhino3dm", .. string[] request]:
        DriverRequest.Serve(request, Rhino3dmCalls.All);
        return 0;
    case ["micro", .. string[] options]:
        RunMicro(options);
        return 0;
    case ["tool", .. string[] options]:
        return Print(ToolTable.Print, options);
    case ["library", .. string[] options]:
        return Print(LibraryTable.PrintHeadline, options);
    case ["more", .. string[] options]:
        return Print(LibraryTable.PrintMore, options);
    case ["growth", .. string[] options]:
        return Print(GrowthTable.Print, options);
    default:
        Console.Error.WriteLine(Usage);
        return 2;
}

static void RunMicro(string[] options) => BenchmarkSwitcher.FromAssembly(typeof(KernelBenchmarks).Assembly).Run(options);

static int Print(Action<Settings, Workspace, Report> table, string[] options)
{
    try
    {
        using Workspace workspace = new();
        Report report = new(Console.Out);
        table(Settings.Parse(options), workspace, report);
        return report.HasFailedRows ? 1 : 0;
    }
    catch (Exception failure) when (failure is BenchmarkException or CadFileException or IOException)
    {
        Console.Error.WriteLine(failure.Message);
        return 2;
    }
}
