namespace CadSplines.Interchange;

/// <summary>Walks the tree of a model's occurrences. Its depth is within the limit on nesting, and each leaf has an entity.</summary>
internal static class AssemblyTree
{
    /// <summary>Every occurrence, each before its children, with the position of its parent in this list; -1 at the root.</summary>
    public static List<(PartOccurrence Occurrence, int Parent)> Flatten(IReadOnlyList<PartOccurrence> roots)
    {
        List<(PartOccurrence, int)> all = [];
        Add(roots, parent: -1);
        return all;

        void Add(IReadOnlyList<PartOccurrence> siblings, int parent)
        {
            foreach (PartOccurrence occurrence in siblings)
            {
                all.Add((occurrence, parent));
                Add(occurrence.Children, all.Count - 1);
            }
        }
    }

    /// <summary>For each entity, a number for the occurrence that holds it, counted from 1; 0 if none does.</summary>
    public static int[] OccurrenceOfEachEntity(CadModel model)
    {
        int[] numbers = new int[model.Entities.Count];
        int number = 0;
        foreach ((PartOccurrence occurrence, _) in Flatten(model.Assembly))
        {
            number++;
            foreach (int index in occurrence.EntityIndices)
            {
                numbers[index] = number;
            }
        }

        return numbers;
    }

    /// <summary>Some occurrences on the entities that replace theirs, and in another unit. Those that are left empty are dropped.</summary>
    public static PartOccurrence[] Carry(IReadOnlyList<PartOccurrence> siblings, Replacements replacements, double scale)
    {
        List<PartOccurrence> carried = new(siblings.Count);
        foreach (PartOccurrence old in siblings)
        {
            int[] entities = [.. old.EntityIndices.SelectMany(replacements.IndicesOf)];
            PartOccurrence[] children = Carry(old.Children, replacements, scale);
            if (entities.Length + children.Length > 0)
            {
                carried.Add(new PartOccurrence(old.Part, old.Name, InOtherUnit(old.Placement, scale), entities, children));
            }
        }

        return [.. carried];
    }

    /// <summary>The part's space changes its unit too, so only the translation is scaled.</summary>
    private static Transform3 InOtherUnit(Transform3 placement, double scale) => Transform3.FromAxes(
        Point3.Origin + (scale * (placement.Apply(Point3.Origin) - Point3.Origin)),
        placement.Apply(Vec3.UnitX),
        placement.Apply(Vec3.UnitY),
        placement.Apply(Vec3.UnitZ));
}
