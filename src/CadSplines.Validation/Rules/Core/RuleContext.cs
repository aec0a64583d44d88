using System.Collections.Concurrent;

namespace CadSplines.Validation.Rules;

/// <summary>What the rules look at. It is safe to share between threads.</summary>
internal sealed class RuleContext(
    CadModel model, ConversionReport? reading, ModelTolerance tolerance, Func<string, RuleSetting> settingOf,
    CancellationToken cancellation)
{
    /// <summary>In tolerances. A wider search finds more gaps, and takes more intended ones for faults.</summary>
    private const double SearchRadiusFactor = 100;

    private readonly ConcurrentDictionary<Type, Lazy<object>> _shared = new();

    /// <summary>The context that this one was made from by <see cref="For"/>; otherwise null.</summary>
    private RuleContext? _ofModel;

    public CadModel Model => model;

    /// <summary>What became of the file's entities; null if the model came without its file.</summary>
    public ConversionReport? Reading => reading;

    /// <summary>The distance within which two points coincide: on the entity that is being checked, or else in the model.</summary>
    public double Tolerance { get; private set; } = tolerance.Value;

    /// <summary>The size below which a feature is too small to be intended: the model's tolerance, whatever the entity's.</summary>
    public double Detail => tolerance.Value;

    /// <summary>The widest gap that may be a fault and not an intended distance.</summary>
    public double SearchRadius => SearchRadiusFactor * tolerance.Uncapped;

    /// <summary>How well trims must fit. By default the sender is not held to less than the resolution that it declares.</summary>
    /// <remarks>Some headers state a resolution as coarse as their model's features, so the search radius caps it.</remarks>
    public double Fit => IsToleranceStated ? Tolerance : Math.Max(Tolerance, Math.Min(model.Resolution, SearchRadius));

    /// <inheritdoc cref="ModelTolerance.IsStated"/>
    public bool IsToleranceStated => tolerance.IsStated;

    /// <summary>The validator checks it before each rule. A rule needs it only where one entity may take long.</summary>
    public CancellationToken Cancellation => cancellation;

    /// <summary>The rough bounds of the entities, numbered as in the model.</summary>
    public BoxTree Index => Shared(static context => new BoxTree(context.Model.Entities.Select(entity => entity.RoughBounds)));

    /// <summary>The topology of the entities that have one.</summary>
    public BodyIndex Bodies => Shared(static context => new BodyIndex(context.Model));

    /// <summary>This context with an entity's own tolerance.</summary>
    public RuleContext For(CadEntity entity)
    {
        double own = tolerance.For(entity);
        if (own == Tolerance)
        {
            return this;
        }

        var context = (RuleContext)MemberwiseClone();
        (context.Tolerance, context._ofModel) = (own, _ofModel ?? this);
        return context;
    }

    /// <summary>The search radius of a rule whose threshold may be wider than the tolerance.</summary>
    public double SearchRadiusBeyond(double threshold) =>
        IsToleranceStated ? SearchRadiusFactor * threshold : Math.Max(SearchRadius, SearchRadiusFactor * threshold);

    /// <summary>What the profile changes about a rule.</summary>
    public RuleSetting SettingOf(string rule) => settingOf(rule);

    /// <summary>How a message names an entity other than its own.</summary>
    public string NameOf(int index) => model.Entities[index].Origin?.ToString() ?? Invariant($"entity {index}");

    /// <summary>A table that serves every entity, created on first use from the model's context. A run has one of each type.</summary>
    public T Shared<T>(Func<RuleContext, T> create)
        where T : class
    {
        if (!_shared.TryGetValue(typeof(T), out Lazy<object>? table))
        {
            table = Add(create);
        }

        return (T)table.Value;
    }

    // A method of its own, so that a look-up does not allocate the closure.
    private Lazy<object> Add<T>(Func<RuleContext, T> create)
        where T : class => _shared.GetOrAdd(typeof(T), new Lazy<object>(() => create(_ofModel ?? this)));
}
