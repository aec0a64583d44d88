namespace CadSplines.Interchange;

/// <summary>Says where the meshes that are written are open, or have triangles that could not be healed.</summary>
internal sealed class MeshFaults(FormatCapabilities format, TransferLog log)
{
    private const int MostPlaces = 3;

    /// <summary>Each side of a crack may be off by its deviation, and the faces themselves may be as far apart again.</summary>
    private const double CrackWidthInDeviations = 4;

    private readonly bool _isSoup = format.Meshes == MeshSupport.SinglePrecisionSoup;

    /// <param name="meshed">The model.</param>
    /// <param name="shells">Those of its shells whose meshes are open or have faulty triangles.</param>
    public void Note(MeshedModel meshed, (Body Body, ShellMesh Mesh)[] shells)
    {
        OpenEdges ofClosedBodies = new(), ofOthers = new();
        foreach ((Body body, ShellMesh shell) in shells.Where(shell => !shell.Mesh.IsClosed))
        {
            bool isMeantClosed = body is SolidBody or SheetBody { IsStatedClosed: true } or SheetBody { Shell.IsClosed: true };
            (isMeantClosed ? ofClosedBodies : ofOthers).Add(shell.Mesh, shell.Edges, AsWritten);
        }

        // A soup is joined by positions alone, so there the model's own meshes are a part of the whole.
        IEnumerable<CadEntity> alone = meshed.Model.Entities.Where((_, i) => meshed.Faces[i] is { } face ? face.Body is null : _isSoup);
        foreach (TriangleMesh mesh in alone.OfType<MeshEntity>().Select(entity => entity.Mesh))
        {
            ofOthers.Add(mesh, new DirectedEdges(mesh.Triangles, mesh.Vertices.Length), AsWritten);
        }

        if (ofClosedBodies.Count > 0)
        {
            NoteOpen(Severity.Warning, "The mesh of a closed body is open", ofClosedBodies);
        }

        if (ofOthers.Count > 0)
        {
            double crackWidth = CrackWidthInDeviations * meshed.Faces.Select(face => face?.Deviation ?? 0).DefaultIfEmpty().Max();
            bool isNearlyClosed = _isSoup && ofOthers.IsNearlyClosed(Math.Max(crackWidth, SurfaceTolerance.Relative * meshed.Model.Size));
            string opening = isNearlyClosed ? "The mesh is not watertight" : "The mesh is open";
            NoteOpen(isNearlyClosed ? Severity.Warning : Severity.Info, opening, ofOthers);
        }

        Point3[] faulty = [.. shells.SelectMany(shell => shell.Mesh.FaultyTriangles, (shell, i) => CornerOf(shell.Mesh.Mesh, i))];
        if (faulty.Length > 0)
        {
            string count = faulty.Length == 1 ? "1 triangle is" : Invariant($"{faulty.Length} triangles are");
            log.Note(Severity.Info, DiagnosticCodes.MeshQuality, $"{count} degenerate or face down, {Near(faulty.Take(MostPlaces))}.");
        }
    }

    private static Point3 CornerOf(TriangleMesh mesh, int triangle) => mesh.Vertices[mesh.Triangles[triangle].A];

    private static string Near(IEnumerable<Point3> places) =>
        "near " + string.Join(", ", places.Select(place => Invariant($"({place.X:G6}, {place.Y:G6}, {place.Z:G6})")));

    private Point3 AsWritten(Point3 point) => _isSoup ? SinglePrecision.Round(point) : point;

    private void NoteOpen(Severity severity, string opening, OpenEdges edges)
    {
        string message = Invariant($"{opening}: {edges.Count} edges have no neighbour, {Near(edges.Places(MostPlaces))}.");
        log.Note(severity, DiagnosticCodes.OpenMesh, message);
    }
}
