namespace CadSplines;

/// <summary>Keeps a face in one piece that winds round its surface by more than a turn, as a thread does, and so crosses any seam.</summary>
/// <remarks>It gets a surface of as many turns as it needs, on which its loops are closed without a seam.</remarks>
internal static class WindingFace
{
    /// <summary>The surface goes on beyond the face by this fraction of a turn, so that no trim is clamped.</summary>
    private const double SpareFraction = 0.02;

    /// <summary>The face is the same as its parts if their areas in (u, v) agree to this fraction. Its complement is far off.</summary>
    private const double AreaFraction = 1e-2;

    /// <summary>The parts of a projection as one face; null if a loop goes right round or meets a pole, or none is the outer one.</summary>
    public static TrimmedSurface? Of(FaceProjection projection)
    {
        TrimLoop[] loops = [.. projection.Loops.Select(loop => loop.Unwrapped()).OfType<TrimLoop>()];
        if (loops.Length < projection.Loops.Count)
        {
            return null;
        }

        NurbsSurface closed = projection.Parts[0].Surface, repeated = closed;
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
