using System.Runtime.CompilerServices;

namespace CadSplines.Interchange;

/// <summary>A unit, a flat list of entities in world coordinates, and beside it the solids and shells that they form. Immutable.</summary>
public sealed class CadModel
{
    private readonly Dictionary<string, Layer> _layersByName = new(StringComparer.Ordinal);

    // A reference, so that no thread sees half of a box that another is storing.
    private StrongBox<Box3>? _mainBox;
    private readonly Dictionary<string, LineType> _lineTypesByName = new(LineType.NameComparer);

    /// <summary>Makes a model. A layer that an entity names and <paramref name="layers"/> lacks is added.</summary>
    /// <exception cref="ArgumentException">An entity or a layer is null, or two layers have one name.</exception>
    public CadModel(LengthUnit unit, IEnumerable<CadEntity> entities, IEnumerable<Layer>? layers = null)
    {
        Unit = Guard.Defined(unit);
        Entities = Array.AsReadOnly(Guard.NoNulls(entities));
        List<Layer> all = [.. Guard.NoNulls(layers ?? [], nameof(layers))];
        foreach (Layer layer in all)
        {
            Guard.That(
                !_layersByName.ContainsKey(layer.Name), nameof(layers), $"Two layers are named '{layer.Name}'; expected distinct names.");
            _layersByName.Add(layer.Name, layer);
        }

        foreach (CadEntity entity in Entities.Where(entity => !_layersByName.ContainsKey(entity.Layer)))
        {
            Layer implied = new(entity.Layer);
            _layersByName.Add(implied.Name, implied);
            all.Add(implied);
        }

        Layers = all.AsReadOnly();
    }

    /// <summary>What one unit of the coordinates stands for.</summary>
    public LengthUnit Unit { get; }

    /// <summary>The entities, in the source's order.</summary>
    public IReadOnlyList<CadEntity> Entities { get; }

    /// <summary>The solids that the file states or that sewing found. No face belongs to two bodies.</summary>
    public IReadOnlyList<SolidBody> Solids => field ??= Array.AsReadOnly([.. Bodies.OfType<SolidBody>()]);

    /// <summary>The shells that bound no solid. A face that is in neither list is loose.</summary>
    public IReadOnlyList<SheetBody> Shells => field ??= Array.AsReadOnly([.. Bodies.OfType<SheetBody>()]);

    /// <summary>The top occurrences of the file's subfigures, blocks or assemblies; empty if it has none.</summary>
    /// <remarks>An entity belongs to at most one occurrence. Those that belong to none stand in the model itself.</remarks>
    public IReadOnlyList<PartOccurrence> Assembly { get; internal init; } = [];

    /// <summary>What sewing did; null if the model has not been sewn.</summary>
    public SewingSummary? Sewing { get; private init; }

    /// <summary>The layers, used or not.</summary>
    public IReadOnlyList<Layer> Layers { get; }

    /// <summary>The line types, used or not. One that an entity or a layer names and this list lacks has no pattern.</summary>
    /// <exception cref="ArgumentException">A line type is null, or two have one name.</exception>
    public IReadOnlyList<LineType> LineTypes
    {
        get;
        init
        {
            field = Array.AsReadOnly(Guard.NoNulls(value));
            foreach (LineType type in field)
            {
                bool isNew = !_lineTypesByName.ContainsKey(type.Name);
                Guard.That(isNew, nameof(value), $"Two line types are named '{type.Name}'; expected distinct names.");
                _lineTypesByName.Add(type.Name, type);
            }
        }
    } = [];

    /// <summary>The solids and the shells.</summary>
    internal IReadOnlyList<Body> Bodies { get; init; } = [];

    /// <summary>The volumes, areas and centroids that the source states of geometry which has not been changed since.</summary>
    internal IReadOnlyList<StatedMeasures> StatedMeasures { get; init; } = [];

    /// <summary>The factor by which the patterns of all line types are stretched.</summary>
    internal double LineTypeScale { get; init; } = 1;

    /// <summary>The distance below which the source says that points coincide, in the model's unit; 0 if it does not say.</summary>
    internal double Resolution { get; init; }

    /// <summary>What DXF's $MEASUREMENT says, from which programs guess a unit; null if it is absent or the unit was changed.</summary>
    internal bool? IsImperial { get; init; }

    /// <summary>The deviation of each entity that a reader approximated, so that a writer spends only the rest of its tolerance.</summary>
    internal IReadOnlyDictionary<EntityOrigin, double> Approximations { get; init; } = new Dictionary<EntityOrigin, double>();

    /// <summary>The box round the control points of all entities but the <see cref="Outliers"/>. It is found on first use.</summary>
    internal Box3 MainBox => (_mainBox ??= new(Outliers.MainBox(Entities))).Value;

    /// <summary>The diagonal of <see cref="MainBox"/>.</summary>
    internal double Size => MainBox.Diagonal;

    /// <summary>The colour in which an entity is drawn: its own, or else its layer's.</summary>
    public Colour? ColourOf(CadEntity entity) => Guard.NotNull(entity).Colour ?? LayerOf(entity).Colour;

