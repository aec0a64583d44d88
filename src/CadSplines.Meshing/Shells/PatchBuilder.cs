namespace CadSplines.Meshing;

/// <summary>Puts a face's triangles on the shared vertices. Whatever the geometry does, their boundary is then the polygon.</summary>
internal sealed class PatchBuilder
{
    private const int Unnumbered = -1;

    private readonly Polygon _polygon;
    private readonly double _roundOff;
    private readonly FacePatch _patch = new();
    private readonly Crevices _crevices;

    /// <summary>For each vertex of the polygon, its number in the patch.</summary>
    private readonly int[] _numbers;

    /// <summary>For each shared vertex, the largest sag of its chords, and the widest gap to this face.</summary>
    private readonly double[] _sags, _gaps;

    /// <param name="polygon">The face's polygon.</param>
    /// <param name="chords">Its chords in the shell.</param>
    /// <param name="roundOff">That of the surface's points.</param>
    public PatchBuilder(Polygon polygon, List<SharedChord> chords, double roundOff)
    {
        _polygon = polygon;
        _roundOff = roundOff;
        Dictionary<SharedVertex, int> known = new(chords.Count);
        _numbers = new int[chords.Count];
        _patch.Shared.Capacity = _patch.Points.Capacity = chords.Count;
        for (int i = 0; i < chords.Count; i++)
        {
            (SharedVertex start, double gap, _, Station station) = chords[i];
            _numbers[i] = known.TryGetValue(start, out int number) ? number : known[start] = Add(start);
            _patch.Deviation = Math.Max(_patch.Deviation, DeviationOf(station.Sag, gap));
            _patch.Gap = Math.Max(_patch.Gap, gap);
        }

        _crevices = new(_patch.Points, chords.Count);
        (_sags, _gaps) = (new double[known.Count], new double[known.Count]);
        foreach ((int side, int next) in polygon.Sides())
        {
            (int from, int to) = (_numbers[side], _numbers[next]);
            _crevices.Require(from, to);
            _sags[from] = Math.Max(_sags[from], chords[side].Station.Sag);
            _sags[to] = Math.Max(_sags[to], chords[side].Station.Sag);
            _gaps[from] = Math.Max(_gaps[from], chords[side].Gap);
        }
    }

    /// <param name="triangles">The polygon's triangulation, if it has one.</param>
    public FacePatch Build(FaceTriangles? triangles)
    {
        int[] numberOf = triangles is null ? [] : Add(triangles);
        if (!_crevices.IsEmpty)
        {
            if (triangles is not null)
            {
                FindCutSides(triangles, numberOf);
            }

            FillCrevices();
        }

        return _patch;
    }

    /// <summary>The largest of the values that a triangle's shared vertices have.</summary>
    private static double LargestAt(Triangle triangle, double[] values)
    {
        return Math.Max(At(triangle.A), Math.Max(At(triangle.B), At(triangle.C)));

        double At(int vertex) => vertex < values.Length ? values[vertex] : 0;
    }

    private double DeviationOf(double sampled, double gap) => (MeshCriteria.SamplingMargin * sampled) + gap + _roundOff;

    private int Add(SharedVertex vertex)
    {
        _patch.Shared.Add(vertex);
        _patch.Points.Add(vertex.Point);
        return _patch.Shared.Count - 1;
    }

