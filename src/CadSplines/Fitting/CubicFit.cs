namespace CadSplines;

/// <summary>A cubic spline that follows a function at equal parameters: Hermite segments, halved until they are near enough.</summary>
/// <remarks>
/// Only values are asked for; slopes come from differences. The spline is C1 except at the breaks. Its deviation is measured at seven
/// points inside each segment and given a margin, not proven: name a break wherever the function has a feature that they could miss.
/// </remarks>
internal static class CubicFit
{
    /// <summary>Limits the work, which noise in the function would otherwise not end.</summary>
    public const int MaxAddedSegments = 16_384;

    /// <summary>The samples of a segment are this many steps apart. It is even, so that a half reuses every second one.</summary>
    private const int Steps = 8;

    /// <summary>Limits the work, which a jump in the function would otherwise not end.</summary>
    private const int MaxRounds = 48;

    /// <summary>Differences over a span shorter than this fraction of the domain would be mostly round-off.</summary>
    private const double ShortestSpanFraction = 1e-10;

    /// <summary>A segment below this fraction of its neighbour's length counts as the shorter. It lies between equal and halved.</summary>
    private const double ShorterFraction = 0.75;

    /// <summary>The inner samples of a segment, those that are likely to be furthest off first.</summary>
    private static readonly int[] MiddleFirst = [4, 3, 5, 2, 6, 1, 7];

    /// <summary>Fits a continuous function. The deviation exceeds the tolerance where rounding or a jump puts that out of reach.</summary>
    /// <param name="function">The point at a parameter.</param>
    /// <param name="breaks">The domain's two ends and, between them, the parameters where the function may not be smooth; rising.</param>
    /// <param name="tolerance">The distance to keep within.</param>
    /// <param name="distance">How far apart two values are, if not by their plain distance.</param>
    /// <param name="mostAdded">How many segments halving may add.</param>
    public static Approximation<NurbsCurve> Of(
        Func<double, Point3> function,
        IEnumerable<double> breaks,
        double tolerance,
        Func<Point3, Point3, double>? distance = null,
        int mostAdded = MaxAddedSegments)
    {
        List<HermiteSegment> segments = [.. Spans(breaks).Select(span => HermiteSegment.Sample(function, span))];
        double roundOff = distance is null ? segments.Max(segment => new ControlNet(segment.Values, null).Resolution) : 0;
        distance ??= (a, b) => a.DistanceTo(b);
        List<HermiteSegment> next = new(segments.Count);
        for (int round = 0, most = segments.Count + mostAdded; ; round++)
        {
            next.Clear();
            for (int i = 0; i < segments.Count; i++)
            {
                HermiteSegment segment = segments[i];
                Vec3 start = segment.StartsAtBreak ? segment.StartSlope : SharedSlope(segments[i - 1], segment);
                bool endsAtBreak = i + 1 == segments.Count || segments[i + 1].StartsAtBreak;
                Vec3 end = endsAtBreak ? segment.EndSlope : SharedSlope(segment, segments[i + 1]);
                double allowed = CanHalve(segment.Span) ? Math.Max(tolerance, roundOff) : double.PositiveInfinity;
                segment.FitTo(start, end, distance, allowed);
                bool halve = segment.Error > allowed;
                next.Add(halve ? segment.Half(function, 0) : segment);
                if (halve)
                {
                    next.Add(segment.Half(function, 1));
                }
            }

            if (next.Count == segments.Count || next.Count > most || round == MaxRounds)
            {
                foreach (HermiteSegment segment in segments)
                {
                    segment.FinishMeasuring(distance);
                }

                return new Approximation<NurbsCurve>(Assemble(segments), segments.Max(segment => segment.Error) + roundOff);
            }

            (segments, next) = (next, segments);
        }
    }

    private static bool CanHalve(Interval span) =>
        span.Length > 16 * Steps * Real.Epsilon * Math.Max(Math.Abs(span.Start), Math.Abs(span.End));

    /// <summary>Breaks that differ by little more than rounding count as one.</summary>
    private static IEnumerable<Interval> Spans(IEnumerable<double> breaks)
    {
        double[] all = [.. breaks];
        double start = all[0], end = all[^1], least = ShortestSpanFraction * (end - start);
        foreach (double t in all)
        {
            if (t - start > least && end - t > least)
            {
                yield return new Interval(start, t);
                start = t;
            }
        }

        yield return new Interval(start, end);
    }

    /// <summary>The shorter segment has the better differences.</summary>
    private static Vec3 SharedSlope(HermiteSegment before, HermiteSegment after)
    {
        if (before.Span.Length < ShorterFraction * after.Span.Length)
        {
            return before.EndSlope;
        }

        if (after.Span.Length < ShorterFraction * before.Span.Length)
        {
            return after.StartSlope;
        }

        return (before.EndSlope + after.StartSlope) / 2;
    }

