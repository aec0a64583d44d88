using System.Text;

namespace CadSplines.Interchange;

/// <summary>Decodes the names and labels of one file, which does not say what its bytes beyond ASCII mean.</summary>
/// <param name="page">The code page that the caller gave, if any.</param>
/// <param name="unescape">Undoes the format's own escapes.</param>
internal sealed class NameDecoder(Encoding? page, Func<string, string> unescape)
{
    private const char Undecodable = '\uFFFD';

    private readonly Encoding? _page = page is null ? null : MarkingFaults(page);
    private readonly SortedSet<string> _doubtful = new(StringComparer.Ordinal);

    /// <summary>Any thread may call this.</summary>
    public string Decode(ReadOnlySpan<byte> text)
    {
        string? inPage = _page?.GetString(text.ToArray());
        if (inPage is not null && !inPage.Contains(Undecodable))
        {
            return unescape(inPage);
        }

        if (UnicodeText.IsUtf8(text))
        {
            return unescape(UnicodeText.Decode(text));
        }

        string guess = unescape(inPage ?? UnicodeText.Decode(text));
        lock (_doubtful)
        {
            _doubtful.Add(guess);
        }

        return guess;
    }

    /// <summary>One remark for all the names whose letters had to be guessed.</summary>
    public void Report(TransferLog log)
    {
        if (_doubtful.Min is not { } first)
        {
            return;
        }

        const string Option = "--code-page (ReadOptions.CodePage)";
        string example = string.Concat(first.Where(letter => !char.IsControl(letter)));
        string names = Invariant($"({_doubtful.Count}, such as '{example}')");
        string message = _page is null
            ? $"Names that are neither ASCII nor UTF-8 {names} are read as Latin-1; {Option} names another code page."
            : Invariant($"Some names {names} have bytes that code page {_page.CodePage} lacks; check {Option}.");
        log.Note(_page is null ? Severity.Info : Severity.Warning, DiagnosticCodes.Attribute, message);
    }

    /// <summary>By default a code page turns the bytes that it lacks into ordinary characters, such as a question mark.</summary>
    private static Encoding MarkingFaults(Encoding page)
    {
        Encoding marking = (Encoding)page.Clone();
        marking.DecoderFallback = new DecoderReplacementFallback(Undecodable.ToString());
        return marking;
    }
}
