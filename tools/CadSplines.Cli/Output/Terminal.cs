using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace CadSplines.Cli.Output;

/// <summary>All output goes through here. Lines are escaped, so no name from a file can act on a terminal or forge a line.</summary>
internal sealed class Terminal(TextWriter output, TextWriter error, string subject = "")
{
    /// <summary>Whether someone may be watching standard error, so that a progress bar is of use.</summary>
    public bool IsWatched => error == Console.Error && !Console.IsErrorRedirected;

    public void Result(string line) => output.WriteLine(Escape(line));

    public void Warn(string line) => error.WriteLine(Escape(subject + line));

    /// <summary>A terminal whose warnings name one of many files, since they may be read apart from the results.</summary>
    public Terminal About(string path) => new(output, error, path + ": ");

    /// <summary>Says why the tool could not run.</summary>
    public void Refuse(string sentence) => error.WriteLine(Escape($"{Tool.Name}: {sentence}"));

    /// <summary>Prints one JSON object, whole or not at all.</summary>
    public void Json(Action<Utf8JsonWriter> writeMembers)
    {
        ArrayBufferWriter<byte> document = new();
        // "Unsafe" only inside HTML: the relaxed encoder still escapes control characters, and leaves names legible.
        using (Utf8JsonWriter json = new(document, new() { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        }

        output.WriteLine(Encoding.UTF8.GetString(document.WrittenSpan));
    }

    private static string Escape(string text) => text.Any(NeedsEscape) ? string.Concat(text.Select(Escape)) : text;

    private static string Escape(char letter) => NeedsEscape(letter) ? Invariant($"\\u{(int)letter:X4}") : $"{letter}";

    // Controls, Unicode's line and paragraph separators, and the marks that reverse the direction of what follows.
    private static bool NeedsEscape(char letter) =>
        char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
