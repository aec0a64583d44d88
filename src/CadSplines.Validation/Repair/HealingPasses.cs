namespace CadSplines.Validation.Repair;

/// <summary>Applies the mends to a model until it is in a state that a second repair would leave alone.</summary>
internal sealed class HealingPasses(CadModel model, double tolerance, IProgress<double>? progress, CancellationToken cancellation)
{
    public const double ShareOfProgress = 0.5;

    private const int MostRepeats = 8;

    private int _roundsDone;

    /// <summary>Mending a pinned entity's neighbours may free it, so passes repeat until one is what a second repair would be.</summary>
    public EntityRepair[] Run()
    {
        EntityRepair[] before = [.. model.Entities.Select(entity => new EntityRepair(entity, tolerance, cancellation))], after = Pass(before);
        for (int pass = 1; pass < MostRepeats && ChangesTo(after) > ChangesTo(before) && after.Any(repair => repair.IsPinned); pass++)
        {
            (before, after) = (after, Pass(after));
        }

        return after;
    }

    /// <summary>
    /// An entity that runs out of tolerance halfway would be finished by a second repair, which has the whole of it again. So the pass
    /// starts over with that entity pinned. A second repair then finds it as this one did, and pins it too.
    /// </summary>
    private EntityRepair[] Pass(EntityRepair[] start)
    {
        EntityRepair[] tried = Mend([.. start.Select(repair => repair.Fork(isPinned: false))]);
        for (int attempt = 1; attempt < MostRepeats && tried.Any(repair => repair.IsStuck); attempt++)
        {
            tried = Mend([.. start.Zip(tried, (repair, outcome) => repair.Fork(outcome.IsPinned || outcome.IsStuck))]);
        }

        return tried;
    }

    private EntityRepair[] Mend(EntityRepair[] repairs)
    {
        // One mend can call for another, as a closed gap may leave a duplicate.
        for (int round = 0, before = -1; round < MostRepeats && ChangesTo(repairs) > before; round++)
        {
            before = ChangesTo(repairs);
            TinyEntityRemoval.Remove(Living(repairs), tolerance);
            EntityRepair[] living = Living(repairs);
            AllCores.Map(living.Length, i => MendAlone(living[i]), cancellation: cancellation);
            EndGaps.Close(living, tolerance, cancellation);
            DuplicateRemoval.Remove(living, model, tolerance, cancellation);
            progress?.Report(ShareOfProgress * (1 - Math.Pow(0.5, ++_roundsDone)));
        }

        return repairs;
    }

    private static int ChangesTo(EntityRepair[] repairs) => repairs.Sum(repair => repair.Changes.Count);

    private static EntityRepair[] Living(EntityRepair[] repairs) => [.. repairs.Where(repair => repair.Entity is not null)];

    private bool MendAlone(EntityRepair repair)
    {
        bool wasDue = repair.IsDue;
        repair.IsDue = false;
        if (wasDue)
        {
            FlagHealing.Heal(repair);
            KnotHealing.Heal(repair, tolerance);
            LoopMending.Mend(repair, tolerance);
        }

        return wasDue;
    }
}
