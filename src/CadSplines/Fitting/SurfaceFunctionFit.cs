namespace CadSplines;

/// <summary>A bicubic surface that follows a function of (u, v), parameter for parameter: an offset surface, say.</summary>
internal static class SurfaceFunctionFit
{
    private const int Degree = 3;

    // Limits on the work, which a jump in the function would otherwise not end.
    private const int MostRounds = 24;
    private const int MostPoints = 100_000;

    // Each cell is probed at its quarters. The error of a smooth function peaks between probes, by less than this factor.
    private const int Probes = 4;
    private const double Margin = 1.25;

    /// <summary>Interpolates on a grid, and halves its intervals until the tolerance is kept.</summary>
    /// <param name="function">Continuous, and smooth between the breaks.</param>
    /// <param name="breaksU">Increasing, from the domain's start to its end. The result may crease at each, and is C2 between.</param>
    /// <param name="breaksV">The same in v.</param>
    /// <param name="tolerance">The distance to keep.</param>
    /// <returns>
    /// The deviation is sampled, with a margin, and not proven. It is above the tolerance if the function jumps, or needs more than
    /// 100,000 control points: the caller must look.
    /// </returns>
    /// <exception cref="ArgumentException">The breaks do not increase, or the function gives a point that is not finite.</exception>
    public static Approximation<NurbsSurface> Fit(
        Func<double, double, Point3> function, ReadOnlySpan<double> breaksU, ReadOnlySpan<double> breaksV, double tolerance)
    {
        Guard.Tolerance(tolerance);
        GridAxis u = new(breaksU), v = new(breaksV);
        Approximation<NurbsSurface> best = default;
        for (int round = 0; round < MostRounds; round++)
        {
            double[] values = Samples.AsNumbers([.. u.Sites.SelectMany(s => v.Sites.Select(t => Evaluate(function, s, t)))]).ToArray();
            TensorSpline grid = new([u.Knots(), v.Knots()], values, 3);
            NurbsSurface surface = NurbsSurface.From(grid.Edit(0, u.Interpolate).Edit(1, v.Interpolate));
            double allowed = Math.Max(tolerance - surface.Net.Resolution, surface.Net.Resolution) / Margin;
            double worst = Probe(function, surface, u, v, allowed);
            double deviation = (Margin * worst) + surface.Net.Resolution;
            if (round == 0 || deviation < best.Deviation)
            {
                best = new(surface, deviation);
            }

            if (worst <= allowed)
            {
                break;
            }

            int halved = u.Halve() + v.Halve();
            if (halved == 0 || (long)u.Sites.Count * v.Sites.Count > MostPoints)
            {
                break;
            }
        }

        return best;
    }

    /// <summary>Returns the largest error, and marks the intervals that are to blame for those above the limit.</summary>
    private static double Probe(Func<double, double, Point3> function, NurbsSurface surface, GridAxis u, GridAxis v, double allowed)
    {
        double[] vs = v.ProbeParameters(), us = u.ProbeParameters(), errors = new double[us.Length * vs.Length];
        Point3[] row = new Point3[vs.Length];
        for (int i = 0; i < us.Length; i++)
        {
            surface.PointsOnGrid(us.AsSpan(i, 1), vs, row);
            for (int j = 0; j < vs.Length; j++)
            {
                errors[(i * vs.Length) + j] = row[j].DistanceTo(Evaluate(function, us[i], vs[j]));
            }
        }

        for (int k = 0; k < errors.Length; k++)
        {
            if (errors[k] > allowed)
            {
                // Along a line of the grid the error is due to one direction alone.
                int i = k / vs.Length, j = k % vs.Length;
                double dueToU = errors[k - (j % Probes)], dueToV = errors[k - (i % Probes * vs.Length)];
                u.Mark(dueToU >= dueToV / 2, i / Probes);
                v.Mark(dueToV >= dueToU / 2, j / Probes);
            }
        }

        return errors.Max();
    }

    private static Point3 Evaluate(Func<double, double, Point3> function, double u, double v) => function(u, v) is { IsFinite: true } point
        ? point
        : throw GeometryRefusal.Invalid(Invariant($"The function is not finite at ({u}, {v}); expected a point."), nameof(function));

    /// <summary>The sites of one direction: at least four from each break to the next.</summary>
    private sealed class GridAxis
    {
        private readonly double[] _breaks;
        private readonly HashSet<int> _marked = [];

        public GridAxis(ReadOnlySpan<double> breaks)
        {
            double[] given = ConstructionGuard.Parameters(breaks, Guard.AtLeast(breaks.Length, 2), 1);

            // Breaks that differ by rounding alone leave no room for sites between them.
            _breaks = [given[0], .. given.Where((t, i) => i > 0 && HasRoom(given[i - 1], t) && HasRoom(t, given[^1])), given[^1]];
            Sites = Divided(_breaks, Degree);
        }

        public List<double> Sites { get; }

        /// <summary>Each piece has not-a-knot ends, and shares one control point with the next.</summary>
        public KnotVector Knots()
        {
            bool IsBreak(int i) => Array.BinarySearch(_breaks, Sites[i]) >= 0;
            int SmoothTimes(int i) => IsBreak(i - 1) || IsBreak(i + 1) ? 0 : 1;
            int Times(int i) => IsBreak(i) ? Degree : SmoothTimes(i);
            return new KnotVector([Sites[0], .. Sites.SelectMany((site, i) => Enumerable.Repeat(site, Times(i))), Sites[^1]], Degree);
        }

        /// <summary>Takes the coefficients of a spline as values at the sites.</summary>
        public Spline Interpolate(Spline values)
        {
            Samples samples = new([.. Sites], values.Coefficients.ToArray(), values.Dimension);
            Collocation equations = new(new FitBasis(values.Knots), values.Dimension, cyclic: false);
            equations.Values(samples.Parameters, samples.Values);
            return equations.Solve() ?? throw samples.TooUneven(Degree);
        }

        public double[] ProbeParameters() => [.. Divided(Sites, Probes)];

        public void Mark(bool blamed, int interval)
        {
            if (blamed && interval + 1 < Sites.Count && HasRoom(Sites[interval], Sites[interval + 1]))
            {
                _marked.Add(interval);
            }
        }

        /// <summary>Halves the marked intervals, and returns how many they were.</summary>
        public int Halve()
        {
            double[] middles = [.. _marked.Select(i => Real.Lerp(Sites[i], Sites[i + 1], 0.5))];
            Sites.AddRange(middles);
            Sites.Sort();
            _marked.Clear();
            return middles.Length;
        }

        private static bool HasRoom(double from, double to) => to - from > 64 * Real.Epsilon * Math.Max(Math.Abs(from), Math.Abs(to));

        private static List<double> Divided(IReadOnlyList<double> ends, int parts) =>
        [
            .. Enumerable.Range(0, (ends.Count - 1) * parts)
                .Select(k => Real.Lerp(ends[k / parts], ends[(k / parts) + 1], (double)(k % parts) / parts)),
            ends[^1],
        ];
    }
}
