namespace CadSplines.Interchange.Iges;

/// <summary>Decides which form of a loop a receiver is told to prefer, on a face of a solid or a shell.</summary>
/// <remarks>
/// Pcurves need no projection, so they are preferred. But where an edge lies off its faces, their pcurves part, and only the 3D curve
/// that they share lets a receiver join them again. Seams, poles and the turns of a thread cannot be told from 3D curves.
/// </remarks>
internal static class LoopPreference
{
    /// <summary>Receivers close gaps up to about this fraction of a loop's size anyway.</summary>
    private const double NegligibleFraction = 1e-4;

    /// <summary>Each edge is measured at the ends of so many steps for each of its control points.</summary>
    private const int StepsPerPoint = 2;

    public static bool IsForSpaceCurves(TrimmedSurface face, int loop)
    {
        LoopEdge[] edges = face.StatedBoundary.Edges[loop];
        NurbsCurve[] curves = [.. edges.Select(edge => edge.SpaceCurve).OfType<NurbsCurve>()];
        double negligible = NegligibleFraction * NurbsCurve.HullOf(curves).Diagonal;
        return !face.HasSeveralTurns
            && Array.Exists(edges, edge => LeavesSurface(edge, face.Surface, negligible))
            && face.StatedBoundary.Loops.All(each => Array.TrueForAll(each.Trims, IsPlainEdgeOrGap));
    }

    private static bool IsPlainEdgeOrGap(Trim trim) =>
        trim.Origin == EdgeOrigin.Gap || trim is { SpaceCurve: not null, Kind: TrimKind.Boundary };

    private static bool LeavesSurface(LoopEdge edge, NurbsSurface surface, double negligible)
    {
        if (edge.SpaceCurve is not { } curve)
        {
            return false;
        }

        int steps = StepsPerPoint * curve.ControlPoints.Length;
        for (int step = 0; step <= steps; step++)
        {
            double fraction = (double)step / steps;
            Point3 point = curve.PointAt(curve.Domain.At(fraction));
            Uv seed = surface.Domain.Clamp(edge.Pcurve.UvAt(edge.Pcurve.Domain.At(fraction)));
            bool leavesPcurve = surface.PointAt(seed).DistanceTo(point) > negligible;
            if (leavesPcurve && surface.ClosestPointNear(point, seed.U, seed.V).Distance > negligible)
            {
                return true;
            }
        }

        return false;
    }
}
