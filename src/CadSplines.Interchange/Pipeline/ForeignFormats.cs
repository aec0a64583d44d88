namespace CadSplines.Interchange;

/// <summary>Names the files that are mistaken for DXF or IGES, so that the refusal can say what to do.</summary>
internal static class ForeignFormats
{
    /// <summary>The sentence for a file that opens with a known signature; null for any other.</summary>
    public static string? Refusal(ReadOnlySpan<byte> content) => content switch
    {
        [0x1F, 0x8B, ..] => Packed("gzip"),
        [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..] => Packed("zip"),
        [(byte)'B', (byte)'Z', (byte)'h', _, 0x31, 0x41, ..] => Packed("bzip2"),
        [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', ..] => Packed("xz"),
        [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => Packed("7-Zip"),
        [(byte)'A', (byte)'C', (byte)'1' or (byte)'2', (byte)'0' or (byte)'.', _, _, 0, ..] => Unread("a DWG drawing", "DXF"),
        _ when content.StartsWith("3D Geometry File Format "u8) => Unread("a Rhino 3DM model", "IGES"),
        _ when NumberText.Trim(content is [0xEF, 0xBB, 0xBF, ..] ? content[3..] : content).StartsWith("ISO-10303-21;"u8) =>
            Unread("STEP (ISO 10303-21)", "IGES"),
        _ => null,
    };

    private static string Packed(string program) => $"The file is compressed with {program}; unpack it first.";

    private static string Unread(string kind, string instead) => $"The file is {kind}, which is not read; export it as {instead}.";
}
