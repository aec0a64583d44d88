namespace CadSplines;

/// <summary>Keeps a face in one piece that winds round its surface by more than a turn, as a thread does.</summary>
/// <remarks>
/// It gets a surface of as many turns as it needs. If it also goes right round, as a shank that runs out into a thread, it has one seam
/// from rim to rim, and overhangs that seam elsewhere.
/// </remarks>
internal static class WindingFace
{
    /// <summary>The surface goes on beyond the face by this fraction of a turn, so that no trim is clamped.</summary>
    private const double SpareFraction = 0.02;

    /// <summary>The face is the same as its parts if their areas in (u, v) agree to this fraction. Its complement is far off.</summary>
    private const double AreaFraction = 1e-2;

    /// <summary>Writers state these surfaces as such. On a mere NURBS, a receiver could not tell on which turn an edge lies.</summary>
    public static bool IsPossibleOn(AnalyticRevolution surface) =>
        surface is AnalyticCylinder or AnalyticCone or AnalyticTorus { IsClosedInV: true };

    /// <summary>The parts of a projection as one face; null if its loops cannot be closed, or none is the outer one.</summary>
    public static TrimmedSurface? Of(FaceProjection projection)
    {
        NurbsSurface closed = projection.Parts[0].Surface, repeated = closed;
        if (ClosedLoops(projection.Loops, closed.Domain) is not { } loops)
        {
            return null;
        }

        SurfaceDirection[] seams = new SurfaceSides(closed).ClosedDirections;
        TrimLoop outer = LoopNesting.Largest(loops);
        foreach (SurfaceDirection direction in seams)
        {
            repeated = Repeated(repeated, direction, outer.UvHull[direction]);
        }

        TrimmedSurface inside = new(repeated, outer);
        TrimLoop[] holes = [.. LoopNesting.Holes(loops, outer).Select(MovedInside).OfType<TrimLoop>()];
        TrimmedSurface face = new(repeated, outer, holes);
        double areaOfParts = projection.Parts.Sum(AreaOf);
        bool hasAllHoles = holes.Length == loops.Length - 1;
        return hasAllHoles && Math.Abs(AreaOf(face) - areaOfParts) <= AreaFraction * areaOfParts ? face : null;

        TrimLoop? MovedInside(TrimLoop hole)
        {
            NurbsCurve pcurve = hole.Edges[0].Curve;
            Uv place = pcurve.UvAt(pcurve.Domain.Middle);
            IEnumerable<TrimLoop> moved =
                from u in ShiftsOf(place, SurfaceDirection.U)
                from v in ShiftsOf(place, SurfaceDirection.V)
                where inside.Contains(place.U + u, place.V + v)
                select hole.Transform(Transform3.Translation(new Vec3(u, v, 0)), Transform3.Identity);
            return moved.FirstOrDefault();
        }

        // The whole turns that take a point into the repeated surface's domain.
        IEnumerable<double> ShiftsOf(Uv place, SurfaceDirection direction)
        {
            Interval domain = repeated.DomainAlong(direction);
            double period = closed.DomainAlong(direction).Length;
            int first = (int)Math.Ceiling((domain.Start - place[direction]) / period);
            int last = (int)Math.Floor((domain.End - place[direction]) / period);
            return seams.Contains(direction) ? Enumerable.Range(first, last - first + 1).Select(turns => turns * period) : [0];
        }
    }

    /// <summary>The loops without their jumps; null if one meets a pole, stays open, or may cross the face's own seam.</summary>
    private static TrimLoop[]? ClosedLoops(IReadOnlyList<ProjectedLoop> loops, UvBox domain)
    {
        ProjectedLoop[] round = [.. loops.Where(loop => loop.GoesRound)], local = [.. loops.Except(round)];
        bool mayCrossSeam = round.Length > 0 && Array.Exists(local, hole => hole.IsOpen);
        if (mayCrossSeam || loops.Any(loop => loop.MeetsPole || loop.Pieces.Length == 0))
        {
            return null;
        }

        TrimEdge[][] chains = round is [{ AlongSeams: [] } first, { AlongSeams: [] } second] && JoinedRims(first, second) is { } joined
            ? [joined, .. local.Select(Unwrapped)]
            : [.. loops.Select(Unwrapped)];
        return Array.TrueForAll(chains, IsClosed) ? Array.ConvertAll(chains, TrimLoop.Of) : null;

        TrimEdge[] Unwrapped(ProjectedLoop loop) => loop.Unwrapped(first: 0, near: domain.Centre);

        bool IsClosed(TrimEdge[] chain) => SurfaceDirections.Both.All(direction =>
            Math.Abs((chain[^1].Curve.EndUv - chain[0].Curve.StartUv)[direction]) < domain[direction].Length / 2);
    }

    /// <summary>Two rims as one loop, with a seam where they are neighbours on the side of the domain; null if nowhere.</summary>
    private static TrimEdge[]? JoinedRims(ProjectedLoop first, ProjectedLoop second)
    {
        (ProjectedLoop Rim, int Piece, Uv Place)[] crossings =
        [
            .. from rim in (ProjectedLoop[])[first, second]
               from piece in rim.AfterSeams()
               let place = rim.Pieces[piece].Pcurve.StartUv
               orderby place.V
               select (rim, piece, place),
        ];
        int above = Array.FindIndex(crossings, crossing => crossing.Rim != crossings[0].Rim);
        if (above < 0)
        {
            return null;
        }

        (ProjectedLoop Rim, int Piece, Uv Place) foot = crossings[above - 1], head = crossings[above];
        TrimEdge[] lower = foot.Rim.Unwrapped(foot.Piece, foot.Place);
        TrimEdge[] upper = head.Rim.Unwrapped(head.Piece, new Uv(lower[^1].Curve.EndUv.U, head.Place.V));
        TrimEdge up = TrimEdge.Between(lower[^1].Curve.EndUv, upper[0].Curve.StartUv);
        TrimEdge down = TrimEdge.Between(upper[^1].Curve.EndUv, lower[0].Curve.StartUv);
        bool runAgainstEachOther = down.Curve.UvHull.U.Length < Math.PI;
        return runAgainstEachOther ? [.. lower, up, .. upper, down] : null;
    }

    private static double AreaOf(TrimmedSurface face) => face.Loops.Sum(loop => loop.SignedArea());

    /// <summary>A closed surface, continued periodically over a range of one parameter.</summary>
    private static NurbsSurface Repeated(NurbsSurface closed, SurfaceDirection direction, Interval range)
    {
        Interval turn = closed.DomainAlong(direction);
        double spare = SpareFraction * turn.Length;
        Interval needed = new(range.Start - spare, range.End + spare);
        int first = (int)Math.Floor(turn.FractionOf(needed.Start)), end = (int)Math.Ceiling(turn.FractionOf(needed.End));
        NurbsSurface joined = NurbsSurface.Join(direction, Enumerable.Repeat(closed, end - first), 2 * SurfaceTolerance.Of(closed));
        Interval turns = new(turn.Start + (first * turn.Length), turn.Start + (end * turn.Length));
        joined = direction == SurfaceDirection.U ? joined.WithDomain(turns, joined.DomainV) : joined.WithDomain(joined.DomainU, turns);
        return joined.Trim(direction, new Interval(turns.Clamp(needed.Start), turns.Clamp(needed.End)));
    }
}
