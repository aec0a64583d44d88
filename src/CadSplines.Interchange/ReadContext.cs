namespace CadSplines.Interchange;

/// <summary>What a format's reader fills in.</summary>
internal sealed class ReadContext(ReadOptions options, CancellationToken cancellation = default)
{
    private readonly List<CadEntity> _entities = [];
    private ResourceCount _load;

    public ReadOptions Options { get; } = options;

    public ReadLimits Limits => Options.Limits;

    public ProgressMeter Meter { get; } = new(options.Progress, cancellation);

    public TransferLog Log { get; } = new();

    /// <summary>The unit that the file states.</summary>
    public LengthUnit Unit { get; set; }

    public List<Layer> Layers { get; } = [];

    public bool IsEmpty => _entities.Count == 0;

    /// <summary>Adds an entity and books its origin as exact, unless something worse is booked for it too.</summary>
    public void Add(CadEntity entity)
    {
        EntityOrigin origin = entity.Origin ?? throw new ArgumentException("An entity that was read needs an origin.", nameof(entity));
        ResourceCount load = ResourceCount.Of(entity);
        Limits.CheckShape(DegreeOf(entity), load.Points, origin);
        Limits.CheckTotal(_load += load, origin);
        _entities.Add(entity);
        Log.Exact(origin);
    }

    public ReadResult ToResult(CadFormat format)
    {
        LengthUnit unit = Options.AssumeUnit ?? Unit;
        ConversionReport report = Log.ToReport(unit);
        CadModel model = new(unit, _entities, Layers) { Approximations = [.. report.Outcomes.Where(outcome => outcome.Deviation > 0)] };
        return new ReadResult(format, model, report);
    }

    private static int DegreeOf(CadEntity entity) => entity switch
    {
        CurveEntity curve => curve.Curve.Degree,
        FaceEntity face => Math.Max(face.Surface.DegreeU, face.Surface.DegreeV),
        _ => 0,
    };
}
