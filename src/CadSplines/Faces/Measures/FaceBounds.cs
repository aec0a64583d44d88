using static CadSplines.SurfaceDirection;

namespace CadSplines;

/// <summary>The tight box of a face: that of its loops in space, grown to wherever a coordinate goes further inside them.</summary>
internal static class FaceBounds
{
    public static Box3 Of(TrimmedSurface face, double tolerance)
    {
        tolerance = Math.Max(tolerance, face.Surface.Net.Resolution);
        Box3 loops = OfLoops(face, tolerance);
        BezierPatch[] outside = Array.FindAll(face.Patches, patch => loops.Union(patch.Box) != loops);
        return new Box3(
            new Point3(Least(Vec3.UnitX, loops.Min.X), Least(Vec3.UnitY, loops.Min.Y), Least(Vec3.UnitZ, loops.Min.Z)),
            new Point3(-Least(-Vec3.UnitX, -loops.Max.X), -Least(-Vec3.UnitY, -loops.Max.Y), -Least(-Vec3.UnitZ, -loops.Max.Z)));

        double Least(Vec3 direction, double onLoops) =>
            InteriorMinimum.Of(outside.Select(patch => Height(patch, direction)), face.Region, onLoops, tolerance / 2).Bound;
    }

    private static Box3 OfLoops(TrimmedSurface face, double tolerance)
    {
        NurbsSurface surface = face.Surface;
        CurveBounds bounds = new(tolerance);
        List<TrimArc> arcs = MonotoneArcs.CutAtKnots(face.Region.Arcs, surface);
        foreach (TrimArc arc in arcs)
        {
            bounds.Add(surface.PointAt(arc.Start));
        }

        Span<Lane4> scratch = stackalloc Lane4[ArcComposition.MaxDegree + 1];
        BezierPatch? patch = null;
        bool isPatchInside = false;
        foreach (TrimArc arc in arcs)
        {
            // A loop stays on one patch for many arcs.
            Interval u = ArcComposition.CellOf(arc, surface, U), v = ArcComposition.CellOf(arc, surface, V);
            if (patch is null || patch.DomainU != u || patch.DomainV != v)
            {
                patch = surface.Patches.Over(u, v);
                isPatchInside = bounds.Box.Union(patch.Box) == bounds.Box;
            }

            if (isPatchInside)
            {
                continue;
            }

            int degree = ArcComposition.DegreeOf(arc, patch);
            if (degree <= ArcComposition.MaxDegree && ArcComposition.TryCompose(arc, patch, scratch[..(degree + 1)]))
            {
                bounds.Add(patch.Origin, scratch[..(degree + 1)]);
                continue;
            }

            foreach (ArcOnSurface part in ArcOnSurface.Of([arc], surface))
            {
                bounds.Add(part.Curve);
            }
        }

        return bounds.Box;
    }

    /// <summary>The patch's coordinate along a direction, as a rational function.</summary>
    private static BezierPatch Height(BezierPatch patch, Vec3 direction)
    {
        double offset = direction.Dot(patch.Origin - Point3.Origin);
        Lane4[] heights = new Lane4[patch.Points.Length];
        for (int k = 0; k < heights.Length; k++)
        {
            Lane4 point = patch.Points[k];
            heights[k] = new Lane4(direction.Dot(point.Xyz) + (offset * point.W), 0, 0, point.W);
        }

        return patch with { Points = heights };
    }
}
