using static CadSplines.SurfaceDirection;

namespace CadSplines.Interchange.Json;

/// <summary>Checks stored coedges against each other, their edges and their face.</summary>
/// <remarks>The margins are wide, so that a file stays sound whatever a later release takes for a gap or a contact.</remarks>
internal static class LoopChecks
{
    /// <summary>As a fraction of the surface's domain. What is written has gaps of round-off only.</summary>
    private const double WidestGap = 1e-6;

    /// <summary>As a fraction of the box round the face's outer loop in (u, v).</summary>
    private const double AreaMargin = 1e-4;

    /// <summary>What a coedge should do and does not, to follow "expected it to"; null if it is sound.</summary>
    public static string? Unmet(CoedgeRow coedge, CoedgeRow next, EdgeRow[] edges, NurbsSurface surface)
    {
        (int start, int end) = coedge.Edge is int edge ? (edges[edge].Start, edges[edge].End) : (coedge.Start, coedge.Start);
        (int from, int to) = coedge.IsReversed ? (end, start) : (start, end);
        if ((coedge.Start, next.Start) != (from, to))
        {
            string reason = coedge.Edge is null ? "since it has no edge" : "as its edge does";
            return Invariant($"run from vertex {from} to {to}, {reason}, not from {coedge.Start} to {next.Start}");
        }

        if (coedge.Pcurve.Knots.MayJump() && coedge.Pcurve.SplitAtBreaks().Length > 1)
        {
            return "have a pcurve without a break";
        }

        Uv gap = next.Pcurve.StartUv - coedge.Pcurve.EndUv;
        return IsClosed(U) && IsClosed(V) ? null : "end in (u, v) where the next starts";

        bool IsClosed(SurfaceDirection direction) =>
            Math.Abs(gap[direction]) <= (WidestGap * surface.Domain[direction].Length) + surface.RoundOffAlong(direction);
    }

    /// <summary>Whether the coedges enclose as much of (u, v) as the face's own boundary, and run the same way round.</summary>
    public static bool BoundTheFace(FaceRow face)
    {
        double ofCoedges = face.Loops.Sum(loop => new TrimLoop(loop.Select(coedge => coedge.Pcurve)).SignedArea());
        double ofTrims = face.Geometry.Boundary.Edges.Sum(loop => new TrimLoop(loop.Select(edge => edge.Edge)).SignedArea());
        UvBox hull = face.Geometry.Outer.UvHull;
        double size = hull.U.Length * hull.V.Length;
        NurbsSurface surface = face.Geometry.Surface;
        double roundOff = (surface.RoundOffAlong(U) * hull.V.Length) + (surface.RoundOffAlong(V) * hull.U.Length);
        return Math.Abs(ofCoedges - ofTrims) <= (AreaMargin * size) + roundOff;
    }
}
