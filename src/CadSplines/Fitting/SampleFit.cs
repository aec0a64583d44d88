namespace CadSplines;

/// <summary>A least-squares spline on the knots that would interpolate some of the samples, and how far it is from each of them.</summary>
/// <remarks>Each unknown then has a sample of its own (Schoenberg and Whitney's condition), so the system is never singular.</remarks>
/// <param name="Sites">The indices of the parameters that gave the knots, the first and the last among them.</param>
/// <param name="Spline">The fit.</param>
/// <param name="Errors">For each sample, its distance from some point of the spline; for a row of points, the largest.</param>
/// <param name="Parameters">For each sample, the parameter of that point.</param>
internal sealed record SampleFit(int[] Sites, Spline Spline, double[] Errors, double[] Parameters)
{
    /// <summary>Each round of parameter correction costs a whole fit, and the first ones gain most.</summary>
    private const int Corrections = 2;

    /// <summary>
    /// Corrected parameters can leave a stretch of the curve without samples, and then it swings out. Correction stops when the control
    /// polygon has grown by this factor.
    /// </summary>
    private const double MostGrowth = 1.05;

    /// <summary>
    /// The step of a difference quotient, as a fraction of a mean span. It is near enough, and quicker than a derivative.
    /// </summary>
    private const double DifferenceStep = 1e-4;

    public double Worst { get; } = Errors.Max();

    /// <summary>Fits points or rows of points.</summary>
    /// <param name="samples">What to fit.</param>
    /// <param name="degree">The degree.</param>
    /// <param name="sites">More than the degree, or all.</param>
    /// <param name="correctParameters">Whether to apply Hoschek's parameter correction. The samples must be single points.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>Null if rounding makes the system singular.</returns>
    public static SampleFit? On(Samples samples, int degree, int[] sites, bool correctParameters, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (sites.Length == samples.Parameters.Length)
        {
            return AtParameters(samples, sites, SplineInterpolation.Through(samples, degree));
        }

        double[] chosen = Array.ConvertAll(sites, site => samples.Parameters[site]);
        FitBasis basis = samples.IsPeriodic ? FitBasis.Periodic(degree, chosen) : FitBasis.Open(degree, chosen);
        if (!correctParameters)
        {
            return NormalEquations.Solve(basis, samples) is { } spline ? AtParameters(samples, sites, spline) : null;
        }

        SampleFit? best = null;
        double longest = 0;
        Samples moved = samples with { Parameters = [.. samples.Parameters] };
        for (int round = 0; round <= Corrections && NormalEquations.Solve(basis, moved) is { } spline; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            double length = PolygonLength(Samples.AsPoints(spline.Coefficients));
            if (round == 0)
            {
                longest = MostGrowth * length;
            }

            if (length > longest)
            {
                break;
            }

            double[] errors = Correct(moved, NurbsCurve.From(spline));
            SampleFit fit = new(sites, spline, errors, [.. moved.Parameters]);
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

        return new(sites, spline, errors, samples.Parameters);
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
    private static double[] Correct(Samples samples, NurbsCurve curve)
    {
        ReadOnlySpan<Point3> points = Samples.AsPoints(samples.Values);
        Interval domain = curve.Domain;
        double[] errors = new double[points.Length];
        double nudge = DifferenceStep * domain.Length / curve.Knots.PointCount;
        for (int i = 0; i < points.Length; i++)
        {
            double t = samples.Parameters[i], step = t < domain.Middle ? nudge : -nudge;
            Point3 here = curve.PointAt(t);
            Vec3 miss = points[i] - here, along = curve.PointAt(t + step) - here;
            double corrected = t + (step * miss.Dot(along) / along.LengthSquared);
            if (samples.IsPeriodic)
            {
                corrected -= Math.Floor(domain.FractionOf(corrected)) * domain.Length;
            }

            corrected = Real.IsFinite(corrected) ? domain.Clamp(corrected) : t;
            double distance = curve.PointAt(corrected).DistanceTo(points[i]);
            errors[i] = miss.Length;
            if (distance < errors[i])
            {
                samples.Parameters[i] = corrected;
                errors[i] = distance;
            }
        }

        return errors;
    }
}
