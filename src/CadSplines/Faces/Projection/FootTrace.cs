namespace CadSplines;

/// <summary>Samples of a curve's foot on a surface, dense enough to tell where it crosses a seam or a pole.</summary>
internal sealed class FootTrace
{
    private const int MaxDepth = 48;

    /// <summary>How often a step is halved to see in which direction the curve arrives at a pole.</summary>
    private const int PoleDepth = 6;

    /// <summary>The fraction of a domain that a step may cover, lest one over a seam be taken for one the long way round.</summary>
    private const double LongestStep = 1.0 / 8;

    /// <summary>An edge further from its surface than this fraction of the surface's size is off it, not merely inaccurate.</summary>
    private const double WidestErrorFraction = 1e-3;

    /// <summary>An edge further from its surface than this fraction of either's size is damaged. Poor exports stay well below.</summary>
    private const double StrayFraction = 1e-2;

    /// <summary>An edge that misses its surface by some distance misses seams and poles by up to this many times as much.</summary>
    private const double ErrorFactor = 4;

    /// <summary>A foot at a pole may be turned right round it, so the band there is this fraction of that at a seam.</summary>
    private const double PoleBandFraction = 1.0 / 8;

    /// <summary>The crossing of a seam is located to this fraction of the slack, so that it uses next to none of the tolerance.</summary>
    private const double CrossingFraction = 1e-4;

    private readonly SurfaceChart _chart;
    private readonly NurbsCurve _curve;
    private readonly double _slack, _poleBand, _widestError;
    private readonly int _mostFeet;

    /// <param name="chart">The surface.</param>
    /// <param name="curve">The curve.</param>
    /// <param name="parameters">Where to sample at the least, rising, with both ends.</param>
    /// <param name="tolerance">The distance in space that the pcurves are to be fitted to.</param>
    /// <param name="isEdge">Whether the curve is meant to lie on the surface, so that its distance from it is an error.</param>
    public FootTrace(SurfaceChart chart, NurbsCurve curve, double[] parameters, double tolerance, bool isEdge)
    {
        _chart = chart;
        _curve = curve;
        _slack = tolerance / 2;
        _widestError = isEdge ? WidestErrorFraction * chart.Surface.Net.Box.Diagonal : 0;
        SurfacePoint start = chart.Foot(curve.StartPoint);
        List<TracedFoot> coarse = new(parameters.Length) { Sample(parameters[0], new Uv(start.U, start.V)) };
        foreach (double t in parameters)
        {
            if (t > coarse[^1].T)
            {
                coarse.Add(SampleBeside(t, coarse[^1]));
            }
        }

        // The median, since a curve that overshoots the surface is far off there and only there.
        double[] distances = new double[coarse.Count];
        for (int i = 0; i < distances.Length; i++)
        {
            distances[i] = coarse[i].Distance;
        }

        Array.Sort(distances);
        double error = isEdge ? distances[distances.Length / 2] : 0;
        double uncertainty = UncertaintyOf(error, chart.Surface);
        SeamBand = Math.Max(_slack, uncertainty);
        _poleBand = Math.Max(PoleBandFraction * _slack, uncertainty);

        // The edge's own size counts too, since one wild control point makes a surface vast, and its tolerance with it.
        double strayDistance = StrayFraction * Math.Min(chart.Surface.Net.Box.Diagonal, curve.Net.Box.Diagonal);
        double farthest = distances[^1];
        bool isStray = isEdge && Math.Max(farthest, tolerance) > strayDistance;
        Budget = isStray ? ProjectionBudget.ForStrayEdge(curve, farthest)
            : isEdge ? ProjectionBudget.ForEdge(curve, chart.Surface)
            : ProjectionBudget.Full;
        _mostFeet = coarse.Count + Budget.Samples;
        Feet = new(coarse.Count) { coarse[0] };
        for (int i = 1; i < coarse.Count; i++)
        {
            Refine(coarse[i], 0);
        }
    }

