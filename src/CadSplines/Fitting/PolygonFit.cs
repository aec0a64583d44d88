namespace CadSplines;

/// <summary>A fit within a tolerance of its samples that also stays near their polygon.</summary>
/// <remarks>Where a fit leaves the <see cref="PolygonBand"/>, points of that chord join the samples, and the fit is made again.</remarks>
internal sealed class PolygonFit(Samples given, int degree, bool correctParameters, CancellationToken cancellation)
{
    /// <summary>One or two rounds are the rule. At a high degree a fit may never settle, and then the nearest is taken.</summary>
    private const int MostRounds = 8;

    /// <summary>Each step between added points is this much longer than the last. Splines ring where spans grow much faster.</summary>
    private const double StepGrowth = 1.5;

    /// <summary>No step is a smaller fraction of its chord's parameters, so one round adds at most 64 points to a chord.</summary>
    private const double LeastStepFraction = 1e-6;

    /// <summary>A step in the parameters, which run from 0 to 1, that is well clear of their round-off.</summary>
    private const double LeastParameterStep = 1e-13;

    public SampleFit Within(double tolerance)
    {
        PolygonBand band = new(given, tolerance);
        List<Site> sites = [.. given.Parameters.Select((_, chord) => new Site(chord, 0))];
        Samples samples = given;
        (SampleFit? Fit, double Excess) best = (null, double.PositiveInfinity);
        for (int round = 0; round < MostRounds; round++)
        {
            SampleFit fit = new KnotSearch(samples, degree, correctParameters, cancellation).Within(tolerance);
            double[] excesses = Excesses(fit, sites, band);
            double worst = excesses.Max();
            if (best.Fit is null || (worst < best.Excess && fit.Worst <= tolerance))
            {
                best = (fit, worst);
            }

            if (worst <= 1 || fit.Worst > tolerance)
            {
                break;
            }

            sites = Subdivided(sites, excesses, band);
            samples = SamplesAt(sites);
        }

        return best.Fit!;
    }

    /// <summary>From each site to the next, how far the fit is from the chord, in widths of the band. Up to 1 is inside it.</summary>
    private double[] Excesses(SampleFit fit, List<Site> sites, PolygonBand band)
    {
        int parts = Math.Max(4, degree + 1);
        double[] excesses = new double[sites.Count - 1], value = new double[given.Dimension];
        Interval domain = fit.Spline.Domain;
        for (int i = 0; i < excesses.Length; i++)
        {
            // Correction may have taken the parameter of a sample across the seam.
            double start = fit.Parameters[i], step = fit.Parameters[(i + 1) % (given.IsPeriodic ? excesses.Length : sites.Count)] - start;
            double expectedStep = ParameterAt(sites[i + 1]) - ParameterAt(sites[i]);
            step -= given.IsPeriodic ? domain.Length * Math.Round((step - expectedStep) / domain.Length) : 0;

            double distance = 0;
            for (int k = 1; k < parts; k++)
            {
                double t = start + (step * k / parts);
                t -= given.IsPeriodic ? domain.Length * Math.Floor(domain.FractionOf(t)) : 0;
                fit.Spline.ValueAt(domain.Clamp(t), value);
                distance = Math.Max(distance, DistanceToChord(sites[i].Chord, Samples.AsPoints(value)));
            }

            excesses[i] = distance <= band.LeastWidth ? 0 : distance / band.WidthAt(sites[i].Chord);
        }

        return excesses;
    }

    private double DistanceToChord(int chord, ReadOnlySpan<Point3> row)
    {
        ReadOnlySpan<Point3> from = Samples.AsPoints(given[chord]), to = Samples.AsPoints(given[(chord + 1) % given.Count]);
        double distance = 0;
        for (int k = 0; k < row.Length; k++)
        {
            distance = Math.Max(distance, new Segment(Vec3.Zero, to[k] - from[k]).DistanceTo(row[k] - from[k]));
        }

        return distance;
    }

    /// <summary>A whole chord that the fit leaves gets graded sites. A part of one is halved.</summary>
    private List<Site> Subdivided(List<Site> sites, double[] excesses, PolygonBand band)
    {
        List<Site> finer = [];
        for (int i = 0; i < excesses.Length; i++)
        {
            (int chord, double start) = sites[i];
            Interval part = new(start, sites[i + 1].Chord == chord ? sites[i + 1].Fraction : 1);
            double leastFraction = LeastParameterStep / (given.Parameters[chord + 1] - given.Parameters[chord]);
            finer.Add(sites[i]);
            if (excesses[i] > 1 && part.Length > 4 * leastFraction)
            {
                IEnumerable<double> fractions = part == Interval.Unit ? Graded(chord, leastFraction, band) : [part.Middle];
                finer.AddRange(fractions.Select(fraction => new Site(chord, fraction)));
            }
        }

        finer.Add(sites[^1]);
        return finer;
    }

    /// <summary>Fractions of a chord whose steps start as long as the neighbouring chords, and grow towards its middle.</summary>
    private static IEnumerable<double> Graded(int chord, double leastFraction, PolygonBand band)
    {
        return [.. FromEnd(chord - 1), 0.5, .. FromEnd(chord + 1).Select(fraction => 1 - fraction).Reverse()];

        IEnumerable<double> FromEnd(int neighbour)
        {
            double firstStep = Math.Max(band.LengthOf(neighbour), band.LeastWidth) / band.LengthOf(chord);
            double step = Math.Max(firstStep, Math.Max(leastFraction, LeastStepFraction));
            for (double fraction = step; fraction + (step / 2) < 0.5; fraction += step)
            {
                yield return fraction;
                step *= StepGrowth;
            }
        }
    }

    private double ParameterAt(Site site) => site.Fraction == 0
        ? given.Parameters[site.Chord]
        : Real.Lerp(given.Parameters[site.Chord], given.Parameters[site.Chord + 1], site.Fraction);

    private Samples SamplesAt(List<Site> sites)
    {
        int count = sites.Count - (given.IsPeriodic ? 1 : 0), dimension = given.Dimension;
        double[] values = new double[count * dimension];
        for (int i = 0; i < count; i++)
        {
            ReadOnlySpan<double> from = given[sites[i].Chord], to = given[(sites[i].Chord + 1) % given.Count];
            for (int d = 0; d < dimension; d++)
            {
                values[(i * dimension) + d] = Real.Lerp(from[d], to[d], sites[i].Fraction);
            }
        }

        return new Samples([.. sites.Select(ParameterAt)], values, dimension);
    }

    /// <summary>A place on the polygon: a fraction of the way from a given sample to the next.</summary>
    private readonly record struct Site(int Chord, double Fraction);
}
