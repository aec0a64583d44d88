namespace CadSplines.Interchange.Iges;

/// <summary>Projects a face's loops, and keeps the face in one piece where it can by moving a closed surface's seam out of it.</summary>
internal static class SeamlessProjection
{
    /// <summary>The least share of a period that must be free of the face for the seam to go there.</summary>
    private const double LeastRoom = 1e-4;

    public static FaceProjection Of(NurbsSurface surface, NurbsCurve[][] loops, LoopRoles roles, double tolerance)
    {
        FaceProjection face = FaceProjection.Of(surface, loops, roles, tolerance);
        foreach (SurfaceDirection axis in SurfaceDirections.Both)
        {
            if (face.Parts.Count > 1 && surface.IsClosedWithin(axis, tolerance / 2) && FreeLevel(face.Parts, axis) is { } level)
            {
                (NurbsSurface before, NurbsSurface after) = surface.Split(axis, level);
                surface = NurbsSurface.Join(axis, [after, before], tolerance);
                face = FaceProjection.Of(surface, loops, roles, tolerance);
            }
        }

        return face;
    }

    /// <summary>The middle of the widest stretch of a parameter between the parts; null if they leave none.</summary>
    private static double? FreeLevel(IReadOnlyList<TrimmedSurface> parts, SurfaceDirection axis)
    {
        Box3[] boxes =
        [
            .. parts.Select(part => part.Outer.Edges.Aggregate(Box3.Empty, (box, edge) => box.Union(edge.Curve.Bounds())))
                .OrderBy(box => box.Min.Along(axis)),
        ];
        Interval widest = boxes.Skip(1)
            .Select((box, i) => new Interval(boxes.Take(i + 1).Max(below => below.Max.Along(axis)), box.Min.Along(axis)))
            .OrderByDescending(stretch => stretch.Length)
            .First();
        return widest.Length > LeastRoom * parts[0].Surface.DomainAlong(axis).Length ? widest.Middle : null;
    }
}
