using System.Collections.ObjectModel;

namespace CadSplines.Topology;

/// <summary>Triangles for the faces of a shell or a solid, which share their vertices. Immutable.</summary>
public sealed class ShellMesh
{
    /// <summary>Rounding spoils triangles that are up to two round-offs high. Healing a cluster of them may take twice that.</summary>
    private const double ReachInRoundOffs = 4;

    private readonly Facet[] _facets;
    private readonly List<Vec3> _normals;
    private readonly double _leastHeight;

    /// <summary>For each face, the index of its first triangle; and then the number of triangles.</summary>
    private readonly int[] _firstTriangles;

    /// <param name="faces">The faces, with the deviations that they had before the mesh was edited.</param>
    /// <param name="mesh">Their triangles, which nobody may edit any more.</param>
    /// <param name="leastHeight">The height up to which a triangle is degenerate.</param>
    internal ShellMesh(IEnumerable<MeshedFace> faces, FacetMesh mesh, double leastHeight)
    {
        Faces = [.. faces.Select((face, i) => face with { Deviation = Math.Max(face.Deviation, mesh.Deviations[i]) })];
        _facets = mesh.ToArray();
        FacetQuality quality = new(mesh, leastHeight);
        FaultyTriangles = [.. Enumerable.Range(0, _facets.Length).Where(facet => quality.PenaltyOf(_facets[facet]) > 0)];
        _normals = mesh.Normals;
        _leastHeight = leastHeight;
        _firstTriangles = new int[Faces.Count + 1];
        Array.ForEach(_facets, facet => _firstTriangles[facet.Face + 1]++);
        for (int face = 0; face < Faces.Count; face++)
        {
            _firstTriangles[face + 1] += _firstTriangles[face];
        }

        Mesh = WithoutUnusedVertices(mesh.Points, _facets);
    }

    /// <summary>The mesh of a rigid copy of a shell, from that of the shell.</summary>
    internal ShellMesh(Shell copy, ShellMesh first, Transform3 motion)
    {
        Faces = [.. first.Faces.Select((face, i) => face with { Face = copy.Faces[i] })];
        (_facets, _firstTriangles, _leastHeight) = (first._facets, first._firstTriangles, first._leastHeight);
        _normals = first._normals.ConvertAll(motion.Apply);
        FaultyTriangles = first.FaultyTriangles;
        Mesh = first.Mesh.Transform(motion);
    }

    /// <summary>All triangles, face by face. It has no normals, since a vertex on an edge has one for each face.</summary>
    public TriangleMesh Mesh { get; }

    /// <summary>Whether each side of a triangle has another that runs back along it.</summary>
    public bool IsClosed => Edges.Open.Count == 0;

    /// <summary>The faces that could not be meshed, each with the reason. The mesh is open round them.</summary>
    public IReadOnlyDictionary<Face, string> Failures => field ??= new ReadOnlyDictionary<Face, string>(
        Faces.Where(face => face.Failure is not null).ToDictionary(face => face.Face, face => face.Failure!));

    internal IReadOnlyList<MeshedFace> Faces { get; }

    /// <summary>The largest of any face.</summary>
    internal double Deviation => Faces.Select(face => face.Deviation).DefaultIfEmpty().Max();

    internal DirectedEdges Edges => field ??= new DirectedEdges(Mesh.Triangles, Mesh.Vertices.Length);

    /// <summary>The indices of the triangles that are degenerate or flipped, and could not be healed.</summary>
    internal SortedSet<int> FaultyTriangles { get; }

    /// <summary>The furthest that rounding has moved a vertex.</summary>
    internal double RoundOff { get; private init; }

    private Dictionary<Face, int> FaceIndices => field ??= Enumerable.Range(0, Faces.Count).ToDictionary(i => Faces[i].Face);

    /// <summary>The face that a triangle of <see cref="Mesh"/> covers.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such triangle.</exception>
    public Face FaceOf(int triangle) => Faces[FaceIndexOf(Guard.InRange(triangle, 0, _facets.Length - 1))].Face;

    /// <summary>The triangles of one face, with its surface's normals. A sliver may have none, if its neighbours cover it.</summary>
    /// <exception cref="ArgumentException">The face is null, or is not one of those that were meshed.</exception>
    public TriangleMesh MeshOf(Face face)
    {
        Guard.That(FaceIndices.TryGetValue(Guard.NotNull(face), out int index), nameof(face), "Expected a face of the meshed shell.");
        return MeshOf(index).Mesh;
    }

    /// <summary>The numbers of triangles and vertices.</summary>
    public override string ToString() => $"{Mesh}, {(IsClosed ? "closed" : "open")}";

    internal int FaceIndexOf(int triangle) => _facets[triangle].Face;

