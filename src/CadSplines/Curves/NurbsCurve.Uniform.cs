namespace CadSplines;

public sealed partial class NurbsCurve
{
    /// <summary>The B-spline on knots 1 apart, with a domain from 0; rational if it has weights.</summary>
    /// <remarks>Clamped and floating ends need p + 1 points; the others need 2.</remarks>
    /// <exception cref="ArgumentException">The degree is not 1 to 400, there are too few points, or a number is not usable.</exception>
    public static NurbsCurve Uniform(
        int degree, ReadOnlySpan<Point3> points, UniformEnds ends = UniformEnds.Clamped, ReadOnlySpan<double> weights = default)
    {
        if (Guard.Defined(ends) == UniformEnds.Closed)
        {
            return Periodic(degree, points, weights);
        }

        Guard.Degree(degree, 1, KnotVector.MaxDegree);
        ConstructionGuard.Points(points, ends == UniformEnds.Repeated ? 2 : degree + 1, weights);
        int repeats = ends == UniformEnds.Repeated ? degree - 1 : 0;
        int last = points.Length - 1, count = points.Length + (2 * repeats);
        return new(
            ends == UniformEnds.Clamped ? KnotVector.Clamped(degree, count) : KnotVector.Uniform(degree, count),
            ControlNet.Copy(points, weights).Select(count, i => Math.Min(Math.Max(i - repeats, 0), last)));
    }

    /// <summary>The closed curve that is as smooth at its seam as elsewhere, from control points that are given once each.</summary>
    /// <param name="degree">The degree, from 1.</param>
    /// <param name="points">The n distinct control points. The result starts with them, and wraps round to the first again.</param>
    /// <param name="weights">One positive weight for each point, or none.</param>
    /// <param name="period">
    /// The n + 1 knots from the start of the domain to its end; by default 0 to n. A multiple knot at the seam is repeated at the start
    /// only.
    /// </param>
    /// <exception cref="ArgumentException">
    /// There are under two points, a number is not usable, or the knots are not such a period.
    /// </exception>
    public static NurbsCurve Periodic(
        int degree, ReadOnlySpan<Point3> points, ReadOnlySpan<double> weights = default, ReadOnlySpan<double> period = default)
    {
        Guard.Degree(degree, 1, KnotVector.MaxDegree);
        ConstructionGuard.Points(points, 2, weights);
        int count = points.Length;
        KnotVector knots = period.IsEmpty ? KnotVector.Uniform(degree, count + degree) : Wrapped(degree, period, count);
        return new(knots, ControlNet.Copy(points, weights).Select(knots.PointCount, i => i % count));
    }

    /// <summary>The chain of cubic Béziers that touches every second side of a polygon at its middle, along that side.</summary>
    /// <param name="points">An even number of points, from 4.</param>
    /// <param name="sharpness">
    /// From 0, which puts the inner Bézier points on the polygon's corners, to 1, which gives straight chords.
    /// </param>
    /// <param name="anchored">Whether to run from the first point to the last, and not from the middles of the end sides.</param>
    /// <exception cref="ArgumentException">
    /// The count is odd or below 4, a point is not finite, or the sharpness is outside [0, 1].
    /// </exception>
    public static NurbsCurve BezierSpline(ReadOnlySpan<Point3> points, double sharpness, bool anchored = false)
    {
        ConstructionGuard.Points(points, 4);
        GeometryRefusal.Unless(
            points.Length % 2 == 0, nameof(points), Invariant($"There are {points.Length} points; expected an even number."));
        if (!Interval.Unit.Contains(sharpness))
        {
            throw Guard.OutOfRange(nameof(sharpness), sharpness, "0 to 1");
        }

        // Each side gives a joint and the handles on either side of it. The two outermost handles belong to no segment.
        List<Point3> chain = new(3 * points.Length / 2);
        for (int i = 0; i < points.Length; i += 2)
        {
            (Point3 from, Point3 to) = (points[i], points[i + 1]);
            Point3 joint = Point3.Lerp(from, to, 0.5);
            if (anchored && i == 0)
            {
                joint = from;
            }
            else if (anchored && i == points.Length - 2)
            {
                joint = to;
            }

            chain.AddRange([Point3.Lerp(from, joint, sharpness), joint, Point3.Lerp(to, joint, sharpness)]);
        }

        return PolyBezier(3, chain.ToArray().AsSpan(1, chain.Count - 2));
    }

    /// <summary>The uniform cubic with <see cref="UniformEnds.Repeated"/> ends, written as a chain of Béziers.</summary>
    /// <exception cref="ArgumentException">There are fewer than two points, or one is not finite.</exception>
    public static NurbsCurve BezierBSpline(ReadOnlySpan<Point3> points) =>
        From(Oslo.Rewrite(Uniform(3, points, UniformEnds.Repeated).ToSpline(), KnotVector.Piecewise(3, points.Length + 1)));

    /// <summary>
    /// A C2 cubic near the samples, with no system to solve: sample i belongs to parameter i + 1, and moves the curve only near by.
    /// </summary>
    /// <remarks>
    /// The control points are k S[i] + (1 − k)(S[i − 1] + S[i + 1]) / 2, on <see cref="UniformEnds.Repeated"/> ends. End samples and
    /// repeated samples stay as they are, so a sample that stands three times is a corner. Nothing bounds the miss: to hit, interpolate.
    /// </remarks>
    /// <param name="samples">At least 2.</param>
    /// <param name="overshoot">k: 1 takes the samples as the control points.</param>
    /// <exception cref="ArgumentException">There are fewer than two samples, or a number is not finite.</exception>
    public static NurbsCurve NearInterpolate(ReadOnlySpan<Point3> samples, double overshoot = 1.353)
    {
        ConstructionGuard.Points(samples, 2);
        double pull = (1 - Guard.Finite(overshoot)) / 2;
        Point3[] points = samples.ToArray();
        for (int i = 1; i < points.Length - 1; i++)
        {
            if (samples[i] != samples[i - 1] && samples[i] != samples[i + 1])
            {
                points[i] += pull * (samples[i - 1] - samples[i] + (samples[i + 1] - samples[i]));
            }
        }

        return Uniform(3, points, UniformEnds.Repeated);
    }

    private static KnotVector Wrapped(int degree, ReadOnlySpan<double> period, int count)
    {
        GeometryRefusal.Unless(
            period.Length == count + 1, nameof(period), Invariant($"There are {period.Length} knots; expected {count + 1}."));
        int seam = new KnotVector(0, period).ExactMultiplicity(period[0]);
        GeometryRefusal.Unless(
            seam <= degree, nameof(period), Invariant($"The seam knot stands {seam} times; expected at most {degree}, the degree."));
        GeometryRefusal.Unless(
            period[^2] < period[^1],
            nameof(period),
            Invariant($"Knot {count} is {period[^1]} again; expected the end of the period once."));
        return KnotVector.Wrapped(degree, period);
    }
}
