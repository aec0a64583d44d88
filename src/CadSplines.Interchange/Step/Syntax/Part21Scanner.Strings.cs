namespace CadSplines.Interchange.Step;

internal ref partial struct Part21Scanner
{
    /// <summary>False if the string is not closed before the next instance or the end of the file.</summary>
    private bool CopyString()
    {
        int first = _length;
        bool isClosed = false, isRunaway = false;
        for (Add(_source[_at++]); _at < _source.Length && !isClosed && !isRunaway; _at++)
        {
            if (TakeLineEnd())
            {
                isRunaway = _text[_length - 1] == ';' && IsAtInstance(_source[_at..]);
            }
            else if (_source[_at] == '\'')
            {
                isClosed = TakeApostrophe(_text.AsSpan(first + 1, _length - first - 1));
            }
            else
            {
                Add(_source[_at]);
            }
        }

        if (_length - first > _limits.MaxLineLength)
        {
            throw _limits.TooLong(Invariant($"The string in line {StatementLine}"));
        }

        Damage = isRunaway ? "A string in it is not closed." : Damage;
        Add((byte)'\'');
        return isClosed;
    }

    /// <summary>Whether the present apostrophe closes its string. If it does not, it is added, doubled.</summary>
    private bool TakeApostrophe(ReadOnlySpan<byte> before)
    {
        ReadOnlySpan<byte> after = _source[(_at + 1)..];
        int next = 0;
        while (next < after.Length && after[next] is (byte)'\r' or (byte)'\n')
        {
            next++;
        }

        // \S\' is a section sign, and the one apostrophe that is not doubled.
        if (AwaitsShiftedLetter(before))
        {
            Add((byte)'\'');
            Add((byte)'\'');
            return false;
        }

        if (after[next..] is [(byte)'\'', ..])
        {
            for (int second = _at + 1 + next; _at < second; _at++)
            {
                TakeLineEnd();
            }
        }
        else if (FirstAfterBlanks(after) is [] or [(byte)',' or (byte)')' or (byte)';', ..] or [(byte)'/', (byte)'*', ..])
        {
            return true;
        }
        else
        {
            Damage = "A string in it has an apostrophe that is not doubled.";
        }

        Add((byte)'\'');
        Add((byte)'\'');
        return false;
    }

    /// <summary>Whether a string ends in \S\, and not in a backslash, an S and the first half of another backslash.</summary>
    private static bool AwaitsShiftedLetter(ReadOnlySpan<byte> text)
    {
        if (!text.EndsWith(@"\S\"u8))
        {
            return false;
        }

        // An odd number of backslashes before the S leaves one to open the escape, unless that closes an earlier escape.
        ReadOnlySpan<byte> earlier = text[..^3];
        int backslashes = 0;
        while (backslashes < earlier.Length && earlier[^(backslashes + 1)] == '\\')
        {
            backslashes++;
        }

        bool followsEscape = earlier[..^backslashes] is [.., (byte)'\\', (byte)'P', _] or [.., (byte)'\\', (byte)'X', (byte)'0'];
        return (backslashes % 2 == 0) != (followsEscape && backslashes > 0);
    }

    private static ReadOnlySpan<byte> FirstAfterBlanks(ReadOnlySpan<byte> text)
    {
        int blanks = 0;
        while (blanks < text.Length && text[blanks] <= ' ')
        {
            blanks++;
        }

        return text[blanks..];
    }

    /// <summary>Whether a line end is followed by a name and its equals sign.</summary>
    private static bool IsAtInstance(ReadOnlySpan<byte> text)
    {
        const int Reach = 40;
        if (FirstAfterBlanks(text[..Math.Min(Reach, text.Length)]) is not [(byte)'#', .. ReadOnlySpan<byte> rest])
        {
            return false;
        }

        int digits = 0;
        while (digits < rest.Length && CompactText.IsDigit(rest[digits]))
        {
            digits++;
        }

        return digits > 0 && FirstAfterBlanks(rest[digits..]) is [(byte)'=', ..];
    }

    /// <summary>Copies an address in angle brackets as a string, since it may hold any mark.</summary>
    private void CopyAddress()
    {
        const int LongestAddress = 2048;
        ReadOnlySpan<byte> rest = _source[(_at + 1)..];
        int length = rest[..Math.Min(rest.Length, LongestAddress)].IndexOfAny((byte)'>', (byte)'\n', (byte)'<');
        if (length < 0 || rest[length] != '>')
        {
            Add(_source[_at++]);
            return;
        }

        _at += length + "<>".Length;
        Add((byte)'\'');
        foreach (byte character in rest[..length])
        {
            Add(character == '\'' ? (byte)'_' : character);
        }

        Add((byte)'\'');
    }
}
