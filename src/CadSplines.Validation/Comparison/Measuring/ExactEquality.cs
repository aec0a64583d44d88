using System.Runtime.InteropServices;

namespace CadSplines.Validation.Comparison;

/// <summary>Equality of geometry, number for number.</summary>
internal static class ExactEquality
{
    public static bool SameGeometry(CadEntity first, CadEntity second) => (first, second) switch
    {
        (PointEntity a, PointEntity b) => a.Point == b.Point,
        (CurveEntity a, CurveEntity b) => Same(a.Curve, b.Curve),
        (FaceEntity a, FaceEntity b) => Same(a.Surface.Patches, b.Surface.Patches) && SameTrims(a.Face, b.Face),
        (MeshEntity a, MeshEntity b) => a.Mesh.Vertices.SequenceEqual(b.Mesh.Vertices) && a.Mesh.Triangles.SequenceEqual(b.Mesh.Triangles),
        _ => false,
    };

    /// <summary>Whether two splines differ in nothing but their control points.</summary>
    public static bool SameBasis(PatchGrid a, PatchGrid b) =>
        a.KnotsU.SameAs(b.KnotsU) && a.KnotsV.SameAs(b.KnotsV) && a.Net.Weights.AsSpan().SequenceEqual(b.Net.Weights);

    /// <summary>
    /// A hash that agrees with <see cref="SameGeometry"/>. Every number counts, so that look-alikes do not share a bucket.
    /// </summary>
    public static int HashOf(CadEntity entity)
    {
        ulong hash = entity switch
        {
            CurveEntity { Curve: var curve } => Mix(0, curve.Patches),
            FaceEntity { Face: var face } => HashOf(face),
            MeshEntity { Mesh: var mesh } => Mix((ulong)mesh.Triangles.Length, mesh.Vertices),
            _ => Mix(0, [entity.RoughBounds.Min]),
        };

        // A multiplication mixes the upper bits best.
        return (int)(hash >> 32);
    }

    private static ulong HashOf(TrimmedSurface face) =>
        TrimsOf(face).Aggregate(Mix(0, face.Surface.Patches), (hash, trim) => Mix(hash, trim.Curve.Patches));

    private static bool Same(NurbsCurve a, NurbsCurve b) => Same(a.Patches, b.Patches);

    /// <summary>The 3D curves are compared only if both trims have one.</summary>
    private static bool Same(TrimEdge a, TrimEdge b) =>
        Same(a.Curve, b.Curve) && (a.SpaceCurve is null || b.SpaceCurve is null || Same(a.SpaceCurve, b.SpaceCurve));

    private static bool Same(PatchGrid a, PatchGrid b) => SameBasis(a, b) && a.Net.Points.AsSpan().SequenceEqual(b.Net.Points);

    private static bool SameTrims(TrimmedSurface a, TrimmedSurface b)
    {
        if (!a.IsTrimmed && !b.IsTrimmed)
        {
            return true;
        }

        bool sameCounts = a.Loops.Select(loop => loop.Edges.Count).SequenceEqual(b.Loops.Select(loop => loop.Edges.Count));
        return sameCounts && TrimsOf(a).Zip(TrimsOf(b), Same).All(same => same);
    }

    private static IEnumerable<TrimEdge> TrimsOf(TrimmedSurface face) => face.Loops.SelectMany(loop => loop.Edges);

    private static ulong Mix(ulong hash, PatchGrid spline)
    {
        hash = Mix(hash, spline.Net.Points);
        hash = Mix(hash, spline.Net.Weights);
        hash = Mix(hash, spline.KnotsU.AsSpan());
        return Mix(hash, spline.KnotsV.AsSpan());
    }

    private static ulong Mix(ulong hash, ReadOnlySpan<Point3> points) => Mix(hash, MemoryMarshal.Cast<Point3, double>(points));

    private static ulong Mix(ulong hash, ReadOnlySpan<double> numbers)
    {
        // Knuth's multiplicative hashing, with 2⁶⁴ over the golden ratio. The shift brings the upper bits back into play.
        const ulong GoldenRatio = 0x9E3779B97F4A7C15;
        foreach (double number in numbers)
        {
            // Adding zero turns -0 into 0.
            ulong bits = unchecked((ulong)BitConverter.DoubleToInt64Bits(number + 0.0));
            hash = unchecked((hash ^ (hash >> 29) ^ bits) * GoldenRatio);
        }

        return hash;
    }
}
