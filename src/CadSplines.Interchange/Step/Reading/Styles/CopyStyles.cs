namespace CadSplines.Interchange.Step;

/// <summary>The styles that hold in one copy of a part.</summary>
/// <remarks>
/// The innermost wins: a face's over its body's, that over its part's, and that over its assembly's. But the style of an occurrence is
/// meant to replace the part's own, so it yields only to that of a single face.
/// </remarks>
internal sealed class CopyStyles
{
    private readonly StyleTable _table;
    private readonly CopyStyles? _above;

    /// <summary>What the occurrence styles whose path ends here say of single items; null if there are none.</summary>
    private readonly Dictionary<Instance, Appearance>? _items;

    private readonly bool _hasItemStyles;

    /// <summary>What occurrence styles say of the whole copy, and what plain styles say of its part and of those above it.</summary>
    private readonly Appearance _imposed, _inherited;

    public CopyStyles(StyleTable table, PartCopy copy, CopyStyles? above)
    {
        _table = table;
        _above = above;
        foreach (OccurrenceStyle style in copy.Usage is null ? [] : table.EndingAt(copy.Usage))
        {
            if (!Array.TrueForAll(style.Path, usage => LeadsTo(copy, usage)))
            {
                continue;
            }

            if (style.Item is { } item)
            {
                _items ??= [];
                _items[item] = style.Appearance.Over(_items.TryGetValue(item, out Appearance earlier) ? earlier : default);
            }
            else
            {
                _imposed = style.Appearance.Over(_imposed);
            }
        }

        _hasItemStyles = _items is not null || above is { _hasItemStyles: true };
        if (copy.Part.Representations is [Representation shape, ..])
        {
            _imposed = OfOccurrences(shape.Source).Over(_imposed);
            _inherited = table[shape.Source];
        }

        foreach (Instance alias in copy.Usage?.Aliases ?? [])
        {
            _inherited = _inherited.Over(table[alias]);
        }

        // An assembly may restyle what its subassembly has styled.
        _imposed = above is null ? _imposed : above._imposed.Over(_imposed);
        _inherited = above is null ? _inherited : _inherited.Over(above._inherited);
    }

    public Appearance Of(ItemPiece piece, PartItem item, bool isFaceOfBody)
    {
        Appearance imposed = OfOccurrences(piece.Source), plain = _table[piece.Source];
        imposed = isFaceOfBody ? imposed.Over(plain) : imposed;
        for (int i = 0; i < piece.Holders.Count; i++)
        {
            Include(piece.Holders[i]);
        }

        Include(item.Source);
        Include(item.Representation.Source);
        return imposed.Over(_imposed).Over(plain).Over(_inherited);

        void Include(Instance holder) => (imposed, plain) = (imposed.Over(OfOccurrences(holder)), plain.Over(_table[holder]));
    }

    private static bool LeadsTo(PartCopy? copy, Usage usage) => copy is not null && (copy.Usage == usage || LeadsTo(copy.Parent, usage));

    private Appearance OfOccurrences(Instance item)
    {
        Appearance found = default;
        for (CopyStyles? level = this; level is { _hasItemStyles: true }; level = level._above)
        {
            found = level._items is not null && level._items.TryGetValue(item, out Appearance own) ? own.Over(found) : found;
        }

        return found;
    }
}
