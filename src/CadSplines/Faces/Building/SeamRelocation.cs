namespace CadSplines;

/// <summary>Keeps a projected face in one piece where it can, by moving the seam of a closed surface out of it.</summary>
internal static class SeamRelocation
{
    /// <summary>The least fraction of a period that must be free of the face for the seam to go there.</summary>
    private const double LeastRoomFraction = 1e-4;

    /// <inheritdoc cref="FaceProjection.Of"/>
    public static FaceProjection Project(NurbsSurface surface, NurbsCurve[][] loops, LoopRoles roles, double tolerance)
    {
        FaceProjection face = FaceProjection.Of(surface, loops, roles, tolerance);
        foreach (SurfaceDirection direction in SurfaceDirections.Both)
        {
            bool isCutBySeam = face.Parts.Count > 1 && new SurfaceSides(surface).IsClosed(direction);
            if (isCutBySeam && FreeLevel(face.Parts, direction) is double level)
            {
                (NurbsSurface before, NurbsSurface after) = surface.Split(direction, level);

                // Splitting may move control points by round-off, so the sides get more room than they were classified with.
                surface = NurbsSurface.Join(direction, [after, before], 2 * SurfaceTolerance.Of(surface));
                face = FaceProjection.Of(surface, loops, roles, tolerance);
            }
        }

        return face;
    }

    /// <summary>The middle of the widest stretch of a parameter between the parts; null if they leave none.</summary>
    private static double? FreeLevel(IReadOnlyList<TrimmedSurface> parts, SurfaceDirection direction)
    {
        Interval[] ranges = [.. parts.Select(RangeOf).OrderBy(range => range.Start)];
        Interval widest = ranges.Skip(1)
            .Select((range, i) => new Interval(ranges.Take(i + 1).Max(below => below.End), range.Start))
            .OrderByDescending(free => free.Length)
            .First();
        return widest.Length > LeastRoomFraction * parts[0].Surface.DomainAlong(direction).Length ? widest.Middle : null;

        Interval RangeOf(TrimmedSurface part) => UvBox.Of(Box3.Enclosing(part.Outer.Edges.Select(edge => edge.Curve.Bounds())))[direction];
    }
}
