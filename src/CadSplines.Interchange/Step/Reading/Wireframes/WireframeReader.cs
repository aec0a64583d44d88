namespace CadSplines.Interchange.Step;

/// <summary>Reads the geometry that belongs to no body: free points, curves, edges and surfaces, and the sets that hold them.</summary>
internal static class WireframeReader
{
    /// <summary>One item for each point, curve and surface that an instance is or holds; null if it is of another kind.</summary>
    public static IReadOnlyList<ShapeItem>? Read(Instance item, ItemContext context)
    {
        if (!WireframeMembers.IsCollection(item) && !ItemKinds.IsFrame(item) && FreeGeometry.For(item) is null)
        {
            return null;
        }

        List<(ItemPiece Piece, Transform3 Map)> members = WireframeMembers.Of(item, context);
        return AllCores.Map(members.Count, i => ReadMember(members[i].Piece, members[i].Map), cancellation: context.Cancellation);

        ShapeItem ReadMember(ItemPiece piece, Transform3 map)
        {
            if (!piece.IsLost)
            {
                piece.Try(() => FreeGeometry.Read(piece, map, context));
            }

            context.Total.Add(piece);
            return new ShapeItem(piece.Source, [piece]);
        }
    }
}
