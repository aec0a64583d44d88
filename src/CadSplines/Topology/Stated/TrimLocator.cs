namespace CadSplines.Topology;

/// <summary>Finds the stated edge on which each trim of one face lies. No stretch of a stated use goes to two trims.</summary>
/// <remarks>
/// Most trims still have the 3D curve of their edge, or a piece of it, which tells the edge however far the face lies from it.
/// Those along seams, and those that were cut or clipped, have none. They go to the nearest of what the others leave uncovered.
/// </remarks>
internal sealed class TrimLocator
{
    private readonly EdgeCover[] _covers;
    private readonly BoxTree _boxes;
    private readonly FaceTolerance _tolerance;
    private readonly List<LocatedCoedge> _located = [];

    private TrimLocator(IEnumerable<StatedCoedge> uses, FaceTolerance tolerance)
    {
        _covers = [.. uses.Where(use => !use.Curve.IsPoint).Select(use => new EdgeCover(use))];
        _boxes = new BoxTree(_covers.Select(cover => cover.Use.Curve.Net.Box));
        _tolerance = tolerance;
    }

    /// <summary>The coedges that lie on a stated edge. Those that pass a stated vertex are cut there.</summary>
    public static List<LocatedCoedge> Locate(IEnumerable<PendingCoedge> coedges, IEnumerable<StatedCoedge> uses, FaceTolerance tolerance)
    {
        TrimLocator locator = new(uses, tolerance);
        List<PendingCoedge> rest = [.. coedges.Where(coedge => coedge.IsFree && coedge.Origin != EdgeOrigin.Gap)];
        rest.RemoveAll(locator.TryAsWholeEdge);
        rest.RemoveAll(locator.TryAsPieceOfEdge);
        if (rest.Count > 0)
        {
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
        (EdgeCover Cover, LocatedCoedge Place)? found = null;
        _boxes.Any(curve.Net.Box.Inflate(curve.Net.Resolution), index =>
        {
            if (_covers[index].IsUntouched && _covers[index].AsWhole(coedge, curve) is { } place)
            {
                found = (_covers[index], place);
            }

            return found?.Place.RunsAsStated == true;
        });
        return found is var (cover, whole) && TryCover(cover, whole);
    }

    private bool TryAsPieceOfEdge(PendingCoedge coedge) =>
        coedge.SpaceCurve is { } curve
        && PlacesOf(coedge, fraction => curve.PointAt(curve.Domain.At(fraction)), _tolerance.Least)
            .OrderBy(candidate => candidate.Cost)
            .Any(candidate => TryCover(candidate.Cover, candidate.Place));

    private void LocateByImages(List<PendingCoedge> coedges)
    {
        Point3[] ends = [.. _covers.Where(cover => !cover.IsWhollyCovered).SelectMany(cover => cover.EndsOfUncovered(_tolerance.Value))];
        if (ends.Length == 0)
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
        foreach (EdgeCover cover in _boxes.Near(pointAt(0.5), reach).Select(index => _covers[index]))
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
