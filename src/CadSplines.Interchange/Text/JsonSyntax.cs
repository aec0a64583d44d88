using System.Text;

namespace CadSplines.Interchange;

/// <summary>Checks a JSON text against RFC 8259 once, so that <see cref="JsonValue"/> can walk it without checks.</summary>
/// <remarks>
/// System.Text.Json would do this, but on .NET Framework it needs binding redirects, which an add-in cannot have.
/// </remarks>
internal sealed class JsonSyntax
{
    // Bounds the recursion. Users need not raise it, since a model nests only eight deep.
    private const int DeepestNesting = 64;

    // A list may always have this many items, however low the limits are.
    private const int FewItems = 1024;

    private readonly ReadOnlyMemory<byte> _text;
    private readonly ReadLimits _limits;
    private int _position, _countedTo, _line = 1;

    private JsonSyntax(ReadOnlyMemory<byte> text, ReadLimits limits) => (_text, _limits) = (text, limits);

    public ReadOnlySpan<byte> Text => _text.Span;

    private int Next => _position < _text.Length ? Text[_position] : -1;

    /// <summary>Reads UTF-8, or UTF-16 with a byte-order mark.</summary>
    /// <exception cref="CadFileException">It is not JSON, or past a limit.</exception>
    public static JsonValue Parse(ReadOnlyMemory<byte> content, ReadLimits? limits = null)
    {
        JsonSyntax syntax = new(ToUtf8(content), limits ?? new());
        syntax._position = syntax.SkipBlanks(0);
        JsonValue root = new(syntax, syntax._position);
        syntax.Value(depth: 0);
        return syntax.Next < 0 ? root : throw syntax.Expected("the end of the file");
    }

    public static ReadOnlyMemory<byte> ToUtf8(ReadOnlyMemory<byte> content) => content.Span switch
    {
        [0xEF, 0xBB, 0xBF, ..] => content[3..],
        [0xFF, 0xFE, ..] => Encoding.Convert(Encoding.Unicode, Encoding.UTF8, content[2..].ToArray()),
        [0xFE, 0xFF, ..] => Encoding.Convert(Encoding.BigEndianUnicode, Encoding.UTF8, content[2..].ToArray()),
        _ => content,
    };

    public int SkipBlanks(int position)
    {
        ReadOnlySpan<byte> text = Text;
        while (position < text.Length && text[position] is (byte)' ' or (byte)'\n' or (byte)'\r' or (byte)'\t')
        {
            position++;
        }

        return position;
    }

    /// <summary>Counts from the last position asked for, so a walk through the text is linear.</summary>
    public int LineOf(int position)
    {
        ReadOnlySpan<byte> text = Text;
        for (; _countedTo < position; _countedTo++)
        {
            _line += EndsLine(text, _countedTo) ? 1 : 0;
        }

        while (_countedTo > position)
        {
            _line -= EndsLine(text, --_countedTo) ? 1 : 0;
        }

        return _line;
    }

    private static bool EndsLine(ReadOnlySpan<byte> text, int i) =>
        text[i] == '\n' || (text[i] == '\r' && (i + 1 == text.Length || text[i + 1] != '\n'));

    private void Value(int depth)
    {
        if (Next is '{' or '[')
        {
            if (depth >= DeepestNesting)
            {
                throw Expected(Invariant($"no more than {DeepestNesting} levels of nesting"));
            }

            Container(depth);
        }
        else if (Next == '"')
        {
            QuotedText();
        }
        else if (!Word("true"u8) && !Word("false"u8) && !Word("null"u8))
        {
            Number();
        }

        _position = SkipBlanks(_position);
    }

    private void Container(int depth)
    {
        char close = Next == '{' ? '}' : ']';
        _position = SkipBlanks(_position + 1);
        // The lists at the top hold entities. Within one, the longest is that of a mesh's triangles, two to a vertex.
        long most = FewItems + (depth < 2 ? _limits.MaxEntities : 2L * _limits.MaxControlPoints);
        for (int count = 0, start = _position; !Take(close); count++)
        {
            if (count > most)
            {
                string place = Invariant($"list at line {LineOf(start)}");
                throw depth < 2 ? _limits.TooManyEntities(place) : _limits.TooManyPoints(place);
            }

            if (count > 0 && !Take(','))
            {
                throw Expected($"',' or '{close}'");
            }

            _position = SkipBlanks(_position);
            if (close == '}')
            {
                MemberName();
            }

            Value(depth + 1);
        }
    }

    private void MemberName()
    {
        QuotedText();
        _position = SkipBlanks(_position);
        if (!Take(':'))
        {
            throw Expected("':'");
        }

        _position = SkipBlanks(_position);
    }

    private void QuotedText()
    {
        if (!Take('"'))
        {
            throw Expected("a name in double quotes");
        }

        for (int start = _position; !Take('"');)
        {
            if (_position - start >= _limits.MaxLineLength)
            {
                throw _limits.TooLong(Invariant($"The text at line {LineOf(start)}"));
            }

            if (Next < ' ')
            {
                throw Expected("a closing quote");
            }

            if (Take('\\'))
            {
                Escape();
            }
            else
            {
                _position++;
            }
        }
    }

    /// <summary>What follows a backslash: one letter, or a u and four hexadecimal digits.</summary>
    private void Escape()
    {
        bool isNumeric = Take('u');
        string allowed = isNumeric ? "0123456789abcdefABCDEF" : "\"\\/bfnrt";
        for (int left = isNumeric ? 4 : 1; left > 0; left--)
        {
            if (Next < 0 || allowed.IndexOf((char)Next) < 0)
            {
                throw Expected("an escape such as \\n or \\u00e9");
            }

            _position++;
        }
    }

    private void Number()
    {
        Take('-');
        if (!Take('0'))
        {
            Digits("a value");
        }

        if (Take('.'))
        {
            Digits("a digit");
        }

        if (Take('e') || Take('E'))
        {
            if (Next is '+' or '-')
            {
                _position++;
            }

            Digits("a digit");
        }
    }

    private void Digits(string expected)
    {
        ReadOnlySpan<byte> text = Text;
        int end = _position;
        while (end < text.Length && text[end] is >= (byte)'0' and <= (byte)'9')
        {
            end++;
        }

        _position = end > _position ? end : throw Expected(expected);
    }

    private bool Word(ReadOnlySpan<byte> word)
    {
        ReadOnlySpan<byte> rest = Text[_position..];
        if (rest.Length > 0 && rest.Length < word.Length && word.StartsWith(rest))
        {
            _position = _text.Length;
            throw Expected("the rest of a word");
        }

        bool found = rest.StartsWith(word);
        _position += found ? word.Length : 0;
        return found;
    }

    private bool Take(char symbol)
    {
        bool found = Next == symbol;
        _position += found ? 1 : 0;
        return found;
    }

    private CadFileException Expected(string what)
    {
        string found = Next switch
        {
            < 0 => "is cut short",
            > ' ' and < 127 => $"has '{(char)Next}'",
            _ => Invariant($"has the byte {Next}"),
        };
        return new(Invariant($"The JSON {found} at line {LineOf(_position)}; expected {what}."));
    }
}
