namespace CadSplines.Interchange.Step;

/// <summary>Reads the items that have topology: solids, surface models, and shells and faces that stand by themselves.</summary>
internal static class BrepReader
{
    /// <summary>The bodies or the free face of an item; null if it is of another kind. Bad data gives pieces that are lost.</summary>
    public static IReadOnlyList<ShapeItem>? Read(Instance item, ItemContext context)
    {
        if (item.Is("MANIFOLD_SOLID_BREP") || item.Is("BREP_WITH_VOIDS") || item.Is("FACETED_BREP"))
        {
            return UnlessBroken(item, () => ReadSolid(item, context));
        }

        if (item.Is("SHELL_BASED_SURFACE_MODEL") || item.Is("FACE_BASED_SURFACE_MODEL"))
        {
            return UnlessBroken(item, () => ReadSurfaceModel(item, context));
        }

        if (ListedShell.IsShell(item))
        {
            return [ReadSheet(item, holders: [], nameOfHolder: null, context)];
        }

        return ListedFace.IsFace(item) ? [ReadFreeFace(item, context)] : null;
    }

    /// <summary>What the file calls the edge of some identity, for a message.</summary>
    public static string NameOfEdge(long identity) => identity < 0 ? "a side of a polygon" : Invariant($"edge #{identity}");

    private static ShapeItem[] UnlessBroken(Instance item, Func<ShapeItem[]> read)
    {
        ItemPiece whole = new(item);
        ShapeItem[] items = [];
        return whole.Try(() => items = read()) ? items : [new ShapeItem(item, [whole])];
    }

    private static ShapeItem[] ReadSolid(Instance solid, ItemContext context)
    {
        Parameters parameters = solid.Read("REPRESENTATION_ITEM", "MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS");
        string? name = parameters.Name();
        Instance outer = parameters.Reference();
        Instance[] voids = solid.Is("BREP_WITH_VOIDS") ? parameters.References() : [];

        BodyParts parts = new(context);
        ListedShell[] shells = [.. voids.Prepend(outer).Distinct().Select(shell => ListedShell.Read(shell, [solid], parts))];
        parts.BuildShells(shells);
        bool isWhole = !parts.HasFreeEdge && !Array.Exists(shells, shell => shell.HasLostFace);
        return Array.ConvertAll(isWhole ? SolidShells.Separate(shells, context.Cancellation) : [shells], ToSolid);

        ShapeItem ToSolid(ListedShell[] own)
        {
            SolidShells.TurnVoidsInwards(own, context.Cancellation);
            BodyDefinition body = new(Array.ConvertAll(own, shell => shell.StatedFaces)) { IsSolid = true, IsStatedClosed = true };
            return new ShapeItem(solid, [.. own.SelectMany(shell => shell.Pieces)], body) { Name = name };
        }
    }

    private static ShapeItem[] ReadSurfaceModel(Instance model, ItemContext context)
    {
        Parameters parameters = model.Read("REPRESENTATION_ITEM", "SHELL_BASED_SURFACE_MODEL", "FACE_BASED_SURFACE_MODEL");
        string? name = parameters.Name();
        Instance[] shells = [.. parameters.References().Distinct()];
        return shells.Length > 0
            ? AllCores.Map(shells.Length, i => ReadSheet(shells[i], [model], name, context), cancellation: context.Cancellation)
            : throw model.Broken(DiagnosticCodes.Reference, "It has no shell.");
    }

    /// <summary>A closed shell stays a shell, since the file does not say that it holds material. Sewing makes a solid of it.</summary>
    private static ShapeItem ReadSheet(Instance listed, Instance[] holders, string? nameOfHolder, ItemContext context)
    {
        BodyParts parts = new(context);
        ListedShell shell = ListedShell.Read(listed, holders, parts);
        if (shell.Faces.Count == 0)
        {
            return new ShapeItem(listed, [.. shell.Pieces]);
        }

        parts.BuildShells([shell]);

        // Some writers call a sheet a closed shell, so that is not believed against the shell's own edges.
        bool isClosed = shell.IsStatedClosed && (shell.HasLostFace || !parts.HasFreeEdge);
        BodyDefinition body = new([shell.StatedFaces]) { IsStatedClosed = isClosed };
        return new ShapeItem(listed, [.. shell.Pieces], body) { Name = shell.Name ?? nameOfHolder };
    }

    private static ShapeItem ReadFreeFace(Instance listed, ItemContext context)
    {
        BodyParts parts = new(context);
        ListedFace face = ListedFace.Read(listed, holders: [], isFlipped: false, parts);
        parts.BuildFaces([face]);
        return new ShapeItem(face.Piece.Source, [face.Piece]);
    }
}
