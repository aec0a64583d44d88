using System.Runtime.InteropServices;

namespace CadSplines.Interchange.Iges;

/// <summary>Reads an entity's Parameter Data, field by field. Every fault is a <see cref="BrokenEntityException"/>.</summary>
internal sealed class Parameters(IgesFile file, DirectoryEntry entry)
{
    private readonly IgesRecord _record = file.RecordOf(entry);
    private int _next = 1;

    public DirectoryEntry Entry { get; } = entry;

    /// <summary>How many more fields the record holds. Reading past them gives defaults.</summary>
    public int Remaining => Math.Max(0, _record.Count - _next);

    public int Integer() => _record.Integer(_next++);

    /// <summary>A flag, which is only ever a hint: null if it is neither 0 nor 1.</summary>
    public bool? Flag() => _record.TryGetInteger(_next++, out int flag) && flag is 0 or 1 ? flag == 1 : null;

    public double Real(double byDefault = 0) => _record.Real(_next++, byDefault);

    public double FiniteReal()
    {
        double value = Real();
        return CadSplines.Real.IsFinite(value) ? value : throw Expected("a finite number", DiagnosticCodes.NotFinite);
    }

    public Point3 Point() => new(Real(), Real(), Real());

    public Point3 FinitePoint() => new(FiniteReal(), FiniteReal(), FiniteReal());

    public Vec3 FiniteVector() => new(FiniteReal(), FiniteReal(), FiniteReal());

    /// <summary>The entity that a pointer leads to.</summary>
    public DirectoryEntry Part() => OptionalPart() ?? throw ExpectedPointer();

    /// <summary>The entity that a pointer leads to, which must be of one type.</summary>
    public DirectoryEntry Part(int type, string kind)
    {
        DirectoryEntry part = Part();
        return part.Type == type ? part : throw part.IsNo(kind);
    }

    /// <summary>The entities that a run of pointers leads to.</summary>
    public DirectoryEntry[] Parts(int count) => [.. Enumerable.Range(0, count).Select(_ => Part())];

    /// <summary>The entity that a pointer leads to; null if the pointer is 0.</summary>
    public DirectoryEntry? OptionalPart()
    {
        int pointer = Integer();
        if (pointer == 0)
        {
            return null;
        }

        return file.Find(pointer) ?? throw ExpectedPointer();
    }

    public string Text()
    {
        string text = file.Names.Decode(_record.TextBytes(_next++));
        return text.Length <= file.Limits.MaxLineLength ? text : throw file.Limits.TooLong($"A text in the {EntityKinds.OriginOf(Entry)}");
    }

    /// <summary>Holds a spline that this entity states to the limits, before anything is built on it.</summary>
    public void CheckLimits(int degree, int points)
    {
        if (degree > file.Limits.MaxDegree || points > file.Limits.MaxControlPoints)
        {
            file.Limits.CheckSize(degree, points, EntityKinds.OriginOf(Entry));
        }
    }

    public void Skip(int count) => _next += count;

    /// <summary>An integer that is at least a minimum.</summary>
    public int AtLeast(int minimum, string meaning, string code)
    {
        int value = Integer();
        return value >= minimum ? value : throw Expected(Invariant($"{meaning} of at least {minimum}"), code);
    }

    /// <summary>The number of items in a list, for all of which the record has room.</summary>
    public int Count(string items, int fieldsEach = 1)
    {
        int count = AtLeast(0, $"a number of {items}", DiagnosticCodes.StatedCount);
        Require((double)count * fieldsEach);
        return count;
    }

    /// <summary>Checks what stated counts call for against the record, before anything of that size is allocated.</summary>
    /// <param name="fields">The number of fields, as a real so that no product of counts overflows.</param>
    public void Require(double fields)
    {
        if (fields > Remaining)
        {
            string message = Invariant($"Its counts call for {_next - 1 + fields} parameters, but it has {_record.Count - 1}.");
            throw new BrokenEntityException(DiagnosticCodes.StatedCount, message);
        }
    }

    public double[] Reals(int count)
    {
        Require(count);
        double[] values = new double[count];
        Read(values);
        return values;
    }

    public Point3[] Points(int count)
    {
        Require(3.0 * count);
        Point3[] points = new Point3[count];
        Read(MemoryMarshal.Cast<Point3, double>(points.AsSpan()));
        return points;
    }

    /// <summary>The properties listed after the entity's own parameters, all of which must have been read. Junk there is ignored.</summary>
    public IEnumerable<DirectoryEntry> Properties()
    {
        // Two counted lists of pointers may follow: associativities, and then properties.
        int associativities = _record.TryGetInteger(_next, out int stated) ? stated : 0;
        if (associativities < 0 || associativities >= Remaining)
        {
            yield break;
        }

        int countIndex = _next + associativities + 1;
        int count = _record.TryGetInteger(countIndex, out stated) ? stated : 0;
        for (int item = 1; item <= count && countIndex + item < _record.Count; item++)
        {
            if (_record.TryGetInteger(countIndex + item, out int pointer) && file.Find(pointer) is { Type: EntityType.Property } property)
            {
                yield return property;
            }
        }
    }

    private void Read(Span<double> values)
    {
        _record.Reals(_next, values);
        _next += values.Length;
    }

    /// <summary>The fault of the field that was just read.</summary>
    private BrokenEntityException Expected(string expectation, string code) => _record.Expected(_next - 1, expectation, code);

    private BrokenEntityException ExpectedPointer() => Expected("a pointer to an entity", DiagnosticCodes.Reference);
}
