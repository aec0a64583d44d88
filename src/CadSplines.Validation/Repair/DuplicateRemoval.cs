using CadSplines.Validation.Rules;

namespace CadSplines.Validation.Repair;

/// <summary>Removes later copies of an entity. A copy that differs in any attribute may be intended, and stays.</summary>
internal static class DuplicateRemoval
{
    public static void Remove(EntityRepair[] repairs, CadModel model, double tolerance, CancellationToken cancellation)
    {
        IEnumerable<EntityRepair[]> groups = repairs
            .GroupBy(repair => EntityAttributes.KeyOf(repair.Source, model))
            .Select(group => group.ToArray());
        foreach (EntityRepair[] group in groups.Where(group => group.Length > 1))
        {
            RemoveWithin(group, model.Unit, tolerance, cancellation);
        }
    }

    private static void RemoveWithin(EntityRepair[] group, LengthUnit unit, double tolerance, CancellationToken cancellation)
    {
        // The records are copied, so that one object that the model lists twice becomes two.
        CadEntity[] entities = [.. group.Select(repair => repair.Entity! with { })];
        Finding?[] findings = FindDuplicates(new CadModel(unit, entities), tolerance, cancellation);

        // A duplicate of a duplicate waits for the next round. Otherwise a chain of removals could add up to more than the tolerance.
        Dictionary<CadEntity, EntityRepair> originals = Enumerable.Range(0, group.Length)
            .Where(i => findings[i] is null)
            .ToDictionary(i => entities[i], i => group[i], SameEntity.Instance);
        for (int i = 0; i < group.Length; i++)
        {
            if (findings[i] is { Other: { } other } finding && originals.TryGetValue(other, out EntityRepair? original))
            {
                string name = other.Origin?.ToString() ?? "an earlier entity";
                group[i].TryMergeInto(original, finding.Value ?? 0, $"It is removed, being a copy of {name}.");
            }
        }
    }

    /// <summary>For each entity, the finding that it repeats an earlier one; null if it does not.</summary>
    private static Finding?[] FindDuplicates(CadModel model, double tolerance, CancellationToken cancellation)
    {
        DuplicateRule rule = new();
        RuleContext context = new(model, reading: null, ModelTolerance.Stated(tolerance), settingOf: _ => default, cancellation);
        rule.Prepare(context);
        return AllCores.Map(model.Entities.Count, i => rule.Check(model.Entities[i], i, context).FirstOrDefault(), null, cancellation);
    }
}
