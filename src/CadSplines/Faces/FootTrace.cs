namespace CadSplines;

/// <summary>
/// Samples of a curve's foot on a surface, dense enough to tell where it crosses a seam or a pole, and cut into runs there.
/// </summary>
internal sealed class FootTrace
{
    private const int MaxDepth = 48;
    private const int MaxSamples = 200_000;

    /// <summary>How closely a pole is approached to see in which direction the curve arrives.</summary>
    private const int PoleDepth = 6;

    /// <summary>The part of a domain that one step may cover, so that a step over a seam is not taken for one the long way round.</summary>
    private const double LongestStep = 1.0 / 8;

    private readonly SurfaceChart _chart;
    private readonly NurbsCurve _curve;
    private readonly double _slack, _poleBand, _widestError;
    private readonly List<TracedFoot> _feet = [];

    /// <param name="chart">The surface.</param>
    /// <param name="curve">The curve.</param>
    /// <param name="parameters">Where to sample at the least, rising, with both ends.</param>
    /// <param name="tolerance">The distance in space that the runs are to be fitted to.</param>
    /// <param name="meantToLieOn">Whether the curve's distance from the surface is an error, which then blurs seams and poles too.</param>
    public FootTrace(SurfaceChart chart, NurbsCurve curve, IEnumerable<double> parameters, double tolerance, bool meantToLieOn)
    {
        (_chart, _curve, _slack) = (chart, curve, tolerance / 2);
        _widestError = meantToLieOn ? 1e-3 * chart.Surface.Net.Box.Diagonal : 0;
        SurfacePoint start = chart.Surface.ClosestPoint(curve.StartPoint);
        List<TracedFoot> coarse = [];
        foreach (double t in parameters)
        {
            coarse.Add(coarse.Count == 0 ? Sample(t, new Point3(start.U, start.V, 0)) : SampleBeside(t, coarse[^1]));
        }

        // The median, since a curve that overshoots the surface's border is far off there and only there.
        double error = meantToLieOn ? coarse.Select(foot => foot.Distance).OrderBy(distance => distance).ElementAt(coarse.Count / 2) : 0;
        double blur = Math.Min(4 * error, _widestError);

        // A foot at a pole may be turned right round it, so the band there is narrower.
        (Band, _poleBand) = (Math.Max(_slack, blur), Math.Max(_slack / 8, blur));
        _feet.Add(coarse[0]);
        foreach (TracedFoot foot in coarse.Skip(1))
        {
            Refine(foot, 0);
        }
    }

    /// <summary>The distance within which a foot is on a seam.</summary>
    public double Band { get; }

    public SurfaceChart.Pole? PoleAt(TracedFoot foot) => _chart.PoleNear(foot.Point, _poleBand);

    public TracedFoot Sample(double t, Point3 seed, double expectedDistance = 0)
    {
        SurfacePoint foot = _chart.Foot(_curve.PointAt(t), seed, expectedDistance, _slack);
        return new TracedFoot(t, new Point3(foot.U, foot.V, 0), foot.Point, foot.Distance);
    }

    /// <summary>
    /// The runs of feet that are continuous in (u, v). A part along a seam is on the side of the feet before or after it.
    /// </summary>
    public IEnumerable<TracedFoot[]> Runs() => _chart.Seams.Aggregate(
        CutAtJumps().SelectMany(CutAtPoles).Select(Unwrapped), (runs, axis) => runs.SelectMany(run => CutAtSeam(run, axis)));

    public bool IsOnSeam(TracedFoot foot, SurfaceDirection axis) => OffSeam(foot, axis) <= Band;

    /// <summary>An edge that misses its surface about as its neighbour does needs no search for a nearer sheet.</summary>
    private TracedFoot SampleBeside(double t, TracedFoot neighbour) =>
        Sample(t, neighbour.Place, Math.Min(2 * neighbour.Distance, _widestError));

    private double OffSeam(TracedFoot foot, SurfaceDirection axis)
    {
        Point3 middle = new(_chart.Surface.DomainU.Middle, _chart.Surface.DomainV.Middle, 0);
        return _chart.OffSeam(_chart.Unwrap(foot.Place, middle), axis);
    }

    private void Refine(TracedFoot next, int depth)
    {
        TracedFoot last = _feet[^1];
        double t = (last.T + next.T) / 2;
        if (depth < MaxDepth && _feet.Count < MaxSamples && t > last.T && t < next.T && IsUnclear(last, next, depth))
        {
            Refine(SampleBeside(t, PoleAt(last) is null ? last : next), depth + 1);
            Refine(next, depth + 1);
        }
        else
        {
            _feet.Add(next);
        }
    }

