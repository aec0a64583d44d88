namespace CadSplines.Interchange.Step;

/// <summary>Reads the attributes of an instance in turn. A wrong value throws a <see cref="BrokenInstanceException"/>.</summary>
/// <remarks>
/// A list is read by <see cref="Open"/>, then a value for as long as <see cref="More"/> holds. Attributes that are not asked for are
/// not looked at, so a subtype reads as its supertype.
/// </remarks>
internal sealed class Parameters(Instance owner, byte[] text, int bracket)
{
    private int _at = bracket + 1;

    public Instance Owner => owner;

    public ValueKind Next => (char)text[_at] switch
    {
        ')' or ';' => ValueKind.None,
        '$' or '*' or ',' => ValueKind.Absent,
        '\'' or '"' => ValueKind.Text,
        '#' => ValueKind.Reference,
        '(' => ValueKind.List,
        '.' when !CompactText.IsDigit(text[_at + 1]) => ValueKind.Enumeration,
        >= 'A' and <= 'Z' when text[CompactText.EndOfToken(text, _at)] == '(' => ValueKind.Typed,
        _ => ValueKind.Number,
    };

    /// <summary>Passes over values of any kind, or over as many as the list has left.</summary>
    public Parameters Skip(int count = 1)
    {
        for (int i = 0; i < count; i++)
        {
            MoveTo(CompactText.EndOfValue(text, _at));
        }

        return this;
    }

    /// <summary>Passes over the next value if it is $ or *, and says whether it is that or the list has ended.</summary>
    public bool SkipAbsent()
    {
        bool isAbsent = Next is ValueKind.Absent or ValueKind.None;
        Skip(isAbsent ? 1 : 0);
        return isAbsent;
    }

    /// <summary>A finite number, with or without a point, and with or without the name of its type.</summary>
    public double Real()
    {
        int end = CompactText.EndOfToken(text, _at);
        if (text[end] == '(' && Next == ValueKind.Typed && CompactText.EndOfToken(text, end + 1) is int last && text[last] == ')')
        {
            _at = end + 1;
            double typed = NumberUpTo(last);
            Close();
            return typed;
        }

        return NumberUpTo(end);
    }

    public int Integer()
    {
        int end = CompactText.EndOfToken(text, _at);
        int value = NumberText.TryParse(text.AsSpan(_at, end - _at), out int parsed) ? parsed : throw Expected("a whole number");
        MoveTo(end);
        return value;
    }

    /// <summary>A string with its escapes undone. It is empty if the value is anything else, since no name is worth a face.</summary>
    public string Text()
    {
        string value = "";
        if (text[_at] == '\'')
        {
            int end = CompactText.EndOfString(text, _at);
            value = end == _at + 2 ? "" : owner.File.Decode(text.AsSpan(_at + 1, end - _at - 2));
        }

        Skip();
        return value;
    }

    /// <summary>A string that names something; null if it is blank, or the NONE by which writers say so.</summary>
    public string? Name() => Text().Trim() is { Length: > 0 } name and not ("NONE" or "None") ? name : null;

    /// <summary>The word between the full stops; null if the value is absent.</summary>
    public string? Enumeration()
    {
        if (SkipAbsent())
        {
            return null;
        }

        int end = CompactText.EndOfToken(text, _at);
        bool isWord = Next == ValueKind.Enumeration && end - _at > 2 && text[end - 1] == '.';
        string word = isWord ? CompactText.Printable(text.AsSpan(_at + 1, end - _at - 2)) : throw Expected("a word between full stops");
        MoveTo(end);
        return word;
    }

    /// <summary>.T. or .F.; an unknown or absent value counts as true, which is what every sense and orientation defaults to.</summary>
    public bool Flag()
    {
        bool isFlag = Next == ValueKind.Absent || (Next == ValueKind.Enumeration && text[_at + 1] is (byte)'T' or (byte)'F' or (byte)'U');
        bool value = isFlag ? text[_at + 1] != 'F' : throw Expected(".T. or .F.");
        Skip();
        return value;
    }

    /// <summary>The instance that is named, which may be missing: that is a fault only once it is read.</summary>
    public Instance Reference()
    {
        int end = _at;
        if (text[end] != '#' || !CompactText.TryReadName(text, ref end, out long number) || text[end] is not ((byte)',' or (byte)')'))
        {
            throw Expected("a reference");
        }

        MoveTo(end);
        return owner.File[number];
    }

    public Instance? OptionalReference() => SkipAbsent() ? null : Reference();

    /// <summary>Enters a list.</summary>
    public Parameters Open()
    {
        _at = text[_at] == '(' ? _at + 1 : throw Expected("a list");
        return this;
    }

    /// <summary>Enters a typed value, as a list of one, and gives the name of its type.</summary>
    public string OpenTyped()
    {
        int end = Next == ValueKind.Typed ? CompactText.EndOfToken(text, _at) : throw Expected("a typed value");
        string type = CompactText.Printable(text.AsSpan(_at, end - _at));
        _at = end + 1;
        return type;
    }

    /// <summary>Whether the open list has another value. If it has not, the list is left.</summary>
    public bool More()
    {
        if (text[_at] == ';')
        {
            throw Expected("a closing bracket");
        }

        bool hasMore = text[_at] != ')';
        if (!hasMore)
        {
            MoveTo(_at + 1);
        }

        return hasMore;
    }

    /// <summary>Leaves the open list, whatever is left of it.</summary>
    public void Close()
    {
        while (More())
        {
            Skip();
        }
    }

    /// <summary>The number of values in the list that comes next, which is not entered.</summary>
    public int CountOfList()
    {
        int start = _at, count = 0;
        for (Open(); More(); Skip())
        {
            count++;
        }

        _at = start;
        return count;
    }

    public double[] Reals() => ListOf(static list => list.Real());

    public int[] Integers() => ListOf(static list => list.Integer());

    public Instance[] References() => ListOf(static list => list.Reference());

    /// <summary>A list of values that are read alike. An absent list is empty.</summary>
    public T[] ListOf<T>(Func<Parameters, T> read)
    {
        if (Next == ValueKind.Absent)
        {
            Skip();
            return [];
        }

        T[] values = new T[CountOfList()];
        Open();
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = read(this);
        }

        Close();
        return values;
    }

    /// <summary>The fault of a value that is not what is needed, such as "a list".</summary>
    public BrokenInstanceException Expected(string what)
    {
        const int LongestQuotation = 30;
        int length = CompactText.EndOfValue(text, _at) - _at;
        string quoted = CompactText.Printable(text.AsSpan(_at, Math.Min(length, LongestQuotation)));
        string found = length == 0 ? "nothing" : length > LongestQuotation ? quoted + "..." : quoted;
        return owner.Broken(DiagnosticCodes.Syntax, $"It has {found} where {what} is expected.");
    }

    private double NumberUpTo(int end)
    {
        if (text[end] is (byte)'(' or (byte)'\'' || !NumberText.TryParse(text.AsSpan(_at, end - _at), out double value))
        {
            throw Expected("a number");
        }

        if (!CadSplines.Real.IsFinite(value))
        {
            throw owner.Broken(DiagnosticCodes.NotFinite, Expected("a finite number").Message);
        }

        MoveTo(end);
        return value;
    }

    /// <summary>Goes to the end of a value, and past its comma.</summary>
    private void MoveTo(int end) => _at = text[end] == ',' ? end + 1 : end;
}
