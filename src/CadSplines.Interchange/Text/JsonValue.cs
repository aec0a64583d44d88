using System.Globalization;
using System.Text;

namespace CadSplines.Interchange;

/// <summary>A place in a checked JSON text. Nothing is copied until it is asked for.</summary>
/// <remarks>Asking for the wrong kind of value throws a <see cref="FormatException"/> that names the line.</remarks>
internal readonly struct JsonValue(JsonSyntax syntax, int start)
{
    public int Line => syntax.LineOf(start);

    /// <summary>How far into the text it stands, from 0 to 1.</summary>
    public double Progress => (double)start / syntax.Text.Length;

    public bool IsNull => First == 'n';

    public bool IsObject => First == '{';

    public bool IsText => First == '"';

    private byte First => syntax.Text[start];

    public bool Boolean() => First is (byte)'t' or (byte)'f' ? First == 't' : throw Expected("true or false");

    public double Number() =>
        NumberText.TryParse(Scalar(), out double value) && Real.IsFinite(value) ? value : throw Expected("a finite number");

    public int Integer() => NumberText.TryParse(Scalar(), out int value) ? value : throw Expected("a whole number");

    /// <summary>A position in a list of some number of items, which a fault calls by a plural noun.</summary>
    public int Index(int count, string items) =>
        Integer() is int index and >= 0 && index < count ? index : throw Expected(Invariant($"an index, from 0, into the {count} {items}"));

    public double[] Numbers() => [.. Items().Select(item => item.Number())];

    public string Text()
    {
        string raw = IsText ? Encoding.UTF8.GetString(syntax.Text[(start + 1)..(End() - 1)].ToArray()) : throw Expected("a text in quotes");
        StringBuilder text = new(raw.Length);
        for (int i = 0; i < raw.Length; i++)
        {
            if (raw[i] != '\\')
            {
                text.Append(raw[i]);
            }
            else if (raw[++i] == 'u')
            {
                text.Append((char)int.Parse(raw.Substring(i + 1, 4), NumberStyles.HexNumber, CultureInfo.InvariantCulture));
                i += 4;
            }
            else
            {
                text.Append(raw[i] switch { 'b' => '\b', 'f' => '\f', 'n' => '\n', 'r' => '\r', 't' => '\t', char same => same });
            }
        }

        return text.ToString();
    }

    public IEnumerable<JsonValue> Items() => First == '[' ? Children() : throw Expected("a list in square brackets");

    /// <summary>The members of an object, without those that are null. A name may stand once.</summary>
    public Dictionary<string, JsonValue> Members()
    {
        JsonValue[] parts = IsObject ? [.. Children()] : throw Expected("an object in braces");
        Dictionary<string, JsonValue> members = new(StringComparer.Ordinal);
        for (int i = 0; i < parts.Length; i += 2)
        {
            string name = parts[i].Text();
            if (members.ContainsKey(name))
            {
                throw parts[i].Expected("each name once");
            }

            if (!parts[i + 1].IsNull)
            {
                members.Add(name, parts[i + 1]);
            }
        }

        return members;
    }

    public FormatException Expected(string what)
    {
        const int Shown = 40;
        int length = End() - start;
        ReadOnlySpan<byte> text = syntax.Text.Slice(start, length);
        string found = First switch
        {
            (byte)'{' => "an object",
            (byte)'[' when length > Shown || text.IndexOfAny("\r\n"u8) >= 0 => "a list",
            _ => Encoding.UTF8.GetString(text[..Math.Min(length, Shown)].ToArray()),
        };
        return new FormatException(Invariant($"Line {Line} has {found}; expected {what}."));
    }

    private ReadOnlySpan<byte> Scalar() => First is (byte)'-' or (>= (byte)'0' and <= (byte)'9') ? syntax.Text[start..End()] : [];

    /// <summary>A list's items, or an object's names and values in turn.</summary>
    private IEnumerable<JsonValue> Children()
    {
        for (int position = syntax.SkipBlanks(start + 1); syntax.Text[position] is not ((byte)']' or (byte)'}');)
        {
            JsonValue child = new(syntax, position);
            yield return child;
            position = syntax.SkipBlanks(child.End());
            position = syntax.Text[position] is (byte)',' or (byte)':' ? syntax.SkipBlanks(position + 1) : position;
        }
    }

    private int End()
    {
        ReadOnlySpan<byte> text = syntax.Text;
        int position = start, depth = 0;
        if (First is not ((byte)'{' or (byte)'[' or (byte)'"'))
        {
            while (position < text.Length && text[position] is > (byte)' ' and not ((byte)',' or (byte)']' or (byte)'}'))
            {
                position++;
            }

            return position;
        }

        do
        {
            switch (text[position++])
            {
                case (byte)'{' or (byte)'[':
                    depth++;
                    break;
                case (byte)'}' or (byte)']':
                    depth--;
                    break;
                case (byte)'"':
                    position = AfterClosingQuote(text, position);
                    break;
            }
        }
        while (depth > 0);
        return position;
    }

    private static int AfterClosingQuote(ReadOnlySpan<byte> text, int position)
    {
        while (text[position] != '"')
        {
            position += text[position] == '\\' ? 2 : 1;
        }

        return position + 1;
    }
}
