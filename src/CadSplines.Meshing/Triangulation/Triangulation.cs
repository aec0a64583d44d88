namespace CadSplines.Meshing;

/// <summary>
/// A constrained Delaunay triangulation of grid points, built by incremental insertion with Lawson's edge flips. Circles are measured
/// in a metric that each vertex brings along, so triangles can be stretched to suit a surface.
/// </summary>
/// <remarks>
/// This file holds the half-edge structure. Triangle t has the half-edges 3t, 3t + 1 and 3t + 2, anticlockwise. Vertices 0 to 2 are
/// the corners of a super-triangle that encloses the grid.
/// </remarks>
internal sealed partial class Triangulation
{
    /// <summary>The first vertex that is not a corner of the super-triangle.</summary>
    public const int FirstVertex = 3;

    /// <summary>The twin of a side of the super-triangle.</summary>
    private const int NoEdge = -1;

    /// <summary>Room for the super-triangle and a few more vertices than expected.</summary>
    private const int SpareVertices = 16;

    private VertexRecord[] _vertices;
    private HalfEdge[] _edges;
    private bool[] _isInside;

    public Triangulation(int expectedVertices)
    {
        // By Euler's formula there are fewer than two triangles, and so six half-edges, for each vertex.
        _vertices = Pool<VertexRecord>.Rent(expectedVertices + SpareVertices);
        _edges = Pool<HalfEdge>.Rent(6 * _vertices.Length);
        _isInside = Pool<bool>.Rent(2 * _vertices.Length);
        _isInside[0] = false;

        const int Low = -GridPoint.Size / 2, High = 3 * GridPoint.Size;
        ReadOnlySpan<GridPoint> corners = [new(Low, Low), new(High, Low), new(Low, High)];
        for (int i = 0; i < corners.Length; i++)
        {
            _edges[i] = new HalfEdge { From = i, Twin = NoEdge, IsConstrained = true };
            _vertices[i] = new VertexRecord { Point = corners[i], Edge = i };
        }

        VertexCount = FirstVertex;
        TriangleCount = 1;
    }

    public int VertexCount { get; private set; }

    public int TriangleCount { get; private set; }

    public static int FirstEdgeOf(int triangle) => 3 * triangle;

    public static int TriangleOf(int edge) => edge / 3;

    public static int Next(int edge) => edge % 3 == 2 ? edge - 2 : edge + 1;

    public static int Previous(int edge) => edge % 3 == 0 ? edge + 2 : edge - 1;

    public int From(int edge) => _edges[edge].From;

    public int To(int edge) => _edges[Next(edge)].From;

    /// <summary>The vertex of a half-edge's triangle that is not on it.</summary>
    public int Apex(int edge) => _edges[Previous(edge)].From;

    /// <summary>The half-edge that runs the other way; negative on the super-triangle.</summary>
    public int Twin(int edge) => _edges[edge].Twin;

    /// <summary>The triangle on the other side of a half-edge.</summary>
    public int Neighbour(int edge) => TriangleOf(Twin(edge));

    public GridPoint PointOf(int vertex) => _vertices[vertex].Point;

    /// <summary>One of the half-edges that leave a vertex.</summary>
    public int SpokeOf(int vertex) => _vertices[vertex].Edge;

    /// <summary>The next half-edge anticlockwise that leaves the same vertex.</summary>
    public int NextSpoke(int spoke) => _edges[Previous(spoke)].Twin;

    /// <summary>Whether the constraints wind round a triangle a positive number of times.</summary>
    public bool IsInside(int triangle) => _isInside[triangle];

    /// <summary>Whether an edge is no constraint, and its two triangles make a strictly convex quadrilateral.</summary>
    public bool CanFlip(int edge)
    {
        if (_edges[edge].IsConstrained)
        {
            return false;
        }

        GridPoint c = PointOf(Apex(edge)), d = PointOf(Apex(Twin(edge)));
        return GridPoint.Orientation(c, PointOf(From(edge)), d) > 0 && GridPoint.Orientation(d, PointOf(To(edge)), c) > 0;
    }

