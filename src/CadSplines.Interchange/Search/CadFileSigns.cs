using System.Text.RegularExpressions;
using CadSplines.Interchange.Json;

namespace CadSplines.Interchange;

/// <summary>Tells a CAD file, sound or broken, from the other files in a folder.</summary>
internal static class CadFileSigns
{
    private const int BlockLength = 1 << 16;

    // Blocks overlap by more than the mark's length, so that it is found across a block's end.
    private const int Overlap = 256;
    private const string ModelMark = $"\"format\"\\s*:\\s*\"{JsonModelWriter.FormatName}\"";

    /// <summary>Enough for a signature, and for the comments or the mail header before one.</summary>
    private const int OpeningLength = 1 << 13;

    /// <summary>Names that are read, but not written. Systems with extensions of three letters made .ige of .iges.</summary>
    private static readonly string[] OtherEndings = [".ige", ".p21", ".stpz", ".stepz", ".stp.gz", ".step.gz", ".stp.zip", ".step.zip"];

    public static bool IsCadFile(string path, bool extensionWasAskedFor) => CadFile.FormatOf(path) switch
    {
        null when Array.Exists(OtherEndings, ending => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase)) => true,
        null or CadFormat.Stl or CadFormat.Obj or CadFormat.Svg => extensionWasAskedFor,
        CadFormat.Json => MayBeModel(path),
        _ => true,
    };

    /// <summary>Why a file that fails <see cref="IsCadFile"/> is not read although it holds CAD data; null if it holds none.</summary>
    public static string? WhyUnread(string path) => (UnreadFormats.Of(path) ?? FormatByContent(path)) switch
    {
        null => null,
        ("DXF" or "IGES" or "STEP") and var format => $"it holds {format} under another extension, and is read only if it is named",
        var format => $"its format, {format}, is not read",
    };

    private static string? FormatByContent(string path)
    {
        try
        {
            // A pipe or a device has no length, and opening it could block.
            if (new FileInfo(path) is not { Length: > 0 } file || file.Attributes.HasFlag(FileAttributes.ReparsePoint))
            {
                return null;
            }

            using BinaryReader reader = new(file.OpenRead());
            return Formats.NameByContent(reader.ReadBytes(OpeningLength));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    // The text is searched and not parsed, so that a model that was cut short is reported and not passed over.
    private static bool MayBeModel(string path)
    {
        try
        {
            using StreamReader reader = new(path);
            char[] block = new char[BlockLength];
            for (int kept = 0; ; kept = Overlap)
            {
                int length = kept + reader.ReadBlock(block, kept, block.Length - kept);
                bool marked = Regex.IsMatch(new string(block, 0, length), ModelMark);
                if (marked || length < block.Length)
                {
                    return marked;
                }

                Array.Copy(block, length - Overlap, block, 0, Overlap);
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // Reading it will name the cause.
            return true;
        }
    }
}
