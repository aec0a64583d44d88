using CadSplines.Validation.Rules;

namespace CadSplines.Validation.Repair;

/// <summary>Removes copies of an entity. A copy that differs in any attribute may be intended, and stays.</summary>
internal static class DuplicateRemoval
{
    public static void Remove(EntityRepair[] repairs, CadModel model, double tolerance, CancellationToken cancellation)
    {
        // Faces are searched all together, since it is their neighbours, of whatever colour, that tell a wall from a copy.
        IEnumerable<EntityRepair[]> groups = repairs
            .GroupBy(repair => repair.Source is FaceEntity ? null : EntityAttributes.KeyOf(repair.Source, model))
            .Select(group => group.ToArray());
        foreach (EntityRepair[] group in groups.Where(group => group.Length > 1))
        {
            DuplicateRule rule = new(entity => EntityAttributes.KeyOf(entity, model), index => group[index].Membership);
            IEnumerable<Copy> copies = FindCopies(group, rule, model.Unit, tolerance, cancellation);
            foreach (Copy copy in WithoutPartsOfSolids(copies, group))
            {
                string name = copy.Original.Source.Origin?.ToString() ?? "an earlier entity";
                copy.Repair.TryMergeInto(copy.Original, copy.Distance, $"It is removed, being a copy of {name}.");
            }
        }
    }

    /// <summary>A repeated solid goes whole or not at all.</summary>
    private static IEnumerable<Copy> WithoutPartsOfSolids(IEnumerable<Copy> copies, EntityRepair[] all)
    {
        ILookup<object?, object?> faces = all.Select(repair => repair.Membership.Solid)
            .Where(solid => solid is not null)
            .ToLookup(solid => solid);
        return copies.GroupBy(SolidOf).Where(solid => solid.Key is null || CanAllGo(solid)).SelectMany(solid => solid);

        bool CanAllGo(IGrouping<object?, Copy> solid) =>
            solid.Count(copy => copy.Repair.CanMergeInto(copy.Original, copy.Distance)) == faces[solid.Key].Count();
    }

    /// <summary>The repeated solid that a copy is a face of; null for a copy that stands for itself.</summary>
    private static object? SolidOf(Copy copy) =>
        FaceCopies.IsOfRepeatedSolid(copy.Repair.Membership, copy.Original.Membership) ? copy.Repair.Membership.Solid : null;

    private static IEnumerable<Copy> FindCopies(
        EntityRepair[] group, DuplicateRule rule, LengthUnit unit, double tolerance, CancellationToken cancellation)
    {
        CadModel model = new(unit, group.Select(repair => repair.Entity!));
        RuleContext context = new(model, reading: null, ModelTolerance.Stated(tolerance), settingOf: _ => default, cancellation);
        rule.Prepare(context);
        DuplicateSearch.Match?[] matches = AllCores.Map(group.Length, i => rule.OriginalOf(i, context), null, cancellation);
        for (int i = 0; i < group.Length; i++)
        {
            // A duplicate of a duplicate waits for the next round. Otherwise a chain of removals could exceed the tolerance.
            if (matches[i] is { } match && matches[match.Other] is null)
            {
                yield return new Copy(group[i], group[match.Other], match.Coincidence.Distance);
            }
        }
    }

    private sealed record Copy(EntityRepair Repair, EntityRepair Original, double Distance);
}
