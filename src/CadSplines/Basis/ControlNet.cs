using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CadSplines;

/// <summary>The control points and weights of a curve, a surface or a volume, bit for bit as they were given. Never changed.</summary>
internal sealed class ControlNet
{
    /// <summary>Well above the round-off of an edit, and well below any feature that a design has.</summary>
    private const double RelativeTolerance = 1e-9;

    /// <summary>Takes over arrays that are known to be valid.</summary>
    public ControlNet(Point3[] points, double[]? weights)
    {
        Points = points;
        Weights = weights is null || AreAll(weights, 1) ? null : weights;
        Box = Box3.Around(points);
        Resolution = 32 * Real.Epsilon * Math.Max((Box.Min - Point3.Origin).LargestComponent, (Box.Max - Point3.Origin).LargestComponent);
        IsRational = Weights is not null && !AreAll(Weights, Weights[0]);
    }

    public Point3[] Points { get; }

    /// <summary>Null when all are 1.</summary>
    public double[]? Weights { get; }

    /// <summary>Whether the weights differ. Equal weights cancel.</summary>
    public bool IsRational { get; }

    public Box3 Box { get; }

    /// <summary>The stride of <see cref="ToCoefficients()"/>.</summary>
    public int Dimension => Weights is null ? 3 : 4;

    /// <summary>The round-off in positions: no tolerance below it can be kept.</summary>
    public double Resolution { get; }

    /// <summary>The tolerance where a caller gives none: 1e-9 of the size, and never below the round-off.</summary>
    public double DefaultTolerance => (RelativeTolerance * Box.Diagonal) + Resolution;

    public static ControlNet Copy(ReadOnlySpan<Point3> points, ReadOnlySpan<double> weights) =>
        new(points.ToArray(), weights.IsEmpty ? null : weights.ToArray());

    /// <summary>The inverse of <see cref="ToCoefficients()"/>.</summary>
    /// <exception cref="ArgumentException">A weight is not positive, or a number is not finite.</exception>
    public static ControlNet FromCoefficients(ReadOnlySpan<double> coefficients, int dimension)
    {
        if (dimension == 3)
        {
            return Checked(MemoryMarshal.Cast<double, Point3>(coefficients).ToArray(), null);
        }

        Point3[] points = new Point3[coefficients.Length / 4];
        double[] weights = new double[points.Length];
        for (int i = 0; i < points.Length; i++)
        {
            double weight = coefficients[(4 * i) + 3];
            weights[i] = weight;
            points[i] = new Point3(coefficients[4 * i] / weight, coefficients[(4 * i) + 1] / weight, coefficients[(4 * i) + 2] / weight);
        }

        return Checked(points, weights);
    }

    /// <summary>Takes over arrays that were computed, and may have overflowed.</summary>
    public static ControlNet Checked(Point3[] points, double[]? weights)
    {
        SplineCheck check = default;
        check.Points(points, weights);
        check.ThrowIfFailed();
        return new ControlNet(points, weights);
    }

    public double WeightAt(int index) => Weights?[index] ?? 1;

    /// <summary>One homogeneous point, measured from an origin near by so that no digits are lost far from the world's.</summary>
    public Lane4 Homogeneous(int index, Point3 origin) => Lane4.Of(Points[index] - origin, 1) * WeightAt(index);

    /// <summary>(x, y, z) for each point if all weights are 1, and otherwise (wx, wy, wz, w).</summary>
    public double[] ToCoefficients() => ToCoefficients(Dimension);

    public double[] ToCoefficients(int dimension)
    {
        if (dimension == 3)
        {
            return MemoryMarshal.Cast<Point3, double>(Points.AsSpan()).ToArray();
        }

        double[] coefficients = new double[4 * Points.Length];
        Span<Lane4> lanes = MemoryMarshal.Cast<double, Lane4>(coefficients.AsSpan());
        for (int i = 0; i < lanes.Length; i++)
        {
            lanes[i] = Homogeneous(i, Point3.Origin);
        }

        return coefficients;
    }

    /// <summary>A net of some of these points, in any order: point i is the one at <paramref name="source"/>(i).</summary>
    public ControlNet Select(int count, Func<int, int> source)
    {
        Point3[] points = new Point3[count];
        double[]? weights = Weights is null ? null : new double[count];
        for (int i = 0; i < count; i++)
        {
            int index = source(i);
            points[i] = Points[index];
            weights?[i] = WeightAt(index);
        }

        return new ControlNet(points, weights);
    }

    /// <summary>The points and weights from the last to the first.</summary>
    public ControlNet Reversed()
    {
        Point3[] points = [.. Points];
        points.AsSpan().Reverse();
        return new ControlNet(points, ReversedWeights());
    }

    /// <summary>The weights from the last to the first. Those of an arc read the same either way, and are shared.</summary>
    public double[]? ReversedWeights()
    {
        if (Weights is null)
        {
            return null;
        }

        int same = 0;
        while (same < Weights.Length && Weights[same] == Weights[^(same + 1)])
        {
            same++;
        }

        if (same == Weights.Length)
        {
            return Weights;
        }

        double[] weights = [.. Weights];
        weights.AsSpan().Reverse();
        return weights;
    }

    /// <summary>Whether two of the points are the same, weights included, to the default tolerance.</summary>
    public bool Coincide(int first, int second) =>
        Points[first].DistanceTo(Points[second]) <= DefaultTolerance
        && Math.Abs(WeightAt(first) - WeightAt(second)) <= RelativeTolerance * WeightAt(first);

    /// <exception cref="ArgumentException">The result is not finite, or a projective map sends the hull through infinity.</exception>
    public ControlNet Transform(Transform3 transform)
    {
        double[]? weights = Weights;
        if (!transform.IsAffine)
        {
            // A projective matrix means the same at any factor, so a sign that all weights share is dropped.
            double sign = transform.WeightAt(Points[0]) < 0 ? -1 : 1;
            weights = [.. Points.Select((point, i) => sign * transform.WeightAt(point) * WeightAt(i))];
            int lost = Array.FindIndex(weights, weight => !(weight > 0));
            GeometryRefusal.Unless(
                lost < 0,
                nameof(transform),
                Invariant($"The map sends control point {lost} to infinity or beyond; expected all on one side."));
        }

        Point3[] points = new Point3[Points.Length];
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = transform.Apply(Points[i]);
        }

        return Checked(points, weights);
    }

    public bool TryGetPlane(double tolerance, out Plane plane)
    {
        tolerance = Math.Max(Guard.NotNegative(tolerance), Resolution);
        Plane found = Plane.Spanning(Points, tolerance);
        plane = found;
        return Array.TrueForAll(Points, point => Math.Abs(found.SignedDistanceTo(point)) <= tolerance);
    }

    [MethodImpl(Compile.Optimised)]
    private static bool AreAll(double[] weights, double value)
    {
        foreach (double weight in weights)
        {
            if (weight != value)
            {
                return false;
            }
        }

        return true;
    }
}
