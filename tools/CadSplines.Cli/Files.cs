using CadSplines.Cli.Batch;
using CadSplines.Cli.Output;

namespace CadSplines.Cli;

/// <summary>Reads and writes the files that the user named, and puts each failure into one sentence.</summary>
internal static class Files
{
    public const string IsAnInput = "it is one of the inputs";

    public static ReadResult Read(string path, ReadOptions options)
    {
        try
        {
            return CadFile.Read(path, options);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw Refusal("read", path, CauseOf(fault, path));
        }
    }

    /// <summary>Comes before any check of an output: with the arguments swapped, --force would be dangerous advice.</summary>
    public static void CheckInput(string path)
    {
        try
        {
            _ = File.GetAttributes(path);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw Refusal("read", path, CauseOf(fault, path));
        }
    }

    /// <summary>Whether a write has made its file. One that skipped every entity has not.</summary>
    public static bool WasWritten(ConversionReport report) => report.Diagnostics.All(diagnostic => diagnostic.Code != "nothing-written");

    /// <summary>Refuses an output that cannot or may not be written, before any work is spent on it.</summary>
    public static CadFormat CheckOutput(string path, bool force)
    {
        CheckPlace(path);
        CadFormat format = CadFile.FormatOf(path)
            ?? throw Refusal(
                "write", path, "its extension names no format; expected .dxf, .igs, .iges, .step, .stp, .json, .stl, .obj or .svg");
        CheckVacant(path, force);
        return format;
    }

    public static void CheckPlace(string path)
    {
        if (Directory.Exists(path) || !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
        {
            throw Refusal("write", path, Directory.Exists(path) ? "it is a folder" : "its folder does not exist");
        }
    }

    public static void CheckVacant(string path, bool force)
    {
        if (Directory.Exists(path) || (!force && File.Exists(path)))
        {
            throw Refusal("write", path, Directory.Exists(path) ? "it is a folder" : "it exists; add --force to replace it");
        }
    }

    public static void CheckIsNoInput(string path, params IEnumerable<string> inputs)
    {
        if (File.Exists(path) && inputs.Select(RealPath.Of).Contains(RealPath.Of(path), RealPath.Comparer))
        {
            throw Refusal("write", path, IsAnInput);
        }
    }

    public static ConversionReport Write(CadModel model, string path, WriteOptions options) =>
        Write(path, () => CadFile.Write(model, path, options, Interruption.Token));

    public static void Write(string path, Action write) => Write(path, () =>
    {
        write();
        return true;
    });

    public static T Write<T>(string path, Func<T> write)
    {
        try
        {
            return write();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw Refusal("write", path, CauseOf(fault, path));
        }
    }

    public static CannotRunException Refusal(string verb, string path, string cause) => new($"Cannot {verb} '{path}': {cause}.");

    private static string CauseOf(Exception fault, string path) => fault switch
    {
        FileNotFoundException or DirectoryNotFoundException => "there is no such file",
        PathTooLongException => "the name is too long",
        // The system's own words would name the temporary file. First the numbers of Unix, then those of Windows.
        IOException { HResult: 28 or unchecked((int)0x80070070) or unchecked((int)0x80070027) } => "the disk is full",
        IOException { HResult: 30 or unchecked((int)0x80070013) } => "the disk is read-only",
        UnauthorizedAccessException => Directory.Exists(path) ? "it is a folder" : "permission is denied",
        _ => Wording.Clause(fault.Message),
    };
}
