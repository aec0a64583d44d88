namespace CadSplines;

/// <summary>The grid of the points whose coordinates are single-precision numbers.</summary>
internal static class SinglePrecision
{
    /// <summary>The most that rounding moves a point, as a fraction of its distance from the origin.</summary>
    private const double RelativeRoundOff = 1.0 / (1 << 24);

    /// <summary>The nearest point of the grid. Adding zero turns -0 into 0, which some readers take for another point.</summary>
    public static Point3 Round(Point3 point) => new((float)point.X + 0.0, (float)point.Y + 0.0, (float)point.Z + 0.0);

    /// <summary>Whether points of the grid surely all differ. Two that differ may have one hash, though hardly ever.</summary>
    public static bool AreSurelyDistinct(Point3[] points)
    {
        const long Multiplier = 0x2545F4914F6CDD1D;
        long[] hashes = Pool<long>.Rent(points.Length);
        for (int i = 0; i < points.Length; i++)
        {
            hashes[i] = unchecked((((BitsOf(points[i].X) * Multiplier) + BitsOf(points[i].Y)) * Multiplier) + BitsOf(points[i].Z));
        }

        Array.Sort(hashes, 0, points.Length);
        bool areDistinct = true;
        for (int i = 1; i < points.Length; i++)
        {
            areDistinct &= hashes[i] != hashes[i - 1];
        }

        Pool<long>.Return(hashes);
        return areDistinct;

        // A single leaves the last 29 bits of a double empty.
        static long BitsOf(double coordinate) => BitConverter.DoubleToInt64Bits(coordinate) >> 29;
    }

    /// <summary>The most that rounding moves a point of a box.</summary>
    public static double RoundOffWithin(Box3 box) => RelativeRoundOff * ((box.Centre - Point3.Origin).Length + (box.Diagonal / 2));

    /// <summary>The 26 points of the grid round one of its points: one step away along each axis, but at least a given distance.</summary>
    public static IEnumerable<Point3> NeighboursOf(Point3 point, double leastStep)
    {
        Vec3 step = new(StepAt(point.X), StepAt(point.Y), StepAt(point.Z));
        int[] signs = [0, -1, 1];
        IEnumerable<Vec3> moves = from x in signs from y in signs from z in signs select new Vec3(x * step.X, y * step.Y, z * step.Z);
        return moves.Skip(1).Select(move => Round(point + move));

        // From three quarters to one and a half of the grid's spacing, which rounds to one step.
        double StepAt(double coordinate) => Math.Max(1.5 * RelativeRoundOff * Math.Abs(coordinate), leastStep);
    }
}
