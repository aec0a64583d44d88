namespace CadSplines;

/// <summary>Which of a run of points, or of rows of points, take part in a fit, and at which parameters.</summary>
/// <param name="Kept">Their indices. Repeats are left out.</param>
/// <param name="Parameters">One for each, and in a periodic run one more for the return to the first.</param>
/// <param name="Slack">How far a repeat may be from the one that stands for it.</param>
internal sealed record Parameterisation(int[] Kept, double[] Parameters, double Slack)
{
    /// <summary>A step below this fraction of the whole length is lost when the steps are summed.</summary>
    private const double LeastStepFraction = 1e-14;

    /// <summary>
    /// Chord-length, centripetal (Lee) or uniform parameters from 0 to 1. A step is summed over a row, so a pole does not distort it.
    /// </summary>
    /// <param name="points">The rows one after another.</param>
    /// <param name="width">How many points make one row.</param>
    /// <param name="spacing">How steps follow from distances.</param>
    /// <param name="periodic">Whether the run returns to its first row, which may or may not stand again at the end.</param>
    /// <param name="name">The caller's argument.</param>
    /// <param name="what">What the rows are called, in the plural.</param>
    /// <exception cref="ArgumentException">Too few rows are distinct.</exception>
    public static Parameterisation Spaced(Point3[] points, int width, PointSpacing spacing, bool periodic, string name, string what)
    {
        Guard.Defined(spacing);
        ReadOnlySpan<Point3> Row(int i) => points.AsSpan(i * width, width);
        double Gap(int i, int j) => Samples.Gap(Row(i), Row(j));

        int count = points.Length / width;
        double length = Enumerable.Range(1, count - 1).Sum(i => Gap(i - 1, i));
        double roundOff = RoundOff(points) + (LeastStepFraction * length);
        List<int> kept = [0];
        for (int i = 1; i < count; i++)
        {
            if (Gap(kept[^1], i) > roundOff)
            {
                kept.Add(i);
            }
        }

        while (periodic && kept.Count > 1 && Gap(kept[^1], 0) <= roundOff)
        {
            kept.RemoveAt(kept.Count - 1);
        }

        CheckCount(kept.Count, periodic, name, what);
        if (!periodic)
        {
            kept[^1] = count - 1;
        }

        double[] sums = new double[kept.Count + (periodic ? 1 : 0)];
        for (int i = 1; i < sums.Length; i++)
        {
            sums[i] = sums[i - 1] + Step(Row(kept[i - 1]), Row(kept[i % kept.Count]), spacing);
        }

        return new([.. kept], Array.ConvertAll(sums, sum => sum / sums[^1]), kept.Count < count ? 2 * roundOff : 0);
    }

    /// <summary>For a curve: the given parameters if there are any, and then no repeat is left out.</summary>
    public static Parameterisation Of(ReadOnlySpan<Point3> points, ReadOnlySpan<double> parameters, PointSpacing spacing, bool periodic)
    {
        ConstructionGuard.Points(points, 2);
        if (parameters.IsEmpty)
        {
            return Spaced(points.ToArray(), 1, spacing, periodic, nameof(points), "points");
        }

        double gap = periodic ? points[0].DistanceTo(points[^1]) : 0;
        bool endsMeet = gap <= RoundOff(points);
        return Given(parameters, points.Length, periodic, endsMeet, nameof(points)) with { Slack = endsMeet ? gap : 0 };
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

    private static double RoundOff(ReadOnlySpan<Point3> points)
    {
        Box3 box = Box3.Around(points);
        return 8 * Real.Epsilon * Math.Max((box.Min - Point3.Origin).LargestComponent, (box.Max - Point3.Origin).LargestComponent);
    }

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
