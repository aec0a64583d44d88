using CadSplines.Validation.Rules;

namespace CadSplines.Validation.Repair;

/// <summary>Heals a model until it is in a state that a second repair would leave alone.</summary>
/// <remarks>
/// Three loops are nested. A round applies each kind of healing once. An attempt repeats rounds until nothing changes. A pass repeats
/// attempts until no entity runs out of tolerance.
/// </remarks>
internal sealed class HealingPasses(CadModel model, double tolerance, IProgress<double>? progress, CancellationToken cancellation)
{
    /// <summary>The part of a repair's progress that healing reports. The validation of the result reports the rest.</summary>
    public const double ProgressFraction = 0.5;

    /// <summary>
    /// Bounds each of the three loops. If it is reached, the result is within the tolerance but a second repair may do more.
    /// </summary>
    private const int MaxRepeats = 8;

    private int _roundsDone;

    /// <summary>If it is not, an entity's size caps the tolerance for its knots and loops.</summary>
    public required bool IsToleranceStated { get; init; }

    /// <summary>The gaps in loops that a body's vertices are left to bridge; null if its faces must be sound on their own.</summary>
    public double? BridgedByVertices { get; init; }

    /// <summary>
    /// Healing a pinned entity's neighbours may free it, so passes repeat while one changes something and pins something.
    /// </summary>
    public EntityRepair[] Run()
    {
        BodyIndex bodies = new(model);

        // The first state is not kept but made again when it is needed, which saves a large model much memory.
        IEnumerable<EntityRepair> before =
            model.Entities.Select((entity, i) => new EntityRepair(entity, tolerance, cancellation) { Membership = bodies.MembershipOf(i) });
        EntityRepair[] after = Pass(before);
        for (int pass = 1; pass < MaxRepeats; pass++)
        {
            if (!after.Any(repair => repair.IsPinned) || CountChanges(after) <= CountChanges(before))
            {
                break;
            }

            before = after;
            after = Pass(before);
        }

        return after;
    }

    private static int CountChanges(IEnumerable<EntityRepair> repairs) => repairs.Sum(repair => repair.Changes.Count);

    private static EntityRepair[] NotRemoved(EntityRepair[] repairs) => [.. repairs.Where(repair => repair.Entity is not null)];

    /// <summary>
    /// An entity that runs out of tolerance halfway would be finished by a second repair, which has the whole tolerance again. So the
    /// pass starts over with that entity pinned. A second repair then finds it as this one did, and pins it too.
    /// </summary>
    private EntityRepair[] Pass(IEnumerable<EntityRepair> start)
    {
        EntityRepair[] tried = [.. start.Select(repair => repair.Copy(isPinned: false))];
        Attempt(tried);
        for (int attempt = 1; attempt < MaxRepeats && tried.Any(repair => repair.RanOutOfTolerance); attempt++)
        {
            tried = [.. start.Zip(tried, (repair, outcome) => repair.Copy(isPinned: outcome.IsPinned || outcome.RanOutOfTolerance))];
            Attempt(tried);
        }

        return tried;
    }

    /// <summary>One change can call for another, as when a closed gap leaves a duplicate.</summary>
    private void Attempt(EntityRepair[] repairs)
    {
        for (int round = 0; round < MaxRepeats; round++)
        {
            int changesBefore = CountChanges(repairs);
            Round(repairs);
            if (CountChanges(repairs) == changesBefore)
            {
                return;
            }
        }
    }

    private void Round(EntityRepair[] repairs)
    {
        TinyEntityRemoval.Remove(NotRemoved(repairs), tolerance);
        EntityRepair[] remaining = NotRemoved(repairs);
        AllCores.Each(remaining.Length, i => HealEntity(remaining[i]), null, cancellation);
        EndGaps.Close(remaining, tolerance, cancellation);
        DuplicateRemoval.Remove(remaining, model, tolerance, cancellation);

        // The number of rounds is not known in advance, so each reports half of what is left.
        _roundsDone++;
        progress?.Report(ProgressFraction * (1 - Math.Pow(0.5, _roundsDone)));
    }

    /// <summary>The healing that needs no other entity.</summary>
    private void HealEntity(EntityRepair repair)
    {
        if (!repair.NeedsHealing)
        {
            return;
        }

        repair.NeedsHealing = false;
        FlagHealing.Heal(repair);
        double own = IsToleranceStated ? tolerance : Math.Min(tolerance, ToleranceCaps.ForSize(ToleranceCaps.SizeOf(repair.Source)));
        KnotHealing.Heal(repair, own);
        LoopHealing.Heal(repair, own, repair.Membership.Solid is null ? null : BridgedByVertices);
    }
}
