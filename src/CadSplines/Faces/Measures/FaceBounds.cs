namespace CadSplines;

/// <summary>The tight box of a face: that of its loops in space, grown to wherever a coordinate goes further inside them.</summary>
internal static class FaceBounds
{
    public static Box3 Of(TrimmedSurface face, double tolerance)
    {
        tolerance = Math.Max(tolerance, face.Surface.Net.Resolution);
        Box3 loops = TightBounds.Of(face.Boundary.SpaceArcs.SelectMany(arc => arc.Curve.Patches.All()), tolerance);
        return new Box3(
            new Point3(Least(Vec3.UnitX, loops.Min.X), Least(Vec3.UnitY, loops.Min.Y), Least(Vec3.UnitZ, loops.Min.Z)),
            new Point3(-Least(-Vec3.UnitX, -loops.Max.X), -Least(-Vec3.UnitY, -loops.Max.Y), -Least(-Vec3.UnitZ, -loops.Max.Z)));

        double Least(Vec3 direction, double onLoops) =>
            InteriorMinimum.Of(face.Patches.Select(patch => Height(patch, direction)), face.Region, onLoops, tolerance / 2).Bound;
    }

    /// <summary>The patch's coordinate along a direction, as a rational function.</summary>
    private static BezierPatch Height(BezierPatch patch, Vec3 direction)
    {
        double offset = direction.Dot(patch.Origin - Point3.Origin);
        Lane4[] heights = [.. patch.Points.Select(point => new Lane4(direction.Dot(point.Xyz) + (offset * point.W), 0, 0, point.W))];
        return patch with { Points = heights };
    }
}
