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

    /// <summary>The loops from which the parts were made.</summary>
    public IReadOnlyList<ProjectedLoop> Loops { get; private init; } = [];

    /// <summary>
    /// Projects the loops of one face. They are taken together, since two circles round a cylinder make one loop in (u, v).
    /// </summary>
    /// <param name="surface">The whole surface.</param>
    /// <param name="loops">Each loop's curves, head to tail. Edges along seams and at poles may be there or not.</param>
    /// <param name="roles">What the order or the direction of the loops says.</param>
    /// <param name="tolerance">The distance in space to keep to.</param>
    public static FaceProjection Of(NurbsSurface surface, NurbsCurve[][] loops, LoopRoles roles, double tolerance)
    {
        if (!IsPossibleOn(surface))
        {
            throw GeometryRefusal.Invalid(
                Invariant($"The surface's weights differ by a factor above {WidestWeightRatio:0e0}, so loops cannot be projected."));
        }

        double acrossSeam = SeamGapFactor * SeamGap.Of(surface, loops);
        tolerance = Math.Max(Guard.Tolerance(tolerance), acrossSeam);
        return Of(new SurfaceChart(surface, tolerance, Math.Max(SurfaceTolerance.Of(surface), tolerance)), loops, roles, tolerance);
    }

    /// <summary>The same on the NURBS form of an analytic patch.</summary>
    public static FaceProjection Of(RevolvedPatch patch, NurbsCurve[][] loops, LoopRoles roles, double tolerance) =>
        Of(new SurfaceChart(patch.Nurbs, tolerance, SurfaceTolerance.Of(patch.Nurbs)) { Patch = patch }, loops, roles, tolerance);

    /// <summary>Whether loops can be projected on to a surface at all.</summary>
    public static bool IsPossibleOn(NurbsSurface surface) =>
        surface.Net.Weights is not { } weights || weights.Max() <= WidestWeightRatio * weights.Min();

    private static FaceProjection Of(SurfaceChart chart, NurbsCurve[][] loops, LoopRoles roles, double tolerance)
    {
        ProjectedLoop[] projected = new ProjectedLoop[loops.Length];
        double deviation = 0, distance = 0;
        for (int i = 0; i < loops.Length; i++)
        {
            projected[i] = new ProjectedLoop(chart, loops[i], tolerance);
            foreach (ProjectedPiece piece in projected[i].Pieces)
            {
                (deviation, distance) = (Math.Max(deviation, piece.Deviation), Math.Max(distance, piece.Distance));
            }
        }

        // An outer loop that is all seam, as on a whole sphere, leaves no chain.
        if (roles == LoopRoles.FirstIsOuter && projected is [{ Chains: [] }, ..])
        {
            roles = LoopRoles.Holes;
        }

        return new FaceProjection(PartsOf(chart, projected, roles), deviation, distance) { Loops = projected };
    }

    private static TrimmedSurface[] PartsOf(SurfaceChart chart, ProjectedLoop[] loops, LoopRoles roles)
    {
        bool hasOpenLoop = Array.Exists(loops, loop => loop.IsOpen);
        ProjectedLoop[] apart = hasOpenLoop && (loops.Length > 1 || roles == LoopRoles.Holes) ? HolesToCloseApart(loops, roles) : [];
        List<TrimLoop> closed = new(loops.Length);
        List<EdgeChain>? open = null;
        foreach (ProjectedLoop loop in loops)
        {
            if (loop.Chains is [{ IsClosed: true } chain])
            {
                closed.Add(chain.Loop);
            }
            else if (loop.IsOpen && Array.IndexOf(apart, loop) < 0)
            {
                (open ??= []).AddRange(loop.Chains);
            }
        }

        foreach (ProjectedLoop hole in apart)
        {
            closed.AddRange(hole.AsHoles());
        }

        return open is null ? [FromClosedLoops(chart, [.. closed], roles)] : FromOpenChains(chart, [.. open], [.. closed], loops, roles);
    }

    /// <summary>
    /// The holes across seams and poles that meet another loop or the surface's end. A <see cref="DomainWalk"/> takes chains that keep
    /// clear of each other, so these stay holes, which the face's boundary clips.
    /// </summary>
    private static ProjectedLoop[] HolesToCloseApart(ProjectedLoop[] loops, LoopRoles roles)
    {
        ProjectedLoop[] local = Array.FindAll(loops, loop => !loop.GoesRound);
        bool hasOneOuterLoop = roles != LoopRoles.Holes && local.Length == loops.Length;
        ProjectedLoop? outer = hasOneOuterLoop ? loops.OrderByDescending(loop => loop.Size).FirstOrDefault() : null;
        return Array.FindAll(local, hole => hole.IsOpen && hole != outer && (hole.RunsAlongOpenSide || MeetsAnother(hole)));

        bool MeetsAnother(ProjectedLoop hole) => Array.Exists(loops, other => other != hole && hole.Meets(other));
    }

    private static TrimmedSurface FromClosedLoops(SurfaceChart chart, TrimLoop[] loops, LoopRoles roles)
    {
        TrimLoop? largest = loops.Length > 0 ? LoopNesting.Largest(loops) : null;
        bool hasOuter = roles switch
        {
            LoopRoles.FirstIsOuter => true,

            // On a surface with an open side some loop must be the outer one, whichever way it runs.
            LoopRoles.FaceToTheLeft => chart.IsPlane || Array.Exists(chart.Sides.All, side => side.IsOpen) || largest?.SignedArea() > 0,
            _ => false,
        };
        TrimLoop? outer = hasOuter ? largest : null;
        return new TrimmedSurface(chart.Surface, outer, LoopNesting.Holes(loops, outer));
    }

    /// <summary>
    /// Of the face and its complement, takes the one that has the stated seam edges and the holes; failing that, the one that the
    /// loops close without the surface's open sides; then the one to their left, if that means anything; and then the smaller.
    /// </summary>
    private static TrimmedSurface[] FromOpenChains(
        SurfaceChart chart, EdgeChain[] open, TrimLoop[] holes, ProjectedLoop[] loops, LoopRoles roles)
    {
        // Chains that are holes enclose what is not the face, which turns the preferences for seams, less and smaller round.
        int sign = roles == LoopRoles.Holes ? -1 : 1;
        Uv[][] samples = Array.ConvertAll(holes, hole => PointsJustInside(hole, chart.Surface.Domain));
        bool hasEdgeOnSeam = Array.Exists(loops, loop => loop.AlongSeams.Length > 0);
        DomainWalk[] walks = DomainWalk.BothWays(chart, open, hasEdgeOnSeam ? [.. loops.SelectMany(loop => loop.AlongSeams)] : []);
        TrimmedSurface[] parts = PartsWithin(PreferenceFor(walks[1], over: walks[0]) > 0 ? walks[1] : walks[0]);
        for (int part = 0; part < parts.Length && holes.Length > 0; part++)
        {
            parts[part] = new TrimmedSurface(chart.Surface, parts[part].Outer, holes.Where((_, hole) => Reaches(hole, parts[part])));
        }

        return parts;

        double PreferenceFor(DomainWalk walk, DomainWalk over)
        {
            double preference = Evidence(walk) - Evidence(over);
            preference = preference != 0 ? preference : sign * (Math.Round(over.OpenLength) - Math.Round(walk.OpenLength));
            preference = preference != 0 || roles != LoopRoles.FaceToTheLeft ? preference : walk.Agreement - over.Agreement;
            return preference != 0 ? preference : sign * (over.Area - walk.Area);
        }

        TrimmedSurface[] PartsWithin(DomainWalk walk) => [.. walk.Loops.ConvertAll(outer => new TrimmedSurface(chart.Surface, outer))];

        int Evidence(DomainWalk walk)
        {
            int ends = 0;
            foreach (ProjectedLoop loop in loops)
            {
                foreach (ProjectedPiece seam in loop.Chains.Length > 0 ? loop.StatedSeams : [])
                {
                    ends += PassesAt(walk, seam, InwardFraction) + PassesAt(walk, seam, 1 - InwardFraction);
                }
            }

            return (holes.Length > 0 ? HolesIn(PartsWithin(walk)) : 0) + (sign * ends);
        }

        // A hole that crosses a chain lies in both, and says nothing.
        int HolesIn(TrimmedSurface[] parts) => parts.Sum(part => samples.Count(hole => hole.All(uv => part.Contains(uv.U, uv.V))));

        bool Reaches(int hole, TrimmedSurface part) => parts.Length == 1 || samples[hole].Any(uv => part.Contains(uv.U, uv.V));

        // A stated seam leaves its rims into the face. Further on it may run through a hole.
        static int PassesAt(DomainWalk walk, ProjectedPiece piece, double fraction) =>
            walk.Passes(piece.Pcurve.UvAt(piece.Pcurve.Domain.At(fraction)), piece.Seam!.Value) ? 1 : 0;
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
