namespace CadSplines.Meshing;

/// <summary>
/// A face's loops as closed polygons within the tolerance. Meshing the interior adds no vertex to them, so seams and neighbours match.
/// </summary>
internal sealed class BoundaryPolygon
{
    /// <summary>Bounds the splitting of a chord that cannot get within its limits, as at a cusp.</summary>
    private const int MaxSplitDepth = 24;

    /// <summary>Each round of halving quarters a chord's sag, so these reach the distance at which vertices are welded.</summary>
    private const int MaxHalvingRounds = 10;

    /// <summary>A chord shorter than this many allowed deviations is not split for its normals: the twist is too small to show.</summary>
    private const double LeastTwistedLength = 4;

    /// <summary>The vertices that may end in no triangle, and so do not count towards the limit: those of four poles.</summary>
    private const int UncountedVertices = 4 * TrimDiscretiser.ChordsAtPole;

    private readonly SampledSurface _surface;
    private readonly MeshCriteria _criteria;
    private readonly List<Chord> _chords = [];

    /// <summary>For each loop, the index after its last chord.</summary>
    private readonly List<int> _loopEnds = [];

    private int _halvingRounds;

    public BoundaryPolygon(FaceBoundary boundary, SampledSurface surface, MeshCriteria criteria)
    {
        _surface = surface;
        _criteria = criteria;
        LoopDiscretiser discretiser = new(surface, criteria);
        foreach (BoundaryLoop loop in boundary.Loops)
        {
            foreach (Chord chord in discretiser.ChordsOf(loop))
            {
                AddWithinTolerance(chord, depth: 0);
            }

            _loopEnds.Add(_chords.Count);
        }
    }

    /// <summary>The vertices of each loop in turn. Vertex i is the start of chord i.</summary>
    public List<BoundaryVertex> Vertices { get; } = [];

    /// <summary>The largest distance that was sampled between a loop and its polygon.</summary>
    public double Deviation { get; private set; }

    /// <summary>The sides of the polygons, as indices of <see cref="Vertices"/>, with the face to their left.</summary>
    public IEnumerable<(int From, int To)> Sides()
    {
        int start = 0;
        foreach (int end in _loopEnds)
        {
            for (int i = start; i < end; i++)
            {
                yield return (i, i + 1 < end ? i + 1 : start);
            }

            start = end;
        }
    }

    /// <summary>Halves chords until none cuts through a narrow part of the face.</summary>
    /// <param name="toPlane">A vertex's point in the plane of the triangulation.</param>
    public void HalveCuttingChords(Func<BoundaryVertex, Point2> toPlane)
    {
        HashSet<int> cutting;
        do
        {
            cutting = new CuttingChords(_chords, toPlane).Find();
        }
        while (cutting.Count > 0 && TryHalve(cutting.Contains));
    }

    /// <summary>Halves every chord whose curve is not straight. Returns whether there was one.</summary>
    public bool TryHalveAllChords() => TryHalve(_ => true);

    private bool TryHalve(Func<int, bool> isChosen)
    {
        double weld = _criteria.WeldDistance(Box3.Around([.. Vertices.Select(vertex => vertex.Point)]).Diagonal);
        bool[] isHalved = [.. _chords.Select((chord, i) => isChosen(i) && chord.IsCurved(weld))];
        if (_halvingRounds == MaxHalvingRounds || !isHalved.Contains(true))
        {
            return false;
        }

        _halvingRounds++;
        Chord[] old = [.. _chords];
        _chords.Clear();
        Vertices.Clear();
        for (int loop = 0, i = 0; loop < _loopEnds.Count; loop++)
        {
            for (; i < _loopEnds[loop]; i++)
            {
                if (isHalved[i])
                {
                    AddParts(old[i], old[i].Range.Middle, depth: 0);
                }
                else
                {
                    Add(old[i]);
                }
            }

            _loopEnds[loop] = _chords.Count;
        }

        return true;
    }

    /// <summary>Adds a chord, split as often as it takes.</summary>
    private void AddWithinTolerance(in Chord chord, int depth)
    {
        (double sag, double splitAt) = chord.Measure();
        bool maySplit = depth < MaxSplitDepth;
        if (maySplit && sag > _criteria.MaxBoundaryDeviation)
        {
            AddParts(chord, splitAt, depth + 1);
        }
        else if (maySplit && IsTooLongForSurface(chord))
        {
            AddParts(chord, chord.Range.Middle, depth + 1);
        }
        else
        {
            double atEnds = Math.Max(chord.SagAt(chord.From.T), chord.SagAt(chord.To.T));
            Deviation = Math.Max(Deviation, Math.Max(sag, atEnds));
            Add(chord);
        }
    }

    private void AddParts(in Chord chord, double splitAt, int depth)
    {
        (Chord first, Chord second) = chord.Split(splitAt);
        AddWithinTolerance(first, depth);
        AddWithinTolerance(second, depth);
    }

    private void Add(in Chord chord)
    {
        _chords.Add(chord);
        Vertices.Add(chord.From);
        _criteria.CheckLimits(Vertices.Count - UncountedVertices);
    }

    /// <summary>Whether the image of the straight line in (u, v) is far from a chord, or the normal turns too much along it.</summary>
    private bool IsTooLongForSurface(in Chord chord)
    {
        (BoundaryVertex from, BoundaryVertex to) = (chord.From, chord.To);
        Uv middle = 0.5 * (from.Uv + to.Uv);
        if (chord.DistanceTo(_surface.PointAt(middle)) > _criteria.MaxBoundaryDeviation)
        {
            return true;
        }

        bool mayTwist = TurnsTooMuch(from.Normal, to.Normal)
            && from.Point.DistanceTo(to.Point) > LeastTwistedLength * _criteria.MaxDeviation;
        if (!mayTwist)
        {
            return false;
        }

        // An end on a crease may have the normal of the other side.
        UvBox cell = _surface.SmoothCellOf(middle);
        return TurnsTooMuch(_surface.NormalAt(cell.Clamp(from.Uv)), _surface.NormalAt(cell.Clamp(to.Uv)));
    }

    private bool TurnsTooMuch(Vec3 one, Vec3 other) => (one - other).Length > _criteria.MaxNormalDistance;
}
