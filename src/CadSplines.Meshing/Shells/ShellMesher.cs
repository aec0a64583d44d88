namespace CadSplines.Meshing;

/// <summary>Meshes shells: samples each edge once, fills the frozen polygons on all cores, joins them by index and heals them.</summary>
internal sealed class ShellMesher
{
    /// <summary>Bounds the meshing again, against flipped triangles or a lost volume. Each round quarters the sag of the chords.</summary>
    private const int MaxRounds = 4;

    /// <summary>The factor by which halving a chord lowers its sag.</summary>
    private const double ToleranceStep = 4;

    private readonly MeshCriteria[] _criteria;
    private readonly CancellationToken _cancellation;
    private readonly ShellFace[] _faces;
    private readonly ShellBoundaries _boundaries;

    /// <summary>For each face; null if it has failed.</summary>
    private readonly FacePatch?[] _patches;

    private ShellMesher(Face[] faces, MeshCriteria[] criteria, CancellationToken cancellation)
    {
        _criteria = criteria;
        _cancellation = cancellation;
        _faces = AllCores.Map(faces.Length, i => new ShellFace(faces[i], criteria[i]), cancellation: cancellation);
        _boundaries = new(_faces, cancellation);
        _patches = new FacePatch?[faces.Length];
    }

    /// <param name="shells">The shells.</param>
    /// <param name="criteriaOf">The criteria of a face. It is called once for each, on the caller's thread.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static Approximation<ShellMesh> Mesh(
        IReadOnlyList<Shell> shells, Func<Face, MeshCriteria> criteriaOf, CancellationToken cancellation)
    {
        Face[] faces = [.. shells.SelectMany(shell => shell.Faces)];
        MeshCriteria[] criteria = [.. faces.Select(criteriaOf)];
        bool isClosed = shells.All(shell => shell.IsClosed && shell.IsOriented);
        ShellMesh mesh = new ShellMesher(faces, criteria, cancellation).Run(isClosed);
        for (int round = 0; round < MaxRounds && isClosed && MayHaveLostItsVolume(mesh); round++)
        {
            double tolerance = mesh.Deviation / ToleranceStep;
            criteria = Array.ConvertAll(criteria, each => each.WithTolerance(Math.Min(each.Tolerance, tolerance)));
            ShellMesh finer = new ShellMesher(faces, criteria, cancellation).Run(isClosed);
            if (!finer.IsClosed || finer.Deviation >= mesh.Deviation)
            {
                break;
            }

            mesh = finer;
        }

        return new(mesh, mesh.Deviation);
    }

    /// <summary>Whether a body that is thinner than the deviation has come out flat, or inside out by no more than that explains.</summary>
    private static bool MayHaveLostItsVolume(ShellMesh shell)
    {
        TriangleMesh mesh = shell.Mesh;
        double sixfoldVolume = 0;
        foreach ((int a, int b, int c) in mesh.Triangles)
        {
            Point3 origin = mesh.Vertices[0];
            sixfoldVolume += (mesh.Vertices[a] - origin).Cross(mesh.Vertices[b] - origin).Dot(mesh.Vertices[c] - origin);
        }

        double meanThickness = mesh.Triangles.IsEmpty ? 0 : sixfoldVolume / 6 / mesh.Area();
        Box3 roughBounds = Box3.Enclosing(shell.Faces.Select(each => each.Face.Geometry.Surface.Net.Box));
        double negligible = SurfaceTolerance.Relative * (mesh.Triangles.IsEmpty ? roughBounds : mesh.Bounds()).Diagonal;
        bool isCurved = shell.Deviation > negligible && shell.Faces.All(face => face.Gap == 0);
        return shell.IsClosed && isCurved && meanThickness <= negligible && meanThickness > -shell.Deviation;
    }

    private ShellMesh Run(bool isClosed)
    {
        ShellMesh mesh = MeshUntilSound();
        if (isClosed && mesh.Failures.Count == 0 && !Array.Exists(_faces, face => face.IsTorn))
        {
            AssertClosed(mesh, isManifold: _boundaries.IrregularEdges.Count == 0);
        }

        return mesh;
    }

    private ShellMesh MeshUntilSound()
    {
        _boundaries.Sample();
        ShellMesh best = MeshFaces(_ => true);
        for (int round = 0; round < MaxRounds && best.FaultyTriangles.Count > 0; round++)
        {
            IEnumerable<int> faulty = best.FaultyTriangles.Select(best.FaceIndexOf).Distinct();
            List<SharedChord> coarse = [.. faulty.SelectMany(face => _faces[face].ChordsAtFlippedTriangles(_patches[face]!))];
            if (coarse.Count == 0)
            {
                break;
            }

            ShellMesh finer = MeshFaces(_boundaries.Refine(coarse).Contains);
            if (finer.FaultyTriangles.Count >= best.FaultyTriangles.Count || finer.Failures.Count > best.Failures.Count)
            {
                break;
            }

            best = finer;
        }

        return best;
    }

    /// <summary>Meshes the interiors of the faces that have changed, and joins and heals the patches of all.</summary>
    private ShellMesh MeshFaces(Func<ShellFace, bool> hasChanged)
    {
        int[] changed = [.. Enumerable.Range(0, _faces.Length).Where(i => hasChanged(_faces[i]))];
        AllCores.Each(changed.Length, i => _patches[changed[i]] = PatchOf(_faces[changed[i]]), cancellation: _cancellation);

        JoinedPatches joined = new(_faces, _patches);
        joined.SplitRepeatedChords(_boundaries.IrregularEdges, _cancellation);
        FacetMesh facets = joined.Mesh;
        MeshedFace[] meshed = [.. _patches.Select((patch, i) =>
            new MeshedFace(_faces[i].Face, Math.Max(patch?.Deviation ?? 0, facets.Deviations[i]), patch?.Gap ?? 0, _faces[i].Failure))];

        double size = Box3.Enclosing(facets.Points).Diagonal;
        double leastHeight = _criteria.Select(criteria => criteria.LeastHeight(size)).DefaultIfEmpty().Min();
        FacetQuality quality = new(facets, leastHeight);
        List<int> left = new MeshHealing(facets, quality, LimitOf).Run(quality.FaultyFacets(), _cancellation);

        // A gap turns over triangles that are as large as itself, and healing them can involve a face that has no gap of its own.
        double widestGap = left.Select(facet => meshed[facets[facet].Face].Gap).DefaultIfEmpty().Max();
        List<int> atGaps = left.FindAll(facet => meshed[facets[facet].Face].Gap > 0);
        new MeshHealing(facets, quality, face => LimitOf(face) + (2 * widestGap)).Run(atGaps, _cancellation);
        return new ShellMesh(meshed, facets, leastHeight);

        double LimitOf(int face) => Math.Max(_criteria[face].Tolerance, meshed[face].Deviation + meshed[face].Gap + leastHeight);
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
