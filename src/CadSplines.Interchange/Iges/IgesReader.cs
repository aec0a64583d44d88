namespace CadSplines.Interchange.Iges;

/// <summary>Reads IGES 5.3 and earlier. Each independent entity gets an outcome in the log; its parts and attributes share its fate.</summary>
internal static class IgesReader
{
    private const int BytesToRecognise = 8192;

    /// <summary>Whether the content opens with a regular first line or, failing that, soon has two lines that end like IGES.</summary>
    public static bool Recognises(ReadOnlySpan<byte> content)
    {
        CardScanner scanner = new(IgesText.ToSingleBytes(content[..Math.Min(content.Length, BytesToRecognise)].ToArray()).Span);
        for (Card previous = default; scanner.TryRead(out Card card); previous = card)
        {
            if ((previous.Line == 0 && card is { IsRegular: true, Section: 'S' or 'G' or 'C' or 'B', Sequence: 1 })
                || (previous.Section, card.Section) is ('S', 'G') or ('G', 'D') && (card.Sequence == 1 || card.IsRegular))
            {
                return true;
            }
        }

        return false;
    }

    public static void Read(ReadOnlyMemory<byte> content, ReadContext context)
    {
        IgesFile file = new(content, context);
        GlobalSection global = new(file.Global, context);
        context.Unit = global.Unit;
        context.Log.Resolution = global.Resolution;
        IgesSource source = new(file, global.Resolution, context);
        new ModelAssembler(source, context).AddAll();
        context.Layers.AddRange(source.Attributes.Layers);
    }
}