    /// <summary>Adds the triangles that are inside, but for those with two corners in one vertex, as at a pole.</summary>
    /// <returns>For each vertex of the triangulation, its number in the patch, if it has one.</returns>
    private int[] Add(FaceTriangles triangles)
    {
        Triangulation plane = triangles.InPlane;
        FacetCorner[] corners = Array.ConvertAll(triangles.Points, _ => new FacetCorner(Unnumbered, Unnumbered));
        for (int i = 0; i < _numbers.Length; i++)
        {
            corners[triangles.PolygonVertices[i]] = new(_numbers[i], Unnumbered);
        }

        _patch.Facets.Capacity = Enumerable.Range(0, plane.TriangleCount).Count(plane.IsInside);
        int vertices = Math.Max(plane.VertexCount - Triangulation.FirstVertex, _patch.Points.Capacity);
        _patch.Points.Capacity = vertices;
        _patch.Normals.Capacity = _patch.Uvs.Capacity = triangles.UvOf is null ? 1 : vertices;
        for (int triangle = 0; triangle < plane.TriangleCount; triangle++)
        {
            if (!plane.IsInside(triangle))
            {
                continue;
            }

            int first = Triangulation.FirstEdgeOf(triangle);
            Facet facet = new(CornerAt(first), CornerAt(first + 1), CornerAt(first + 2), Face: 0);
            if (!facet.IsCollapsed)
            {
                double sampled = triangles.DeviationOf(triangle, LargestAt(facet.Vertices, _sags));
                _patch.Facets.Add(facet with { Deviation = DeviationOf(sampled, LargestAt(facet.Vertices, _gaps)) });
            }

            for (int edge = first; edge < first + 3; edge++)
            {
                if (!plane.IsInside(plane.Neighbour(edge)))
                {
                    _crevices.Cover(corners[plane.From(edge)].Vertex, corners[plane.To(edge)].Vertex);
                }
            }
        }

        return Array.ConvertAll(corners, corner => corner.Vertex);

        FacetCorner CornerAt(int edge)
        {
            int vertex = plane.From(edge);
            ref FacetCorner corner = ref corners[vertex];
            if (corner.Vertex == Unnumbered)
            {
                corner = corner with { Vertex = _patch.Points.Count };
                _patch.Points.Add(triangles.Points[vertex]);
            }

            Vec3 normal = triangles.NormalAt(edge);
            if (triangles.UvOf is null && _patch.Normals.Count > 0)
            {
                // A plane has one normal for all its corners.
                corner = corner with { Normal = 0 };
            }
            else if (corner.Normal == Unnumbered || _patch.Normals[corner.Normal] != normal)
            {
                corner = corner with { Normal = _patch.AddNormal(normal, triangles.UvOf?.Invoke(vertex)) };
            }

            return corner;
        }
    }

    private void FindCutSides(FaceTriangles triangles, int[] numberOf)
    {
        foreach ((int side, int next) in _polygon.Sides().Where(side => _crevices.Lacks(_numbers[side.From], _numbers[side.To])))
        {
            (int from, int to) = (triangles.PolygonVertices[side], triangles.PolygonVertices[next]);
            bool isConstraint = from != to && Math.Min(from, to) >= Triangulation.FirstVertex;
            IEnumerable<int> cuts = isConstraint ? triangles.InPlane.CutsOfConstraint(from, to) : [];
            _crevices.Cut(_numbers[side], _numbers[next], [.. cuts.Select(cut => numberOf[cut]).Where(number => number != Unnumbered)]);
        }
    }

    private void FillCrevices()
    {
        int[] normalOf = new int[_patch.Points.Count];
        foreach (FacetCorner corner in _patch.Facets.SelectMany(facet => (FacetCorner[])[facet.A, facet.B, facet.C]))
        {
            normalOf[corner.Vertex] = corner.Normal;
        }

        for (int i = 0; i < _numbers.Length; i++)
        {
            normalOf[_numbers[i]] = _patch.AddNormal(_polygon.Vertices[i].Normal, null);
        }

        foreach ((Triangle triangle, double height) in _crevices.Fill())
        {
            (int a, int b, int c) = triangle;
            double deviation = DeviationOf(LargestAt(triangle, _sags), LargestAt(triangle, _gaps)) + height;
            Facet facet = new(new(a, normalOf[a]), new(b, normalOf[b]), new(c, normalOf[c]), Face: 0) { Deviation = deviation };
            if (!facet.IsCollapsed)
            {
                _patch.Facets.Add(facet);
            }
        }
    }
}
