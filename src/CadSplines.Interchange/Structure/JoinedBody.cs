namespace CadSplines.Interchange;

/// <summary>The topology of a stated body in its own space, from which that of each placed copy is mapped.</summary>
internal sealed class JoinedBody
{
    private JoinedBody(BodyDefinition definition, JoinedShell[] shells)
    {
        Definition = definition;
        Shells = shells;
        Unplaced = Array.ConvertAll(shells, shell => new Shell(shell.Tables));
    }

    public BodyDefinition Definition { get; }

    /// <summary>The shells that have a face.</summary>
    public JoinedShell[] Shells { get; }

    /// <summary>Why there are none, if the kernel refused the geometry.</summary>
    public string? Refusal { get; private init; }

    private Shell[] Unplaced { get; }

    private ShellTables[] Flipped => field ??= Array.ConvertAll(Shells, shell => shell.Tables.Flip(_ => true));

    public static JoinedBody Of(BodyDefinition definition, CancellationToken cancellation)
    {
        try
        {
            return new(definition, [.. definition.Shells.Where(faces => faces.Count > 0).Select(Join)]);
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal, out string? reason))
        {
            return new(definition, []) { Refusal = reason };
        }

        JoinedShell Join(IReadOnlyList<StatedFace> faces) => StatedShell.Join(faces, cancellation);
    }

    /// <summary>The shells of one copy, on the very geometry of its entities. A body that stays where it is needs no copy.</summary>
    public Shell[] Place(BodyPlacement placement, IReadOnlyList<CadEntity> entities, bool isOnlyCopy)
    {
        TrimmedSurface[] faces = [.. placement.FaceIndices.Select(index => ((FaceEntity)entities[index]).Face)];
        Shell[] placed = new Shell[Shells.Length];
        for (int i = 0, first = 0; i < placed.Length; i++)
        {
            ShellTables tables = placement.Map.Determinant < 0 ? Flipped[i] : Shells[i].Tables;
            TrimmedSurface[] own = faces.AsSpan(first, tables.Faces.Length).ToArray();
            bool isInPlace = placement.Map.IsIdentity && own.SequenceEqual(Unplaced[i].Geometries);
            placed[i] = isInPlace && isOnlyCopy ? Unplaced[i] : new Shell(new ShellPlacement(Unplaced[i], placement.Map), tables, own);
            first += tables.Faces.Length;
        }

        return placed;
    }
}
