namespace CadSplines.Interchange;

/// <summary>The volume, area and centroid that a file states of one placed part or body, so that a receiver can check its own.</summary>
/// <remarks>They are in the model's unit and space. Of a part that is placed often, only the first copy has them.</remarks>
/// <param name="Origin">The product, occurrence or body.</param>
/// <param name="Name">Its name, if it has one.</param>
/// <param name="First">The index of its first entity.</param>
/// <param name="Count">The number of its entities, which follow each other.</param>
internal sealed record StatedMeasures(EntityOrigin Origin, string? Name, int First, int Count)
{
    public double? Volume { get; init; }

    public double? Area { get; init; }

    public Point3? Centroid { get; init; }

    /// <summary>Whether all that the file has for it was read. If not, the reader has said what is lost.</summary>
    public bool IsComplete { get; init; } = true;

    /// <summary>Whether it is an assembly of parts with stated densities, for which some senders give the centre of mass.</summary>
    public bool HasDensities { get; init; }

    /// <summary>The statements that still hold of the entities that replace a model's.</summary>
    /// <param name="model">The old model.</param>
    /// <param name="replacements">What stands for each of its entities.</param>
    /// <param name="scale">The factor by which all have been scaled.</param>
    /// <param name="areOnlyFlipped">Whether no face has changed but for its sense.</param>
    public static StatedMeasures[] Carry(CadModel model, Replacements replacements, double scale, bool areOnlyFlipped)
    {
        return [.. model.StatedMeasures.Where(stated => Enumerable.Range(stated.First, stated.Count).All(KeepsItsSize)).Select(Carried)];

        bool KeepsItsSize(int old) => (model.Entities[old], replacements.OnlyFor(old)) switch
        {
            (FaceEntity before, FaceEntity after) => scale != 1 || areOnlyFlipped || before.Face == after.Face,
            (FaceEntity, _) => false,
            (MeshEntity, var after) => after is MeshEntity,
            _ => true,
        };

        StatedMeasures Carried(StatedMeasures stated) => stated.Transform(Transform3.Scaling(scale), scale) with
        {
            First = replacements.StartOf(stated.First),
            Count = replacements.StartOf(stated.First + stated.Count) - replacements.StartOf(stated.First),
        };
    }

    /// <summary>The measures under a map that stretches all lengths by a scale.</summary>
    public StatedMeasures Transform(Transform3 map, double scale) => this with
    {
        Volume = Volume * scale * scale * scale,
        Area = Area * scale * scale,
        Centroid = Centroid is { } centroid ? map.Apply(centroid) : null,
    };
}