    /// <summary>Turns the triangles a b c and b a d, at the edge a b, into d b c and c a d.</summary>
    /// <remarks>The slots of the edge and its twin then hold d b and c a. The new diagonal is in the slots before them.</remarks>
    public void Flip(int edge)
    {
        int twin = Twin(edge), before = Previous(edge), twinBefore = Previous(twin);
        MoveHalfEdge(twinBefore, edge);
        MoveHalfEdge(before, twin);
        MakeEdge(before, From(before), twinBefore, From(twinBefore));
        _vertices[To(edge)].Edge = Next(edge);
        _vertices[To(twin)].Edge = Next(twin);
    }

    /// <summary>Gives the arrays back for the next face. The triangulation is of no further use.</summary>
    public void Release()
    {
        Pool<VertexRecord>.Return(_vertices);
        Pool<HalfEdge>.Return(_edges);
        Pool<bool>.Return(_isInside);
        (_vertices, _edges, _isInside) = ([], [], []);
    }

    /// <summary>Positive if a point is to the left of a half-edge, where its triangle is, and zero if it is on its line.</summary>
    private long Orientation(int edge, GridPoint point) => GridPoint.Orientation(PointOf(From(edge)), PointOf(To(edge)), point);

    /// <summary>The half-edge between two vertices that are known to be joined. The first is no corner of the super-triangle.</summary>
    private int EdgeBetween(int from, int to)
    {
        int spoke = SpokeOf(from);
        while (To(spoke) != to)
        {
            spoke = NextSpoke(spoke);
        }

        return spoke;
    }

    /// <summary>Joins a new vertex to the corners of a half-edge's triangle, and returns it. The half-edge keeps its slot.</summary>
    private int SplitInThree(int edge, GridPoint point, Metric metric)
    {
        if (VertexCount == _vertices.Length)
        {
            Pool<VertexRecord>.Grow(ref _vertices, 2 * VertexCount);
            Pool<HalfEdge>.Grow(ref _edges, 6 * _vertices.Length);
            Pool<bool>.Grow(ref _isInside, 2 * _vertices.Length);
        }

        int vertex = VertexCount;
        _vertices[vertex] = new VertexRecord { Point = point, Metric = metric };
        VertexCount++;

        int second = FirstEdgeOf(TriangleCount), third = FirstEdgeOf(TriangleCount + 1);
        _isInside[TriangleCount] = _isInside[TriangleOf(edge)];
        _isInside[TriangleCount + 1] = _isInside[TriangleOf(edge)];
        TriangleCount += 2;

        int next = Next(edge), previous = Previous(edge);
        int a = From(edge), b = From(next), c = From(previous);
        MoveHalfEdge(next, second);
        MoveHalfEdge(previous, third);
        MakeEdge(next, b, second + 2, vertex);
        MakeEdge(second + 1, c, third + 2, vertex);
        MakeEdge(third + 1, a, previous, vertex);
        return vertex;
    }

    private void MoveHalfEdge(int fromSlot, int toSlot)
    {
        _edges[toSlot] = _edges[fromSlot];
        if (Twin(toSlot) != NoEdge)
        {
            _edges[Twin(toSlot)].Twin = toSlot;
        }
    }

    /// <summary>Fills two slots with the halves of an unconstrained edge between two vertices.</summary>
    private void MakeEdge(int edge, int from, int twin, int to)
    {
        _edges[edge] = new HalfEdge { From = from, Twin = twin };
        _edges[twin] = new HalfEdge { From = to, Twin = edge };
        _vertices[from].Edge = edge;
        _vertices[to].Edge = twin;
    }

    private void SetConstraint(int edge, bool isConstrained, int windingStep)
    {
        ref HalfEdge half = ref _edges[edge], twin = ref _edges[half.Twin];
        half.IsConstrained = isConstrained;
        twin.IsConstrained = isConstrained;
        half.WindingStep = windingStep;
        twin.WindingStep = -windingStep;
    }

    private struct VertexRecord
    {
        public GridPoint Point;
        public Metric Metric;

        /// <summary>A half-edge that leaves the vertex.</summary>
        public int Edge;
    }

    private struct HalfEdge
    {
        public int From, Twin;

        /// <summary>The winding number of this half-edge's triangle less that of its twin's.</summary>
        public int WindingStep;

        public bool IsConstrained;
    }
}
