namespace CadSplines.Interchange.Dxf;

/// <summary>
/// A code 0 and the pairs up to the next. One instance is filled again and again, so nothing of it may be kept but its
/// head, to seek. A value that cannot be read throws a <see cref="BrokenRecordException"/>.
/// </summary>
internal sealed class Record
{
    // Bounds a record's pairs by the limit on control points: each takes up to five, and the rest of a record some more.
    private const int PairsPerPoint = 6, FewPairs = 1 << 16;

    private readonly PairReader _source;
    private readonly ReadLimits _limits;
    private readonly NamePool _types;
    private readonly NamePool _names;
    private Pair[] _pairs = new Pair[256];
    private int _count;
    private int _extendedStart;

    public Record(PairReader source, ReadLimits limits)
    {
        (_source, _limits) = (source, limits);
        Decoder = new TextDecoder { IsUnicode = source.IsUnicode };
        _types = new NamePool(value => PairReader.Printable(value).ToUpperInvariant());
        _names = new NamePool(value => Decoder.Decode(value).Trim());
    }

    public TextDecoder Decoder { get; }

    /// <summary>The code 0 pair.</summary>
    public Pair Head { get; private set; }

    /// <summary>In capitals, such as "SPLINE".</summary>
    public string Type { get; private set; } = "";

    /// <summary>The record's own pairs, without comments, applications' 102 groups and extended data.</summary>
    public ReadOnlySpan<Pair> Pairs => _pairs.AsSpan(0, Math.Min(_count, _extendedStart));

    /// <summary>The pairs from the first 1001 on.</summary>
    public ReadOnlySpan<Pair> ExtendedData => _pairs.AsSpan(0, _count)[Pairs.Length..];

    /// <summary>Why the record's last pairs are missing; null if it is whole.</summary>
    public (string Code, string Message)? Fault { get; set; }

    public bool HasExtensionDictionary { get; set; }

    /// <summary>The first coordinate that was asked for, was absent and was taken as 0; null if there is none.</summary>
    public (int Code, string Meaning)? Omission { get; set; }

    public void Start(Pair head)
    {
        Head = head;
        Type = _types.Get(_source.ValueOf(head));
        (_count, _extendedStart, Fault) = (0, int.MaxValue, null);
        (HasExtensionDictionary, Omission) = (false, null);
    }

    public void Add(Pair pair)
    {
        if (_count == _pairs.Length)
        {
            if (_count - FewPairs >= (long)PairsPerPoint * _limits.MaxControlPoints)
            {
                throw _limits.TooManyPoints(Origin());
            }

            Array.Resize(ref _pairs, 2 * _count);
        }

        if (pair.Code == 1001)
        {
            _extendedStart = Math.Min(_extendedStart, _count);
        }

        _pairs[_count++] = pair;
    }

    public EntityOrigin Origin() => new(Type)
    {
        Line = _source.IsBinary ? null : Head.Place,
        Offset = _source.IsBinary ? Head.Place : null,
        Handle = Find(5) is { Length: > 0 } handle ? PairReader.Printable(_source.ValueOf(handle)).ToUpperInvariant() : null,
    };

    /// <summary>The first pair with the code.</summary>
    public Pair? Find(int code)
    {
        foreach (ref readonly Pair pair in Pairs)
        {
            if (pair.Code == code)
            {
                return pair;
            }
        }

        return null;
    }

    public double Real(Pair pair) => _source.TryGetReal(pair, out double value) ? value : throw Unreadable(pair, "a number");

    public int Integer(Pair pair) => _source.TryGetInteger(pair, out int value) ? value : throw Unreadable(pair, "a whole number");

    /// <summary>The text as it stands, outer blanks included.</summary>
    public string Text(Pair pair) => Decoder.Decode(_source.ValueOf(pair));

    /// <summary>The text of a name that is likely to recur, without outer blanks.</summary>
    public string Name(Pair pair) => _names.Get(_source.ValueOf(pair));

    /// <summary>The value of the first pair with the code; null if there is none.</summary>
    public int? Integer(int code) => Find(code) is Pair pair ? Integer(pair) : null;

    /// <inheritdoc cref="Integer(int)"/>
    public string? Name(int code) => Find(code) is Pair pair ? Name(pair) : null;

    private BrokenRecordException Unreadable(Pair pair, string expected)
    {
        string place = _source.Describe(_source.PlaceOfValue(pair));
        return new(DiagnosticCodes.Syntax, Invariant($"Group {pair.Code} at {place} holds {_source.Quote(pair)}; expected {expected}."));
    }
}
