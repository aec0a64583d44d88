using System.Globalization;

namespace CadSplines.Interchange.Step;

/// <summary>Writes the opening mark and the header section.</summary>
internal static class HeaderWriter
{
    /// <summary>The header's schema allows no more characters in a name.</summary>
    private const int LongestName = 256;

    /// <summary>The name is the root product's and not the file's, so that one model always gives the same bytes.</summary>
    public static void Write(Part21Writer file, Protocol protocol, string? name, DateTime timestamp)
    {
        string time = timestamp.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture);
        string system = "CadSplines " + typeof(HeaderWriter).Assembly.GetName().Version?.ToString(3);
        file.Line("ISO-10303-21;"u8);
        file.Line("HEADER;"u8);

        // The level says: second edition, with complex instances only where they are needed.
        file.BeginHeader("FILE_DESCRIPTION"u8).Open().Text("NURBS geometry written by CadSplines").Close().Text("2;1").End();

        // No author, no organisation, the translator, the originating system, and no approver.
        file.BeginHeader("FILE_NAME"u8).Text(name is { Length: > LongestName } ? name[..LongestName] : name).Text(time)
            .Open().Text("").Close().Open().Text("").Close().Text(system).Text(system).Text("").End();
        file.BeginHeader("FILE_SCHEMA"u8).Open().Text(protocol.Schema).Close().End();
        file.Line("ENDSEC;"u8);
    }
}
