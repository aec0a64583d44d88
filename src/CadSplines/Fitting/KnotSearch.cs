namespace CadSplines;

/// <summary>Chooses the knots of a least-squares fit. Each trial is linear in the samples, and the trials are limited in number.</summary>
/// <param name="samples">Points, or rows of points.</param>
/// <param name="degree">The degree.</param>
/// <param name="correctParameters">See <see cref="SampleFit.On"/>.</param>
/// <param name="cancellation">Stops the search at its next pass over the samples.</param>
internal sealed class KnotSearch(Samples samples, int degree, bool correctParameters, CancellationToken cancellation = default)
{
    /// <summary>How often the sites are redistributed. Later rounds gain little.</summary>
    private const int Spreadings = 3;

    // The first passes halve only the intervals whose error is near their neighbours' largest, since the others may merely suffer
    // from those. Later passes halve all that fail, so that the refinement ends.
    private const int CarefulPasses = 24, MostPasses = 64;
    private const double LocalPeakFraction = 0.8;

    /// <summary>A fit that needs this fraction of the samples follows noise, whose errors do not fall with the width of a span.</summary>
    private const double NoisyFraction = 0.8;

    /// <summary>At most four intervals merge in one round: the power law does not hold over a wider range.</summary>
    private const double LeastDemand = 0.25;

    /// <summary>Just above a half, so that ties round the same way whatever the round-off, and so at every scale.</summary>
    private const double RoundingBias = 0.501;

    private int Last => samples.Parameters.Length - 1;

    // A periodic fit has one site more than it has control points, unless an even degree spends that point on its seam.
    private int SpareSites => samples.IsPeriodic ? degree % 2 : 0;

    private int LeastCount => samples.IsPeriodic ? Math.Max(degree + 1, 3) : degree + 1;

    private int LeastSites => LeastCount + SpareSites;

    /// <summary>The best fit found with a number of distinct control points.</summary>
    /// <exception cref="ArgumentException">The count is too low for the degree, or above that of the samples.</exception>
    public SampleFit WithCount(int count, string name)
    {
        if (count < LeastCount || count > samples.Count)
        {
            throw Guard.OutOfRange(
                name, count, Invariant($"at least {LeastCount} for degree {degree}, and at most the {samples.Count} distinct points"));
        }

        SampleFit best = Try(Evenly(count + SpareSites)) ?? throw samples.TooUneven(degree);
        SampleFit? fit = best;
        for (int round = 0; round < Spreadings && fit is { Worst: > 0 }; round++)
        {
            fit = Try(Spread(fit.Sites, Demands(fit, fit.Worst), fit.Sites.Length));
            best = fit?.Worst < best.Worst ? fit : best;
        }

        return best;
    }

    /// <summary>The smallest fit found within a distance of every sample. At worst it interpolates, and only rounding is left.</summary>
    public SampleFit Within(double tolerance)
    {
        SampleFit best = Refine(Evenly(LeastSites), tolerance), fit = best;
        bool MayShrink() => fit.Worst <= tolerance && best.Sites.Length > LeastSites && best.Sites.Length < NoisyFraction * Last;
        for (int round = 0; round < Spreadings && MayShrink(); round++)
        {
            // Halving overshoots. Fewer sites, spread so that all errors come out alike, may do.
            double[] demands = Demands(fit, tolerance);
            int count = Math.Max(LeastSites, (int)Math.Ceiling(demands.Sum()) + 1);
            fit = Refine(Spread(fit.Sites, demands, count), tolerance);
            if (fit.Worst <= tolerance && fit.Sites.Length < best.Sites.Length)
            {
                best = fit;
            }
        }

        return best;
    }

    private SampleFit? Try(int[] sites) => SampleFit.On(samples, degree, sites, correctParameters, cancellation);

    private int[] Evenly(int count) => Spread([0, Last], [1], count);

    private SampleFit Refine(int[] sites, double tolerance)
    {
        for (int pass = 0; pass < MostPasses && sites.Length <= Last; pass++)
        {
            SampleFit? fit = Try(sites);
            if (fit?.Worst <= tolerance)
            {
                return fit;
            }

            IEnumerable<int> failing = fit is null
                ? Enumerable.Range(0, sites.Length - 1)
                : FailingIntervals(fit, tolerance, peaksOnly: pass < CarefulPasses);
            sites = Halve(sites, failing);
        }

        return Try(Evenly(Last + 1))!;
    }

    private static IEnumerable<int> FailingIntervals(SampleFit fit, double tolerance, bool peaksOnly)
    {
        double[] errors = fit.ErrorsBetweenSites();
        double WorseNeighbour(int i) => Math.Max(errors[Math.Max(i - 1, 0)], errors[Math.Min(i + 1, errors.Length - 1)]);
        bool IsPeak(int i) => errors[i] >= LocalPeakFraction * WorseNeighbour(i);
        return Enumerable.Range(0, errors.Length).Where(i => errors[i] > tolerance && (!peaksOnly || IsPeak(i)));
    }

    /// <summary>In place of an interval with no sample inside, the nearest that has one is halved.</summary>
    private static int[] Halve(int[] sites, IEnumerable<int> intervals)
    {
        int[] roomy = [.. Enumerable.Range(0, sites.Length - 1).Where(i => sites[i + 1] - sites[i] > 1)];
        int Nearest(int i)
        {
            int found = Array.BinarySearch(roomy, i);
            int after = Math.Min(found < 0 ? ~found : found, roomy.Length - 1), before = Math.Max(after - 1, 0);
            return Math.Abs(roomy[after] - i) <= Math.Abs(roomy[before] - i) ? roomy[after] : roomy[before];
        }

        int[] finer = [.. sites, .. intervals.Select(Nearest).Distinct().Select(i => (sites[i] + sites[i + 1]) / 2)];
        Array.Sort(finer);
        return finer;
    }

    /// <summary>How many intervals each would become for its error to meet a target: errors go with the width to the power p + 1.</summary>
    private double[] Demands(SampleFit fit, double target) =>
        Array.ConvertAll(fit.ErrorsBetweenSites(), error => Math.Max(LeastDemand, Math.Pow(error / target, 1.0 / (degree + 1))));

    /// <summary>Distinct sites that divide the sum of the demands equally; all there are, if the count is higher.</summary>
    private int[] Spread(int[] sites, double[] demands, int count)
    {
        int[] spread = new int[Math.Min(count, Last + 1)];
        double step = demands.Sum() / (spread.Length - 1), passed = 0;
        for (int k = 1, i = 0; k < spread.Length - 1; k++)
        {
            for (; i < demands.Length - 1 && passed + demands[i] < k * step; i++)
            {
                passed += demands[i];
            }

            int site = (int)(Real.Lerp(sites[i], sites[i + 1], ((k * step) - passed) / demands[i]) + RoundingBias);
            spread[k] = Math.Min(Math.Max(site, spread[k - 1] + 1), Last - (spread.Length - 1 - k));
        }

        spread[^1] = Last;
        return spread;
    }
}
