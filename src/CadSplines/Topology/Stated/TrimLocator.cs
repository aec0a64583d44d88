namespace CadSplines.Topology;

/// <summary>Finds the stated edge on which each trim of one face lies. No stretch of a stated use goes to two trims.</summary>
/// <remarks>
/// Most trims still have the 3D curve of their edge, or a piece of it, which tells the edge however far the face lies from it.
/// Those along seams, and those that were cut or clipped, have none. They go to the nearest of what the others leave uncovered.
/// </remarks>
internal sealed class TrimLocator
{
    /// <summary>Trims mostly keep the order of their edges, or reverse it. So many on each side of the last match come first.</summary>
    private const int Neighbours = 4;

    private readonly EdgeCover[] _covers;
    private readonly FaceTolerance _tolerance;
    private readonly List<LocatedCoedge> _located;
    private int _lastMatch;

    private TrimLocator(IReadOnlyList<StatedCoedge> uses, FaceTolerance tolerance)
    {
        _covers = new EdgeCover[uses.Count];
        int count = 0;
        for (int i = 0; i < uses.Count; i++)
        {
            if (!uses[i].Curve.IsPoint)
            {
                _covers[count++] = new EdgeCover(uses[i]);
            }
        }

        Array.Resize(ref _covers, count);
        _tolerance = tolerance;
        _located = new(count);
    }

    private BoxTree Boxes => field ??= new BoxTree(Array.ConvertAll(_covers, cover => cover.Use.Curve.Net.Box));

    /// <summary>The coedges that lie on a stated edge. Those that pass a stated vertex are cut there.</summary>
    public static List<LocatedCoedge> Locate(PendingCoedge[] coedges, IReadOnlyList<StatedCoedge> uses, FaceTolerance tolerance)
    {
        TrimLocator locator = new(uses, tolerance);
        List<PendingCoedge>? rest = null;
        foreach (PendingCoedge coedge in coedges)
        {
            if (coedge.IsFree && coedge.Origin != EdgeOrigin.Gap && !locator.TryAsWholeEdge(coedge))
            {
                (rest ??= []).Add(coedge);
            }
        }

        // Inserted seams are left over when all edges have been found.
        if (rest is not null && locator._located.Count < locator._covers.Length)
        {
            rest.RemoveAll(locator.TryAsPieceOfEdge);
            locator.LocateByImages(rest);
        }

        return locator._located;
    }

    private bool TryAsWholeEdge(PendingCoedge coedge)
    {
        if (coedge.SpaceCurve is not { } curve)
        {
            return false;
        }

        // Two edges of a face may have the same curve. Their stated directions then tell them apart.
        LocatedCoedge? found = null;
        int start = _lastMatch + _covers.Length, tries = Math.Min(_covers.Length, (2 * Neighbours) + 1);
        for (int i = 0; i < tries && found is not { RunsAsStated: true }; i++)
        {
            int offset = i % 2 == 0 ? -i / 2 : (i + 1) / 2;
            found = AsWhole((start + offset) % _covers.Length, coedge, curve) ?? found;
        }

        if (found is not { RunsAsStated: true } && tries < _covers.Length)
        {
            found = AsWholeAnywhere(coedge, curve) ?? found;
        }

        return found is not null && TryCover(_covers[_lastMatch], found);
    }

    private LocatedCoedge? AsWholeAnywhere(PendingCoedge coedge, NurbsCurve curve)
    {
        LocatedCoedge? found = null;
        Boxes.Any(curve.Net.Box.Inflate(curve.Net.Resolution), index =>
        {
            found = AsWhole(index, coedge, curve) ?? found;
            return found is { RunsAsStated: true };
        });
        return found;
    }

    private LocatedCoedge? AsWhole(int index, PendingCoedge coedge, NurbsCurve curve)
    {
        LocatedCoedge? place = _covers[index].IsUntouched ? _covers[index].AsWhole(coedge, curve) : null;
        _lastMatch = place is null ? _lastMatch : index;
        return place;
    }

    private bool TryAsPieceOfEdge(PendingCoedge coedge) =>
        coedge.SpaceCurve is { } curve
        && PlacesOf(coedge, fraction => curve.PointAt(curve.Domain.At(fraction)), _tolerance.Least)
            .OrderBy(candidate => candidate.Cost)
            .Any(candidate => TryCover(candidate.Cover, candidate.Place));

    private void LocateByImages(List<PendingCoedge> coedges)
    {
        Point3[] ends = [.. _covers.Where(cover => !cover.IsWhollyCovered).SelectMany(cover => cover.EndsOfUncovered(_tolerance.Value))];
        if (ends.Length == 0 || coedges.Count == 0)
        {
            return;
        }

        BoxTree vertices = new(ends);
        IEnumerable<Candidate> candidates =
            from coedge in coedges
            from part in CoedgeCutting.Beside(coedge, vertices, _tolerance.Reach, _tolerance.Value)
            from candidate in PlacesOf(part, fraction => part.Image.PointAt(part.Image.Pcurve.Domain.At(fraction)), _tolerance.Reach)
            orderby candidate.Cost
            select candidate;
        HashSet<PendingCoedge> placed = [];
        foreach ((EdgeCover cover, LocatedCoedge place, _) in candidates)
        {
            if (!placed.Contains(place.Coedge) && TryCover(cover, place))
            {
                placed.Add(place.Coedge);
            }
        }
    }

    private IEnumerable<Candidate> PlacesOf(PendingCoedge coedge, Func<double, Point3> pointAt, double reach)
    {
        foreach (EdgeCover cover in Boxes.Near(pointAt(0.5), reach).Select(index => _covers[index]))
        {
            if (!cover.IsWhollyCovered && cover.Locate(coedge, pointAt, reach) is var (place, misfit))
            {
                yield return new Candidate(cover, place, place.RunsAsStated ? misfit : misfit + _tolerance.Least);
            }
        }
    }

    private bool TryCover(EdgeCover cover, LocatedCoedge place)
    {
        if (!cover.TryCover(place.Range))
        {
            return false;
        }

        _located.Add(place);
        return true;
    }

    /// <summary>A place that a coedge may have. Its cost is its misfit, and a little more if it runs against the stated use.</summary>
    private sealed record Candidate(EdgeCover Cover, LocatedCoedge Place, double Cost);
}
