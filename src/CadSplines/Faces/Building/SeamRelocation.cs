namespace CadSplines;

/// <summary>Keeps a projected face in one piece where it can, by moving the seam of a closed surface out of it.</summary>
internal static class SeamRelocation
{
    /// <summary>Parts that overlap by less than this fraction of a period adjoin, along a seam that the face states for itself.</summary>
    private const double AdjoiningFraction = 1e-5;

    /// <inheritdoc cref="FaceProjection.Of(NurbsSurface, NurbsCurve[][], LoopRoles, double)"/>
    public static FaceProjection Project(NurbsSurface surface, NurbsCurve[][] loops, LoopRoles roles, double tolerance) =>
        Joined(FaceProjection.Of(surface, loops, roles, tolerance), surface, loops, roles, tolerance);

    /// <summary>The same on an analytic patch, whose seam is nearly always in the right place already.</summary>
    public static FaceProjection Project(RevolvedPatch patch, NurbsCurve[][] loops, LoopRoles roles, double tolerance)
    {
        FaceProjection face = Joined(FaceProjection.Of(patch, loops, roles, tolerance), patch.Nurbs, loops, roles, tolerance);
        bool mayWind = face.Parts.Count > 1 && WindingFace.IsPossibleOn(patch.Surface);
        return mayWind && WindingFace.Of(face) is { } whole ? face with { Parts = [whole] } : face;
    }

    private static FaceProjection Joined(FaceProjection face, NurbsSurface surface, NurbsCurve[][] loops, LoopRoles roles, double tolerance)
    {
        foreach (SurfaceDirection direction in SurfaceDirections.Both)
        {
            bool isCutBySeam = face.Parts.Count > 1 && new SurfaceSides(surface).IsClosed(direction);
            if (isCutBySeam && FreeLevel(face.Parts, direction) is double level)
            {
                (NurbsSurface before, NurbsSurface after) = surface.Split(direction, level);

                // Splitting may move control points by round-off, so the sides get more room than they were classified with.
                NurbsSurface moved = NurbsSurface.Join(direction, [after, before], 2 * SurfaceTolerance.Of(surface));
                FaceProjection onMoved = FaceProjection.Of(moved, loops, roles, tolerance);
                if (onMoved.Parts.Count < face.Parts.Count)
                {
                    (surface, face) = (moved, onMoved);
                }
            }
        }

        return face;
    }

    /// <summary>The middle of the widest stretch of a parameter between the parts; null if they overlap everywhere.</summary>
    private static double? FreeLevel(IReadOnlyList<TrimmedSurface> parts, SurfaceDirection direction)
    {
        Interval[] ranges = [.. parts.Select(RangeOf).OrderBy(range => range.Start)];
        Interval widest = ranges.Skip(1)
            .Select((range, i) => new Interval(ranges.Take(i + 1).Max(below => below.End), range.Start))
            .OrderByDescending(free => free.Length)
            .First();
        Interval domain = parts[0].Surface.DomainAlong(direction);
        bool isInside = widest.Middle > domain.Start && widest.Middle < domain.End;
        return isInside && widest.Length > -AdjoiningFraction * domain.Length ? widest.Middle : null;

        Interval RangeOf(TrimmedSurface part) => UvBox.Of(Box3.Enclosing(part.Outer.Edges.Select(edge => edge.Curve.Bounds())))[direction];
    }
}
