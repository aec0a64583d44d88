namespace CadSplines;

/// <summary>Fits a pcurve to one run of feet.</summary>
internal sealed class PcurveFit(SurfaceChart chart, FootTrace trace, TracedFoot[] run)
{
    /// <summary>The part of the tolerance for the cubic. Moving feet on to seams and poles may take a half.</summary>
    private const double CubicFraction = 0.4;

    /// <summary>The part of the tolerance by which samples may miss a line. Twice their miss is reported, for what lies between.</summary>
    public const double LineFraction = 0.25;

    /// <summary>A line is tested at this fraction of each step too: the golden section, which no symmetry is likely to share.</summary>
    private const double BetweenFeet = 0.382;

    private readonly NurbsSurface _surface = chart.Surface;
    private readonly double[] _parameters = Array.ConvertAll(run, foot => foot.T);

    /// <summary>The furthest in space that a foot was moved, to keep it in the domain or to settle it at a pole.</summary>
    private double _largestMove;

    /// <summary>The furthest that the 3D curve was seen to lie from the surface.</summary>
    private double _largestDistance;

    /// <summary>The parameters at which the fit found the foot beyond a seam, where the trace had seen no crossing.</summary>
    public List<double> MissedCrossings { get; } = [];

    private Interval Domain => new(run[0].T, run[^1].T);

    /// <param name="knots">The 3D curve's breaks.</param>
    /// <param name="tolerance">The distance in space to keep to.</param>
    /// <param name="prefersLines">Whether a run along u or v becomes a line, which does not keep the 3D curve's speed.</param>
    /// <param name="mostAdded">How many segments the pcurve may have beyond the 3D curve's spans.</param>
    public ProjectedPiece Fit(double[] knots, double tolerance, bool prefersLines, int mostAdded)
    {
        Approximation<NurbsCurve> fit = (prefersLines ? AsLine(tolerance) : null) ?? AsCubic(knots, tolerance, mostAdded);
        SurfaceDirection[] seams = Array.FindAll(chart.Seams, direction => Array.TrueForAll(run, foot => trace.IsOnSeam(foot, direction)));
        return new ProjectedPiece(trace.Curve, fit.Value, fit.Deviation + _largestMove + _surface.Net.Resolution, _largestDistance)
        {
            Seam = seams.Length > 0 ? seams[0] : null,
            StartsAtPole = IsNearPole(run[0]),
            EndsAtPole = IsNearPole(run[^1]),
            IsSingular = Array.TrueForAll(run, IsNearPole),
        };
    }

    private bool IsNearPole(TracedFoot foot) => chart.PoleNear(foot.Point, trace.SeamBand) is not null;

    private Approximation<NurbsCurve> AsCubic(double[] knots, double tolerance, int mostAdded)
    {
        double[] breaks = [Domain.Start, .. knots.Where(t => t > Domain.Start && t < Domain.End), Domain.End];
        return Pcurves.Fit(UvAt, breaks, _surface, CubicFraction * tolerance, mostAdded);
    }

    /// <summary>The line along u or v that the run follows, if there is one. Most edges on cylinders, cones and spheres do.</summary>
    private Approximation<NurbsCurve>? AsLine(double tolerance)
    {
        double allowed = LineFraction * tolerance;
        SurfaceMetric metric = new(_surface, allowed);
        Uv first = UvAt(run[0].T), middle = UvAt(SampleAt(run.Length - 1)), last = UvAt(run[^1].T);
        foreach (SurfaceDirection fixedDirection in SurfaceDirections.Both)
        {
            // The ends rule out nearly every run that is no such line, before anything is sampled between the feet.
            SurfaceDirection running = fixedDirection.Other;
            double level = middle[fixedDirection], from = first[running], to = last[running];
            double miss = metric.Distance(Uv.At(fixedDirection, level, to), last);

            // Samples are held against a point that never turns back, so that a run which does is no line.
            double reached = from;
            for (int i = 0; i < (2 * run.Length) - 1 && miss <= allowed; i++)
            {
                Uv sample = UvAt(SampleAt(i));
                reached = Real.Clamp(sample[running], Math.Min(reached, to), Math.Max(reached, to));
                miss = Math.Max(miss, metric.Distance(Uv.At(fixedDirection, level, reached), sample));
            }

            if (miss <= allowed)
            {
                return new(Pcurves.Line(Uv.At(fixedDirection, level, from), Uv.At(fixedDirection, level, to), Domain), 2 * miss);
            }
        }

        return null;

        double SampleAt(int i) => i % 2 == 0 ? run[i / 2].T : Real.Lerp(run[i / 2].T, run[(i / 2) + 1].T, BetweenFeet);
    }

    /// <summary>The foot at any parameter, on the same side of seams and poles as the run, and within the domain.</summary>
    private Uv UvAt(double t)
    {
        int next = Math.Min(Sorted.CountUpTo(_parameters, t), run.Length - 1);
        TracedFoot before = run[next - 1], after = run[next];
        Uv guess = Uv.Lerp(before.Uv, after.Uv, (t - before.T) / (after.T - before.T));
        bool isTraced = t == before.T || t == after.T;
        TracedFoot nearer = t == after.T ? after : before;
        TracedFoot foot = isTraced ? nearer : trace.Sample(t, guess, expectedDistance: 2 * Math.Max(before.Distance, after.Distance));

        Uv uv = chart.Unwrap(foot.Uv, guess);
        if (trace.PoleAt(foot) is { } pole)
        {
            uv = guess.With(pole.FixedDirection, uv[pole.FixedDirection]);
        }

        // A traced foot may have been moved across a seam or round a pole already.
        bool isAsFound = uv == foot.Uv && _surface.Domain.Contains(uv) && (!isTraced || !chart.Sides.HasSeamOrPole);
        double move = isAsFound ? 0 : _surface.PointAt(uv).DistanceTo(foot.Point);
        if (!isTraced && move > trace.SeamBand && !_surface.Domain.Contains(uv))
        {
            MissedCrossings.Add(t);
        }

        _largestMove = Math.Max(_largestMove, move);
        _largestDistance = Math.Max(_largestDistance, foot.Distance);
        return _surface.Domain.Clamp(uv);
    }
}