    /// <summary>The triangles of one face, and for each of their vertices its index in <see cref="Mesh"/>.</summary>
    internal (TriangleMesh Mesh, int[] SharedVertices) MeshOf(int face)
    {
        VertexCopies copies = new();
        Dictionary<int, int> latestCopies = [];
        List<int> shared = [];
        Triangle[] triangles = new Triangle[_firstTriangles[face + 1] - _firstTriangles[face]];
        for (int i = 0; i < triangles.Length; i++)
        {
            Facet facet = _facets[_firstTriangles[face] + i];
            triangles[i] = new(CopyOf(facet.A, facet), CopyOf(facet.B, facet), CopyOf(facet.C, facet));
        }

        return (copies.ToMesh(triangles), [.. shared]);

        int CopyOf(FacetCorner corner, in Facet facet)
        {
            Vec3 normal = _normals[corner.Normal] == Vec3.Zero ? NormalOf(facet) : _normals[corner.Normal];
            int latest = latestCopies.TryGetValue(corner.Vertex, out int known) ? known : VertexCopies.None;
            int copy = copies.WithNormal(Mesh.Vertices[corner.Vertex], normal, ref latest);
            if (copy == shared.Count)
            {
                shared.Add(corner.Vertex);
                latestCopies[corner.Vertex] = copy;
            }

            return copy;
        }
    }

    /// <summary>The mesh rounded to single precision and healed again; the mesh itself if it is beyond that range.</summary>
    internal ShellMesh InSinglePrecision(CancellationToken cancellation)
    {
        FacetMesh rounded = new(Faces.Count, _facets.Length);
        rounded.Points.Capacity = Mesh.Vertices.Length;
        foreach (Point3 point in Mesh.Vertices)
        {
            rounded.Points.Add(SinglePrecision.Round(point));
        }

        if (!rounded.Points.TrueForAll(point => point.IsFinite))
        {
            return this;
        }

        rounded.Normals.AddRange(_normals);
        double[] moves = [.. rounded.Points.Select((point, i) => point.DistanceTo(Mesh.Vertices[i]))];
        foreach (Facet facet in _facets)
        {
            double move = Math.Max(moves[facet.A.Vertex], Math.Max(moves[facet.B.Vertex], moves[facet.C.Vertex]));
            rounded.Add(facet with { Deviation = facet.Deviation + move });
        }

        double roundOff = moves.DefaultIfEmpty().Max();
        FacetQuality quality = new(rounded, _leastHeight);
        List<int> spoiled = quality.FaultyFacets().FindAll(facet => !IsFlippedBeforeRounding(facet));

        // The caller has left room for one round-off. More is taken only where that does not do.
        foreach (double room in (ReadOnlySpan<double>)[roundOff, ReachInRoundOffs * Math.Max(roundOff, _leastHeight)])
        {
            spoiled = new MeshHealing(rounded, quality, face => Faces[face].Deviation + room).Run(spoiled, cancellation);
        }

        // The two sides of a slit in an open shell may lie in one place, and are better left so.
        new VertexNudging(rounded, quality, 2 * _leastHeight).Run(separates: IsClosed, cancellation);
        return new ShellMesh(Faces, rounded, _leastHeight) { RoundOff = roundOff };

        // What could not be healed within the tolerance is not worth going beyond it, so long as it has a normal.
        bool IsFlippedBeforeRounding(int facet) => FaultyTriangles.Contains(facet) && !quality.IsDegenerate(rounded[facet]);
    }

    /// <summary>Numbers the vertices in the order in which the facets use them, and changes the facets to suit.</summary>
    private static TriangleMesh WithoutUnusedVertices(List<Point3> points, Facet[] facets)
    {
        int[] countAtFirstUse = new int[points.Count];
        List<Point3> used = new(points.Count);
        for (int i = 0; i < facets.Length; i++)
        {
            facets[i] = facets[i] with { A = Renumbered(facets[i].A), B = Renumbered(facets[i].B), C = Renumbered(facets[i].C) };
        }

        return new TriangleMesh(used.ToArray(), Array.ConvertAll(facets, facet => facet.Vertices));

        FacetCorner Renumbered(FacetCorner corner)
        {
            if (countAtFirstUse[corner.Vertex] == 0)
            {
                used.Add(points[corner.Vertex]);
                countAtFirstUse[corner.Vertex] = used.Count;
            }

            return corner with { Vertex = countAtFirstUse[corner.Vertex] - 1 };
        }
    }

    private Vec3 NormalOf(in Facet facet)
    {
        Point3 a = Mesh.Vertices[facet.A.Vertex];
        return (Mesh.Vertices[facet.B.Vertex] - a).Cross(Mesh.Vertices[facet.C.Vertex] - a).TryNormalize(out Vec3 unit) ? unit : Vec3.Zero;
    }
}
