namespace CadSplines;

/// <summary>
/// A face that is given by loops of 3D curves, with its loops projected into (u, v) and closed along seams and poles.
/// </summary>
/// <param name="Parts">The face. There is more than one part if it lies across a seam.</param>
/// <param name="Deviation">How far the loops are, in space, from the exact projections of the curves.</param>
/// <param name="Distance">The greatest distance that was seen from a curve to the surface.</param>
internal sealed record FaceProjection(IReadOnlyList<TrimmedSurface> Parts, double Deviation, double Distance)
{
    /// <summary>Beyond this, much of a surface lies between neighbouring doubles in (u, v), and a fit of pcurves cannot converge.</summary>
    private const double WidestWeightRatio = 1e12;

    /// <summary>A foot is on a seam within half the tolerance, and that must span a gap in the seam with room to spare.</summary>
    private const double SeamGapFactor = 3;

    private const int SamplesPerEdge = 8;

    /// <summary>A point that is to be clear of a loop is moved this fraction of the way inwards.</summary>
    private const double InwardFraction = 1e-3;

    /// <summary>
    /// Projects the loops of one face. They are taken together, since two circles round a cylinder make one loop in (u, v).
    /// </summary>
    /// <param name="surface">The whole surface.</param>
    /// <param name="loops">Each loop's curves, head to tail. Edges along seams and at poles may be there or not.</param>
    /// <param name="roles">What the order or the direction of the loops says.</param>
    /// <param name="tolerance">The distance in space to keep to.</param>
    public static FaceProjection Of(NurbsSurface surface, IEnumerable<IEnumerable<NurbsCurve>> loops, LoopRoles roles, double tolerance)
    {
        if (!IsPossibleOn(surface))
        {
            throw GeometryRefusal.Invalid(
                Invariant($"The surface's weights differ by a factor above {WidestWeightRatio:0e0}, so loops cannot be projected."));
        }

        NurbsCurve[][] curves = [.. loops.Select(loop => loop.ToArray())];
        double acrossSeam = SeamGapFactor * SeamGap.Of(surface, curves);
        tolerance = Math.Max(Guard.Tolerance(tolerance), acrossSeam);
        SurfaceChart chart = new(surface, tolerance, Math.Max(SurfaceTolerance.Of(surface), acrossSeam));
        ProjectedLoop[] projected = Array.ConvertAll(curves, loop => new ProjectedLoop(chart, loop, tolerance));

        // An outer loop that is all seam, as on a whole sphere, leaves no chain.
        if (roles == LoopRoles.FirstIsOuter && projected is [{ Chains: [] }, ..])
        {
            roles = LoopRoles.Holes;
        }

        ProjectedLoop[] apart = HolesToCloseApart(projected, roles);
        EdgeChain[] chains = [.. projected.Except(apart).SelectMany(loop => loop.Chains)];
        EdgeChain[] open = Array.FindAll(chains, chain => !chain.IsClosed);
        TrimLoop[] closed =
            [.. chains.Where(chain => chain.IsClosed).Select(chain => chain.Loop), .. apart.SelectMany(hole => hole.AsHoles())];
        ProjectedPiece[] seams = [.. projected.Where(loop => loop.Chains.Length > 0).SelectMany(loop => loop.StatedSeams)];
        TrimmedSurface[] parts =
            open.Length == 0 ? [FromClosedLoops(chart, closed, roles)] : FromOpenChains(chart, open, closed, seams, roles);

        ProjectedPiece[] pieces = [.. projected.SelectMany(loop => loop.Pieces)];
        return new FaceProjection(
            parts,
            pieces.Select(piece => piece.Deviation).DefaultIfEmpty().Max(),
            pieces.Select(piece => piece.Distance).DefaultIfEmpty().Max());
    }

    /// <summary>Whether loops can be projected on to a surface at all.</summary>
    public static bool IsPossibleOn(NurbsSurface surface) =>
        surface.Net.Weights is not { } weights || weights.Max() <= WidestWeightRatio * weights.Min();

    /// <summary>
    /// The holes across seams and poles that meet another loop or the surface's end. A <see cref="DomainWalk"/> takes chains that keep
    /// clear of each other, so these stay holes, which the face's boundary clips.
    /// </summary>
    private static ProjectedLoop[] HolesToCloseApart(ProjectedLoop[] loops, LoopRoles roles)
    {
        bool hasOneOuterLoop = roles != LoopRoles.Holes && !loops.Any(loop => loop.GoesRound);
        ProjectedLoop? outer = hasOneOuterLoop ? loops.OrderByDescending(loop => loop.Size).FirstOrDefault() : null;
        return
        [
            .. from hole in loops
               where hole.IsOpen && hole != outer && !hole.GoesRound
               where hole.RunsAlongOpenSide || loops.Any(other => other != hole && hole.Meets(other))
               select hole,
        ];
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
        SurfaceChart chart, EdgeChain[] open, TrimLoop[] holes, ProjectedPiece[] seams, LoopRoles roles)
    {
        // Chains that are holes enclose what is not the face, which turns the preferences for seams, less and smaller round.
        int sign = roles == LoopRoles.Holes ? -1 : 1;
        Uv[][] samples = Array.ConvertAll(holes, hole => PointsJustInside(hole, chart.Surface.Domain));
        TrimmedSurface[] parts = Enumerable.Range(0, 2)
            .Select(parity => new DomainWalk(chart, open, parity))
            .Select(walk => (Walk: walk, Parts: walk.Loops.Select(outer => new TrimmedSurface(chart.Surface, outer)).ToArray()))
            .OrderByDescending(way => HolesIn(way.Parts) + (sign * seams.Sum(seam => EndsOn(way.Walk, seam))))
            .ThenBy(way => sign * Math.Round(way.Walk.OpenLength))
            .ThenByDescending(way => roles == LoopRoles.FaceToTheLeft ? way.Walk.Agreement : 0)
            .ThenBy(way => sign * way.Walk.Area)
            .First().Parts;
        return Array.ConvertAll(parts, part => new TrimmedSurface(chart.Surface, part.Outer, holes.Where((_, i) => Reaches(i, part))));

        // A hole that crosses a chain lies in both, and says nothing.
        int HolesIn(TrimmedSurface[] parts) => parts.Sum(part => samples.Count(hole => hole.All(uv => part.Contains(uv.U, uv.V))));

        bool Reaches(int hole, TrimmedSurface part) => parts.Length == 1 || samples[hole].Any(uv => part.Contains(uv.U, uv.V));

        // A stated seam leaves its rims into the face. Further on it may run through a hole.
        static int EndsOn(DomainWalk walk, ProjectedPiece piece) => new[] { InwardFraction, 1 - InwardFraction }
            .Count(fraction => walk.Passes(piece.Pcurve.UvAt(piece.Pcurve.Domain.At(fraction)), piece.Seam!.Value));
    }

    /// <summary>Points round a hole, drawn a little towards its centre, so that none is on a loop that the hole touches.</summary>
    private static Uv[] PointsJustInside(TrimLoop hole, UvBox domain)
    {
        Uv centre = hole.UvHull.Centre;
        return
        [
            .. from pcurve in hole.Edges.Select(edge => edge.Curve)
               from step in Enumerable.Range(0, SamplesPerEdge)
               select domain.Clamp(Uv.Lerp(pcurve.UvAt(pcurve.Domain.At((double)step / SamplesPerEdge)), centre, InwardFraction)),
        ];
    }
}
