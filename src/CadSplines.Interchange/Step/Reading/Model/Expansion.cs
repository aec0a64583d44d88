namespace CadSplines.Interchange.Step;

/// <summary>Works out what an assembly expands to before any copy is made, since a small file can stand for an enormous model.</summary>
internal sealed class Expansion
{
    private readonly Dictionary<Part, ResourceCount> _parts = [];
    private readonly Dictionary<IReadOnlyList<ShapeItem>, ResourceCount> _items = [];

    /// <exception cref="CadFileException">The file is past a limit.</exception>
    public static void Check(IReadOnlyList<Part> roots, ReadLimits limits)
    {
        if (roots is [{ Usages.Count: 0 }])
        {
            // Nothing is copied, and the entities are counted as they are added.
            return;
        }

        Expansion expansion = new();
        ResourceCount total = default;
        foreach (Part root in roots)
        {
            total += expansion.CountOf(root);
            limits.CheckTotal(total, root.Source);
        }
    }

    private ResourceCount CountOf(Part part)
    {
        if (!_parts.TryGetValue(part, out ResourceCount count))
        {
            part.Items.ForEach(item => count += item.RepeatsBrep ? new ResourceCount(1) : CountOf(item.Shapes));

            // An occurrence costs a step of the walk even if it holds nothing.
            part.Usages.ForEach(usage => count += new ResourceCount(1) + (usage.Fault is null ? CountOf(usage.Child) : default));
            _parts.Add(part, count);
        }

        return count;
    }

    private ResourceCount CountOf(IReadOnlyList<ShapeItem> shapes)
    {
        if (!_items.TryGetValue(shapes, out ResourceCount count))
        {
            count = shapes.SelectMany(shape => shape.Pieces).Aggregate(count, (sum, piece) => sum + piece.Count).AtLeastOne();
            _items.Add(shapes, count);
        }

        return count;
    }
}
