using System.Runtime.InteropServices;

namespace CadSplines;

/// <summary>Values to be fitted, each at its parameter. A value is a point, a whole row of points, or anything else.</summary>
/// <param name="Parameters">Increasing. Periodic samples have one more, at which the first value comes round again.</param>
/// <param name="Values">The values one after another.</param>
/// <param name="Dimension">How many numbers make one value.</param>
internal sealed record Samples(double[] Parameters, double[] Values, int Dimension)
{
    public int Count => Values.Length / Dimension;

    public bool IsPeriodic => Parameters.Length > Count;

    public ReadOnlySpan<double> this[int index] => Values.AsSpan(index * Dimension, Dimension);

    public static ReadOnlySpan<double> AsNumbers(ReadOnlySpan<Point3> points) => MemoryMarshal.Cast<Point3, double>(points);

    public static ReadOnlySpan<Point3> AsPoints(ReadOnlySpan<double> numbers) => MemoryMarshal.Cast<double, Point3>(numbers);

    /// <summary>The largest distance between matching points of two rows.</summary>
    public static double Gap(ReadOnlySpan<Point3> first, ReadOnlySpan<Point3> second)
    {
        double gap = 0;
        for (int i = 0; i < first.Length; i++)
        {
            gap = Math.Max(gap, first[i].DistanceTo(second[i]));
        }

        return gap;
    }

    public ArgumentException TooUneven(int degree)
    {
        int narrowest = Enumerable.Range(1, Parameters.Length - 1).OrderBy(i => Parameters[i] - Parameters[i - 1]).First();
        Interval step = new(Parameters[narrowest - 1], Parameters[narrowest]);
        return GeometryRefusal.Invalid(
            Invariant($"Rounding leaves no fit of degree {degree}: the narrowest step of the parameters is {step}")
            + "; expected more even spacing or a lower degree.");
    }
}
