namespace CadSplines;

/// <summary>Which of a run of points, or of rows of points, take part in a fit, and at which parameters.</summary>
/// <param name="Kept">Their indices. Repeats are left out.</param>
/// <param name="Parameters">One for each, and in a periodic run one more for the return to the first.</param>
/// <param name="Slack">How far a repeat may be from the one that stands for it.</param>
internal sealed record Parameterisation(int[] Kept, double[] Parameters, double Slack)
{
    /// <summary>Repeats that a fit leaves out may be this fraction of its tolerance apart, which leaves most of it to the fit.</summary>
    private const double RepeatFraction = 0.1;

    /// <summary>
    /// Chord-length, centripetal (Lee) or uniform parameters from 0 to 1. A step is summed over a row, so a pole does not distort it.
    /// </summary>
    /// <param name="points">The rows one after another.</param>
    /// <param name="width">How many points make one row.</param>
    /// <param name="spacing">How steps follow from distances.</param>
    /// <param name="periodic">Whether the run returns to its first row, which may or may not stand again at the end.</param>
    /// <param name="name">The caller's argument.</param>
    /// <param name="what">What the rows are called, in the plural.</param>
    /// <param name="tolerance">That of the fit, if it has one.</param>
    /// <exception cref="ArgumentException">Too few rows are distinct.</exception>
    public static Parameterisation Spaced(
        Point3[] points, int width, PointSpacing spacing, bool periodic, string name, string what, double tolerance = double.MaxValue)
    {
        Guard.Defined(spacing);
        NearRepeats rows = new(points, width, RepeatFraction * tolerance);
        (int[] kept, double slack) = rows.Distinct(periodic);
        CheckCount(kept.Length, periodic, name, what);

        double[] sums = new double[kept.Length + (periodic ? 1 : 0)];
        for (int i = 1; i < sums.Length; i++)
        {
            sums[i] = sums[i - 1] + Step(rows.Row(kept[i - 1]), rows.Row(kept[i % kept.Length]), spacing);
        }

        return new(kept, Array.ConvertAll(sums, sum => sum / sums[^1]), slack);
    }

    /// <summary>For a curve: the given parameters if there are any, and then no repeat is left out.</summary>
    public static Parameterisation Of(
        ReadOnlySpan<Point3> points,
        ReadOnlySpan<double> parameters,
        PointSpacing spacing,
        bool periodic,
        double tolerance = double.MaxValue)
    {
        ConstructionGuard.Points(points, 2);
        if (parameters.IsEmpty)
        {
            return Spaced(points.ToArray(), 1, spacing, periodic, nameof(points), "points", tolerance);
        }

        bool endsMeet = periodic && new NearRepeats(points.ToArray(), 1, RepeatFraction * tolerance).EndsMeet();
        Parameterisation given = Given(parameters, points.Length, periodic, endsMeet, nameof(points));
        return given.Kept.Length < points.Length ? given with { Slack = points[0].DistanceTo(points[^1]) } : given;
    }

    /// <summary>A periodic run needs a parameter for its return: that of a last value which repeats the first, or one more.</summary>
    public static Parameterisation Given(ReadOnlySpan<double> parameters, int count, bool periodic, bool endsMeet, string name)
    {
        bool oneMore = periodic && (parameters.Length == count + 1 || !endsMeet);
        GeometryRefusal.Unless(
            parameters.Length == count + (oneMore ? 1 : 0),
            nameof(parameters),
            Invariant($"There are {parameters.Length} parameters for {count} {name}; expected one each")
            + (oneMore ? ", and one more for the return to the first." : "."));
        int distinct = parameters.Length - (periodic ? 1 : 0);
        CheckCount(distinct, periodic, name, name);
        double[] increasing = ConstructionGuard.Parameters(parameters, parameters.Length, 1);
        GeometryRefusal.Unless(
            Math.Max(-increasing[0], increasing[^1]) <= Real.Largest,
            nameof(parameters),
            Invariant($"The parameters run from {increasing[0]} to {increasing[^1]}; expected them within ±{Real.Largest}."));
        return new([.. Enumerable.Range(0, distinct)], increasing, 0);
    }

    /// <summary>The kept ones among values of any dimension.</summary>
    public Samples Pick(ReadOnlySpan<double> values, int dimension)
    {
        double[] picked = new double[Kept.Length * dimension];
        for (int i = 0; i < Kept.Length; i++)
        {
            values.Slice(Kept[i] * dimension, dimension).CopyTo(picked.AsSpan(i * dimension));
        }

        return new Samples(Parameters, picked, dimension);
    }

    public Samples Pick(ReadOnlySpan<Point3> points) => Pick(Samples.AsNumbers(points), 3);

    private static void CheckCount(int count, bool periodic, string name, string what) => GeometryRefusal.Unless(
        count >= (periodic ? 3 : 2),
        name,
        Invariant($"The number of distinct {what} is {count}; expected at least {(periodic ? "3 for a periodic result" : "2")}."));

    private static double Step(ReadOnlySpan<Point3> from, ReadOnlySpan<Point3> to, PointSpacing spacing)
    {
        double step = 0;
        for (int i = 0; i < from.Length; i++)
        {
            double chord = from[i].DistanceTo(to[i]);
            step += spacing switch { PointSpacing.Chord => chord, PointSpacing.Centripetal => Math.Sqrt(chord), _ => 1 };
        }

        return step;
    }
}
