namespace CadSplines.Validation;

/// <summary>How two models differ. Lengths are in the first model's unit.</summary>
public sealed class DiffReport
{
    internal DiffReport(IReadOnlyList<EntityDiff> entities, IReadOnlyList<SolidDiff> solids, double tolerance, bool sourcesAreWhole)
    {
        Entities = entities;
        Solids = solids;
        Tolerance = tolerance;
        MaxDeviation = entities.Max(entity => entity.Deviation) ?? 0;
        AreSame = sourcesAreWhole && entities.All(entity => entity.IsSame) && solids.All(solid => solid.IsSame);
    }

    /// <summary>One result for each entity of the first model, in its order, and then one for each that the second adds.</summary>
    public IReadOnlyList<EntityDiff> Entities { get; }

    /// <summary>One result for each solid of the first model, in its order, and then one for each that the second adds.</summary>
    public IReadOnlyList<SolidDiff> Solids { get; }

    /// <summary>How far an entity was allowed to move.</summary>
    public double Tolerance { get; }

    /// <summary>The largest deviation of the entities that have counterparts; 0 if none has.</summary>
    public double MaxDeviation { get; }

    /// <summary>Whether all geometry could be read, and nothing is missing, added, moved or changed.</summary>
    public bool AreSame { get; }

    /// <summary>How many entities had the given fate.</summary>
    public int Count(EntityFate fate) => Entities.Count(entity => entity.Fate == fate);
}