    public NurbsCurve Curve => _curve;

    /// <summary>The samples, by rising parameter.</summary>
    public List<TracedFoot> Feet { get; }

    /// <summary>The distance within which a foot is on a seam.</summary>
    public double SeamBand { get; }

    /// <summary>The work that the curve deserves.</summary>
    public ProjectionBudget Budget { get; }

    /// <summary>By how much an edge that misses a surface by some distance may miss its seams and poles.</summary>
    public static double UncertaintyOf(double error, NurbsSurface surface) =>
        Math.Min(ErrorFactor * error, WidestErrorFraction * surface.Net.Box.Diagonal);

    public DomainSide? PoleAt(TracedFoot foot) => _chart.PoleNear(foot.Point, _poleBand);

    public TracedFoot Sample(double t, Uv seed, double expectedDistance = 0)
    {
        SurfacePoint foot = _chart.Foot(_curve.PointAt(t), seed, expectedDistance, _slack);
        return new TracedFoot(t, new Uv(foot.U, foot.V), foot.Point, foot.Distance);
    }

    public bool IsOnSeam(TracedFoot foot, SurfaceDirection direction) => DistanceFromSeam(foot, direction) <= SeamBand;

    public double DistanceFromSeam(TracedFoot foot, SurfaceDirection direction) =>
        _chart.DistanceFromSeam(_chart.Unwrap(foot.Uv, _chart.Surface.Domain.Centre), direction);

    /// <summary>A foot jumps where the curve is broken, or passes a point that has two feet.</summary>
    public bool IsJump(TracedFoot from, TracedFoot to) => PoleAt(from) is null && PoleAt(to) is null && IsLongStep(from, to);

    /// <summary>An edge that misses its surface about as its neighbouring sample does needs no search of the whole surface.</summary>
    private TracedFoot SampleBeside(double t, TracedFoot neighbour) =>
        Sample(t, neighbour.Uv, Math.Min(2 * neighbour.Distance, _widestError));

    /// <summary>Adds a foot, after those that are needed between it and the last one.</summary>
    private void Refine(TracedFoot next, int depth)
    {
        TracedFoot last = Feet[^1];
        double t = (last.T + next.T) / 2;
        bool canHalve = depth < MaxDepth && Feet.Count < _mostFeet && t > last.T && t < next.T;
        if (canHalve && NeedsSampleBetween(last, next, depth))
        {
            Refine(SampleBeside(t, PoleAt(last) is null ? last : next), depth + 1);
            Refine(next, depth + 1);
        }
        else
        {
            Feet.Add(next);
        }
    }

    private bool NeedsSampleBetween(TracedFoot from, TracedFoot to, int depth)
    {
        if (PoleAt(from) is not null || PoleAt(to) is not null)
        {
            return PoleAt(from) != PoleAt(to) && depth < PoleDepth;
        }

        bool needsSample = IsLongStep(from, to);
        foreach (SurfaceDirection direction in _chart.Seams)
        {
            needsSample = needsSample || HidesCrossing(direction);
        }

        return needsSample;

        bool HidesCrossing(SurfaceDirection direction)
        {
            bool changesSide = _chart.Unwrap(to.Uv, from.Uv)[direction] != to.Uv[direction];
            if (!changesSide)
            {
                return false;
            }

            bool runsAlongSeam = depth == 0 && IsOnSeam(from, direction) && IsOnSeam(to, direction);
            double nearest = Math.Min(DistanceFromSeam(from, direction), DistanceFromSeam(to, direction));
            return !runsAlongSeam && nearest > CrossingFraction * _slack;
        }
    }

    private bool IsLongStep(TracedFoot from, TracedFoot to)
    {
        Uv step = _chart.Unwrap(to.Uv, from.Uv) - from.Uv;
        UvBox domain = _chart.Surface.Domain;
        return Math.Abs(step.U) > LongestStep * domain.U.Length || Math.Abs(step.V) > LongestStep * domain.V.Length;
    }
}
