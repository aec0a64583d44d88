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

    /// <summary>The distance within which two points coincide.</summary>
    public double Tolerance { get; } = tolerance;

    /// <summary>
    /// The size below which a feature is too small to be intended. It is the tolerance if that was stated. Otherwise it is capped,
    /// since a tolerance that follows the size of a site plan would report its bolts as tiny.
    /// </summary>
    public double Detail { get; init; } = tolerance;

    /// <summary>Whether the caller or the profile gave the tolerance, so that it is a requirement and not a guess.</summary>
    public bool IsToleranceStated { get; init; }

    /// <summary>The validator checks it before each rule. A rule needs it only where one entity may take long.</summary>
    public CancellationToken Cancellation => cancellation;

    /// <summary>The rough bounds of the entities, numbered as in the model.</summary>
    public BoxTree Index => Shared(static context => new BoxTree(context.Model.Entities.Select(entity => entity.RoughBounds)));

    /// <summary>What the profile changes about a rule.</summary>
    public RuleSetting SettingOf(string rule) => settingOf(rule);

    /// <summary>How a message names an entity other than its own.</summary>
    public string NameOf(int index) => model.Entities[index].Origin?.ToString() ?? Invariant($"entity {index}");

    /// <summary>A table that serves every entity, created on first use. A run has one of each type.</summary>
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
        where T : class => _shared.GetOrAdd(typeof(T), new Lazy<object>(() => create(this)));
}
