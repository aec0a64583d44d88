namespace CadSplines.Meshing;

/// <summary>Joins the patches of a shell's faces by their shared vertices, so that no edge has more than two triangles.</summary>
/// <remarks>
/// Each patch is sound alone, but two can both draw a chord between the same two boundary vertices, and so can one patch on both sides
/// of its seam. All such chords but one are then split.
/// </remarks>
internal sealed class JoinedPatches
{
    /// <summary>
    /// How far a new vertex with no place on a curved surface lies from the middle of its chord, as a fraction of the way to the apex.
    /// It keeps the halves clear of the chord that stays.
    /// </summary>
    private const double InsetFraction = 0.125;

    private readonly ShellFace[] _faces;
    private readonly Dictionary<SharedVertex, int> _indices;

    /// <inheritdoc cref="FacePatch.Uvs"/>
    private readonly List<Uv?> _uvs = [];

    /// <param name="faces">The faces.</param>
    /// <param name="patches">The patch of each; null if it has failed.</param>
    public JoinedPatches(ShellFace[] faces, FacePatch?[] patches)
    {
        _faces = faces;

        // Nearly every shared vertex is in two patches.
        _indices = new(patches.Sum(patch => patch?.Shared.Count ?? 0) / 2);
        Mesh = new(faces.Length, patches.Sum(patch => patch?.Facets.Count ?? 0));
        Mesh.Points.Capacity = patches.Sum(patch => patch?.Points.Count ?? 0);
        Mesh.Normals.Capacity = _uvs.Capacity = patches.Sum(patch => patch?.Normals.Count ?? 0);
        for (int face = 0; face < faces.Length; face++)
        {
            if (patches[face] is { } patch)
            {
                Add(patch, face);
            }
        }
    }

    public FacetMesh Mesh { get; }

    /// <param name="irregularEdges">The edges whose chords have more triangles because the shell has more faces there.</param>
    /// <param name="cancellation">Stops the work.</param>
    public void SplitRepeatedChords(IEnumerable<EdgeSamples> irregularEdges, CancellationToken cancellation)
    {
        HashSet<(int, int)> meant =
            [.. irregularEdges.SelectMany(edge => edge.Sides(), (_, side) => (IndexOf(side.From), IndexOf(side.To)))];
        Triangle[] triangles = Pool<Triangle>.Rent(Mesh.Count);
        for (int facet = 0; facet < Mesh.Count; facet++)
        {
            triangles[facet] = Mesh[facet].Vertices;
        }

        DirectedEdges edges = new(triangles.AsSpan(0, Mesh.Count), Mesh.Points.Count);
        Pool<Triangle>.Return(triangles);
        foreach ((int from, int to) in edges.Repeated)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!meant.Contains((from, to)) && !meant.Contains((to, from)))
            {
                Separate(from, to);
            }
        }
    }

    private void Add(FacePatch patch, int face)
    {
        int[] vertices = new int[patch.Points.Count];
        for (int i = 0; i < vertices.Length; i++)
        {
            vertices[i] = i < patch.Shared.Count ? IndexOf(patch.Shared[i]) : AddPoint(patch.Points[i]);
        }

        int firstNormal = Mesh.Normals.Count;
        Mesh.Normals.AddRange(patch.Normals);
        _uvs.AddRange(patch.Uvs);
        patch.Facets.ForEach(facet => Mesh.Add(facet with { A = Joined(facet.A), B = Joined(facet.B), C = Joined(facet.C), Face = face }));

        FacetCorner Joined(FacetCorner corner) => new(vertices[corner.Vertex], firstNormal + corner.Normal);
    }

    private int IndexOf(SharedVertex vertex) =>
        _indices.TryGetValue(vertex, out int index) ? index : _indices[vertex] = AddPoint(vertex.Point);

    private int AddPoint(Point3 point)
    {
        Mesh.Points.Add(point);
        return Mesh.Points.Count - 1;
    }

    /// <summary>Takes pairs of facets off an edge until it has at most one each way.</summary>
    private void Separate(int from, int to)
    {
        List<int> forth = Mesh.Along(from, to), back = Mesh.Along(to, from);
        while (Math.Max(forth.Count, back.Count) > 1 && Math.Min(forth.Count, back.Count) > 0)
        {
            (int one, int other) = forth.SelectMany(_ => back, (one, other) => (one, other))
                .OrderBy(pair => KinshipOf(Mesh[pair.one].StartingAt(from), Mesh[pair.other].StartingAt(from))).First();
            forth.Remove(one);
            back.Remove(other);
            Split(one, other, from);
        }
    }

    /// <summary>Both facets start at the same end of their common edge.</summary>
    private Kinship KinshipOf(in Facet left, in Facet right)
    {
        if (left.C.Vertex == right.B.Vertex)
        {
            return Kinship.BackToBack;
        }

        if (left.Face != right.Face)
        {
            return Kinship.None;
        }

        bool hasSameUvs = _uvs[left.A.Normal] is { } start && start == _uvs[right.A.Normal]
            && _uvs[left.B.Normal] is { } end && end == _uvs[right.C.Normal];
        return hasSameUvs ? Kinship.NeighboursInUv : Kinship.SameFace;
    }

    /// <summary>Gives two facets a new vertex on their common edge. All edges to it are new, so none is repeated.</summary>
    private void Split(int one, int other, int from)
    {
        Facet left = Mesh[one].StartingAt(from), right = Mesh[other].StartingAt(from);
        Kinship kinship = KinshipOf(left, right);
        Mesh.Remove(one);
        Mesh.Remove(other);
        if (kinship == Kinship.BackToBack)
        {
            return;
        }

        Point3 middle = Point3.Lerp(Mesh.Points[from], Mesh.Points[left.B.Vertex], 0.5);
        FacetCorner inLeft, inRight;
        if (kinship == Kinship.NeighboursInUv)
        {
            Uv uv = Uv.Lerp(_uvs[left.A.Normal]!.Value, _uvs[left.B.Normal]!.Value, 0.5);
            SurfaceVertex onSurface = SurfaceVertex.On(_faces[left.Face].Surface, uv);
            inLeft = inRight = new(AddPoint(onSurface.Point), Mesh.Normals.Count);
            Mesh.Normals.Add(onSurface.Normal);
            _uvs.Add(uv);
        }
        else
        {
            // Between two faces the inset bends the one that it leaves, so it is kept negligible.
            Vec3 inset = InsetFraction * (Mesh.Points[left.C.Vertex] - middle);
            inset *= Math.Min(1, _faces[right.Face].Criteria.NegligibleGap / Math.Max(inset.Length, double.Epsilon));
            int vertex = AddPoint(middle + inset);
            (inLeft, inRight) = (new(vertex, Mesh.Normals.Count), new(vertex, Mesh.Normals.Count + 1));
            Mesh.Normals.AddRange([Mesh.Normals[left.A.Normal], Mesh.Normals[right.A.Normal]]);
            _uvs.AddRange([null, null]);
            right = right with { Deviation = right.Deviation + (kinship == Kinship.None ? inset.Length : 0) };
        }

        Mesh.Add(left with { A = inLeft });
        Mesh.Add(left with { B = inLeft });
        Mesh.Add(right with { A = inRight });
        Mesh.Add(right with { C = inRight });
    }

    /// <summary>How two facets on an edge belong together. The closest pair is taken off first.</summary>
    private enum Kinship
    {
        /// <summary>The edge is a chord of their curved face, which has a point for its middle.</summary>
        NeighboursInUv,

        /// <summary>They have the same three vertices, and cancel.</summary>
        BackToBack,
        SameFace,
        None,
    }
}
