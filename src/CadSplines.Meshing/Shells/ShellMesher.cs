namespace CadSplines.Meshing;

/// <summary>Meshes shells: samples each edge once, fills the frozen polygons on all cores, joins them by index and heals the result.</summary>
internal static class ShellMesher
{
    /// <param name="shells">The shells.</param>
    /// <param name="criteriaOf">The criteria of a face. It is called once for each, on the caller's thread.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static Approximation<ShellMesh> Mesh(IReadOnlyList<Shell> shells, Func<Face, MeshCriteria> criteriaOf, CancellationToken cancellation)
    {
        Face[] given = [.. shells.SelectMany(shell => shell.Faces)];
        MeshCriteria[] criteria = Array.ConvertAll(given, face => criteriaOf(face));
        ShellFace[] faces = AllCores.Map(given.Length, i => new ShellFace(given[i], criteria[i]), cancellation: cancellation);
        ShellBoundaries boundaries = new(faces, cancellation);
        boundaries.Sample();
        FacePatch?[] patches = AllCores.Map(faces.Length, i => PatchOf(faces[i]), cancellation: cancellation);

        JoinedPatches joined = new(faces, patches);
        joined.SplitRepeatedChords(boundaries.IrregularEdges, cancellation);

        FacetMesh facets = joined.Mesh;
        double size = Box3.Enclosing(facets.Points).Diagonal;
        double leastHeight = criteria.Select(each => each.LeastHeight(size)).DefaultIfEmpty().Min();
        MeshedFace[] meshed = [.. faces.Select((face, i) => new MeshedFace(face.Face, patches[i]?.Deviation ?? 0, face.Failure))];
        new MeshHealing(facets, new FacetQuality(facets, leastHeight), ReachOf).Run(cancellation);

        ShellMesh mesh = new(meshed, facets, leastHeight);
        bool isWhole = Array.TrueForAll(faces, face => face.Failure is null && !face.IsTorn);
        if (isWhole && shells.All(shell => shell.IsClosed && shell.IsOriented))
        {
            AssertClosed(mesh, isManifold: boundaries.IrregularEdges.Count == 0);
        }

        return new(mesh, mesh.Faces.Select(face => face.Deviation).DefaultIfEmpty().Max());

        // Where a gap has taken a face beyond its tolerance, the triangles that it turned over are as large as that gap.
        double ReachOf(int face) => Math.Max(criteria[face].Tolerance, 2 * meshed[face].Deviation);
    }

    private static FacePatch? PatchOf(ShellFace face)
    {
        try
        {
            if (face.Failure is not null)
            {
                return null;
            }

            return face.IsTorn ? FacePatch.Of(FaceMesher.Mesh(face.Face.Geometry, face.Criteria)) : face.MeshInterior();
        }
        catch (InvalidOperationException limit)
        {
            face.Failure = limit.Message;
            return null;
        }
    }

    /// <summary>This holds by construction, so a breach is a bug here and no fault of the shell.</summary>
    private static void AssertClosed(ShellMesh mesh, bool isManifold)
    {
        (int open, int repeated) = (mesh.Edges.Open.Count, mesh.Edges.Repeated.Count);
        if (open > 0 || (isManifold && repeated > 0))
        {
            throw new InvalidOperationException(Invariant(
                $"The mesh of a closed shell has {open} open and {repeated} repeated edges. This is a bug in CadSplines.Meshing."));
        }
    }
}
