namespace CadSplines.Meshing;

internal sealed partial class Triangulation
{
    /// <summary>Half-edges that may not be locally Delaunay.</summary>
    private readonly Stack<int> _unchecked = new();

    private uint _randomState = 1;

    /// <summary>Inserts the points of a chain, and returns the vertex of each. Points that are the same get the same vertex.</summary>
    /// <remarks>They go in from coarse to fine, each after a neighbour in the chain, which keeps walks short and flips few.</remarks>
    public int[] InsertChain(GridPoint[] points, Func<int, Metric> metricOf)
    {
        const int LongestStride = 1 << 29;
        int[] vertices = new int[points.Length];
        vertices[0] = Insert(points[0], metricOf(0), near: 0);
        for (int stride = LongestStride; stride > 0; stride /= 2)
        {
            for (int i = stride; i < points.Length; i += 2 * stride)
            {
                vertices[i] = Insert(points[i], metricOf(i), near: vertices[i - stride]);
            }
        }

        return vertices;
    }

    /// <summary>The vertex at a point, which is added unless it is there. The search starts from a vertex near by.</summary>
    public int Insert(GridPoint point, Metric metric, int near)
    {
        int triangle = Locate(point, TriangleOf(SpokeOf(near))), first = FirstEdgeOf(triangle);
        int? edgeUnderPoint = null;
        for (int edge = first; edge < first + 3; edge++)
        {
            if (PointOf(From(edge)) == point)
            {
                return From(edge);
            }

            if (Orientation(edge, point) == 0)
            {
                edgeUnderPoint = edge;
            }
        }

        return edgeUnderPoint is int split ? SplitEdge(split, point, metric) : SplitTriangle(triangle, point, metric);
    }

    /// <summary>Whether a point is strictly inside a triangle.</summary>
    public bool CanSplitTriangle(int triangle, GridPoint point)
    {
        int first = FirstEdgeOf(triangle);
        return Orientation(first, point) > 0 && Orientation(first + 1, point) > 0 && Orientation(first + 2, point) > 0;
    }

    /// <summary>Whether a point is strictly inside all four sides round an edge. It need not be on the edge.</summary>
    public bool CanSplitEdge(int edge, GridPoint point) =>
        Orientation(Next(edge), point) > 0 && Orientation(Previous(edge), point) > 0
        && Orientation(Next(Twin(edge)), point) > 0 && Orientation(Previous(Twin(edge)), point) > 0;

    /// <summary>Adds a vertex inside a triangle, and returns it.</summary>
    public int SplitTriangle(int triangle, GridPoint point, Metric metric)
    {
        int vertex = SplitInThree(FirstEdgeOf(triangle), point, metric);
        RestoreDelaunayRound(vertex);
        return vertex;
    }

    /// <summary>Replaces an edge by two that meet at a new vertex, and returns that. The parts of a constraint stay constrained.</summary>
    public int SplitEdge(int edge, GridPoint point, Metric metric)
    {
        // Splitting the triangle leaves a flat one on the edge, which the flip removes.
        HalfEdge old = _edges[edge];
        int vertex = SplitInThree(edge, point, metric);
        Flip(edge);
        SetConstraint(Next(edge), old.IsConstrained, -old.WindingStep);
        SetConstraint(old.Twin, old.IsConstrained, -old.WindingStep);
        RestoreDelaunayRound(vertex);
        return vertex;
    }

    /// <summary>The triangle that holds a point, by a stochastic walk (Devillers, Pion and Teillaud, Walking in a triangulation).</summary>
    /// <remarks>A walk that chooses among its exits at random cannot circle for ever. A search of all triangles bounds it.</remarks>
    private int Locate(GridPoint point, int start)
    {
        int triangle = start;
        for (int step = 0; step < TriangleCount; step++)
        {
            int exit = ExitTowards(point, FirstEdgeOf(triangle) + RandomSide());
            if (exit == NoEdge)
            {
                return triangle;
            }

            triangle = Neighbour(exit);
        }

        return SearchAll(point);
    }

    private int SearchAll(GridPoint point) =>
        Enumerable.Range(0, TriangleCount).First(triangle => ExitTowards(point, FirstEdgeOf(triangle)) == NoEdge);

    /// <summary>0, 1 or 2, from the linear congruential generator of Numerical Recipes, so that every run gives the same mesh.</summary>
    private int RandomSide()
    {
        _randomState = (_randomState * 1664525) + 1013904223;
        return (int)((_randomState >> 16) % 3);
    }

    /// <summary>The first side of a triangle, counting from a given one, that has a point beyond it.</summary>
    private int ExitTowards(GridPoint point, int firstTried)
    {
        for (int tried = 0, edge = firstTried; tried < 3; tried++, edge = Next(edge))
        {
            if (Orientation(edge, point) < 0)
            {
                return edge;
            }
        }

        return NoEdge;
    }

    /// <summary>Lawson's flips round a new vertex. Each adds an edge to that vertex, so they end whatever the metrics are.</summary>
    private void RestoreDelaunayRound(int vertex)
    {
        int first = SpokeOf(vertex), spoke = first;
        do
        {
            _unchecked.Push(Next(spoke));
            spoke = NextSpoke(spoke);
        }
        while (spoke != first);

        while (_unchecked.Count > 0)
        {
            int edge = _unchecked.Pop(), twin = Twin(edge);
            if (ShouldFlip(edge))
            {
                Flip(edge);
                _unchecked.Push(edge);
                _unchecked.Push(Next(twin));
            }
        }
    }

    /// <summary>Whether an edge can be flipped and fails the empty-circle test, in the mean metric of the four vertices round it.</summary>
    private bool ShouldFlip(int edge)
    {
        if (!CanFlip(edge))
        {
            return false;
        }

        ref VertexRecord a = ref _vertices[From(edge)], b = ref _vertices[To(edge)];
        ref VertexRecord c = ref _vertices[Apex(edge)], d = ref _vertices[Apex(Twin(edge))];
        return (a.Metric + b.Metric + c.Metric + d.Metric).InCircle(a.Point, b.Point, c.Point, d.Point);
    }
}
