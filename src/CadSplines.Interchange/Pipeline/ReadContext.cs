namespace CadSplines.Interchange;

/// <summary>What a format's reader fills in.</summary>
internal sealed class ReadContext(ReadOptions options, CancellationToken cancellation = default)
{
    private readonly List<CadEntity> _entities = [];
    private ResourceCount _total;

    public ReadOptions Options { get; } = options;

    public ReadLimits Limits => Options.Limits;

    public ProgressMeter Meter { get; } = new(options.Progress, cancellation);

    public TransferLog Log { get; } = new();

    /// <summary>The unit that the file states.</summary>
    public LengthUnit Unit { get; set; }

    public List<Layer> Layers { get; } = [];

    /// <summary>They refer to entities by the index that <see cref="EntityCount"/> had when each was added.</summary>
    public List<Body> Bodies { get; } = [];

    /// <inheritdoc cref="CadModel.Assembly"/>
    public List<PartOccurrence> Assembly { get; } = [];

    /// <inheritdoc cref="CadModel.StatedMeasures"/>
    public List<StatedMeasures> StatedMeasures { get; } = [];

    /// <summary>With distinct names.</summary>
    public List<LineType> LineTypes { get; } = [];

    /// <inheritdoc cref="CadModel.LineTypeScale"/>
    public double LineTypeScale { get; set; } = 1;

    /// <inheritdoc cref="CadModel.Resolution"/>
    public double Resolution { get; set; }

    /// <inheritdoc cref="CadModel.IsImperial"/>
    public bool? IsImperial { get; set; }

    public IReadOnlyList<CadEntity> Entities => _entities;

    public int EntityCount => _entities.Count;

    public bool IsEmpty => _entities.Count == 0;

    /// <summary>Adds an entity and records it as exact, unless something worse is recorded for its origin too.</summary>
    public void Add(CadEntity entity)
    {
        // A reader that forgets the origin has a bug. That is no argument exception, which a reader might take for bad data.
        EntityOrigin origin = entity.Origin ?? throw new InvalidOperationException("An entity that was read needs an origin.");
        ResourceCount count = ResourceCount.Of(entity);
        Limits.CheckSize(DegreeOf(entity), count.Points, origin);
        Count(count, origin);
        _entities.Add(entity);
        Log.Exact(origin);
    }

    /// <summary>Counts towards the limits what no entity holds, such as the curves of a shell's edges.</summary>
    public void Count(ResourceCount count, EntityOrigin origin)
    {
        _total += count;
        Limits.CheckTotal(_total, origin);
    }

    public ReadResult ToResult(CadFormat format)
    {
        LengthUnit unit = Options.AssumeUnit ?? Unit;
        Dictionary<EntityOrigin, double> approximations = Log.ToReport(unit).Outcomes
            .Where(outcome => outcome.Deviation > 0)
            .ToDictionary(outcome => outcome.Origin, outcome => outcome.Deviation!.Value);
        CadModel model = new(unit, _entities, Layers)
        {
            Bodies = Bodies,
            Assembly = Assembly.AsReadOnly(),
            StatedMeasures = StatedMeasures,
            Approximations = approximations,
            LineTypes = LineTypes,
            LineTypeScale = LineTypeScale,
            Resolution = Resolution,
            IsImperial = unit == Unit ? IsImperial : null,
        };
        if (Options.Sew)
        {
            model = model.Sew(Options.SewingTolerance, Meter.Cancellation);
            Log.NoteSewing(model);
        }

        return new ReadResult(format, model, Log.ToReport(unit));
    }

    private static int DegreeOf(CadEntity entity) => entity switch
    {
        CurveEntity curve => curve.Curve.Degree,
        FaceEntity face => Math.Max(face.Surface.DegreeU, face.Surface.DegreeV),
        _ => 0,
    };
}
