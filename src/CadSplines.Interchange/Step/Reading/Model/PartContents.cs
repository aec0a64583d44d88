namespace CadSplines.Interchange.Step;

/// <summary>Reads the geometry of all parts, each item once and on all cores.</summary>
internal static class PartContents
{
    /// <summary>Of the time that is left after parsing. Placing the copies and joining the bodies takes the rest.</summary>
    private const double ReadingFraction = 0.8;

    public static void Read(IReadOnlyList<Part> parts, UnitTable units, StyleTable styles, ReadContext context)
    {
        IGrouping<(Instance Item, StepUnits Units), PartItem>[] items =
            [.. parts.SelectMany(part => part.Items).GroupBy(item => (item.Source, units.Of(item.Representation)))];
        ProgressMeter meter = context.Meter.Stage(ReadingFraction);
        RunningTotal total = new(context.Limits);
        LongInstances longInstances = new();
        int caller = Environment.CurrentManagedThreadId, done = 0;
        AllCores.Each(items.Length, ReadItem, cancellation: meter.Cancellation);
        AllCores.Each(parts.Count, i => RepeatedTessellations.Mark(parts[i], meter.Cancellation), cancellation: meter.Cancellation);

        void ReadItem(int index)
        {
            (Instance item, StepUnits itsUnits) = items[index].Key;
            ItemContext itsContext = new(itsUnits, context.Limits, meter.Cancellation)
            {
                AppearanceOf = each => styles[each],
                Total = total,
                LongInstances = longInstances,
            };
            IReadOnlyList<ShapeItem> shapes = ShapesOf(item, itsContext);
            foreach (PartItem listing in items[index])
            {
                listing.Shapes = shapes;
            }

            int finished = Interlocked.Increment(ref done);
            if (Environment.CurrentManagedThreadId == caller)
            {
                meter.Reach(finished, items.Length);
            }
        }
    }

    private static IReadOnlyList<ShapeItem> ShapesOf(Instance item, ItemContext context)
    {
        IReadOnlyList<ShapeItem>? shapes = null;
        ItemPiece whole = new(item);
        if (whole.Try(() => shapes = item.IsMissing ? throw item.IsNo("item") : ReadKnownKind(item, context)) && shapes is null)
        {
            whole.Skip("this kind of item is not read");
        }

        return shapes ?? [new ShapeItem(item, [whole])];
    }

    private static IReadOnlyList<ShapeItem>? ReadKnownKind(Instance item, ItemContext context) =>
        BrepReader.Read(item, context) ?? TessellationReader.Read(item, context) ?? WireframeReader.Read(item, context);
}
