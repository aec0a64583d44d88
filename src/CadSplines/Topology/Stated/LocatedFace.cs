namespace CadSplines.Topology;

/// <summary>A stated face whose trims are each located on a stated edge, joined as a seam, collapsed to a vertex, or left free.</summary>
internal sealed class LocatedFace
{
    /// <summary>Senders take a side for a pole up to this fraction of the face's size, and state no edge for it.</summary>
    private const double NearPoleFraction = 1e-3;

    /// <summary>A closed pcurve starts at its edge's vertex if it does so within this fraction of the edge's size.</summary>
    private const double SameStartFraction = 1e-2;

    private readonly FaceTolerance _tolerance;
    private Dictionary<PendingCoedge, LocatedCoedge>? _places;

    /// <param name="stated">The face, which has a part.</param>
    /// <param name="firstIndex">The position of its first part in the shell.</param>
    public LocatedFace(StatedFace stated, int firstIndex)
    {
        Stated = stated;
        Parts = new PendingFace[stated.Parts.Count];
        for (int i = 0; i < Parts.Length; i++)
        {
            Parts[i] = new PendingFace(firstIndex + i, stated.Parts[i]);
        }

        PendingCoedge[] coedges = PendingFace.CoedgesOf(Parts);
        foreach (PendingCoedge coedge in coedges)
        {
            coedge.SpaceCurve = StartsElsewhereOnClosedCurve(coedge) ? null : coedge.SpaceCurve;
        }

        _tolerance = new FaceTolerance(stated, coedges);
        Coedges = TrimLocator.Locate(coedges, stated.Coedges, _tolerance);

        // On most faces every trim is an edge of some length, and nothing is left to decide.
        int sound = 0;
        foreach (LocatedCoedge place in Coedges)
        {
            sound += !place.Coedge.IsPart && SizeOf(place) > Tolerance ? 1 : 0;
        }

        if (sound < coedges.Length)
        {
            SettleRest();
        }
    }

    public StatedFace Stated { get; }

    public PendingFace[] Parts { get; }

    /// <inheritdoc cref="FaceTolerance.Value"/>
    public double Tolerance => _tolerance.Value;

    /// <summary>The coedges that lie on stated edges.</summary>
    public List<LocatedCoedge> Coedges { get; }

    private Dictionary<PendingCoedge, LocatedCoedge> Places => _places ??= Coedges.ToDictionary(place => place.Coedge);

    /// <summary>Such a trim is not the whole edge from vertex to vertex, although it has its curve.</summary>
    private static bool StartsElsewhereOnClosedCurve(PendingCoedge coedge)
    {
        if (coedge.SpaceCurve is not { } curve)
        {
            return false;
        }

        double slack = SameStartFraction * curve.Net.Box.Diagonal, miss = curve.StartPoint.DistanceTo(coedge.Image.Start);
        return miss > slack && curve.IsClosedWithin(slack) && miss > 2 * curve.ClosestPoint(coedge.Image.Start).Distance;
    }

    private static double SizeOf(LocatedCoedge place) => place.Use.Curve.Net.Box.Diagonal;

    private LocatedCoedge? PlaceOf(PendingCoedge coedge) => Places.TryGetValue(coedge, out LocatedCoedge? place) ? place : null;

    private bool IsUnplaced(PendingCoedge coedge) => coedge.IsFree && !Places.ContainsKey(coedge);

    private void SettleRest()
    {
        JoinSeams();
        bool hasTinyEdge = Coedges.Exists(place => SizeOf(place) <= Tolerance);
        PendingCoedge[] coedges = PendingFace.CoedgesOf(Parts);
        for (int first = 0, length; first < coedges.Length; first += length)
        {
            length = coedges[first].LoopLength();
            if (hasTinyEdge)
            {
                DirectTinyEdges(coedges[first].Loop());
            }

            CollapseGaps(coedges.AsSpan(first, length));
        }

        for (int i = 0; i < Coedges.Count && hasTinyEdge; i++)
        {
            Coedges[i] = Places[Coedges[i].Coedge];
        }

        PlaceLoneVertices(coedges);
    }

    private void JoinSeams()
    {
        PendingCoedge[] sides =
            Array.FindAll(PendingFace.CoedgesOf(Parts), coedge => IsUnplaced(coedge) && coedge.Origin != EdgeOrigin.Gap);
        if (sides.Length > 1)
        {
            UnstatedSeams.Join(sides, Math.Max(Tolerance, SurfaceTolerance.Of(Stated.Parts[0].Surface)));
        }
    }

    /// <summary>An edge that is shorter than the gaps beside it may seem to run either way. It goes with the rest of its loop.</summary>
    private void DirectTinyEdges(IEnumerable<PendingCoedge> loop)
    {
        LocatedCoedge[] places = [.. loop.Select(PlaceOf).OfType<LocatedCoedge>()];
        int agreement = places.Where(place => SizeOf(place) > Tolerance).Sum(place => place.RunsAsStated ? 1 : -1);
        foreach (LocatedCoedge tiny in places.Where(place => SizeOf(place) <= Tolerance && agreement != 0))
        {
            Places[tiny.Coedge] = tiny with { IsReversed = tiny.Use.IsReversed == (agreement > 0) };
        }
    }

    /// <summary>What is left is part of a vertex if it is small, or if it only joins two edges that the file says meet.</summary>
    private void CollapseGaps(ReadOnlySpan<PendingCoedge> loop)
    {
        double largest = Math.Max(Tolerance, NearPoleFraction * _tolerance.Size);
        for (int i = 0; i < loop.Length; i++)
        {
            PendingCoedge coedge = loop[i];
            if (IsUnplaced(coedge))
            {
                coedge.IsCollapsed = coedge.Origin == EdgeOrigin.Gap
                    || (coedge.Origin == EdgeOrigin.Missing && Meet(loop[(i + loop.Length - 1) % loop.Length], coedge.Next))
                    || BoundarySpan.SizeOf(coedge.Image.Spans) <= largest;
            }
        }
    }

    private bool Meet(PendingCoedge before, PendingCoedge after) =>
        (PlaceOf(before), PlaceOf(after)) is ({ } arriving, { } leaving)
        && (arriving.IsReversed ? arriving.Use.Start : arriving.Use.End) == (leaving.IsReversed ? leaving.Use.End : leaving.Use.Start);

    private void PlaceLoneVertices(PendingCoedge[] coedges)
    {
        if (Stated.LoneVertices.Count == 0)
        {
            return;
        }

        BoxTree vertices = new(Stated.LoneVertices.ToArray());
        foreach (PendingCoedge pole in coedges.Where(coedge => coedge.IsCollapsed))
        {
            if (vertices.Near(pole.Image.Start, Tolerance) is [int nearby, ..])
            {
                pole.StatedStart = Stated.LoneVertices[nearby];
            }
        }
    }
}
