namespace CadSplines;

/// <summary>Measures how far an edit moves a mesh.</summary>
internal static class FacetDistance
{
    /// <summary>The two-sided distance between two small sets of facets, sampled at corners, centroids and midsides.</summary>
    /// <remarks>A facet is held against those of its own face, if there are any, so that each face keeps its outline.</remarks>
    /// <param name="one">The one set.</param>
    /// <param name="other">The other.</param>
    /// <param name="points">Their vertices.</param>
    /// <param name="stopAbove">Sampling ends once the result exceeds this.</param>
    public static double Between(List<Facet> one, List<Facet> other, List<Point3> points, double stopAbove)
    {
        double largest = 0;
        foreach ((List<Facet> sources, List<Facet> targets) in (ReadOnlySpan<(List<Facet>, List<Facet>)>)[(one, other), (other, one)])
        {
            for (int i = 0; i < sources.Count && largest <= stopAbove; i++)
            {
                largest = From(sources[i], targets, points, atLeast: largest);
            }
        }

        return largest;
    }

    private static double From(Facet source, List<Facet> facets, List<Point3> points, double atLeast)
    {
        List<Facet> ofSameFace = facets.FindAll(facet => facet.Face == source.Face), targets = ofSameFace.Count > 0 ? ofSameFace : facets;
        Point3 a = points[source.A.Vertex], b = points[source.B.Vertex], c = points[source.C.Vertex];
        Point3 ab = Point3.Lerp(a, b, 0.5), bc = Point3.Lerp(b, c, 0.5), ca = Point3.Lerp(c, a, 0.5);
        double largest = atLeast;
        foreach (Point3 sample in (ReadOnlySpan<Point3>)[a, b, c, ab, bc, ca, Point3.Lerp(ab, c, 1 / 3.0)])
        {
            double least = double.MaxValue;
            for (int i = 0; i < targets.Count && least > largest; i++)
            {
                Triangle target = targets[i].Vertices;
                least = Math.Min(least, ToOrigin(points[target.A] - sample, points[target.B] - sample, points[target.C] - sample));
            }

            largest = Math.Max(largest, least);
        }

        return largest;
    }

    private static double ToOrigin(Vec3 a, Vec3 b, Vec3 c)
    {
        Vec3 normal = (b - a).Cross(c - a);
        bool isOverInterior = a.Cross(b).Dot(normal) > 0 && b.Cross(c).Dot(normal) > 0 && c.Cross(a).Dot(normal) > 0;
        return isOverInterior ? Math.Abs(a.Dot(normal)) / normal.Length : Math.Min(ToSide(a, b), Math.Min(ToSide(b, c), ToSide(c, a)));

        static double ToSide(Vec3 from, Vec3 to) => new Segment(from, to).DistanceTo(Vec3.Zero);
    }
}
