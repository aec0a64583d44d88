using System.Runtime.CompilerServices;

namespace CadSplines.Interchange.Iges;

/// <summary>
/// One free-format record, cut into fields that are parsed on demand. An empty field, and any field past the end, has its default.
/// In an entity's record field 0 is the type, so that the others have the numbers that the standard gives them.
/// </summary>
internal sealed class IgesRecord
{
    /// <summary>The most bytes of a field that a message quotes: enough for any number.</summary>
    private const int LongestQuotation = 24;

    private readonly FreeFormatSection _section;
    private readonly int _start;
    private readonly int[] _ends;

    /// <summary>Cuts the text from a start up to its record delimiter, or failing that up to a limit. The rest is comment.</summary>
    public IgesRecord(FreeFormatSection section, int start, int limit, Delimiters delimiters)
    {
        _section = section;
        _start = start;
        ReadOnlySpan<byte> text = section.Text.AsSpan(0, limit);
        int[] ends = Pool<int>.Rent(limit - start + 1);
        IsTerminated = delimiters.TryCutNumbers(text, start, ends, out int count);
        int position = start;
        while (!IsTerminated && position <= limit)
        {
            int end = delimiters.EndOfField(text, position, out bool miscounted);
            ends[count++] = end;
            HasMiscountedString |= miscounted;
            IsTerminated = end < limit && text[end] == delimiters.Record;
            position = end + 1;
        }

        _ends = ends.AsSpan(0, count).ToArray();
        Pool<int>.Return(ends);
    }

    /// <summary>The number of fields that the record really holds.</summary>
    public int Count => _ends.Length;

    /// <summary>Where the last field ends in the section's text.</summary>
    public int End => _ends[Count - 1];

    /// <summary>Whether the record ends in its delimiter.</summary>
    public bool IsTerminated { get; }

    public bool HasMiscountedString { get; }

    public bool IsEmpty(int index) => Field(index).IsEmpty;

    public bool TryGetInteger(int index, out int value) => NumberText.TryParse(Untrimmed(index), out value);

    public bool TryGetReal(int index, out double value) => NumberText.TryParse(Untrimmed(index), out value);

    /// <exception cref="BrokenEntityException">The field holds something else.</exception>
    public int Integer(int index)
    {
        if (TryGetInteger(index, out int value))
        {
            return value;
        }

        return IsEmpty(index) ? 0 : throw Expected(index, "an integer");
    }

    /// <summary>A real, which may be infinite or NaN: the geometry's own checks name those.</summary>
    /// <exception cref="BrokenEntityException">The field holds something else.</exception>
    public double Real(int index, double byDefault = 0)
    {
        if (TryGetReal(index, out double value))
        {
            return value;
        }

        return IsEmpty(index) ? byDefault : throw Expected(index, "a number");
    }

    /// <summary>A run of reals, as <see cref="Real"/> reads each. Nearly all the numbers of a file come this way.</summary>
    /// <exception cref="BrokenEntityException">A field holds something else.</exception>
    [MethodImpl(Compile.Optimised)]
    public void Reals(int first, Span<double> values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            if (!DecimalText.TryParse(NumberText.Trim(Untrimmed(first + i)), out values[i]))
            {
                values[i] = Real(first + i);
            }
        }
    }

    /// <summary>A string that is no name, such as a unit.</summary>
    public string Text(int index) => IgesText.Decode(TextBytes(index));

    /// <summary>The bytes of a string. A field without the nH is taken as it stands.</summary>
    public ReadOnlySpan<byte> TextBytes(int index)
    {
        ReadOnlySpan<byte> field = Untrimmed(index);
        if (!Delimiters.OpensString(field, 0, out int count, out int body))
        {
            return Field(index);
        }

        // Blanks before the delimiter belong to the string as far as its count reaches.
        int end = field.Length;
        int counted = body + Math.Min(count, field.Length - body);
        while (end > counted && field[end - 1] == ' ')
        {
            end--;
        }

        return field[body..end];
    }

    /// <summary>The fault of a field that holds the wrong thing.</summary>
    public BrokenEntityException Expected(int index, string expectation, string code = DiagnosticCodes.Syntax)
    {
        ReadOnlySpan<byte> field = Field(index);
        string quoted = IgesText.Escape(IgesText.Decode(field[..Math.Min(field.Length, LongestQuotation)]));
        int line = _section.FileLineOf(_ends[Math.Min(index, Count - 1)]);
        return new BrokenEntityException(code, Invariant($"Parameter {index} on line {line} is '{quoted}'; expected {expectation}."));
    }

    private ReadOnlySpan<byte> Field(int index) => NumberText.Trim(Untrimmed(index));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<byte> Untrimmed(int index)
    {
        if ((uint)index >= (uint)_ends.Length)
        {
            return default;
        }

        int start = index == 0 ? _start : _ends[index - 1] + 1;
        return _section.Text.AsSpan(start, _ends[index] - start);
    }
}
