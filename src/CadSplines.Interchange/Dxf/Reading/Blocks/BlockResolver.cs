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
            ResourceCount own = entity.Geometry.Aggregate(default(ResourceCount), (sum, piece) => sum + ResourceCount.Of(piece));
            block.ResourceCount += own.AtLeastOne() + (entity.Reference?.ResourceCount ?? default);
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
        if (block is null || block.Damage is not null || _path.Contains(block))
        {
            string fault = block switch
            {
                null => "is not defined",
                { Damage: string damage } => $"is damaged: {damage.TrimEnd('.')}",
                _ => "holds this INSERT, and so itself",
            };
            insert.Break(DiagnosticCodes.Reference, $"The block '{reference.Name}' {fault}.");
            return;
        }

        // The path's length bounds the recursion. The height also counts levels that were resolved earlier, by another path.
        if (_path.Count <= context.Limits.MaxNesting)
        {
            Resolve(block);
        }

        if (block.Height == 0 || block.Height > context.Limits.MaxNesting)
        {
            throw context.Limits.TooDeep(insert.Origin);
        }

        if (block is { IsExternal: true, Entities.Count: 0 })
        {
            insert.Skip($"it refers to another drawing, '{block.Name}'", isGeometry: true);
        }
        else
        {
            reference.Block = block;
        }
    }
}
