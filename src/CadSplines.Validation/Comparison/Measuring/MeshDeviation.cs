namespace CadSplines.Validation.Comparison;

/// <summary>The deviation between two meshes.</summary>
internal static class MeshDeviation
{
    /// <summary>Proven where the triangles keep their order, since no point of a triangle moves farther than its corners.</summary>
    public static Deviation Between(TriangleMesh first, TriangleMesh second, double tolerance)
    {
        TriangleSet a = new(first), b = new(second);
        double bound = a.Triangles.Length == b.Triangles.Length
            ? a.Triangles.Zip(b.Triangles, CornerShift).DefaultIfEmpty().Max()
            : double.PositiveInfinity;
        if (bound <= tolerance)
        {
            return Deviation.Proven(bound);
        }

        return Deviation.Best(bound, Math.Max(FarthestSample(a, b), FarthestSample(b, a)), tolerance);
    }

    /// <summary>The farthest that a corner moves, in the best of the six ways to pair the corners.</summary>
    private static double CornerShift(TriangleCorners from, TriangleCorners to)
    {
        return Math.Min(Math.Min(WithAAt(to.A, to.B, to.C), WithAAt(to.B, to.C, to.A)), WithAAt(to.C, to.A, to.B));

        double WithAAt(Point3 a, Point3 b, Point3 c)
        {
            double inOrder = Math.Max(from.B.DistanceTo(b), from.C.DistanceTo(c));
            double flipped = Math.Max(from.B.DistanceTo(c), from.C.DistanceTo(b));
            return Math.Max(from.A.DistanceTo(a), Math.Min(inOrder, flipped));
        }
    }

    private static double FarthestSample(TriangleSet from, TriangleSet to) =>
        from.Triangles.SelectMany(Samples).Distinct().Select(to.DistanceTo).DefaultIfEmpty().Max();

    /// <summary>The corners, the middles of the sides and the centroid.</summary>
    private static Point3[] Samples(TriangleCorners triangle)
    {
        (Point3 a, Point3 b, Point3 c) = triangle;
        Point3 middleOfAB = Point3.Lerp(a, b, 0.5);
        return [a, b, c, middleOfAB, Point3.Lerp(b, c, 0.5), Point3.Lerp(c, a, 0.5), Point3.Lerp(middleOfAB, c, 1.0 / 3)];
    }
}
