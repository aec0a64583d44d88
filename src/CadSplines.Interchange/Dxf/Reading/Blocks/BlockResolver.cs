namespace CadSplines.Interchange.Dxf;

/// <summary>Parses blocks and links INSERTs to them, each once. What it leaves has no cycle, a bounded depth and a known cost.</summary>
internal sealed class BlockResolver(BlockTable blocks, RecordReader records, EntityReader entities, ReadContext context)
{
    private readonly HashSet<Block> _path = [];

    public void Resolve(Block block)
    {
        if (block.Height > 0)
        {
            return;
        }

        Parse(block);
        _path.Add(block);
        int below = 0;
        foreach (SourceEntity entity in block.Entities)
        {
            Link(entity);
            below = Math.Max(below, entity.Reference?.Block!.Height ?? 0);
            ResourceCount shapes = entity.Shapes.Aggregate(default(ResourceCount), (sum, shape) => sum + ResourceCount.Of(shape));
            block.ResourceCount += shapes.AtLeastOne() + (entity.Reference?.ResourceCount ?? default);
            context.Limits.CheckTotal(block.ResourceCount, entity.Origin);
        }

        _path.Remove(block);
        block.Height = below + 1;
    }

    private void Parse(Block block)
    {
        if (block.Unread is not Pair head)
        {
            return;
        }

        block.Unread = null;
        records.Seek(head);
        records.MoveNext();
        while (records.MoveNext() && records.Current.Type is not ("ENDBLK" or "BLOCK" or "ENDSEC" or "SECTION" or "EOF"))
        {
            context.Meter.Report(0);
            entities.Read(records.Current, block);
        }

        entities.Finish();
    }

    private void Link(SourceEntity insert)
    {
        if (insert.Reference is not { } reference)
        {
            return;
        }

        Block? block = blocks.Find(reference.Name);
        string? fault = block is null ? "is not defined"
            : block.Damage is not null ? $"is damaged: {block.Damage.TrimEnd('.')}"
            : _path.Contains(block) ? "holds this INSERT, and so itself"
            : null;
        if (fault is null && _path.Count <= context.Limits.MaxNesting)
        {
            Resolve(block!);
        }

        if (fault is null && (block!.Height == 0 || block.Height > context.Limits.MaxNesting))
        {
            throw context.Limits.TooDeep(insert.Origin);
        }

        if (fault is not null)
        {
            insert.Break(DiagnosticCodes.Reference, $"The block '{reference.Name}' {fault}.");
        }
        else if (block is { IsExternal: true, Entities.Count: 0 })
        {
            insert.Skip($"it refers to another drawing, '{block.Name}'", isGeometry: true);
        }
        else
        {
            reference.Block = block;
        }
    }
}
