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

    public static bool IsCadFile(string path, bool extensionWasAskedFor) => CadFile.FormatOf(path) switch
    {
        null or CadFormat.Stl or CadFormat.Obj or CadFormat.Svg => extensionWasAskedFor,
        CadFormat.Json => MayBeModel(path),
        _ => true,
    };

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
