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

    /// <summary>Every number counts, so that look-alikes do not share a bucket.</summary>
    public static int HashOf(CadEntity entity) => (int)(entity switch
    {
        CurveEntity { Curve: var curve } => Mix(0, curve.Patches),
        FaceEntity { Face: var face } =>
            EdgesOf(face).Aggregate(Mix(0, face.Surface.Patches), (hash, edge) => Mix(hash, edge.Curve.Patches)),
        MeshEntity { Mesh: var mesh } => Mix((ulong)mesh.Triangles.Length, mesh.Vertices),
        _ => Mix(0, [entity.RoughBounds.Min]),
    } >> 32);

    private static bool Same(NurbsCurve a, NurbsCurve b) => Same(a.Patches, b.Patches);

    private static bool Same(TrimEdge a, TrimEdge b) =>
        Same(a.Curve, b.Curve) && (a.SpaceCurve is null || b.SpaceCurve is null || Same(a.SpaceCurve, b.SpaceCurve));

    private static bool Same(PatchGrid a, PatchGrid b) => SameBasis(a, b) && a.Net.Points.AsSpan().SequenceEqual(b.Net.Points);

    private static bool SameTrims(TrimmedSurface a, TrimmedSurface b) =>
        (!a.IsTrimmed && !b.IsTrimmed)
        || (a.Loops.Select(loop => loop.Edges.Count).SequenceEqual(b.Loops.Select(loop => loop.Edges.Count))
            && EdgesOf(a).Zip(EdgesOf(b), Same).All(same => same));

    private static IEnumerable<TrimEdge> EdgesOf(TrimmedSurface face) => face.Loops.SelectMany(loop => loop.Edges);

    private static ulong Mix(ulong hash, PatchGrid spline) =>
        Mix(Mix(Mix(Mix(hash, spline.Net.Points), spline.Net.Weights), spline.KnotsU.AsSpan()), spline.KnotsV.AsSpan());

    private static ulong Mix(ulong hash, ReadOnlySpan<Point3> points) => Mix(hash, MemoryMarshal.Cast<Point3, double>(points));

    private static ulong Mix(ulong hash, ReadOnlySpan<double> numbers)
    {
        const ulong GoldenRatio = 0x9E3779B97F4A7C15;
        foreach (double number in numbers)
        {
            // Adding zero turns -0 into 0.
            hash = unchecked((hash ^ (hash >> 29) ^ (ulong)BitConverter.DoubleToInt64Bits(number + 0.0)) * GoldenRatio);
        }

        return hash;
    }
}
