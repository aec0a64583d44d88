using static CadSplines.SurfaceDirection;

namespace CadSplines;

/// <summary>An arc that lies on one patch of a surface, and its image in space with the arc's fractions as parameters.</summary>
internal sealed record ArcOnSurface(TrimArc Arc, NurbsCurve Curve)
{
    private const int MaxDepth = 8;

    public static ArcOnSurface[] Of(IEnumerable<TrimArc> arcs, NurbsSurface surface) =>
        [.. MonotoneArcs.CutAtKnots(arcs, surface).SelectMany(arc => Of(arc, surface, 0))];

    private static IEnumerable<ArcOnSurface> Of(TrimArc arc, NurbsSurface surface, int depth)
    {
        BezierPatch patch = surface.Patches.Over(ArcComposition.CellOf(arc, surface, U), ArcComposition.CellOf(arc, surface, V));
        int degree = ArcComposition.DegreeOf(arc, patch);
        if (depth == MaxDepth || degree > ArcComposition.MaxDegree)
        {
            return [new(arc, CubicFit.Of(t => surface.PointAt(arc.UvAt(t)), [0, 1], surface.Net.DefaultTolerance).Value)];
        }

        Lane4[] image = new Lane4[degree + 1];
        if (ArcComposition.TryCompose(arc, patch, image))
        {
            Point3[] points = Array.ConvertAll(image, point => patch.Origin + point.Project());
            return [new(arc, new NurbsCurve(KnotVector.Bezier(degree), new ControlNet(points, Array.ConvertAll(image, point => point.W))))];
        }

        (TrimArc before, TrimArc after) = arc.Split(0.5);
        return Of(before, surface, depth + 1).Concat(Of(after, surface, depth + 1));
    }
}
