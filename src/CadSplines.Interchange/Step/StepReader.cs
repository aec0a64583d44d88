namespace CadSplines.Interchange.Step;

/// <summary>Reads STEP under AP203, AP214 or AP242. Each placed copy of a body or of a free curve gets one outcome.</summary>
internal static class StepReader
{
    /// <summary>Room for a licence in a comment before the first keyword.</summary>
    private const int BytesToRecognise = 16_384;

    /// <summary>Whether the first word, after any byte-order mark, blanks and comments, is that of a Part 21 file.</summary>
    public static bool Recognises(ReadOnlySpan<byte> opening)
    {
        ReadOnlySpan<byte> text = opening[..Math.Min(opening.Length, BytesToRecognise)];
        text = NumberText.Trim(UnicodeText.IsUnicodeFile(text) ? UnicodeText.ToSingleBytes(text.ToArray()).Span : text);
        while (text.StartsWith("/*"u8) && text[2..].IndexOf("*/"u8) is >= 0 and int length)
        {
            text = NumberText.Trim(text[(length + "/**/".Length)..]);
        }

        ReadOnlySpan<byte> keyword = "ISO-10303-21"u8;
        bool opensWithKeyword = text.StartsWith(keyword) || text.StartsWith("iso-10303-21"u8);

        // The free text that opens an IGES file may name the standard too.
        return opensWithKeyword && NumberText.Trim(text[keyword.Length..]) is [] or [(byte)';' or (byte)'/', ..];
    }

    public static void Read(ReadOnlyMemory<byte> content, ReadContext context)
    {
        Part21File file = new(content, context);
        StepSource source = new(file, context);
        ProductStructure structure = new(source);
        StyleTable styles = new(source, structure);
        PartContents.Read(structure.Parts, source.Units, styles, context);
        Expansion.Check(structure.Roots, context.Limits);
        new ModelAssembler(source, structure, styles, context).AddAll();
        ExternalReferences.Report(source, structure);
        UnreadData.Report(source, structure);
        source.Units.Finish(structure.Parts.SelectMany(part => part.Items, (_, item) => item.Representation));
        file.ReportNames(context.Log);
    }
}
