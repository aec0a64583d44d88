namespace CadSplines;

/// <summary>Finds the points, or rows of points, that repeat their neighbour but for the precision of the data.</summary>
/// <remarks>
/// The step between two such points has a direction that means nothing, and a spline through both would turn to follow it. A short
/// step alone proves nothing, since data may be dense: it must also be far shorter than the steps before and after it.
/// </remarks>
internal sealed class NearRepeats
{
    /// <summary>A step below this fraction of the whole length is lost when the steps are summed.</summary>
    private const double LeastStepFraction = 1e-14;

    /// <summary>What a few operations in single precision leave, relative to the numbers.</summary>
    private const double SinglePrecision = 1e-6;

    /// <summary>The most that a cluster of repeats measures, as a fraction of the steps that lead to it and away from it.</summary>
    private const double ClusterFraction = 0.01;

    /// <summary>So many steps that each carry on from the last are a dense stretch of the data, however short. Noise turns back.</summary>
    private const int LeastDenseSteps = 5;

    private readonly Point3[] _points;
    private readonly int _width;
    private readonly double _roundOff;
    private readonly double _noise;

    /// <param name="points">The rows one after another.</param>
    /// <param name="width">How many points make one row.</param>
    /// <param name="widest">Rows that are further apart than this, and than round-off, are never repeats.</param>
    public NearRepeats(Point3[] points, int width, double widest)
    {
        _points = points;
        _width = width;
        Box3 box = Box3.Around(points);
        double largest = Math.Max((box.Min - Point3.Origin).LargestComponent, (box.Max - Point3.Origin).LargestComponent);
        double length = Enumerable.Range(1, Count - 1).Sum(i => Gap(i - 1, i));
        _roundOff = (8 * Real.Epsilon * largest) + (LeastStepFraction * length);

        // The distance from the origin coarsens only data that were stored as floats. Survey coordinates keep their millimetres.
        double scale = Array.TrueForAll(points, IsSingle) ? Math.Max(box.Diagonal, largest) : box.Diagonal;
        _noise = Math.Min(widest, SinglePrecision * scale);
    }

    private int Count => _points.Length / _width;

    public ReadOnlySpan<Point3> Row(int i) => _points.AsSpan(i * _width, _width);

    public double Gap(int i, int j) => Samples.Gap(Row(i), Row(j));

    /// <summary>Whether the last row repeats the first.</summary>
    public bool EndsMeet()
    {
        double gap = Gap(0, Count - 1);
        double shorterStep = Math.Min(Gap(0, 1), Gap(Count - 2, Count - 1));
        return gap <= _roundOff || gap <= Math.Min(_noise, ClusterFraction * shorterStep);
    }

    /// <summary>One row for each cluster of repeats, and how far a repeat may be from it. The ends of an open run are kept.</summary>
    public (int[] Kept, double Slack) Distinct(bool periodic)
    {
        List<int> distinct = BeyondRoundOff(periodic);
        (List<int> kept, double radius) = OneOfEachCluster(distinct, periodic);
        if (!periodic && kept.Count > 1)
        {
            kept[^1] = Count - 1;
        }

        return ([.. kept], kept.Count < Count ? 2 * (_roundOff + radius) : 0);
    }

    private static bool IsSingle(Point3 point) => (float)point.X == point.X && (float)point.Y == point.Y && (float)point.Z == point.Z;

    private List<int> BeyondRoundOff(bool periodic)
    {
        List<int> kept = [0];
        for (int i = 1; i < Count; i++)
        {
            if (Gap(kept[^1], i) > _roundOff)
            {
                kept.Add(i);
            }
        }

        while (periodic && kept.Count > 1 && Gap(kept[^1], 0) <= _roundOff)
        {
            kept.RemoveAt(kept.Count - 1);
        }

        return kept;
    }

    private (List<int> Kept, double Radius) OneOfEachCluster(List<int> rows, bool periodic)
    {
        // A ring is opened at its longest step, which no cluster holds.
        double outerStep = double.PositiveInfinity;
        if (periodic)
        {
            double[] steps = [.. rows.Select((row, i) => Gap(rows[(i + rows.Count - 1) % rows.Count], row))];
            outerStep = steps.Max();
            int start = Array.IndexOf(steps, outerStep);
            rows = [.. rows.Skip(start), .. rows.Take(start)];
        }

        List<int> kept = [];
        double widestRadius = 0;
        for (int first = 0; first < rows.Count;)
        {
            (int last, double radius) = ClusterFrom(first, rows, outerStep);
            int lowest = rows[first];
            for (; first <= last; first++)
            {
                lowest = Math.Min(lowest, rows[first]);
            }

            kept.Add(lowest);
            widestRadius = Math.Max(widestRadius, radius);
        }

        kept.Sort();
        return (kept, widestRadius);
    }

    /// <summary>The longest cluster that starts at a place in the rows. It may be that row alone.</summary>
    private (int Last, double Radius) ClusterFrom(int first, List<int> rows, double outerStep)
    {
        double StepTo(int i) => i == 0 || i == rows.Count ? outerStep : Gap(rows[i - 1], rows[i]);

        double limit = Math.Min(_noise, ClusterFraction * StepTo(first));
        (int Last, double Radius) cluster = (first, 0);
        double radius = 0;
        bool carriesOn = true;
        for (int last = first + 1; last < rows.Count && last - first < rows.Count - 1; last++)
        {
            radius = Math.Max(radius, Gap(rows[first], rows[last]));
            carriesOn &= last == first + 1 || CarriesOn(rows[last - 2], rows[last - 1], rows[last]);
            if (radius > limit || (carriesOn && last - first >= LeastDenseSteps))
            {
                break;
            }

            if (radius <= ClusterFraction * StepTo(last + 1))
            {
                cluster = (last, radius);
            }
        }

        return cluster;
    }

    /// <summary>Whether two successive steps turn by less than a right angle.</summary>
    private bool CarriesOn(int before, int at, int after)
    {
        double agreement = 0;
        for (int k = 0; k < _width; k++)
        {
            agreement += (Row(at)[k] - Row(before)[k]).Dot(Row(after)[k] - Row(at)[k]);
        }

        return agreement > 0;
    }
}
