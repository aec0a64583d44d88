namespace CadSplines.Validation.Rules;

/// <summary>A corner of a surface, within the face, whose two sides run along one line, so that it has no reliable normal.</summary>
internal sealed class DegenerateCornerRule() : FaceRule("degenerate-corner", Quantity.Angle, "G-SU-DP")
{
    private const double LeastDegrees = 2;

    protected override IEnumerable<Finding> Check(FaceEntity entity, RuleContext context)
    {
        NurbsSurface surface = entity.Surface;
        double threshold = Threshold(context, LeastDegrees);
        NurbsCurve[] sides = [.. surface.Borders().Select(side => side.Clamp())];
        (Interval u, Interval v) = surface.Domain;
        Uv[] corners = [new(u.Start, v.Start), new(u.End, v.Start), new(u.End, v.End), new(u.Start, v.End)];
        for (int i = 0; i < corners.Length; i++)
        {
            NurbsCurve arriving = sides[(i + 3) % 4], leaving = sides[i];
            if (Math.Min(arriving.Net.Box.Diagonal, leaving.Net.Box.Diagonal) <= context.Detail)
            {
                continue;
            }

            double angle = Direction(arriving.Reverse()).AngleTo(Direction(leaving)) * 180 / Math.PI;
            double offLine = Math.Min(angle, 180 - angle);
            if (offLine < threshold && IsInFace(leaving.StartPoint))
            {
                string message = Invariant($"Two sides of the surface meet at {angle:0.###} degrees: the corner has no reliable normal.");
                yield return Found(Severity.Info, message, entity, corners[i], offLine, threshold);
            }
        }

        bool IsInFace(Point3 corner) => !entity.Face.IsTrimmed || entity.Face.Boundary.Index.Reaches(corner, context.Detail);
    }

    /// <summary>A clamped curve sets out towards its first control point that differs from its start.</summary>
    private static Vec3 Direction(NurbsCurve side) => side.Net.Points
        .Select(point => point - side.Net.Points[0])
        .FirstOrDefault(offset => offset.Length > side.Net.DefaultTolerance);
}