    private static NurbsCurve Assemble(List<HermiteSegment> segments)
    {
        Point3[] points = new Point3[segments.Sum(segment => segment.StartsAtBreak ? 3 : 2) + 1];
        double[] knots = new double[points.Length + 4];
        int count = 0;
        foreach (HermiteSegment segment in segments)
        {
            // Where the slopes agree, a double knot implies the joint.
            knots.AsSpan(count + 1, 3).Fill(segment.Span.Start);
            if (segment.StartsAtBreak)
            {
                points[count++] = segment.Values[0];
            }

            (points[count], points[count + 1]) = segment.Handles!.Value;
            count += 2;
        }

        points[count] = segments[^1].Values[Steps];
        knots[0] = segments[0].Span.Start;
        knots.AsSpan(count + 1).Fill(segments[^1].Span.End);
        return new NurbsCurve(new KnotVector(3, knots), ControlNet.Checked(points, null));
    }

    private sealed class HermiteSegment(Interval span, Point3[] values, bool startsAtBreak)
    {
        private bool _isMeasured;

        public Interval Span => span;

        public Point3[] Values => values;

        public bool StartsAtBreak => startsAtBreak;

        /// <summary>The two inner Bézier points, once it has been fitted.</summary>
        public (Point3 Second, Point3 Third)? Handles { get; private set; }

        public double Error { get; private set; }

        public Vec3 StartSlope => Slope(0, 1);

        public Vec3 EndSlope => Slope(Steps, -1);

        public static HermiteSegment Sample(Func<double, Point3> function, Interval span)
        {
            Point3[] samples = new Point3[Steps + 1];
            for (int i = 0; i <= Steps; i++)
            {
                samples[i] = function(span.At((double)i / Steps));
            }

            return new HermiteSegment(span, samples, startsAtBreak: true);
        }

        public HermiteSegment Half(Func<double, Point3> function, int which)
        {
            Interval half = which == 0 ? span with { End = span.Middle } : span with { Start = span.Middle };
            Point3[] samples = new Point3[Steps + 1];
            for (int i = 0; i <= Steps; i++)
            {
                samples[i] = i % 2 == 0 ? values[((which * Steps) + i) / 2] : function(half.At((double)i / Steps));
            }

            return new HermiteSegment(half, samples, startsAtBreak && which == 0);
        }

        /// <summary>Measuring stops once the error is seen to be more than is allowed.</summary>
        public void FitTo(Vec3 startSlope, Vec3 endSlope, Func<Point3, Point3, double> distance, double allowed)
        {
            Point3 second = values[0] + (span.Length / 3 * startSlope), third = values[Steps] - (span.Length / 3 * endSlope);
            if (Handles != (second, third))
            {
                Handles = (second, third);
                Measure(distance, allowed);
            }
        }

        public void FinishMeasuring(Func<Point3, Point3, double> distance)
        {
            if (!_isMeasured)
            {
                Measure(distance, double.PositiveInfinity);
            }
        }

        private void Measure(Func<Point3, Point3, double> distance, double allowed)
        {
            (Point3 first, (Point3 second, Point3 third), Point3 last) = (values[0], Handles!.Value, values[Steps]);
            Span<Vec3> misses = stackalloc Vec3[Steps + 1];
            misses[0] = misses[Steps] = Vec3.Zero;
            for (int i = 1; i < Steps; i++)
            {
                double t = (double)i / Steps, s = 1 - t;
                Vec3 offset = (3 * s * s * t * (second - first)) + (3 * s * t * t * (third - first)) + (t * t * t * (last - first));
                misses[i] = offset - (values[i] - first);
            }

            // Between two samples the error leaves its chord by less than its second difference, even at a corner.
            double atSamples = 0, between = 0;
            for (int k = 0; k < MiddleFirst.Length && !(atSamples + between > allowed); k++)
            {
                int i = MiddleFirst[k];
                atSamples = Math.Max(atSamples, distance(values[i] + misses[i], values[i]));
                between = Math.Max(between, distance(values[i] + (misses[i - 1] - (2 * misses[i]) + misses[i + 1]), values[i]));
            }

            Error = atSamples + between;
            _isMeasured = !(Error > allowed);
        }

        /// <summary>The one-sided difference of fourth order.</summary>
        private Vec3 Slope(int at, int step)
        {
            Vec3 Rise(int k) => values[at + (k * step)] - values[at];
            return ((48 * Rise(1)) - (36 * Rise(2)) + (16 * Rise(3)) - (3 * Rise(4))) / (12 * step * span.Length / Steps);
        }
    }
}
