namespace CadSplines.Interchange;

/// <summary>Makes bodies of what was sewn. A stated shell that gained nothing stays as it was; one that grew keeps its name.</summary>
/// <param name="stated">The shells that went into the sewing.</param>
/// <param name="sewn">What came out.</param>
/// <param name="entityOf">For each face that went in, the index of its entity.</param>
internal sealed class SewnSheets(SheetBody[] stated, SewingResult sewn, int[] entityOf)
{
    private readonly Dictionary<int, SheetBody> _sheetOfEntity = stated
        .SelectMany(sheet => sheet.FaceIndices, (sheet, entity) => (sheet, entity))
        .ToDictionary(pair => pair.entity, pair => pair.sheet);

    /// <summary>The solids, and then the shells in the order of their first faces.</summary>
    public IEnumerable<Body> Bodies()
    {
        // A stated shell need not be connected, so it may have come out as several.
        ILookup<SheetBody?, Shell> bySource = sewn.Shells.ToLookup(shell => OnlySourceOf(shell.Faces));
        HashSet<SheetBody> unchanged = [.. stated.Where(sheet => IsUnchanged(sheet, [.. bySource[sheet]]))];
        IEnumerable<Shell> changed = bySource.Where(parts => parts.Key is null || !unchanged.Contains(parts.Key)).SelectMany(all => all);
        IEnumerable<Body> shells = unchanged.Concat(changed.Select(ToBody)).OrderBy(body => body.FaceIndices.Min());
        return sewn.Solids.Select(ToBody).Concat(shells);
    }

    private static bool IsUnchanged(SheetBody sheet, Shell[] parts) =>
        parts.Sum(part => part.Faces.Count) == sheet.Shell.Faces.Count && parts.Sum(JoinedEdgesOf) == JoinedEdgesOf(sheet.Shell);

    private static int JoinedEdgesOf(Shell shell) => shell.Edges.Count(edge => !edge.IsFree);

    private SolidBody ToBody(Solid solid)
    {
        SheetBody? source = NamesakeOf(solid.Faces);
        return new SolidBody(solid, solid.Faces.Select(EntityOf)) { Name = source?.Name, Origin = source?.Origin, IsKnownOutwards = true };
    }

    private SheetBody ToBody(Shell shell)
    {
        SheetBody? source = NamesakeOf(shell.Faces);
        return new SheetBody(shell, shell.Faces.Select(EntityOf))
        {
            Name = source?.Name,
            Origin = source?.Origin,
            IsKnownOutwards = true,
            IsStatedClosed = SourcesOf(shell.Faces).Any(sheet => sheet is { IsStatedClosed: true }),
        };
    }

    private int EntityOf(Face face) => entityOf[sewn.IndexOf(face)];

    /// <summary>The stated shells from which some faces come, with null for those that were loose.</summary>
    private IEnumerable<SheetBody?> SourcesOf(IEnumerable<Face> faces) =>
        faces.Select(face => _sheetOfEntity.TryGetValue(EntityOf(face), out SheetBody? sheet) ? sheet : null).Distinct();

    /// <summary>The stated shell from which all faces come; null if there is none.</summary>
    private SheetBody? OnlySourceOf(IEnumerable<Face> faces) => SourcesOf(faces).ToArray() is [var only] ? only : null;

    /// <summary>The stated shell from which all faces come that were not loose; null if there is none.</summary>
    private SheetBody? NamesakeOf(IEnumerable<Face> faces) => SourcesOf(faces).OfType<SheetBody>().ToArray() is [var only] ? only : null;
}
