namespace CadSplines.Meshing;

/// <summary>Splits each triangle that is out of tolerance, oldest first, until none is. Boundary edges are never split.</summary>
internal sealed partial class Refinement(SurfaceTriangulation mesh, SampledSurface surface, MeshCriteria criteria)
{
    /// <summary>The angle is waived on a bend whose radius is below this fraction of the allowed deviation: too small to show.</summary>
    private const double LeastBendRadius = 0.25;

    /// <summary>A side that spans this fraction of a closed direction may go half-way round. Not 0.5, as speeds can vary.</summary>
    private const double WrappingFraction = 0.4;

    /// <summary>A triangle whose samples are below this fraction of the mesh's deviation is taken to hide no peak above it.</summary>
    private const double HarmlessFraction = 0.4;

    private readonly Triangulation _triangulation = mesh.InPlane;
    private readonly double _weldDistance = criteria.WeldDistance(surface.Size);

    /// <summary>The triangle that is being inspected.</summary>
    private readonly TriangleDeviation _current = new(surface, criteria);

    private readonly Queue<int> _queue = new(mesh.ConstrainedVertexCount);

    /// <summary>For each triangle, whether it is in the queue.</summary>
    private readonly List<bool> _isQueued = new(mesh.InPlane.TriangleCount);

    /// <summary>For each triangle, the deviation found at its last inspection.</summary>
    private readonly List<double> _deviations = new(mesh.InPlane.TriangleCount);

    /// <summary>The largest deviation within the limit that any triangle has had.</summary>
    private double _largestKept;

    private PeakSearch Peak => field ??= new(_current, surface);

    /// <summary>Refines the mesh, and returns the largest deviation that was sampled on the triangles that are left.</summary>
    public double Run()
    {
        TrackNewTriangles();
        for (int triangle = 0; triangle < _triangulation.TriangleCount; triangle++)
        {
            if (_triangulation.IsInside(triangle))
            {
                Enqueue(triangle);
            }
        }

        // Triangles at a pole have no area and will be dropped. There are fewer of them than constrained vertices.
        int outside = _triangulation.TriangleCount - _queue.Count;
        int uncounted = outside + mesh.ConstrainedVertexCount;
        while (_queue.Count > 0)
        {
            criteria.CheckLimits(_triangulation.TriangleCount - uncounted);
            int triangle = _queue.Dequeue();
            _isQueued[triangle] = false;
            _deviations[triangle] = Inspect(triangle) ?? 0;
        }

        return _deviations.Max();
    }

    /// <summary>The largest deviation of a triangle after <see cref="Run"/>. A side may have been measured with its neighbour.</summary>
    public double DeviationOf(int triangle)
    {
        int first = Triangulation.FirstEdgeOf(triangle);
        double Beyond(int side) => _deviations[_triangulation.Neighbour(first + side)];
        return Math.Max(Math.Max(_deviations[triangle], Beyond(0)), Math.Max(Beyond(1), Beyond(2)));
    }

    private static Uv Between(Uv from, Uv to, double fraction) => from + (fraction * (to - from));

    /// <summary>The deviation of a triangle that is kept. Null if it was replaced, and the new triangles are in the queue.</summary>
    private double? Inspect(int triangle)
    {
        int first = Triangulation.FirstEdgeOf(triangle);
        _current.Set(mesh.StartOf(first), mesh.StartOf(first + 1), mesh.StartOf(first + 2), _largestKept);
        if (_current.IsFlipped && TryHealByEdgeFlip(first))
        {
            return null;
        }

        // A sample can reveal a fold. Those before it were then too lenient, so the triangle is measured again.
        bool foldWasKnown = _current.MayBeFolded;
        double? deviation = MeasureOrSplit(triangle);
        bool foldWasFound = _current.MayBeFolded && !foldWasKnown;
        return deviation is not null && foldWasFound ? MeasureOrSplit(triangle) : deviation;
    }

    /// <summary>The current triangle's deviation, or null if it was split. Cheap tests come first, as most triangles are split.</summary>
    private double? MeasureOrSplit(int triangle)
    {
        int first = Triangulation.FirstEdgeOf(triangle);
        (double deviation, int? worstSide) = MeasureMidpoints(first);
        if (worstSide is int worst && TrySplitEdge(first + worst))
        {
            return null;
        }

        if (_current.IsFlipped && TryHealBySplit(first))
        {
            return null;
        }

        for (int side = 0; side < 3; side++)
        {
            int edge = first + side;
            if (!mesh.IsInterior(edge))
            {
                continue;
            }

            if (WrapsRound(side) && TrySplitEdge(edge))
            {
                return null;
            }

            // Away from folds both triangles at an edge would measure the same, so it is left to the one that is inspected last.
            if (_current.MayBeFolded || !_isQueued[_triangulation.Neighbour(edge)])
            {
                double sag = _current.AlongSide(side);
                deviation = Math.Max(deviation, sag);
                if (sag > criteria.MaxDeviation && TrySplitEdge(edge))
                {
                    return null;
                }
            }
        }

        double inside = _current.Inside(stopAbove: criteria.MaxDeviation);
        if (inside <= criteria.MaxDeviation)
        {
            return ClimbOrSplit(triangle, Math.Max(deviation, inside));
        }

        // A triangle that is too small for the grid to split stays, with its full deviation.
        return TrySplitTriangle(triangle) ? null : Math.Max(deviation, _current.Inside(stopAbove: double.MaxValue));
    }

