namespace CadSplines.Validation;

/// <summary>What a round trip did to a model.</summary>
public sealed class RoundTripReport
{
    internal RoundTripReport(
        IReadOnlyList<RoundTripEntity> entities, IReadOnlyList<SolidDiff> solids, int added, double tolerance, bool sourceIsWhole)
    {
        Entities = entities;
        Solids = solids;
        Added = added;
        Tolerance = tolerance;
        MaxDeviation = entities.Max(entity => entity.Deviation) ?? 0;
        Passed = sourceIsWhole && entities.Count > 0 && added == 0 && solids.All(solid => solid.Fate == SolidFate.Kept)
            && entities.All(entity => entity.Deviation <= tolerance && entity.Changes.All(change => change.IsByDesign));
    }

    /// <summary>One result for each entity of the model, in its order.</summary>
    public IReadOnlyList<RoundTripEntity> Entities { get; }

    /// <summary>One result for each solid of the model, in its order, and then one for each other that came back.</summary>
    public IReadOnlyList<SolidDiff> Solids { get; }

    /// <summary>How many entities were read back that were never written. Substitutes for a lost entity do not count.</summary>
    public int Added { get; }

    /// <summary>How far an entity was allowed to move, in the model's unit.</summary>
    public double Tolerance { get; }

    /// <summary>The largest deviation of the entities that came back; 0 if none did.</summary>
    public double MaxDeviation { get; }

    /// <summary>
    /// Whether there was geometry, all of it could be read, and all of it came back within the tolerance, with nothing added,
    /// with every attribute that the format can carry, and with each solid closed and of its volume.
    /// </summary>
    public bool Passed { get; }
}
