namespace CadSplines;

/// <summary>Finds, among the 3D curves that a loop states, the stretch that belongs to each pcurve.</summary>
/// <remarks>The two lists need not match piece for piece: writers cut them differently, and leave seams and poles out of one.</remarks>
/// <param name="spaceCurves">The stated 3D curves, if any.</param>
/// <param name="surface">The surface on which they should lie.</param>
/// <param name="size">The loop's size in space.</param>
/// <param name="needsNoSpaceCurve">Whether a pcurve is one that files may state without a 3D curve.</param>
internal sealed class SpaceCurveMatcher(
    IReadOnlyList<NurbsCurve> spaceCurves, NurbsSurface surface, double size, Predicate<NurbsCurve> needsNoSpaceCurve)
{
    /// <summary>The two forms of an edge are taken for one within this fraction of the loop's size.</summary>
    public const double RelativeTolerance = 1e-2;

    /// <summary>A pcurve whose ends miss a 3D curve's by more than this fraction of that curve's size follows only a part of it.</summary>
    private const double WholeCurveFraction = 0.02;

    /// <summary>A pcurve that has no 3D curve is measured against the whole loop at the ends of so many steps.</summary>
    private const int StepsAlongPcurve = 8;

    private readonly double _tolerance = RelativeTolerance * size;

    private NurbsCurve WholeLoop => field ??= CurveJoin.Of(CurveChains.Loop(spaceCurves), double.MaxValue);

    /// <summary>The loop's edges, each with its 3D curve if it has one, and how far the two forms lie apart.</summary>
    /// <param name="stated">The pcurves in the file's order.</param>
    /// <param name="order">Their order and directions in the loop.</param>
    /// <param name="isClamped">Whether the pcurves run far beyond the domain.</param>
    /// <param name="checkBetweenEnds">Whether the forms are compared between their ends too, which costs closest points.</param>
    public (TrimEdge[] Edges, Mismatch Mismatch) Match(NurbsCurve[] stated, DirectedPiece[] order, bool isClamped, bool checkBetweenEnds)
    {
        NurbsCurve[] pcurves = Array.ConvertAll(order, piece => piece.Of(stated));
        if (spaceCurves.Count == 0)
        {
            return (Array.ConvertAll(pcurves, pcurve => new TrimEdge(pcurve)), Mismatch.None);
        }

        (NurbsCurve?[] curves, Mismatch mismatch) = Pair(pcurves, order, isClamped);
        TrimEdge[] edges = [.. pcurves.Zip(curves, (pcurve, curve) => new TrimEdge(pcurve, curve))];
        double betweenEnds = checkBetweenEnds ? edges.Max(MissBetweenEnds) : 0;
        return (edges, betweenEnds > mismatch.Distance ? new Mismatch(betweenEnds) : mismatch);
    }

    /// <summary>The edge, without its 3D curve if that is not within a distance of its pcurve.</summary>
    public TrimEdge WithoutStraySpaceCurve(TrimEdge edge, double distance)
    {
        bool strays = edge.SpaceCurve is { } curve && Math.Max(Align(curve, edge.Curve).Deviation, MissBetweenEnds(edge)) > distance;
        return strays ? new TrimEdge(edge.Curve) : edge;
    }

    private Pairing Pair(NurbsCurve[] pcurves, DirectedPiece[] order, bool isClamped)
    {
        // Most files state the two forms piece for piece.
        Pairing? byPosition = spaceCurves.Count == pcurves.Length ? PairByPosition(pcurves, order) : null;
        if (byPosition?.Mismatch.Distance <= _tolerance)
        {
            return byPosition;
        }

        NurbsCurve?[] found = Array.ConvertAll(pcurves, Find);
        NurbsCurve[] unmatched = [.. pcurves.Where((pcurve, i) => found[i] is null && !needsNoSpaceCurve(pcurve))];
        bool allAreMatched = unmatched.Length == 0 && found.Any(curve => curve is not null);

        // A loop that is clamped on to the surface's sides may follow some of the 3D curves there, and leave out the others.
        if (allAreMatched && (!isClamped || CoverAllSpaceCurves(found)))
        {
            return new Pairing(found, Mismatch.None);
        }

        if (byPosition is not null)
        {
            return byPosition;
        }

        // Pcurves may lie on the 3D curves and still not follow them.
        double distance = unmatched.Select(DistanceFromLoop).DefaultIfEmpty().Max();
        return new Pairing(found, distance > _tolerance ? new Mismatch(distance) : new Mismatch(size, IsMeasured: false));
    }

    private Pairing PairByPosition(NurbsCurve[] pcurves, DirectedPiece[] order)
    {
        NurbsCurve?[] aligned = new NurbsCurve?[pcurves.Length];
        double widest = 0;
        for (int i = 0; i < pcurves.Length; i++)
        {
            (aligned[i], double gap) = Align(spaceCurves[order[i].Index], pcurves[i]);
            widest = Math.Max(widest, gap);
        }

        return new Pairing(aligned, new Mismatch(widest));
    }

    /// <summary>A 3D curve, reversed if need be to run as a pcurve does, with the distance between their ends.</summary>
    private Approximation<NurbsCurve> Align(NurbsCurve curve, NurbsCurve pcurve)
    {
        Point3 start = surface.PointAt(pcurve.StartUv), end = surface.PointAt(pcurve.EndUv);
        Point3 first = curve.StartPoint, last = curve.EndPoint;
        double along = Math.Max(start.DistanceTo(first), end.DistanceTo(last));
        double against = Math.Max(start.DistanceTo(last), end.DistanceTo(first));

        // The ends of a closed curve do not tell its direction, but the order of its quarters does.
        bool isClosed = first.DistanceTo(last) <= WholeCurveFraction * curve.Net.Box.Diagonal && !curve.IsPoint;
        bool runsAgainst = isClosed
            ? FootOn(curve, pcurve, 0.25).Parameter > FootOn(curve, pcurve, 0.75).Parameter
            : against < along / 2;
        return runsAgainst ? new(curve.Reverse(), against) : new(curve, along);
    }

    /// <summary>Sampled off the middle, where a wrong curve with the same ends may well cross the right one.</summary>
    private double MissBetweenEnds(TrimEdge edge) =>
        edge.SpaceCurve is { } curve ? Math.Max(FootOn(curve, edge.Curve, 0.3).Distance, FootOn(curve, edge.Curve, 0.6).Distance) : 0;

    private double DistanceFromLoop(NurbsCurve pcurve) =>
        Enumerable.Range(0, StepsAlongPcurve + 1).Max(step => FootOn(WholeLoop, pcurve, (double)step / StepsAlongPcurve).Distance);

    /// <summary>Whether the middle of every stated 3D curve is on one of some stretches.</summary>
    private bool CoverAllSpaceCurves(NurbsCurve?[] stretches) => spaceCurves
        .Select(curve => curve.PointAt(curve.Domain.Middle))
        .All(middle => stretches.Any(stretch => stretch?.ClosestPoint(middle).Distance <= _tolerance));

    /// <summary>The stretch of one 3D curve, or else of the whole loop, that a pcurve follows; null if there is none.</summary>
    private NurbsCurve? Find(NurbsCurve pcurve)
    {
        Point3 middle = PointAt(pcurve, 0.5);
        NurbsCurve? nearest = spaceCurves
            .Where(curve => !curve.IsPoint && curve.Net.Box.DistanceTo(middle) <= _tolerance)
            .OrderBy(curve => curve.ClosestPoint(middle).Distance)
            .FirstOrDefault();
        if (nearest is null)
        {
            return null;
        }

        return StretchOf(nearest, pcurve) ?? (spaceCurves.Count > 1 ? StretchOf(WholeLoop, pcurve) : null);
    }

    private NurbsCurve? StretchOf(NurbsCurve curve, NurbsCurve pcurve)
    {
        double slack = Math.Min(_tolerance, WholeCurveFraction * curve.Net.Box.Diagonal);
        CurvePoint start = FootOn(curve, pcurve, 0), middle = FootOn(curve, pcurve, 0.5), end = FootOn(curve, pcurve, 1);
        if (start.Distance > slack || middle.Distance > slack || end.Distance > slack)
        {
            return null;
        }

        bool isClosed = curve.IsClosedWithin(slack);
        Approximation<NurbsCurve> whole = Align(curve, pcurve);
        bool hasSameEnds = isClosed ? start.Point.DistanceTo(end.Point) <= slack : whole.Deviation <= slack;
        if (hasSameEnds)
        {
            bool staysAtStart = middle.Point.DistanceTo(start.Point) <= slack;
            return staysAtStart ? null : whole.Value;
        }

        // Where a closed curve starts and ends, a foot gets the end of the domain that puts the middle between the two feet.
        double from = IsAtClosure(start) ? DomainEndOpposite(end.Parameter) : start.Parameter;
        double to = IsAtClosure(end) ? DomainEndOpposite(from) : end.Parameter;
        Interval range = new(Math.Min(from, to), Math.Max(from, to));
        if (middle.Parameter <= range.Start || middle.Parameter >= range.End)
        {
            return null;
        }

        return from < to ? curve.Trim(range) : curve.Trim(range).Reverse();

        bool IsAtClosure(CurvePoint foot) => isClosed && foot.Point.DistanceTo(curve.StartPoint) <= slack;

        double DomainEndOpposite(double t) => t > middle.Parameter ? curve.Domain.Start : curve.Domain.End;
    }

    private Point3 PointAt(NurbsCurve pcurve, double fraction) => surface.PointAt(pcurve.UvAt(pcurve.Domain.At(fraction)));

    private CurvePoint FootOn(NurbsCurve curve, NurbsCurve pcurve, double fraction) => curve.ClosestPoint(PointAt(pcurve, fraction));

    /// <summary>For each pcurve its 3D curve, or null.</summary>
    private sealed record Pairing(NurbsCurve?[] Curves, Mismatch Mismatch);
}
