using CadSplines.Validation.Rules;

namespace CadSplines.Validation.Repair;

/// <summary>
/// An entity under repair, and the changes made to it so far. Every change goes through here, so that together they cannot exceed
/// the tolerance.
/// </summary>
internal sealed class EntityRepair(CadEntity source, double tolerance, CancellationToken cancellation)
{
    /// <summary>
    /// The duplicates that were removed in favour of this entity. It must stay within the tolerance of their sources too.
    /// </summary>
    private List<EntityRepair>? _duplicates;

    // Both lists are made on first use, since most entities of a large model need neither.
    private List<RepairChange>? _changes;

    private (CadEntity? Entity, double TotalDeviation, int Changes) _committed = (source, 0, 0);

    /// <summary>The entity as it was before the repair.</summary>
    public CadEntity Source { get; } = source;

    /// <summary>The entity as it is now; null once it is removed.</summary>
    public CadEntity? Entity { get; private set; } = source;

    /// <summary>The body that the entity is a face of.</summary>
    public Membership Membership { get; set; }

    /// <summary>A bound on how far all changes together have moved the entity.</summary>
    public double TotalDeviation { get; private set; }

    public IReadOnlyList<RepairChange> Changes => _changes ?? (IReadOnlyList<RepairChange>)[];

    /// <summary>Whether the entity has changed since its flags, knots and loops were last healed.</summary>
    public bool NeedsHealing { get; set; } = true;

    /// <summary>Whether the entity may be neither moved nor removed.</summary>
    public bool IsPinned { get; private init; }

    /// <summary>Whether a change that involves the entity was refused only because earlier changes had used up the tolerance.</summary>
    public bool RanOutOfTolerance { get; private set; }

    private IEnumerable<EntityRepair> Duplicates => _duplicates ?? Enumerable.Empty<EntityRepair>();

    /// <summary>A copy in the same state, on which changes can be tried without touching this one.</summary>
    public EntityRepair Copy(bool isPinned) => new(Source, tolerance, cancellation)
    {
        Entity = Entity,
        Membership = Membership,
        TotalDeviation = TotalDeviation,
        NeedsHealing = NeedsHealing || IsPinned,
        IsPinned = isPinned,
        _changes = _changes?.ToList(),
        _duplicates = _duplicates?.ToList(),
    };

    public void MarkOutOfTolerance()
    {
        RanOutOfTolerance = true;
        foreach (EntityRepair duplicate in Duplicates)
        {
            duplicate.RanOutOfTolerance = true;
        }
    }

    /// <summary>Whether the total deviation would still be within the tolerance after a change.</summary>
    public bool HasToleranceFor(CadEntity? changed, double deviation) => TotalDeviationAfter(changed, deviation) <= tolerance;

    /// <summary>Replaces the entity, or removes it if the replacement is null, unless that would exceed the tolerance.</summary>
    public bool TryChange(CadEntity? changed, double deviation, string kind, string message)
    {
        bool movesOrRemoves = changed is null || deviation > 0;
        if (deviation > tolerance || (IsPinned && movesOrRemoves))
        {
            return false;
        }

        double total = TotalDeviationAfter(changed, deviation);
        if (total > tolerance)
        {
            MarkOutOfTolerance();
            return false;
        }

        Entity = changed;
        TotalDeviation = total;
        NeedsHealing = true;
        (_changes ??= []).Add(new RepairChange(kind, message, Source, deviation));
        return true;
    }

    /// <summary>Lists a change to the entity's body, which moves nothing.</summary>
    public void Note(string kind, string message) => (_changes ??= []).Add(new RepairChange(kind, message, Source, deviation: 0));

    /// <summary>Makes the present state the one to which <see cref="Undo"/> returns.</summary>
    public void Commit() => _committed = (Entity, TotalDeviation, Changes.Count);

    /// <summary>Takes back the changes since the last <see cref="Commit"/>, or all. Flags stay healed, which moves nothing.</summary>
    public void Undo()
    {
        (Entity, TotalDeviation, int changes) = _committed;
        _changes?.RemoveRange(changes, _changes.Count - changes);
        FlagHealing.Heal(this);
    }

    /// <summary>Whether <see cref="TryMergeInto"/> would remove the entity.</summary>
    public bool CanMergeInto(EntityRepair original, double deviation) =>
        !IsPinned && !original.IsPinned && TotalDeviationInto(original, deviation) <= tolerance;

    /// <summary>Removes the entity as a duplicate of one that stays, unless that one is beyond the tolerance from its source.</summary>
    public void TryMergeInto(EntityRepair original, double deviation, string message)
    {
        if (IsPinned || original.IsPinned)
        {
            return;
        }

        double total = TotalDeviationInto(original, deviation);
        if (total > tolerance)
        {
            MarkOutOfTolerance();
            original.MarkOutOfTolerance();
            return;
        }

        Entity = null;
        TotalDeviation = total;
        (original._duplicates ??= []).AddRange(Duplicates.Append(this));
        (_changes ??= []).Add(new RepairChange("duplicate", message, Source, deviation));
    }

    private double TotalDeviationInto(EntityRepair original, double deviation)
    {
        CadEntity kept = original.Entity!;
        double sum = TotalDeviation + deviation;
        double fromSource = sum <= tolerance ? sum : Distance(Source, kept);
        return Math.Max(fromSource, DistanceFromDuplicates(kept));
    }

    private double TotalDeviationAfter(CadEntity? changed, double deviation)
    {
        double fromDuplicates = changed is null || deviation == 0 ? 0 : DistanceFromDuplicates(changed);
        double fromSource = TotalDeviation + deviation;
        if (fromSource > tolerance && Source is CurveEntity before && changed is CurveEntity after)
        {
            // The sum overstates changes at different places of a curve, so the whole curve is compared with its source.
            fromSource = before.Curve.DeviationFrom(after.Curve);
        }

        return Math.Max(fromDuplicates, fromSource);
    }

    private double DistanceFromDuplicates(CadEntity entity) =>
        Duplicates.Select(duplicate => Distance(duplicate.Source, entity)).DefaultIfEmpty().Max();

    /// <summary>Infinite if the two are not within the tolerance of each other.</summary>
    private double Distance(CadEntity first, CadEntity second) =>
        Coincidence.Of(first, second, tolerance, cancellation)?.Distance ?? double.PositiveInfinity;
}
