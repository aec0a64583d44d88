using System.Text;

namespace CadSplines.Interchange.Iges;

/// <summary>Decodes the names and labels of one file, which does not say what its bytes beyond ASCII mean.</summary>
/// <param name="page">The code page that the caller gave, if any.</param>
internal sealed class NameDecoder(Encoding? page)
{
    private const char Undecodable = '\uFFFD';

    private readonly Encoding? _page = page is null ? null : MarkingFaults(page);
    private readonly HashSet<string> _doubtful = new(StringComparer.Ordinal);
    private string? _firstDoubtful;

    public string Decode(ReadOnlySpan<byte> text)
    {
        string? inPage = _page?.GetString(text.ToArray());
        if (inPage is not null && !inPage.Contains(Undecodable))
        {
            return IgesText.Unescape(inPage);
        }

        if (IgesText.IsUtf8(text))
        {
            return IgesText.Decode(text);
        }

        string guess = inPage is null ? IgesText.Decode(text) : IgesText.Unescape(inPage);
        _doubtful.Add(guess);
        _firstDoubtful ??= guess;
        return guess;
    }

    /// <summary>One remark for all the names whose letters had to be guessed.</summary>
    public void Report(TransferLog log)
    {
        if (_firstDoubtful is null)
        {
            return;
        }

        const string Option = "--code-page (ReadOptions.CodePage)";
        string example = string.Concat(_firstDoubtful.Where(letter => !char.IsControl(letter)));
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