    /// <summary>The line type in which an entity is drawn: its own, or else its layer's, or else the continuous one.</summary>
    /// <remarks>Its pattern has the lengths that are drawn: the scale factors of the drawing and of the entity are applied.</remarks>
    public LineType LineTypeOf(CadEntity entity) => UnscaledLineTypeOf(Guard.NotNull(entity)).Scaled(LineTypeScale * entity.LineTypeScale);

    /// <summary>The weight in which an entity is drawn, in millimetres: its own, or else its layer's; null for the default.</summary>
    public double? LineWeightOf(CadEntity entity) =>
        Guard.NotNull(entity).LineWeight ?? (entity.HasDefaultLineWeight ? null : LayerOf(entity).LineWeight);

    /// <summary>The model with its loose faces and open shells joined into shells and solids. Stated solids stay as they are.</summary>
    /// <remarks>Entities keep their order, and no surface moves. Faces are flipped to agree and to point out of the material.</remarks>
    /// <param name="tolerance">
    /// The widest gap to close. By default 1e-3 of the model's size, within caps, and at least the resolution that its file states.
    /// </param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not a finite number above 0.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public CadModel Sew(double? tolerance = null, CancellationToken cancellation = default)
    {
        double? stated = tolerance is { } value ? Guard.ToleranceOption(value, nameof(tolerance)) : null;
        return ModelSewing.Sew(this, ModelSewing.BoundFor(this, stated), cancellation);
    }

    /// <summary>The same geometry with its coordinates scaled to another unit. A unitless model counts as millimetres.</summary>
    /// <exception cref="ArgumentException">A coordinate would exceed 1e100.</exception>
    public CadModel ConvertTo(LengthUnit unit) => ConvertTo(unit, (entity, scale) => entity.Transform(scale));

    /// <param name="unit">The new unit.</param>
    /// <param name="scaled">Scales an entity, or gives null to leave it out.</param>
    internal CadModel ConvertTo(LengthUnit unit, Func<CadEntity, Transform3, CadEntity?> scaled)
    {
        if (unit == Unit)
        {
            return this;
        }

        double factor = ScaleTo(unit);
        Transform3 scale = Transform3.Scaling(factor);
        return WithEntities(new Replacements(factor == 1 ? Entities : Entities.Select(entity => scaled(entity, scale))), unit);
    }

    /// <summary>The one way to derive a model from another: everything but the entities is carried over.</summary>
    /// <param name="replacements">What stands for each entity.</param>
    /// <param name="unit">Their unit, if it is not this model's. The lengths that are carried over are scaled to it.</param>
    /// <param name="bodies">The bodies on the new entities. By default those of this model whose faces are unchanged.</param>
    /// <param name="sewing">What sewing did to find those bodies. By default what it did to this model.</param>
    internal CadModel WithEntities(
        Replacements replacements, LengthUnit? unit = null, IReadOnlyList<Body>? bodies = null, SewingSummary? sewing = null)
    {
        Guard.That(replacements.OldCount == Entities.Count, nameof(replacements), "Expected a replacement for each entity.");
        double factor = ScaleTo(unit ?? Unit);
        return new CadModel(unit ?? Unit, replacements.Entities, Layers)
        {
            Bodies = bodies ?? [.. Bodies.Select(body => replacements.Carry(body, factor)).OfType<Body>()],
            Assembly = factor == 1 && replacements.KeepsIndices
                ? Assembly
                : Array.AsReadOnly(AssemblyTree.Carry(Assembly, replacements, factor)),
            StatedMeasures = Interchange.StatedMeasures.Carry(this, replacements, factor, areOnlyFlipped: sewing is not null),
            Sewing = sewing ?? Sewing?.Scaled(factor),
            Approximations = factor == 1 ? Approximations : Approximations.ToDictionary(pair => pair.Key, pair => pair.Value * factor),
            LineTypes = [.. LineTypes.Select(type => type.Scaled(factor))],
            LineTypeScale = LineTypeScale,
            Resolution = Resolution * factor,
            IsImperial = unit is null || unit == Unit ? IsImperial : null,
        };
    }

    /// <summary>The largest coordinate of any control point, without its sign.</summary>
    internal double LargestCoordinate() => Box3.Enclosing(Entities.Select(entity => entity.RoughBounds)).LargestCoordinate;

    internal Layer LayerOf(CadEntity entity) => _layersByName.TryGetValue(entity.Layer, out Layer? layer) ? layer : new Layer(entity.Layer);

    /// <summary>The table's entry for the line type in which an entity is drawn.</summary>
    internal LineType UnscaledLineTypeOf(CadEntity entity) => LineTypeNamed(entity.LineType ?? LayerOf(entity).LineType);

    /// <summary>The table's entry, with no scale factor applied. Null names the continuous line.</summary>
    internal LineType LineTypeNamed(string? name)
    {
        if (name is null || LineType.IsContinuousName(name))
        {
            return LineType.Continuous;
        }

        return _lineTypesByName.TryGetValue(name, out LineType? type) ? type : new LineType(name, []);
    }

    private double ScaleTo(LengthUnit unit) => Unit.Millimetres() / unit.Millimetres();
}
