using CadSplines.Validation.Rules;

namespace CadSplines.Validation.Repair;

/// <summary>Removes later copies of an entity. One on another layer, or of another colour or name, may be meant, and stays.</summary>
internal static class DuplicateRemoval
{
    public static void Remove(EntityRepair[] repairs, CadModel model, double tolerance, CancellationToken cancellation)
    {
        DuplicateRule rule = new();
        foreach (EntityRepair[] alike in repairs
            .GroupBy(repair => (repair.Source.Layer, model.ColourOf(repair.Source), repair.Source.Name, repair.Source.IsVisible))
            .Select(group => group.ToArray()).Where(group => group.Length > 1))
        {
            // Copies of the records, so that the same object listed twice is told apart.
            CadEntity[] entities = [.. alike.Select(repair => repair.Entity! with { })];
            RuleContext context = new(new CadModel(model.Unit, entities), null, tolerance, settingOf: _ => default, cancellation);
            rule.Prepare(context);
            Finding?[] findings = AllCores.Map(
                entities.Length, i => rule.Check(entities[i], i, context).FirstOrDefault(), cancellation: cancellation);

            // A copy of what is itself removed waits for the next round, or removals could creep beyond the tolerance.
            Dictionary<CadEntity, EntityRepair> staying = Enumerable.Range(0, alike.Length).Where(i => findings[i] is null)
                .ToDictionary(i => entities[i], i => alike[i], SameEntity.Instance);
            for (int i = 0; i < alike.Length; i++)
            {
                if (findings[i] is { Other: { } original } finding && staying.TryGetValue(original, out EntityRepair? heir))
                {
                    string name = original.Origin?.ToString() ?? "an earlier entity";
                    alike[i].TryMergeInto(heir, finding.Value ?? 0, $"It is removed, being a copy of {name}.");
                }
            }
        }
    }
}
