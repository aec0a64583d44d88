namespace CadSplines;

/// <summary>
/// A face that is given by loops of curves in space, with its loops brought into (u, v) and closed along seams and poles.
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
        SurfaceChart chart = new(surface, Guard.Tolerance(tolerance));
        (ProjectedPiece Piece, NurbsCurve Source)[][] projected =
        [
            .. loops.Select(loop => loop
                .SelectMany(curve => CurveProjection.Of(chart, curve, tolerance, asEdge: true).Select(piece => (piece, curve)))
                .ToArray()),
        ];
        ProjectedPiece[] pieces = [.. projected.SelectMany(loop => loop.Select(item => item.Piece))];
        EdgeChain[][] chains = [.. projected.Select(loop => EdgeChain.Of(chart, loop).ToArray())];
        EdgeChain[] open = [.. chains.SelectMany(loop => loop).Where(chain => !chain.IsClosed)];
        TrimLoop[] closed = [.. chains.SelectMany(loop => loop).Where(chain => chain.IsClosed).Select(chain => chain.Edges)];

        // An outer loop that is all seam, as on a whole sphere, leaves no chain.
        roles = roles == LoopRoles.FirstIsOuter && chains is [[], ..] ? LoopRoles.Holes : roles;
        TrimmedSurface[] parts = open.Length == 0 ? [Nested(chart, closed, roles)] : Walked(chart, open, closed, pieces, roles);
        return new FaceProjection(
            parts,
            pieces.Select(piece => piece.Deviation).DefaultIfEmpty().Max(),
            pieces.Select(piece => piece.Distance).DefaultIfEmpty().Max());
    }

    private static TrimmedSurface Nested(SurfaceChart chart, TrimLoop[] loops, LoopRoles roles)
    {
        // On a surface with a real border some loop must be the outer one, whichever way it runs.
        TrimLoop? largest = loops.OrderByDescending(loop => Math.Abs(loop.SignedArea())).FirstOrDefault();
        bool hasBorder = SurfaceDirections.Both.Any(axis =>
            chart.IsOpen(axis, chart.Surface.DomainAlong(axis).Start) || chart.IsOpen(axis, chart.Surface.DomainAlong(axis).End));
        bool encloses = roles == LoopRoles.FirstIsOuter || (roles == LoopRoles.FaceToTheLeft && (hasBorder || largest?.SignedArea() > 0));
        TrimLoop? outer = encloses ? largest : null;
        return new TrimmedSurface(chart.Surface, outer, loops.Where(loop => loop != outer));
    }

    /// <summary>
    /// Of the face and its complement, takes the one that has the stated seam edges and the holes; failing that, the one that the
    /// loops close without the surface's border; then the one to their left, if that means anything; and then the smaller.
    /// </summary>
    private static TrimmedSurface[] Walked(SurfaceChart chart, EdgeChain[] open, TrimLoop[] holes, ProjectedPiece[] pieces, LoopRoles roles)
    {
        int sign = roles == LoopRoles.Holes ? -1 : 1;
        return Enumerable.Range(0, 2)
            .Select(parity => new BorderWalk(chart, open, parity))
            .Select(walk => (Walk: walk, Parts: walk.Loops.Select(outer => WithHoles(chart.Surface, outer, holes)).ToArray()))
            .OrderByDescending(way => way.Parts.Sum(part => part.Holes.Count) + pieces.Count(piece =>
                piece is { Seam: { } seam, IsCollapsed: false } && way.Walk.Passes(piece.Curve.PointAt(piece.Curve.Domain.Middle), seam)))
            .ThenBy(way => sign * Math.Round(way.Walk.OpenLength))
            .ThenByDescending(way => roles == LoopRoles.FaceToTheLeft ? way.Walk.Agreement : 0)
            .ThenBy(way => sign * way.Walk.Loops.Sum(loop => Math.Abs(loop.SignedArea())))
            .First().Parts;
    }

    private static TrimmedSurface WithHoles(NurbsSurface surface, TrimLoop outer, TrimLoop[] holes)
    {
        TrimmedSurface whole = new(surface, outer);
        return new TrimmedSurface(surface, whole.Outer, holes.Where(hole => Holds(hole.Edges[0].Curve)));

        bool Holds(NurbsCurve edge) => surface.IntoDomain(edge.PointAt(edge.Domain.Middle)) is var at && whole.Contains(at.X, at.Y);
    }
}