    private bool IsUnclear(TracedFoot a, TracedFoot b, int depth)
    {
        if (PoleAt(a) is not null || PoleAt(b) is not null)
        {
            return PoleAt(a) != PoleAt(b) && depth < PoleDepth;
        }

        Point3 unwrapped = _chart.Unwrap(b.Place, a.Place);
        return IsLongStep(a, b) || _chart.Seams.Any(axis => unwrapped.Along(axis) != b.Place.Along(axis)
            && (depth > 0 || !IsOnSeam(a, axis) || !IsOnSeam(b, axis))
            && Math.Min(OffSeam(a, axis), OffSeam(b, axis)) > 1e-4 * _slack);
    }

    private bool IsLongStep(TracedFoot a, TracedFoot b) => _chart.Unwrap(b.Place, a.Place) - a.Place is var step
        && (Math.Abs(step.X) > LongestStep * _chart.Surface.DomainU.Length
            || Math.Abs(step.Y) > LongestStep * _chart.Surface.DomainV.Length);

    /// <summary>A foot jumps where the curve is broken, or passes a point that has two feet.</summary>
    private bool IsJump(TracedFoot a, TracedFoot b) => PoleAt(a) is null && PoleAt(b) is null && IsLongStep(a, b);

    private IEnumerable<TracedFoot[]> CutAtJumps()
    {
        for (int start = 0, end = 1; end <= _feet.Count; end++)
        {
            if (end == _feet.Count || IsJump(_feet[end - 1], _feet[end]))
            {
                if (end - start > 1)
                {
                    yield return [.. _feet.GetRange(start, end - start)];
                }

                start = end;
            }
        }
    }

    private IEnumerable<TracedFoot[]> CutAtPoles(TracedFoot[] run)
    {
        int start = 0;
        for (int i = 0, clear = -1; i < run.Length; i++)
        {
            if (PoleAt(run[i]) is null)
            {
                if (clear >= 0 && clear < i - 1)
                {
                    int cut = Least(clear + 1, i - 1, k => run[k].Point.DistanceTo(PoleAt(run[k])!.Point));
                    yield return Part(run, start, cut);
                    start = cut;
                }

                clear = i;
            }
        }

        yield return Part(run, start, run.Length - 1);
    }

    /// <summary>
    /// Makes a run continuous. At a pole one parameter says nothing, and is taken from the nearest foot that is clear of it.
    /// </summary>
    private TracedFoot[] Unwrapped(TracedFoot[] run)
    {
        Point3 previous = run[Math.Max(Array.FindIndex(run, foot => PoleAt(foot) is null), 0)].Place;
        for (int i = 0; i < run.Length; i++)
        {
            Point3 place = _chart.Unwrap(run[i].Place, previous);
            previous = PoleAt(run[i]) is { FixedDirection: var axis } ? previous.With(axis, place.Along(axis)) : place;
            run[i] = run[i] with { Place = previous };
        }

        return run;
    }

    private IEnumerable<TracedFoot[]> CutAtSeam(TracedFoot[] run, SurfaceDirection axis)
    {
        Interval domain = _chart.Surface.DomainAlong(axis);
        double[] off = [.. run.Select(foot => OffSeam(foot, axis))];
        double turn = Math.Round(domain.FractionOf(run[0].Place.Along(axis)));
        int start = 0;
        for (int i = 0, clear = -1; i < run.Length; i++)
        {
            if (off[i] > Band)
            {
                double own = Math.Floor(domain.FractionOf(run[i].Place.Along(axis)));
                if (clear >= 0 && own != turn && Least(clear, i, k => off[k]) is var cut && cut > start && cut < run.Length - 1)
                {
                    yield return Moved(Part(run, start, cut), turn);
                    start = cut;
                }

                (clear, turn) = (i, own);
            }
        }

        yield return Moved(Part(run, start, run.Length - 1), turn);

        TracedFoot[] Moved(TracedFoot[] part, double turns) =>
            [.. part.Select(foot => foot with { Place = foot.Place.With(axis, foot.Place.Along(axis) - (turns * domain.Length)) })];
    }

    private static TracedFoot[] Part(TracedFoot[] run, int first, int last) => run.AsSpan(first, last + 1 - first).ToArray();

    private static int Least(int first, int last, Func<int, double> key) => Enumerable.Range(first, last + 1 - first).OrderBy(key).First();
}
