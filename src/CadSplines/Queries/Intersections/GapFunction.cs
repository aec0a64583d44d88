using MathNet.Numerics.LinearAlgebra;

namespace CadSplines;

/// <summary>Finds where the gap between two things, as a vector function of one fraction, is within a tolerance of zero.</summary>
/// <remarks>
/// Two curves side by side must be halved until they are as flat as they are close before their hulls part. Their gap, though, is
/// small and smooth, so its own hull settles the matter at once.
/// </remarks>
internal static class GapFunction
{
    // A higher degree needs fewer halvings but more samples, each a search for a foot point. The limit bounds the work at a kink.
    private const int Degree = 6, MaxFits = 1000;

    /// <summary>A fit's error is only sampled, so a part is ruled out only with this multiple of it to spare.</summary>
    private const double ErrorMargin = 8;

    /// <summary>The fraction of the tolerance to which its edge is found.</summary>
    private const double Sharpness = 1.0 / 128;

    private static readonly double[] Nodes = [.. Enumerable.Range(0, Degree + 1).Select(i => (1 - Math.Cos(Math.PI * i / Degree)) / 2)];
    private static readonly double[] Binomials = Bernstein.Binomials(Degree);

    /// <summary>Where a fit's error is sampled: between nodes, and not symmetrically, so that an odd or even error cannot hide.</summary>
    private static readonly double[] Checks = [0.02, 0.38, 0.85];

    private static readonly double[,] ValuesToPoints = Matrix<double>.Build
        .Dense(Degree + 1, Degree + 1, (i, j) => Binomials[j] * Math.Pow(Nodes[i], j) * Math.Pow(1 - Nodes[i], Degree - j))
        .Inverse()
        .ToArray();

    /// <summary>The stretches of a rational Bézier function, in order. Its points are overwritten.</summary>
    public static List<Interval> Within(Span<Lane4> gap, double tolerance)
    {
        List<Interval> stretches = [];
        Collect(gap, Interval.Unit, tolerance, stretches, depth: 0);
        return stretches;
    }

    /// <summary>The stretches of a smooth function, by Chebyshev interpolation on parts that are halved until it fits.</summary>
    public static List<Interval> Within(Func<double, Vec3> gap, Interval range, double tolerance, double roundOff)
    {
        List<Interval> stretches = [];
        int fits = 0;
        Search(range, 0);
        return stretches;

        void Search(Interval part, int depth)
        {
            Span<Lane4> points = stackalloc Lane4[Degree + 1];
            double error = Fit(gap, part, points);
            if (StaysBeyond(points, tolerance + (ErrorMargin * error)))
            {
                return;
            }

            if (error <= Math.Max(Sharpness * tolerance, roundOff) || depth == CurvePiece.MaxDepth || fits == MaxFits)
            {
                Collect(points, part, tolerance + Math.Min(error, tolerance), stretches, depth: 0);
                return;
            }

            fits++;
            Search(part with { End = part.Middle }, depth + 1);
            Search(part with { Start = part.Middle }, depth + 1);
        }
    }

    private static double Fit(Func<double, Vec3> gap, Interval part, Span<Lane4> points)
    {
        points.Fill(Lane4.Of(Vec3.Zero, 1));
        for (int i = 0; i <= Degree; i++)
        {
            Lane4 value = Lane4.Of(gap(part.At(Nodes[i])), 0);
            for (int j = 0; j <= Degree; j++)
            {
                points[j] += value * ValuesToPoints[j, i];
            }
        }

        double error = 0;
        foreach (double check in Checks)
        {
            error = Math.Max(error, (Bernstein.Value(points, Binomials, check).Xyz - gap(part.At(check))).Length);
        }

        return error;
    }

    private static void Collect(Span<Lane4> points, Interval part, double tolerance, List<Interval> stretches, int depth)
    {
        if (StaysBeyond(points, tolerance))
        {
            return;
        }

        double furthest = 0, spread = 0;
        foreach (Lane4 point in points)
        {
            furthest = Math.Max(furthest, point.Project().Length);
            spread = Math.Max(spread, (point.Project() - points[0].Project()).Length);
        }

        if (furthest > tolerance && spread > Sharpness * tolerance && depth < CurvePiece.MaxDepth)
        {
            Span<Lane4> before = stackalloc Lane4[points.Length];
            Bernstein.Split(points, before, points.Length - 1, stride: 1, 0.5);
            Collect(before, part with { End = part.Middle }, tolerance, stretches, depth + 1);
            Collect(points, part with { Start = part.Middle }, tolerance, stretches, depth + 1);
        }
        else if (stretches.Count > 0 && stretches[^1].End == part.Start)
        {
            stretches[^1] = stretches[^1] with { End = part.End };
        }
        else
        {
            stretches.Add(part);
        }
    }

    /// <summary>Whether a plane at that distance from zero has all the points behind it.</summary>
    private static bool StaysBeyond(ReadOnlySpan<Lane4> points, double distance)
    {
        bool beyond = new Segment(points[0].Project(), points[^1].Project()).OffsetTo(Vec3.Zero).TryNormalize(out Vec3 inwards);
        for (int i = 0; i < points.Length && beyond; i++)
        {
            beyond = points[i].Project().Dot(inwards) < -distance;
        }

        return beyond;
    }
}
