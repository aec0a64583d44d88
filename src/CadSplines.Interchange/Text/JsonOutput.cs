namespace CadSplines.Interchange;

/// <summary>Writes JSON as ASCII bytes, and puts in the commas. Numbers read back bit for bit.</summary>
internal sealed class JsonOutput(Stream stream)
{
    private readonly byte[] _buffer = new byte[1 << 16];
    private int _length, _depth;
    private bool _needsComma;

    public JsonOutput Open(char bracket)
    {
        Separate();
        Put(bracket);
        _depth++;
        return this;
    }

    public JsonOutput Close(char bracket, bool onNewLine = false)
    {
        _depth--;
        _needsComma = false;
        if (onNewLine)
        {
            NewLine();
        }

        Put(bracket);
        _needsComma = true;
        return this;
    }

    /// <summary>Starts the next item on a line of its own.</summary>
    public JsonOutput NewLine()
    {
        Put(_needsComma ? ",\n" : "\n");
        Put(new string(' ', 2 * _depth));
        _needsComma = false;
        return this;
    }

    public JsonOutput Name(string name)
    {
        Text(name);
        Put(": ");
        _needsComma = false;
        return this;
    }

    /// <summary>Everything but plain ASCII is escaped, and so is '&lt;', so that the text may stand in a web page.</summary>
    public JsonOutput Text(string text)
    {
        Separate();
        Put('"');
        foreach (char letter in text)
        {
            if (letter is < ' ' or > '~' or '"' or '\\' or '<')
            {
                Put(Invariant($"\\u{(int)letter:x4}"));
            }
            else
            {
                Put(letter);
            }
        }

        Put('"');
        _needsComma = true;
        return this;
    }

    public JsonOutput Boolean(bool value) => Word(value ? "true" : "false");

    public JsonOutput Integer(int value) => Word(Invariant($"{value}"));

    public JsonOutput Number(double value)
    {
        Separate();
        MakeRoom(NumberText.MaxLength);
        _length += NumberText.Format(value, _buffer.AsSpan(_length));
        _needsComma = true;
        return this;
    }

    public JsonOutput Numbers(params ReadOnlySpan<double> values)
    {
        Open('[');
        foreach (double value in values)
        {
            Number(value);
        }

        return Close(']');
    }

    /// <summary>Ends the last line, and writes out what is held.</summary>
    public void Finish()
    {
        Put('\n');
        MakeRoom(_buffer.Length);
    }

    private JsonOutput Word(string word)
    {
        Separate();
        Put(word);
        _needsComma = true;
        return this;
    }

    private void Separate()
    {
        Put(_needsComma ? ", " : "");
        _needsComma = false;
    }

    private void Put(string ascii)
    {
        foreach (char letter in ascii)
        {
            Put(letter);
        }
    }

    private void Put(char ascii)
    {
        MakeRoom(1);
        _buffer[_length++] = (byte)ascii;
    }

    private void MakeRoom(int bytes)
    {
        if (_length + bytes > _buffer.Length)
        {
            stream.Write(_buffer, 0, _length);
            _length = 0;
        }
    }
}
