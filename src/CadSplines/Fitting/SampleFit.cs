namespace CadSplines;

/// <summary>A least-squares spline on the knots that would interpolate some of the samples, and how far it is from each of them.</summary>
/// <remarks>Each unknown then has a sample of its own (Schoenberg and Whitney's condition), so the system is never singular.</remarks>
/// <param name="Sites">The indices of the parameters that gave the knots, the first and the last among them.</param>
/// <param name="Spline">The fit.</param>
/// <param name="Errors">For each sample, its distance from some point of the spline; for a row of points, the largest.</param>
internal sealed record SampleFit(int[] Sites, Spline Spline, double[] Errors)
{
    private const int Corrections = 2;
    private const double MostGrowth = 1.05;

    public double Worst { get; } = Errors.Max();

    /// <summary>Fits points or rows of points.</summary>
    /// <param name="samples">What to fit.</param>
    /// <param name="degree">The degree.</param>
    /// <param name="sites">More than the degree, or all.</param>
    /// <param name="sliding">Whether the samples are single points that may slide along the curve (Hoschek's correction).</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>Null if rounding makes the system singular.</returns>
    public static SampleFit? On(Samples samples, int degree, int[] sites, bool sliding, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (sites.Length == samples.Parameters.Length)
        {
            return AtParameters(samples, sites, SplineInterpolation.Through(samples, degree));
        }

        double[] chosen = Array.ConvertAll(sites, site => samples.Parameters[site]);
        FitBasis basis = samples.IsPeriodic ? FitBasis.Periodic(degree, chosen) : FitBasis.Open(degree, chosen);
        if (!sliding)
        {
            return NormalEquations.Solve(basis, samples) is { } spline ? AtParameters(samples, sites, spline) : null;
        }

        SampleFit? best = null;
        double longest = 0;
        Samples moved = samples with { Parameters = [.. samples.Parameters] };
        for (int round = 0; round <= Corrections && NormalEquations.Solve(basis, moved) is { } spline; round++)
        {
            cancellation.ThrowIfCancellationRequested();

            // Points that slide can leave a stretch of the curve with nothing to hold it, and then it swings out.
            double length = PolygonLength(Samples.AsPoints(spline.Coefficients));
            longest = round == 0 ? MostGrowth * length : longest;
            if (length > longest)
            {
                break;
            }

            SampleFit fit = new(sites, spline, Slide(moved, NurbsCurve.From(spline)));
            best = best is null || fit.Worst < best.Worst ? fit : best;
        }

        return best;
    }

    /// <summary>The largest error from each site to the next, both included.</summary>
    public double[] ErrorsBetweenSites()
    {
        double[] largest = new double[Sites.Length - 1];
        for (int i = 0; i < largest.Length; i++)
        {
            for (int k = Sites[i]; k <= Sites[i + 1]; k++)
            {
                largest[i] = Math.Max(largest[i], Errors[k % Errors.Length]);
            }
        }

        return largest;
    }

    private static SampleFit AtParameters(Samples samples, int[] sites, Spline spline)
    {
        double[] errors = new double[samples.Count], value = new double[samples.Dimension];
        for (int i = 0; i < errors.Length; i++)
        {
            spline.ValueAt(samples.Parameters[i], value);
            errors[i] = Samples.Gap(Samples.AsPoints(value), Samples.AsPoints(samples[i]));
        }

        return new(sites, spline, errors);
    }

    private static double PolygonLength(ReadOnlySpan<Point3> points)
    {
        double length = 0;
        for (int i = 1; i < points.Length; i++)
        {
            length += points[i].DistanceTo(points[i - 1]);
        }

        return length;
    }

    /// <summary>Moves each parameter by one Gauss-Newton step, if that brings the curve nearer, and returns the distances.</summary>
    private static double[] Slide(Samples samples, NurbsCurve curve)
    {
        ReadOnlySpan<Point3> points = Samples.AsPoints(samples.Values);
        Interval domain = curve.Domain;
        double[] errors = new double[points.Length];

        // A difference quotient is near enough for a step, and much quicker than the derivative.
        double nudge = 1e-4 * domain.Length / curve.Knots.PointCount;
        for (int i = 0; i < points.Length; i++)
        {
            double t = samples.Parameters[i], step = t < domain.Middle ? nudge : -nudge;
            Point3 here = curve.PointAt(t);
            Vec3 miss = points[i] - here, along = curve.PointAt(t + step) - here;
            double slid = t + (step * miss.Dot(along) / along.LengthSquared);
            slid -= samples.IsPeriodic ? Math.Floor(domain.FractionOf(slid)) * domain.Length : 0;
            slid = Real.IsFinite(slid) ? domain.Clamp(slid) : t;
            double distance = curve.PointAt(slid).DistanceTo(points[i]);
            (samples.Parameters[i], errors[i]) = distance < miss.Length ? (slid, distance) : (t, miss.Length);
        }

        return errors;
    }
}
