namespace CadSplines.Interchange.Step;

/// <summary>Takes (A(..)B(..)) apart. Each part holds only its own attributes, and writers give the parts in any order.</summary>
/// <remarks>An instance is given by the offset of its opening bracket in the compact text.</remarks>
internal static class ComplexInstance
{
    /// <summary>The parts that name a complex instance better than their supertypes do, the best first.</summary>
    private static readonly string[] TellingParts =
    [
        "RATIONAL_B_SPLINE_CURVE", "RATIONAL_B_SPLINE_SURFACE", "B_SPLINE_CURVE", "B_SPLINE_SURFACE", "BREP_WITH_VOIDS",
        "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION", "CONVERSION_BASED_UNIT", "SI_UNIT", "GEOMETRIC_REPRESENTATION_CONTEXT",
    ];

    public static string KindOf(string[] types) =>
        Array.Find(TellingParts, types.Contains)
        ?? Array.Find(types, type => type != "GEOMETRIC_TOLERANCE" && type.EndsWith("_TOLERANCE", StringComparison.Ordinal))
        ?? Array.Find(types, type => !type.EndsWith("REPRESENTATION_ITEM", StringComparison.Ordinal))
        ?? "complex instance";

    public static string[] TypesOf(byte[] text, int start)
    {
        List<string> types = [];
        for (int at = start + 1; IsPart(text, at, out int bracket); at = AfterPart(text, bracket))
        {
            types.Add(CompactText.Printable(text.AsSpan(at, bracket - at)));
        }

        return [.. types];
    }

    /// <summary>The offset of a part's opening bracket; -1 if there is no such part.</summary>
    public static int StartOfPart(byte[] text, int start, string type)
    {
        for (int at = start + 1; IsPart(text, at, out int bracket); at = AfterPart(text, bracket))
        {
            if (CompactText.Spells(text.AsSpan(at, bracket - at), type))
            {
                return bracket;
            }
        }

        return -1;
    }

    /// <summary>The attributes of some parts in turn, as the compact text of one simple instance.</summary>
    public static byte[] Attributes(byte[] text, int start, ReadOnlySpan<string> types)
    {
        Span<(int Start, int Length)> lists = stackalloc (int, int)[types.Length];
        int room = "();".Length;
        for (int i = 0; i < types.Length; i++)
        {
            int bracket = StartOfPart(text, start, types[i]);
            lists[i] = bracket < 0 ? default : (bracket + 1, EndOfList(text, bracket) - bracket - 1);
            room += lists[i].Length + 1;
        }

        byte[] joined = new byte[room];
        int length = 0;
        foreach ((int first, int count) in lists)
        {
            if (count > 0)
            {
                joined[length] = (byte)',';
                Array.Copy(text, first, joined, length + 1, count);
                length += count + 1;
            }
        }

        joined[0] = (byte)'(';
        ");"u8.CopyTo(joined.AsSpan(Math.Max(length, 1)));
        return joined;
    }

    private static bool IsPart(byte[] text, int at, out int bracket)
    {
        bracket = CompactText.EndOfToken(text, at);
        return text[bracket] == '(';
    }

    /// <summary>Commas between the parts are wrong, but harmless.</summary>
    private static int AfterPart(byte[] text, int bracket)
    {
        int end = EndOfList(text, bracket);
        return text[end] == ';' ? end : text[end + 1] == ',' ? end + 2 : end + 1;
    }

    private static int EndOfList(byte[] text, int bracket)
    {
        int at = bracket;
        do
        {
            at = CompactText.EndOfValue(text, at + 1);
        }
        while (text[at] == ',');
        return at;
    }
}
