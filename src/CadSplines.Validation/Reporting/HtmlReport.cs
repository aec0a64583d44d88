using System.Security.Cryptography;
using System.Text;

namespace CadSplines.Validation;

/// <summary>
/// Writes validation results as one page that needs no other file and no network: a summary, a table of findings that filters,
/// and a picture that shows each finding's place. The same results give the same bytes.
/// </summary>
public static class HtmlReport
{
    private const string DataSlot = "{{data}}";

    /// <summary>In characters. A page is often megabytes long, and the writer's default would pass it on in small writes.</summary>
    private const int BufferSize = 1 << 16;

    /// <summary>Joined into one script in this order, so each may use those before it.</summary>
    private static readonly string[] Scripts = ["wording.js", "sketch.js", "camera.js", "picture.js", "table.js", "report.js"];

    /// <summary>Writes the page for one file or many. An existing file is replaced only once the new one is whole.</summary>
    /// <exception cref="ArgumentException">There is no section, or one is null.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">The file may not be written.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static void Write(IEnumerable<ReportSection> sections, string path, CancellationToken cancellation = default)
    {
        AtomicFile.Write(Guard.NotNull(path), Fill, cancellation);

        Stream Fill(Stream stream)
        {
            Write(sections, stream);
            return stream;
        }
    }

    /// <summary>Writes the page to a stream as UTF-8, and leaves it open.</summary>
    /// <exception cref="ArgumentException">There is no section, or one is null.</exception>
    public static void Write(IEnumerable<ReportSection> sections, Stream stream)
    {
        ReportSection[] all = Guard.NoNulls(sections);
        Guard.That(all.Length > 0, nameof(sections), "There is no section; expected at least one.");
        string style = Resource("report.css");
        string script = string.Join("\n", Scripts.Select(Resource));

        // The content security policy lets the browser use only the script and the style with these hashes, and fetch nothing.
        string[] page = Resource("report.html")
            .Replace("{{policy}}", $"default-src 'none'; script-src '{Hash(script)}'; style-src '{Hash(style)}'")
            .Replace("{{style}}", style)
            .Replace("{{script}}", script)
            .Split([DataSlot], StringSplitOptions.None);

        using StreamWriter writer = new(Guard.NotNull(stream), new UTF8Encoding(false), BufferSize, leaveOpen: true);
        writer.Write(page[0]);
        for (int i = 0; i < all.Length; i++)
        {
            writer.Write(i == 0 ? "[" : ",\n");
            writer.Write(all[i].Data);
        }

        writer.Write("]" + page[1]);
    }

    // A browser normalises line ends before it hashes, so the text must be normalised here too.
    private static string Resource(string name)
    {
        using StreamReader reader = new(typeof(HtmlReport).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().Replace("\r\n", "\n");
    }

    private static string Hash(string text)
    {
        using IncrementalHash hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.UTF8.GetBytes(text));
        return "sha256-" + Convert.ToBase64String(hash.GetHashAndReset());
    }
}
