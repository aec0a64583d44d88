namespace CadSplines.Interchange.Step;

/// <summary>Follows one curve or surface to all that it is made from, and holds that to the limits. One thread uses it.</summary>
internal sealed class GeometryReader(ItemContext context, ItemPiece notes)
{
    /// <summary>What a curve counts for besides its control points, so that nothing can be repeated for free.</summary>
    private const int PointsPerCurve = 2;

    /// <summary>The curves that are parts of others, with their sizes. Reading a shared one again could cost 2^depth.</summary>
    private Dictionary<(Instance Curve, StepUnits Units), (StepCurve Curve, double Points)>? _parts;

    /// <summary>The instance that is being read, and those within it that are, the outermost first.</summary>
    private Instance _outermost;
    private List<Instance>? _inner;
    private int _depth;

    /// <summary>The control points so far, those of a shared curve once for each use.</summary>
    private double _points;

    public StepUnits Units { get; private set; } = context.Units;

    public ItemPiece Notes => notes;

    /// <summary>What a table has for the type of an instance, or for the first part of a complex one that it knows.</summary>
    public static T? Find<T>(Dictionary<string, T> table, Instance instance)
        where T : class
    {
        string? type = instance.IsComplex ? Array.Find(instance.Types, table.ContainsKey) : instance.Type;
        return type is not null && table.TryGetValue(type, out T? found) ? found : null;
    }

    /// <exception cref="BrokenInstanceException">It is no curve, or broken.</exception>
    public StepCurve Curve(Instance instance)
    {
        if (_parts is not null && _parts.TryGetValue((instance, Units), out (StepCurve Curve, double Points) known))
        {
            Count(known.Points);
            return known.Curve;
        }

        double before = _points;
        StepCurve curve = Read(instance, CurveReader.For(instance) ?? throw instance.IsNo("curve"));
        _points += _depth > 0 ? PointsPerCurve : 0;
        if (_depth > 0 && curve is not (StepLine or StepConic))
        {
            (_parts ??= [])[(instance, Units)] = (curve, _points - before);
        }

        return curve;
    }

    /// <summary>A curve in the (u, v) of a surface, whose coordinates are no lengths.</summary>
    public StepCurve ParameterCurve(Instance instance)
    {
        StepUnits inSpace = Units;
        Units = inSpace with { Length = 1, Uncertainty = 0 };
        StepCurve curve = Curve(instance);
        Units = inSpace;
        return curve;
    }

    /// <exception cref="BrokenInstanceException">It is no surface, or broken.</exception>
    public StatedSurface Surface(Instance instance) => Read(instance, SurfaceReader.For(instance) ?? throw instance.IsNo("surface"));

    /// <summary>Reads an instance as a part of those that are being read.</summary>
    public T Read<T>(Instance instance, Func<Instance, GeometryReader, T> read)
    {
        if (_depth == 0)
        {
            _outermost = instance;
            _depth++;
        }
        else
        {
            Enter(instance);
        }

        T value = read(instance, this);
        if (--_depth > 0)
        {
            _inner!.RemoveAt(_inner.Count - 1);
        }

        return value;
    }

    /// <summary>Reads a curve or a surface that is made from points alone. A long one is read once for the whole file.</summary>
    public T ReadShared<T>(Instance instance, Func<Instance, GeometryReader, T> read) =>
        LongInstances.IsLong(instance) ? ReadLong(instance, read) : read(instance, this);

    /// <summary>A list of CARTESIAN_POINTs.</summary>
    public Point3[] Points(Parameters parameters)
    {
        int count = parameters.CountOfList();
        Count(count);
        Point3[] points = new Point3[count];
        ReadPoints(parameters, points);
        return points;
    }

    /// <summary>A list of as many CARTESIAN_POINTs as there is room for.</summary>
    public void ReadPoints(Parameters parameters, Span<Point3> points)
    {
        parameters.Open();
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = Placements.Point(parameters.Reference(), Units);
        }

        parameters.Close();
    }

    /// <summary>A length that has to be above 0, such as a "radius".</summary>
    public double PositiveLength(Parameters parameters, string meaning)
    {
        double stated = parameters.Real();
        return stated > 0 && Units.Length * stated <= Real.Largest
            ? Units.Length * stated
            : throw parameters.Owner.Broken(
                DiagnosticCodes.Geometry, Invariant($"Its {meaning} is {stated}; expected one above 0, up to 1e100."));
    }

    /// <summary>Counts control points, before memory is taken for them.</summary>
    /// <exception cref="CadFileException">The degree or the points so far are past their limit.</exception>
    public void Count(double points, int degree = 1)
    {
        _points += points;
        if (_points > context.Limits.MaxControlPoints || degree > context.Limits.MaxDegree)
        {
            context.Limits.CheckSize(degree, _points, _outermost);
        }
    }

    private T ReadLong<T>(Instance instance, Func<Instance, GeometryReader, T> read)
    {
        Shared<T> shared = context.LongInstances.ReadOnce(instance, Units, () =>
        {
            GeometryReader reader = new(context, new ItemPiece(instance)) { Units = Units };
            T value = reader.Read(instance, read);
            return new Shared<T>(value, reader._points, reader.Notes);
        });
        Count(shared.Points);
        notes.Include(shared.Notes);
        return shared.Value;
    }

    private void Enter(Instance part)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        _inner ??= [];
        if (part == _outermost || _inner.Contains(part))
        {
            throw part.Broken(DiagnosticCodes.Reference, "It is made from itself, through a cycle of references.");
        }

        if (_depth++ > context.Limits.MaxNesting)
        {
            throw context.Limits.TooDeep(_outermost);
        }

        _inner.Add(part);
    }

    private sealed record Shared<T>(T Value, double Points, ItemPiece Notes);
}
