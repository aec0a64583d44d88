namespace CadSplines;

/// <summary>
/// A face that is given by loops of 3D curves, with its loops projected into (u, v) and closed along seams and poles.
/// </summary>
/// <param name="Parts">The face. There is more than one part if it lies across a seam.</param>
/// <param name="Deviation">How far the loops are, in space, from the exact projections of the curves.</param>
/// <param name="Distance">The greatest distance that was seen from a curve to the surface.</param>
internal sealed record FaceProjection(IReadOnlyList<TrimmedSurface> Parts, double Deviation, double Distance)
{
    /// <summary>
    /// Projects the loops of one face. They are taken together, since two circles round a cylinder make one loop in (u, v).
    /// </summary>
    /// <param name="surface">The whole surface.</param>
    /// <param name="loops">Each loop's curves, head to tail. Edges along seams and at poles may be there or not.</param>
    /// <param name="roles">What the order or the direction of the loops says.</param>
    /// <param name="tolerance">The distance in space to keep to.</param>
    public static FaceProjection Of(NurbsSurface surface, IEnumerable<IEnumerable<NurbsCurve>> loops, LoopRoles roles, double tolerance)
    {
        SurfaceChart chart = new(surface, Guard.Tolerance(tolerance), SurfaceTolerance.Of(surface));
        (ProjectedPiece Piece, NurbsCurve Source)[][] projected =
        [
            .. loops.Select(loop => loop
                .SelectMany(curve => CurveProjection.Of(chart, curve, tolerance, isEdge: true).Select(piece => (piece, curve)))
                .ToArray()),
        ];
        ProjectedPiece[] pieces = [.. projected.SelectMany(loop => loop.Select(item => item.Piece))];
        EdgeChain[][] chains = [.. projected.Select(loop => EdgeChain.Of(chart, loop).ToArray())];
        EdgeChain[] open = [.. chains.SelectMany(loop => loop).Where(chain => !chain.IsClosed)];
        TrimLoop[] closed = [.. chains.SelectMany(loop => loop).Where(chain => chain.IsClosed).Select(chain => chain.Loop)];

        // An outer loop that is all seam, as on a whole sphere, leaves no chain.
        if (roles == LoopRoles.FirstIsOuter && chains is [[], ..])
        {
            roles = LoopRoles.Holes;
        }

        TrimmedSurface[] parts =
            open.Length == 0 ? [FromClosedLoops(chart, closed, roles)] : FromOpenChains(chart, open, closed, pieces, roles);
        return new FaceProjection(
            parts,
            pieces.Select(piece => piece.Deviation).DefaultIfEmpty().Max(),
            pieces.Select(piece => piece.Distance).DefaultIfEmpty().Max());
    }

    private static TrimmedSurface FromClosedLoops(SurfaceChart chart, TrimLoop[] loops, LoopRoles roles)
    {
        TrimLoop? largest = loops.Length > 0 ? LoopNesting.Largest(loops) : null;
        bool hasOuter = roles switch
        {
            LoopRoles.FirstIsOuter => true,

            // On a surface with an open side some loop must be the outer one, whichever way it runs.
            LoopRoles.FaceToTheLeft => Array.Exists(chart.Sides.All, side => side.IsOpen) || largest?.SignedArea() > 0,
            _ => false,
        };
        TrimLoop? outer = hasOuter ? largest : null;
        return new TrimmedSurface(chart.Surface, outer, loops.Where(loop => loop != outer));
    }

    /// <summary>
    /// Of the face and its complement, takes the one that has the stated seam edges and the holes; failing that, the one that the
    /// loops close without the surface's open sides; then the one to their left, if that means anything; and then the smaller.
    /// </summary>
    private static TrimmedSurface[] FromOpenChains(
        SurfaceChart chart, EdgeChain[] open, TrimLoop[] holes, ProjectedPiece[] pieces, LoopRoles roles)
    {
        // Chains that are holes enclose what is not the face, which turns the preferences for less and smaller round.
        int sign = roles == LoopRoles.Holes ? -1 : 1;
        return Enumerable.Range(0, 2)
            .Select(parity => new DomainWalk(chart, open, parity))
            .Select(walk => (Walk: walk, Parts: walk.Loops.Select(outer => WithHolesInside(chart.Surface, outer, holes)).ToArray()))
            .OrderByDescending(way => way.Parts.Sum(part => part.Holes.Count) + pieces.Count(piece => IsSeamOn(way.Walk, piece)))
            .ThenBy(way => sign * Math.Round(way.Walk.OpenLength))
            .ThenByDescending(way => roles == LoopRoles.FaceToTheLeft ? way.Walk.Agreement : 0)
            .ThenBy(way => sign * way.Walk.Loops.Sum(loop => Math.Abs(loop.SignedArea())))
            .First().Parts;

        static bool IsSeamOn(DomainWalk walk, ProjectedPiece piece) =>
            piece is { Seam: { } seam, IsSingular: false } && walk.Passes(piece.Pcurve.UvAt(piece.Pcurve.Domain.Middle), seam);
    }

    private static TrimmedSurface WithHolesInside(NurbsSurface surface, TrimLoop outer, TrimLoop[] holes)
    {
        TrimmedSurface whole = new(surface, outer);
        return new TrimmedSurface(surface, whole.Outer, holes.Where(IsInside));

        bool IsInside(TrimLoop hole)
        {
            NurbsCurve pcurve = hole.Edges[0].Curve;
            Uv uv = surface.Domain.Clamp(pcurve.UvAt(pcurve.Domain.Middle));
            return whole.Contains(uv.U, uv.V);
        }
    }
}
