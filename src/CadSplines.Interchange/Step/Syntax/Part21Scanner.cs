using System.Runtime.CompilerServices;

namespace CadSplines.Interchange.Step;

/// <summary>Cuts a file into statements, and turns each into <see cref="CompactText"/>.</summary>
/// <remarks>
/// Line ends mean nothing, even within a number or a string. Damage stays within its statement: a lost semicolon or closing apostrophe
/// shows by the next instance's name, and an apostrophe that is not doubled shows by what follows it.
/// </remarks>
internal ref partial struct Part21Scanner
{
    /// <summary>For each byte, what it becomes outside strings; 0 if it needs a closer look.</summary>
    private static readonly byte[] Plain = [.. Enumerable.Range(0, 256).Select(PlainFormOf)];

    private readonly ReadOnlySpan<byte> _source;
    private readonly ReadLimits _limits;
    private byte[] _text;
    private int _at, _length, _line = 1;

    public Part21Scanner(ReadOnlySpan<byte> source, ReadLimits limits)
    {
        _source = source;
        _limits = limits;
        _text = new byte[source.Length + 1];
    }

    /// <summary>The statements that were kept, one after another.</summary>
    public readonly byte[] Text => _text;

    /// <summary>Where the last statement starts in <see cref="Text"/>.</summary>
    public int Start { get; private set; }

    /// <summary>The last statement, without its semicolon.</summary>
    public readonly ReadOnlySpan<byte> Statement => _text.AsSpan(Start, _length - Start - 1);

    /// <summary>The line on which the last statement starts.</summary>
    public int StatementLine { get; private set; }

    /// <summary>What was wrong with the last statement, as a sentence; null if nothing.</summary>
    public string? Damage { get; private set; }

    public readonly int Line => _line;

    public readonly int Position => _at;

    /// <summary>Whether the file ended within the last statement.</summary>
    public bool IsCutShort { get; private set; }

    /// <summary>Reads the next statement; false if only blanks and comments are left.</summary>
    /// <exception cref="CadFileException">A string is longer than the limit.</exception>
    public bool MoveNext()
    {
        SkipBlanks();
        if (_at == _source.Length)
        {
            return false;
        }

        (Start, StatementLine, Damage) = (_length, _line, null);
        IsCutShort = !CopyStatement();
        Add((byte)';');
        return true;
    }

    private static byte PlainFormOf(int code) => (char)code switch
    {
        <= ' ' or '\'' or '/' or ';' or '<' or '=' => 0,
        >= 'a' and <= 'z' => (byte)(code - 'a' + 'A'),
        _ => (byte)code,
    };

    private static bool IsPunctuation(byte character) => (char)character is ',' or '(' or ')' or '=' or ';' or '\'' or '#';

    /// <summary>False if the file ends first.</summary>
    private bool CopyStatement()
    {
        bool hasName = false;
        for (CopyPlain(); _at < _source.Length; CopyPlain())
        {
            switch ((char)_source[_at])
            {
                case ';':
                    _at++;
                    return true;
                case '\'' when !CopyString():
                    return _at < _source.Length;
                case '\'':
                    break;
                case '=' when (hasName || _text[Start] != '#') && BackUpToName():
                    Damage = "It lacks its semicolon.";
                    return true;
                case '=':
                    hasName = true;
                    Add(_source[_at++]);
                    break;
                case '<':
                    CopyAddress();
                    break;
                default:
                    CloseUpBlanks();
                    break;
            }
        }

        return false;
    }

    [MethodImpl(Compile.Optimised)]
    private void CopyPlain()
    {
        ReadOnlySpan<byte> source = _source[_at..];
        Span<byte> target = _text.AsSpan(_length, source.Length);
        byte[] plain = Plain;
        int count = 0;
        while (count < source.Length && plain[source[count]] is not 0 and byte form)
        {
            target[count++] = form;
        }

        _at += count;
        _length += count;
    }

    /// <summary>Drops blanks and comments. One blank stays between two words, so that "1 2" is an error and not 12.</summary>
    private void CloseUpBlanks()
    {
        int from = _at;
        if (SkipBlanks() && _at < _source.Length && !IsPunctuation(_source[_at]) && !IsPunctuation(_text[_length - 1]))
        {
            Add((byte)' ');
        }
        else if (_at == from)
        {
            Add(_source[_at++]);
        }
    }

    /// <summary>Passes over blanks, line ends and comments, and says whether there was more than line ends.</summary>
    private bool SkipBlanks()
    {
        bool separates = false;
        while (_at < _source.Length)
        {
            if (_source[_at] <= ' ')
            {
                separates |= !TakeLineEnd();
                _at++;
            }
            else if (_source[_at..] is [(byte)'/', (byte)'*', ..])
            {
                SkipComment();
                separates = true;
            }
            else
            {
                break;
            }
        }

        return separates;
    }

    private void SkipComment()
    {
        int length = _source[(_at + 2)..].IndexOf("*/"u8);
        for (int end = length < 0 ? _source.Length : _at + length + "/**/".Length; _at < end; _at++)
        {
            TakeLineEnd();
        }
    }

    /// <summary>Whether the present byte is part of a line end. A carriage return counts as one only where no line feed follows.</summary>
    private bool TakeLineEnd()
    {
        byte character = _source[_at];
        if (character == '\n' || (character == '\r' && _source[(_at + 1)..] is not [(byte)'\n', ..]))
        {
            _line++;
        }

        return character is (byte)'\n' or (byte)'\r';
    }

    /// <summary>At an equals sign that follows a name, gives that name back to the next statement.</summary>
    private bool BackUpToName()
    {
        int name = _length - 1;
        while (name > Start && CompactText.IsDigit(_text[name]))
        {
            name--;
        }

        int inSource = _at - 1;
        while (inSource > 0 && (_source[inSource] == ' ' || CompactText.IsDigit(_source[inSource])))
        {
            inSource--;
        }

        bool isName = name > Start && name < _length - 1 && _text[name] == '#' && _source[inSource] == '#';
        if (isName)
        {
            (_length, _at) = (name, inSource);
        }

        return isName;
    }

    /// <summary>There is always room for the rest of the source. Only damage makes the text longer than that.</summary>
    private void Add(byte character)
    {
        long needed = (long)_length + 2 + (_source.Length - _at);
        if (needed > _text.Length + 1L)
        {
            Array.Resize(ref _text, needed < int.MaxValue / 2 ? (int)(needed + (needed / 4)) : throw _limits.TooLarge());
        }

        _text[_length++] = character;
    }
}
