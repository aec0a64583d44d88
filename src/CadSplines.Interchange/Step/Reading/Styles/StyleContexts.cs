namespace CadSplines.Interchange.Step;

/// <summary>Finds the usages that the context of a style stands for. Writers name them in half a dozen ways.</summary>
internal sealed class StyleContexts(StepSource source, ProductStructure structure)
{
    private const string HigherUsage = "SPECIFIED_HIGHER_USAGE_OCCURRENCE";

    private Dictionary<Instance, Usage> Usages => field ??= structure.Parts
        .SelectMany(part => part.Usages)
        .SelectMany(usage => usage.Aliases, (usage, alias) => (Usage: usage, Alias: alias))
        .GroupBy(pair => pair.Alias)
        .ToDictionary(alike => alike.Key, alike => alike.First().Usage);

    /// <summary>The higher usages, by the representations that stand for them.</summary>
    private ILookup<Instance, Instance> HigherUsages => field ??= source.Properties
        .Where(property => property.Owner.Is(HigherUsage))
        .ToLookup(property => property.Representation, property => property.Owner);

    /// <exception cref="BrokenInstanceException">A higher usage is broken.</exception>
    public Usage[] UsagesOf(Instance[] contexts) =>
    [
        .. contexts
            .SelectMany(context => HigherUsages[context].Take(1).DefaultIfEmpty(context))
            .SelectMany(OccurrencesOf)
            .Where(Usages.ContainsKey)
            .Select(alias => Usages[alias]),
    ];

    /// <summary>A higher usage is an occurrence within an upper usage, which may be a higher usage again.</summary>
    private IEnumerable<Instance> OccurrencesOf(Instance context)
    {
        for (int depth = 0; context.Type == HigherUsage && depth < source.Context.Limits.MaxNesting; depth++)
        {
            Parameters attributes = context.Read().Skip(6);
            context = attributes.Reference();
            yield return attributes.Reference();
        }

        yield return context;
    }
}
