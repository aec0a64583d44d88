namespace CadSplines.Meshing;

internal sealed partial class Triangulation
{
    /// <summary>Tells the failure of <see cref="Constrain"/> from a limit of the caller's.</summary>
    public const string TooCloseMessage = "The face's loops cross each other too closely to be told apart.";

    /// <summary>Under a metric that varies, flips can cycle. Each half-edge is allowed this many on average.</summary>
    private const long FlipsPerEdge = 16;

    /// <summary>
    /// Snapping a crossing to the grid bends both constraints, which can make new crossings. One constraint is allowed this many steps
    /// for each vertex: far more than it needs unless that goes on for ever.
    /// </summary>
    private const long RecoveryStepsPerVertex = 64;

    /// <summary>The parts of constraints that are not edges yet.</summary>
    private readonly Stack<Constraint> _unrecovered = new();

    /// <summary>The edges that cross the constraint in hand, by their vertices, since flips move edges between slots.</summary>
    private readonly Queue<(int From, int To)> _crossingEdges = new();

    /// <summary>Makes the constraints edges, with a new vertex wherever two cross, and finds the triangles that are inside.</summary>
    /// <param name="constraints">Closed loops, and segments with a winding step of 0.</param>
    /// <param name="checkLimits">Is given a lower estimate of the triangles at each step, and may throw to end the work.</param>
    /// <exception cref="InvalidOperationException">Crossings lie too close together for the grid.</exception>
    public void Constrain(IEnumerable<Constraint> constraints, Action<double> checkLimits)
    {
        foreach (Constraint constraint in constraints)
        {
            _unrecovered.Push(constraint);
            long maxSteps = RecoveryStepsPerVertex * VertexCount;
            for (long step = 0; _unrecovered.Count > 0; step++)
            {
                checkLimits(VertexCount - (2 * FirstVertex));
                if (step > maxSteps)
                {
                    throw new InvalidOperationException(TooCloseMessage);
                }

                RecoverFirstPart(_unrecovered.Pop());
            }
        }

        MarkInside();
        RestoreDelaunayInside();
    }

    /// <summary>Makes a segment an edge as far as the first vertex on it, or cuts it at the first constraint across it.</summary>
    private void RecoverFirstPart(Constraint segment)
    {
        if (segment.From == segment.To)
        {
            return;
        }

        GridPoint start = PointOf(segment.From), end = PointOf(segment.To);
        int spoke = SpokeTowards(segment.From, end);
        bool runsAlongSpoke = Orientation(spoke, end) == 0;
        if (!runsAlongSpoke)
        {
            int lastCrossed = CollectCrossingEdges(start, end, Next(spoke));
            if (_edges[lastCrossed].IsConstrained)
            {
                SplitAtCrossing(segment, lastCrossed);
                return;
            }

            int reached = Apex(Twin(lastCrossed));
            FlipCrossingEdges(start, end);
            spoke = EdgeBetween(segment.From, reached);
        }

        SetConstraint(spoke, isConstrained: true, _edges[spoke].WindingStep + segment.WindingStep);
        _unrecovered.Push(segment with { From = To(spoke) });
    }

    /// <summary>The half-edge from a vertex that points at a target, or whose triangle the way to the target enters.</summary>
    private int SpokeTowards(int vertex, GridPoint target)
    {
        int spoke = SpokeOf(vertex);
        while (Orientation(spoke, target) < 0 || Orientation(Previous(spoke), target) <= 0)
        {
            spoke = NextSpoke(spoke);
        }

        return spoke;
    }

    /// <summary>
    /// Walks along a segment and queues the edges that it crosses. Returns the last: a constraint, or the edge before a vertex on the
    /// segment.
    /// </summary>
    private int CollectCrossingEdges(GridPoint start, GridPoint end, int firstCrossed)
    {
        _crossingEdges.Clear();
        int edge = firstCrossed;
        while (!_edges[edge].IsConstrained)
        {
            _crossingEdges.Enqueue((From(edge), To(edge)));
            int twin = Twin(edge);
            long apexSide = GridPoint.Orientation(start, end, PointOf(Apex(twin)));
            if (apexSide == 0)
            {
                break;
            }

            edge = apexSide > 0 ? Next(twin) : Previous(twin);
        }

        return edge;
    }

