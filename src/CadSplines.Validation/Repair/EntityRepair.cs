using CadSplines.Validation.Rules;

namespace CadSplines.Validation.Repair;

/// <summary>An entity under repair. Every change goes through here, so that together they cannot exceed the tolerance.</summary>
internal sealed class EntityRepair(CadEntity source, double tolerance, CancellationToken cancellation)
{
    /// <summary>The copies that were removed in its favour. It must stay within the tolerance of their sources too.</summary>
    private readonly List<EntityRepair> _copies = [];

    public CadEntity Source { get; } = source;

    /// <summary>The entity as it is now; null once it is removed.</summary>
    public CadEntity? Entity { get; private set; } = source;

    /// <summary>A bound on how far all changes together have moved the entity.</summary>
    public double Spent { get; private set; }

    public List<RepairChange> Changes { get; } = [];

    /// <summary>Whether the entity has changed since its own data was last looked at.</summary>
    public bool IsDue { get; set; } = true;

    /// <summary>Whether the entity must stay, and stay where it is.</summary>
    public bool IsPinned { get; private init; }

    /// <summary>Whether it had a part in a mend that only the tolerance already spent has prevented.</summary>
    public bool IsStuck { get; private set; }

    /// <summary>A repair in the same state, on which mends can be tried without touching this one.</summary>
    public EntityRepair Fork(bool isPinned)
    {
        EntityRepair fork = new(Source, tolerance, cancellation)
        {
            Entity = Entity,
            Spent = Spent,
            IsDue = IsDue || IsPinned,
            IsPinned = isPinned,
        };
        fork.Changes.AddRange(Changes);
        fork._copies.AddRange(_copies);
        return fork;
    }

    public void MarkStuck()
    {
        IsStuck = true;
        _copies.ForEach(copy => copy.IsStuck = true);
    }

    public bool CanAfford(CadEntity? changed, double deviation) => SpentAfter(changed, deviation) <= tolerance;

    /// <summary>Replaces the entity, or removes it, unless that would exceed the tolerance.</summary>
    public bool TryChange(CadEntity? changed, double deviation, string kind, string message)
    {
        if (deviation > tolerance || (IsPinned && (changed is null || deviation > 0)))
        {
            return false;
        }

        double spent = SpentAfter(changed, deviation);
        if (spent > tolerance)
        {
            MarkStuck();
            return false;
        }

        (Entity, Spent, IsDue) = (changed, spent, true);
        Changes.Add(new RepairChange(kind, message, Source, deviation));
        return true;
    }

    /// <summary>Removes the entity as a copy of one that stays, unless that lies beyond the tolerance from where this one began.</summary>
    public void TryMergeInto(EntityRepair original, double deviation, string message)
    {
        if (IsPinned || original.IsPinned)
        {
            return;
        }

        double own = Spent + deviation <= tolerance ? Spent + deviation : Distance(Source, original.Entity!);
        double spent = Math.Max(own, FromCopies(original.Entity!));
        if (spent > tolerance)
        {
            MarkStuck();
            original.MarkStuck();
            return;
        }

        (Entity, Spent) = (null, spent);
        original._copies.AddRange(_copies.Append(this));
        Changes.Add(new RepairChange("duplicate", message, Source, deviation));
    }

    /// <summary>Changes at different places of a curve do not add up, so where the sum is too much the whole is measured.</summary>
    private double SpentAfter(CadEntity? changed, double deviation) => Math.Max(
        changed is null || deviation == 0 ? 0 : FromCopies(changed),
        Spent + deviation > tolerance && (Source, changed) is (CurveEntity before, CurveEntity after)
            ? before.Curve.DeviationFrom(after.Curve)
            : Spent + deviation);

    private double FromCopies(CadEntity entity) => _copies.Select(copy => Distance(copy.Source, entity)).DefaultIfEmpty().Max();

    private double Distance(CadEntity first, CadEntity second) =>
        Coincidence.Of(first, second, tolerance, cancellation)?.Distance ?? double.PositiveInfinity;
}
