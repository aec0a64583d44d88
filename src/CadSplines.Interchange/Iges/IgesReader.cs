namespace CadSplines.Interchange.Iges;

/// <summary>Reads IGES 5.3 and earlier. Each independent entity gets one outcome, which covers its parts and attributes.</summary>
internal static class IgesReader
{
    /// <summary>A hundred lines, which is room for junk before the Start section or for a long one.</summary>
    private const int BytesToRecognise = 8192;

    /// <summary>Whether the content opens with a regular first line.</summary>
    public static bool OpensRegularly(ReadOnlySpan<byte> content) => ScannerOf(content).TryRead(out Card first) && IsFirstLine(first);

    /// <summary>Whether the content opens with a regular first line or, failing that, soon has two lines that end like IGES.</summary>
    public static bool Recognises(ReadOnlySpan<byte> content)
    {
        CardScanner scanner = ScannerOf(content);
        if (!scanner.TryRead(out Card previous))
        {
            return false;
        }

        if (IsFirstLine(previous))
        {
            return true;
        }

        while (scanner.TryRead(out Card card))
        {
            bool opensNextSection = (previous.Section, card.Section) is ('S', 'G') or ('G', 'D');
            if (opensNextSection && (card.Sequence == 1 || card.IsRegular))
            {
                return true;
            }

            previous = card;
        }

        return false;
    }

    public static void Read(ReadOnlyMemory<byte> content, ReadContext context)
    {
        IgesFile file = new(content, context);
        GlobalSection global = new(file.Global, context);
        context.Unit = global.Unit;
        context.Resolution = global.Resolution;
        IgesSource source = new(file, global, context);
        new ModelAssembler(source, context).AddAll();
        source.Attributes.Finish(context);
        file.Names.Report(context.Log);
    }

    private static CardScanner ScannerOf(ReadOnlySpan<byte> content) =>
        new(UnicodeText.ToSingleBytes(content[..Math.Min(content.Length, BytesToRecognise)].ToArray()).Span);

    private static bool IsFirstLine(Card card) => card is { IsRegular: true, Section: 'S' or 'G' or 'C' or 'B', Sequence: 1 };
}
