using System.Buffers.Text;

namespace CadSplines.Interchange.Iges;

/// <summary>Lays free-format records out on the lines of one section, which it keeps in memory.</summary>
/// <param name="section">The section letter.</param>
/// <param name="width">The number of data columns.</param>
internal sealed class RecordWriter(char section, int width)
{
    /// <summary>The line being filled. A real is formatted in its place, so there is room for one that starts in the last column.</summary>
    private readonly byte[] _data = new byte[width + NumberText.MaxLength];
    private int _column;
    private int _owner;

    public CardWriter Cards { get; } = new(section);

    /// <summary>Starts a record, whose lines will name an owner unless that is 0.</summary>
    public RecordWriter Begin(int owner)
    {
        _owner = owner;
        return this;
    }

    public RecordWriter Integer(int value)
    {
        Span<byte> text = stackalloc byte[NumberText.MaxLength];
        Utf8Formatter.TryFormat(value, text, out int length);
        return Field(text[..length]);
    }

    public RecordWriter Integers(ReadOnlySpan<int> values)
    {
        foreach (int value in values)
        {
            Integer(value);
        }

        return this;
    }

    public RecordWriter Flag(bool value) => Integer(value ? 1 : 0);

    public RecordWriter Real(double value)
    {
        Span<byte> rest = _data.AsSpan(_column);
        int length = NumberText.Format(Guard.Finite(value), rest);
        if (_column + length >= width)
        {
            return Field(rest[..length]);
        }

        rest[length] = (byte)',';
        _column += length + 1;
        return this;
    }

    public RecordWriter Reals(ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            Real(value);
        }

        return this;
    }

    public RecordWriter Point(Point3 point) => Real(point.X).Real(point.Y).Real(point.Z);

    public RecordWriter Vector(Vec3 vector) => Real(vector.X).Real(vector.Y).Real(vector.Z);

    /// <summary>Writes any string, escaped to printable ASCII. An empty one is an empty field.</summary>
    public RecordWriter Text(string value)
    {
        string escaped = IgesText.Escape(value);
        return Field(escaped.Length == 0 ? [] : System.Text.Encoding.ASCII.GetBytes(Invariant($"{escaped.Length}H{escaped}")));
    }

    /// <summary>Writes the two lists that may follow an entity's own parameters: no associativities, and some properties.</summary>
    public RecordWriter Properties(ReadOnlySpan<int> pointers) =>
        pointers.IsEmpty ? this : Integer(0).Integer(pointers.Length).Integers(pointers);

    /// <summary>Ends the record, which has at least one field, by replacing that field's delimiter.</summary>
    public void End()
    {
        _data[_column - 1] = (byte)';';
        EndLine();
    }

    /// <summary>A field shares a line with its delimiter. Only a string can be too long for that: it starts a line and runs on.</summary>
    private RecordWriter Field(scoped ReadOnlySpan<byte> text)
    {
        if (_column > 0 && _column + text.Length >= width)
        {
            EndLine();
        }

        while (text.Length >= width)
        {
            Cards.Write(text[..width], _owner);
            text = text[width..];
        }

        text.CopyTo(_data.AsSpan(_column));
        _column += text.Length;
        _data[_column++] = (byte)',';
        return this;
    }

    private void EndLine()
    {
        Cards.Write(_data.AsSpan(0, _column), _owner);
        _column = 0;
    }
}
