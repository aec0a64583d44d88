namespace CadSplines.Validation.Comparison;

/// <summary>
/// How far a trim loop was edited, where most of its control points stayed. The face's shape need not show it: an end that slid
/// along its edge or off the surface opens the loop, and many programs build the face from the 3D curves.
/// </summary>
internal static class LoopEdit
{
    /// <summary>The largest distance in space that sampling finds at equal parameters; 0 if the loop is no edit of the other.</summary>
    public static double Between((TrimEdge Own, TrimEdge Other)[] edges, NurbsSurface surface, double tolerance)
    {
        (NurbsCurve, NurbsCurve)[] pcurves = Array.ConvertAll(edges, pair => (pair.Own.Curve, pair.Other.Curve));
        (NurbsCurve, NurbsCurve)[] spaceCurves =
        [
            .. from pair in edges
               where pair.Own.SpaceCurve is not null && pair.Other.SpaceCurve is not null
               select (pair.Own.SpaceCurve!, pair.Other.SpaceCurve!),
        ];
        return Math.Max(
            Between(pcurves, point => ExtendedSurface.PointAt(surface, Uv.Of(point)), tolerance),
            Between(spaceCurves, point => point, tolerance));
    }

    private static double Between((NurbsCurve Own, NurbsCurve Other)[] curves, Func<Point3, Point3> inSpace, double tolerance)
    {
        if (!Array.TrueForAll(curves, pair => ExactEquality.SameBasis(pair.Own.Patches, pair.Other.Patches)))
        {
            return 0;
        }

        int[] moved = [.. curves.Select(pair => pair.Own.Net.Points.Zip(pair.Other.Net.Points, Gap).Count(gap => gap > tolerance))];
        bool mostStayed = 2 * moved.Sum() < curves.Sum(pair => pair.Own.Net.Points.Length);
        if (!mostStayed)
        {
            return 0;
        }

        return curves.Where((_, i) => moved[i] > 0)
            .Select(pair => SampledMaximum.Along(pair.Own, t => Gap(pair.Own.PointAt(t), pair.Other.PointAt(t))).Value)
            .DefaultIfEmpty()
            .Max();

        double Gap(Point3 own, Point3 other) => own == other ? 0 : inSpace(own).DistanceTo(inSpace(other));
    }
}