    /// <summary>
    /// Sloan's edge recovery (A fast algorithm for generating constrained Delaunay triangulations): among the edges that cross a
    /// segment one can always be flipped, so they are tried in turn until none is left.
    /// </summary>
    private void FlipCrossingEdges(GridPoint start, GridPoint end)
    {
        while (_crossingEdges.Count > 0)
        {
            (int from, int to) = _crossingEdges.Dequeue();
            int edge = from >= FirstVertex ? EdgeBetween(from, to) : EdgeBetween(to, from);
            if (CanFlip(edge))
            {
                Flip(edge);
                int diagonal = Previous(edge);
                from = From(diagonal);
                to = To(diagonal);
            }

            int fromSide = Math.Sign(GridPoint.Orientation(start, end, PointOf(from)));
            int toSide = Math.Sign(GridPoint.Orientation(start, end, PointOf(to)));
            if (fromSide * toSide < 0)
            {
                _crossingEdges.Enqueue((from, to));
            }
        }
    }

    /// <summary>Leads a segment, and a constrained edge across it, through the grid point that is nearest to their crossing.</summary>
    private void SplitAtCrossing(Constraint segment, int edge)
    {
        Constraint other = new(From(edge), To(edge), _edges[edge].WindingStep);
        GridPoint start = PointOf(segment.From), end = PointOf(segment.To);
        double startHeight = Orientation(edge, start), endHeight = Orientation(edge, end);
        double fraction = startHeight / (startHeight - endHeight);
        GridPoint point = GridPoint.Nearest(Real.Lerp(start.X, end.X, fraction), Real.Lerp(start.Y, end.Y, fraction));

        SetConstraint(edge, isConstrained: false, windingStep: 0);
        int crossing = Insert(point, _vertices[other.From].Metric, near: other.From);
        _unrecovered.Push(segment with { From = crossing });
        _unrecovered.Push(segment with { To = crossing });
        _unrecovered.Push(other with { From = crossing });
        _unrecovered.Push(other with { To = crossing });
    }

    /// <summary>Carries the winding number from a corner of the super-triangle, where it is 0, across every edge.</summary>
    private void MarkInside()
    {
        bool[] isReached = new bool[TriangleCount];
        Stack<(int Triangle, int Winding)> front = new();
        front.Push((TriangleOf(SpokeOf(0)), 0));
        while (front.Count > 0)
        {
            (int triangle, int winding) = front.Pop();
            _isInside[triangle] = winding > 0;
            int first = FirstEdgeOf(triangle);
            for (int edge = first; edge < first + 3; edge++)
            {
                if (Twin(edge) != NoEdge && !isReached[Neighbour(edge)])
                {
                    isReached[Neighbour(edge)] = true;
                    front.Push((Neighbour(edge), winding - _edges[edge].WindingStep));
                }
            }
        }
    }

    /// <summary>Lawson's flips over all the inside, since the flips that recover a constraint leave thin triangles.</summary>
    private void RestoreDelaunayInside()
    {
        int edgeCount = 3 * TriangleCount;
        for (int edge = 0; edge < edgeCount; edge++)
        {
            if (_isInside[TriangleOf(edge)] && edge < Twin(edge))
            {
                _unchecked.Push(edge);
            }
        }

        long flipsLeft = FlipsPerEdge * edgeCount;
        while (_unchecked.Count > 0)
        {
            int edge = _unchecked.Pop(), twin = Twin(edge);
            if (flipsLeft > 0 && ShouldFlip(edge))
            {
                Flip(edge);
                flipsLeft--;
                _unchecked.Push(edge);
                _unchecked.Push(Next(edge));
                _unchecked.Push(twin);
                _unchecked.Push(Next(twin));
            }
        }
    }
}
