namespace CadSplines.Interchange.Dxf;

/// <summary>Some or all of a record's pairs, looked up by code. Where a code repeats, the first counts.</summary>
/// <remarks>A value that is required and missing, or is no usable number, throws a <see cref="BrokenRecordException"/>.</remarks>
internal readonly ref struct Groups(Record record, ReadOnlySpan<Pair> pairs)
{
    public Groups(Record record)
        : this(record, record.Pairs)
    {
    }

    public Record Record { get; } = record;

    public ReadOnlySpan<Pair> Pairs { get; } = pairs;

    /// <summary>The extrusion direction at length 1. Some writers leave it at zero, and mean the default.</summary>
    public Vec3 Normal
    {
        get
        {
            Vec3 stated = new(Real(210, 0), Real(220, 0), Real(230, IndexOf(210) < 0 ? 1 : 0));
            return stated.TryNormalize(out Vec3 unit) ? unit : Vec3.UnitZ;
        }
    }

    public int IndexOf(int code)
    {
        for (int i = 0; i < Pairs.Length; i++)
        {
            if (Pairs[i].Code == code)
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>The pairs before the first with the code; all if there is none.</summary>
    public Groups Before(int code) => TryFind(code, out int at) ? new(Record, Pairs[..at]) : this;

    /// <summary>The pairs after the first with the code; none if there is none.</summary>
    public Groups After(int code) => new(Record, TryFind(code, out int at) ? Pairs[(at + 1)..] : []);

    /// <summary>Each run of pairs that opens with the code, such as the vertices of a polyline.</summary>
    public Runs Split(int code) => new(this, code);

    public int Integer(int code, int absent) => TryFind(code, out int at) ? Record.Integer(Pairs[at]) : absent;

    public double Real(int code, double absent) => TryFind(code, out int at) ? InRange(Pairs[at]) : absent;

    public double Real(int code, string meaning) => TryFind(code, out int at)
        ? InRange(Pairs[at])
        : throw new BrokenRecordException(DiagnosticCodes.Syntax, Invariant($"It lacks group {code}, which belongs to its {meaning}."));

    /// <summary>Some writers leave out what is 0. The record notes such an <see cref="Record.Omission"/>.</summary>
    public double Coordinate(int code, string meaning)
    {
        if (TryFind(code, out int at))
        {
            return InRange(Pairs[at]);
        }

        Record.Omission ??= (code, meaning);
        return 0;
    }

    /// <summary>A point whose X and Y should be stated. Before R11, the Z of a flat entity stood in group 38.</summary>
    public Point3 Point(int code, string meaning) =>
        new(Coordinate(code, meaning), Coordinate(code + 10, meaning), TryFind(code + 20, out int at) ? InRange(Pairs[at]) : Real(38, 0));

    public Point3 PointOrOrigin(int code) => new(Real(code, 0), Real(code + 10, 0), Real(code + 20, 0));

    private bool TryFind(int code, out int index)
    {
        index = IndexOf(code);
        return index >= 0;
    }

    private double InRange(Pair pair)
    {
        double value = Record.Real(pair);
        return Math.Abs(value) <= CadSplines.Real.Largest
            ? value
            : throw new BrokenRecordException(
                DiagnosticCodes.NotFinite, Invariant($"Group {pair.Code} is {value}; expected at most 1e100."));
    }

    internal ref struct Runs(Groups groups, int code)
    {
        private Groups _rest = groups;

        public Groups Current { get; private set; }

        public readonly Runs GetEnumerator() => this;

        public bool MoveNext()
        {
            if (!_rest.TryFind(code, out int start))
            {
                return false;
            }

            int length = 1 + _rest.After(code).Before(code).Pairs.Length;
            Current = new(_rest.Record, _rest.Pairs.Slice(start, length));
            _rest = new(_rest.Record, _rest.Pairs[(start + length)..]);
            return true;
        }
    }
}