    /// <summary>The deviation of a triangle whose samples pass, or null if it was split for a peak between them.</summary>
    private double? ClimbOrSplit(int triangle, double sampled)
    {
        int first = Triangulation.FirstEdgeOf(triangle);
        _largestKept = Math.Max(_largestKept, Math.Min(sampled, criteria.MaxDeviation));
        bool IsSuspect() => _current.Suspected.Deviation > MeshCriteria.SamplingMargin * _largestKept;
        bool needsCloseLook = sampled > HarmlessFraction * _largestKept && _current.HasUnevenSpeed;
        if (!needsCloseLook && !IsSuspect())
        {
            return sampled;
        }

        ReadOnlySpan<bool> isInterior = [mesh.IsInterior(first), mesh.IsInterior(first + 1), mesh.IsInterior(first + 2)];
        double found = needsCloseLook ? _current.Closely(isInterior) : 0;
        bool climbs = IsSuspect() || found > _largestKept;
        found = climbs ? Math.Max(found, Peak.Climb(isInterior, stopAbove: criteria.MaxDeviation)) : found;
        if (found <= criteria.MaxDeviation)
        {
            return Math.Max(sampled, found);
        }

        bool sideWasSplit = Peak.Side is int side && isInterior[side] && TrySplitEdge(first + side);
        if (sideWasSplit || TrySplitTriangle(triangle))
        {
            return null;
        }

        return Math.Max(Math.Max(sampled, found), Peak.Climb(isInterior, stopAbove: double.MaxValue));
    }

    /// <summary>The largest sag at the middle of an interior side, and the side that exceeds its limits most, if any does.</summary>
    private (double Sag, int? WorstSide) MeasureMidpoints(int first)
    {
        double largestSag = 0, worstExcess = 1;
        int? worstSide = null;
        for (int side = 0; side < 3; side++)
        {
            if (mesh.IsInterior(first + side))
            {
                double sag = _current.OnSide(side, 0.5), excess = Excess(side, sag);
                largestSag = Math.Max(largestSag, sag);
                if (excess > worstExcess)
                {
                    worstExcess = excess;
                    worstSide = side;
                }
            }
        }

        return (largestSag, worstSide);
    }

    /// <summary>The larger of a side's sag and its squared turn, each relative to its limit. Above 1, the side is too long.</summary>
    private double Excess(int side, double sag)
    {
        // An arc of radius r that turns by θ sags by r θ² / 8.
        double turnSquared = (_current[side].Normal - _current[side + 1].Normal).LengthSquared;
        double sagOfTightestBend = LeastBendRadius * criteria.MaxDeviation * turnSquared / 8;
        bool angleApplies = sag > sagOfTightestBend && _current.Length(side) > criteria.MaxGap;
        double turnExcess = angleApplies ? turnSquared / (criteria.MaxNormalDistance * criteria.MaxNormalDistance) : 0;
        return Math.Max(sag / criteria.MaxDeviation, turnExcess);
    }

    /// <summary>
    /// Whether a side goes about half-way round a tube, or further. It is split however little it sags, or a tube that is thinner than
    /// the tolerance would collapse onto its seam.
    /// </summary>
    private bool WrapsRound(int side)
    {
        ref readonly SurfaceVertex from = ref _current[side], to = ref _current[side + 1];
        Uv step = to.Uv - from.Uv;
        bool mayWrap = (Math.Abs(step.U) > WrappingFraction * surface.Domain.U.Length && surface.Sides.IsClosed(SurfaceDirection.U))
            || (Math.Abs(step.V) > WrappingFraction * surface.Domain.V.Length && surface.Sides.IsClosed(SurfaceDirection.V));
        if (!mayWrap)
        {
            return false;
        }

        SurfaceVertex middle = SurfaceVertex.On(surface, Between(from.Uv, to.Uv, 0.5));
        bool leavesStart = middle.Point.DistanceTo(from.Point) > _weldDistance;
        return leavesStart && (Directions.Disagree(middle.Normal, from.Normal) || Directions.Disagree(middle.Normal, to.Normal));
    }

    private bool TrySplitEdge(int edge, double fraction = 0.5)
    {
        if (mesh.SplitEdge(edge, Between(mesh.StartOf(edge).Uv, mesh.EndOf(edge).Uv, fraction)) is not int vertex)
        {
            return false;
        }

        EnqueueRound(vertex);
        return true;
    }

    private bool TrySplitTriangle(int triangle)
    {
        if (mesh.SplitTriangle(triangle, surface.Domain.Clamp(_current.Centroid)) is not int vertex)
        {
            return false;
        }

        EnqueueRound(vertex);
        return true;
    }

    /// <summary>Every triangle that a new vertex changed has it as a corner.</summary>
    private void EnqueueRound(int vertex)
    {
        TrackNewTriangles();
        int first = _triangulation.SpokeOf(vertex), spoke = first;
        do
        {
            Enqueue(Triangulation.TriangleOf(spoke));
            spoke = _triangulation.NextSpoke(spoke);
        }
        while (spoke != first);
    }

    private void Enqueue(int triangle)
    {
        if (!_isQueued[triangle])
        {
            _isQueued[triangle] = true;
            _queue.Enqueue(triangle);
        }
    }

    private void TrackNewTriangles()
    {
        while (_deviations.Count < _triangulation.TriangleCount)
        {
            _deviations.Add(0);
            _isQueued.Add(false);
        }
    }
}
