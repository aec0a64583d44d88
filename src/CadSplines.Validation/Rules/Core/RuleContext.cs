using System.Collections.Concurrent;

namespace CadSplines.Validation.Rules;

/// <summary>What the rules look at. It is safe to share between threads.</summary>
internal sealed class RuleContext(
    CadModel model, ConversionReport? reading, double tolerance, Func<string, RuleSetting> settingOf, CancellationToken cancellation)
{
    private readonly ConcurrentDictionary<Type, Lazy<object>> _shared = new();

    public CadModel Model => model;

    /// <summary>What became of the file's entities; null if the model came without its file.</summary>
    public ConversionReport? Reading => reading;

    /// <summary>The distance within which two points are one.</summary>
    public double Tolerance { get; } = tolerance;

    /// <summary>
    /// The distance below which a detail is too small to be meant. A stated tolerance serves; one that follows the model's size would
    /// condemn the bolts of a site plan.
    /// </summary>
    public double Detail { get; init; } = tolerance;

    /// <summary>Whether the caller or the profile gave the tolerance, so that it is a requirement and not a guess.</summary>
    public bool IsToleranceStated { get; init; }

    /// <summary>The validator looks at it between entities; a rule need only where one entity may take long.</summary>
    public CancellationToken Cancellation => cancellation;

    /// <summary>The rough bounds of the entities, numbered as in the model.</summary>
    public BoxTree Index => Shared(static context => new BoxTree(context.Model.Entities.Select(entity => entity.RoughBounds)));

    /// <summary>What the profile changes about a rule.</summary>
    public RuleSetting SettingOf(string rule) => settingOf(rule);

    /// <summary>How a message names an entity other than its own.</summary>
    public string NameOf(int index) => model.Entities[index].Origin?.ToString() ?? Invariant($"entity {index}");

    /// <summary>The run's one object of a type, made when it is first asked for: a table that serves every entity.</summary>
    public T Shared<T>(Func<RuleContext, T> make)
        where T : class => (T)(_shared.TryGetValue(typeof(T), out Lazy<object>? made) ? made : Add(make)).Value;

    private Lazy<object> Add<T>(Func<RuleContext, T> make)
        where T : class => _shared.GetOrAdd(typeof(T), new Lazy<object>(() => make(this)));
}
