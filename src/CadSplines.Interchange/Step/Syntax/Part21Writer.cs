using System.Buffers.Text;

namespace CadSplines.Interchange.Step;

/// <summary>Puts down the instances of an exchange file as ASCII, and numbers them in the order in which they end.</summary>
/// <remarks>Commas come by themselves. One instance is written at a time, so what it refers to must be written first.</remarks>
internal sealed class Part21Writer(Stream stream)
{
    /// <summary>A line ends after the first comma beyond this column. It never ends inside a string.</summary>
    private const int WrapColumn = 100;

    private const int BufferLength = 1 << 16;

    /// <summary>Enough for a comma, a line end, and a number or a keyword with its brackets.</summary>
    private const int TokenRoom = 128;

    private readonly byte[] _buffer = new byte[BufferLength];
    private int _length, _lineStart, _number;
    private bool _followsValue, _isComplex;

    /// <summary>How many strings were too long for the standard, and were cut short.</summary>
    public int ShortenedStrings { get; private set; }

    /// <summary>A line that is no instance, such as the mark of a section.</summary>
    public void Line(ReadOnlySpan<byte> text)
    {
        MakeRoom();
        Append(text);
        EndLine();
    }

    /// <summary>Begins an entity of the header, which has no number.</summary>
    public Part21Writer BeginHeader(ReadOnlySpan<byte> type) => Open(type);

    public Part21Writer Begin(ReadOnlySpan<byte> type) => NextNumber().Open(type);

    /// <summary>Begins an instance whose first attribute is a name, as that of all geometry and topology is.</summary>
    public Part21Writer BeginNamed(ReadOnlySpan<byte> type, string? name = null) => Begin(type).Text(name);

    /// <summary>Begins a complex instance with its first part. The parts must come in alphabetical order.</summary>
    public Part21Writer BeginComplex(ReadOnlySpan<byte> type)
    {
        _isComplex = true;
        return NextNumber().Open().Open(type);
    }

    /// <summary>Ends a part of a complex instance, and begins the next.</summary>
    public Part21Writer Part(ReadOnlySpan<byte> type)
    {
        Close();
        WrapIfLong();
        _followsValue = false;
        return Open(type);
    }

    /// <returns>The number of the instance.</returns>
    public int End()
    {
        Line(_isComplex ? "));"u8 : ");"u8);
        _isComplex = _followsValue = false;
        return _number;
    }

    /// <summary>Opens a list, or a typed value.</summary>
    public Part21Writer Open(ReadOnlySpan<byte> type = default)
    {
        Token(type);
        Append((byte)'(');
        _followsValue = false;
        return this;
    }

    public Part21Writer Close()
    {
        MakeRoom();
        Append((byte)')');
        _followsValue = true;
        return this;
    }

    /// <summary>A value as it is spelt: an enumeration with its dots, or a plain string with its apostrophes.</summary>
    public Part21Writer Token(ReadOnlySpan<byte> text)
    {
        BeginValue();
        Append(text);
        return this;
    }

    public Part21Writer Absent() => Token("$"u8);

    public Part21Writer Derived() => Token("*"u8);

    public Part21Writer Flag(bool value) => Token(value ? ".T."u8 : ".F."u8);

    public Part21Writer Unknown() => Token(".U."u8);

    public Part21Writer Integer(int value)
    {
        BeginValue();
        Append(value);
        return this;
    }

    public Part21Writer Real(double value)
    {
        BeginValue();
        _length += NumberText.Format(value, _buffer.AsSpan(_length));
        return this;
    }

    public Part21Writer Measure(ReadOnlySpan<byte> type, double value) => Open(type).Real(value).Close();

    public Part21Writer Reference(int number)
    {
        Token("#"u8).Append(number);
        return this;
    }

    /// <summary>A list of one instance.</summary>
    public Part21Writer ListOf(int number) => Open().Reference(number).Close();

    public Part21Writer ListOf(ReadOnlySpan<int> numbers)
    {
        Open();
        foreach (int number in numbers)
        {
            Reference(number);
        }

        return Close();
    }

    /// <summary>A string of any characters. Null is the empty one.</summary>
    public Part21Writer Text(string? text)
    {
        if (text is null or "")
        {
            return Token("''"u8);
        }

        string escaped = EscapedString.Of(text, out bool isShortened);
        ShortenedStrings += isShortened ? 1 : 0;
        BeginValue();
        foreach (char character in escaped)
        {
            MakeRoom();
            Append((byte)character);
        }

        return this;
    }

    public void Flush()
    {
        stream.Write(_buffer, 0, _length);
        _lineStart -= _length;
        _length = 0;
    }

    private Part21Writer NextNumber()
    {
        Reference(++_number).Append((byte)'=');
        _followsValue = false;
        return this;
    }

    private void BeginValue()
    {
        MakeRoom();
        if (_followsValue)
        {
            Append((byte)',');
            WrapIfLong();
        }

        _followsValue = true;
    }

    private void WrapIfLong()
    {
        if (_length - _lineStart > WrapColumn)
        {
            EndLine();
        }
    }

    private void EndLine()
    {
        Append((byte)'\n');
        _lineStart = _length;
    }

    private void MakeRoom()
    {
        if (_length > BufferLength - TokenRoom)
        {
            Flush();
        }
    }

    private void Append(byte character) => _buffer[_length++] = character;

    private void Append(ReadOnlySpan<byte> text)
    {
        text.CopyTo(_buffer.AsSpan(_length));
        _length += text.Length;
    }

    private void Append(int value)
    {
        Utf8Formatter.TryFormat(value, _buffer.AsSpan(_length), out int written);
        _length += written;
    }
}
