namespace CadSplines.Interchange.Iges;

/// <summary>Finds, among the curves that a loop states in space, the stretch that belongs to an edge in (u, v).</summary>
/// <param name="pieces">The stated curves.</param>
/// <param name="surface">The surface on which they should lie.</param>
/// <param name="near">How far apart the two forms of an edge may be and still be taken for one.</param>
internal sealed class SpaceCurves(IReadOnlyList<NurbsCurve> pieces, NurbsSurface surface, double near)
{
    /// <summary>An edge whose ends miss a curve's by more than this share of its size is only a part of it.</summary>
    private const double WholeShare = 0.02;

    private NurbsCurve Joined => field ??= NurbsCurve.Join(CurveChains.Loop(pieces), double.MaxValue);

    /// <summary>A stated piece turned to run as an edge does, with the distance between their ends.</summary>
    public Approximation<NurbsCurve> Align(NurbsCurve piece, NurbsCurve edge)
    {
        (Point3 start, Point3 end) = (surface.Lift(edge.StartPoint), surface.Lift(edge.EndPoint));
        (Point3 first, Point3 last) = (piece.StartPoint, piece.EndPoint);
        double along = Math.Max(start.DistanceTo(first), end.DistanceTo(last));
        double against = Math.Max(start.DistanceTo(last), end.DistanceTo(first));

        // The ends of a closed curve do not tell its direction.
        bool turn = first.DistanceTo(last) <= WholeShare * piece.Net.Box.Diagonal && !piece.IsPoint
            ? piece.ClosestPoint(At(edge, 0.25)).Parameter > piece.ClosestPoint(At(edge, 0.75)).Parameter
            : against < along / 2;
        return turn ? new(piece.Reverse(), against) : new(piece, along);
    }

    /// <summary>How far the inside of an edge is from a curve, at two places.</summary>
    public double Miss(NurbsCurve curve, NurbsCurve edge) =>
        Math.Max(curve.ClosestPoint(At(edge, 0.3)).Distance, curve.ClosestPoint(At(edge, 0.6)).Distance);

    /// <summary>How far an edge is from the whole loop, at its ends and at seven places between.</summary>
    public double Miss(NurbsCurve edge) => Enumerable.Range(0, 9).Max(i => Joined.ClosestPoint(At(edge, i / 8.0)).Distance);

    /// <summary>Whether the middle of every stated piece is on one of some stretches.</summary>
    public bool AreCoveredBy(NurbsCurve?[] stretches) => pieces.Select(piece => piece.PointAt(piece.Domain.Middle))
        .All(middle => stretches.Any(stretch => stretch?.ClosestPoint(middle).Distance <= near));

    /// <summary>The stretch of one piece, or else of the whole loop, that an edge follows; null if there is none.</summary>
    public NurbsCurve? Find(NurbsCurve edge)
    {
        Point3 middle = At(edge, 0.5);
        NurbsCurve? nearest = pieces
            .Where(piece => !piece.IsPoint && piece.Net.Box.DistanceTo(middle) <= near)
            .OrderBy(piece => piece.ClosestPoint(middle).Distance)
            .FirstOrDefault();
        return nearest is null ? null : StretchOf(nearest, edge) ?? (pieces.Count > 1 ? StretchOf(Joined, edge) : null);
    }

    private NurbsCurve? StretchOf(NurbsCurve curve, NurbsCurve edge)
    {
        double slack = Math.Min(near, WholeShare * curve.Net.Box.Diagonal);
        CurvePoint[] feet = [.. new[] { 0, 0.5, 1 }.Select(fraction => curve.ClosestPoint(At(edge, fraction)))];
        if (feet.Any(foot => foot.Distance > slack))
        {
            return null;
        }

        bool isClosed = curve.IsClosedWithin(slack);
        if (Align(curve, edge) is var whole && (isClosed ? feet[0].Point.DistanceTo(feet[2].Point) <= slack : whole.Deviation <= slack))
        {
            return feet[1].Point.DistanceTo(feet[0].Point) > slack ? whole.Value : null;
        }

        // On a closed curve, an end at the joint is whichever end of the domain puts the middle between the two.
        (double from, double middle, double to) = (feet[0].Parameter, feet[1].Parameter, feet[2].Parameter);
        from = IsJoint(feet[0]) ? Opposite(to) : from;
        to = IsJoint(feet[2]) ? Opposite(from) : to;
        return from < middle && middle < to ? curve.Trim(new Interval(from, to))
            : to < middle && middle < from ? curve.Trim(new Interval(to, from)).Reverse()
            : null;

        bool IsJoint(CurvePoint foot) => isClosed && foot.Point.DistanceTo(curve.StartPoint) <= slack;

        double Opposite(double end) => end > middle ? curve.Domain.Start : curve.Domain.End;
    }

    private Point3 At(NurbsCurve edge, double fraction) => surface.Lift(edge.PointAt(edge.Domain.At(fraction)));
}
