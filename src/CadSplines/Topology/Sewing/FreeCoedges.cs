namespace CadSplines.Topology;

/// <summary>The coedges that are free at one stage of sewing, indexed by position.</summary>
/// <param name="coedges">The coedges.</param>
/// <param name="resolution">The length below which nothing counts.</param>
internal sealed class FreeCoedges(FreeCoedge[] coedges, double resolution)
{
    /// <summary>More coedges in one place than this are a pile of copies, and no body's edge. They are left free.</summary>
    public const int MostInOnePlace = 32;

    private readonly Lazy<BoxTree> _boxes = new(() => new BoxTree(coedges.Select(coedge => coedge.Box)));
    private readonly Lazy<BoxTree> _chordMiddles = new(() => new BoxTree(Array.ConvertAll(coedges, coedge => coedge.ChordMiddle)));

    public FreeCoedge[] All => coedges;

    public int Count => coedges.Length;

    public double Resolution => resolution;

    public FreeCoedge this[int index] => coedges[index];

    /// <summary>The next stage.</summary>
    public FreeCoedges With(FreeCoedge[] others) => new(others, resolution);

    /// <summary>The coedges after a given one that match it, at most a distance off, by their indices; none if it lies in a pile.</summary>
    public List<(int Index, CoedgeMatch Match)> LaterMatchesOf(
        int index, double widest, Func<FreeCoedge, FreeCoedge, CoedgeMatch?> tryMatch)
    {
        FreeCoedge coedge = coedges[index];
        List<(int Index, CoedgeMatch Match)> matches = [];
        bool isPile = _chordMiddles.Value.Any(new Box3(coedge.ChordMiddle, coedge.ChordMiddle).Inflate(widest), other =>
        {
            if (other > index && tryMatch(coedge, coedges[other]) is { } match)
            {
                matches.Add((other, match));
            }

            return matches.Count >= MostInOnePlace;
        });
        return isPile ? [] : matches;
    }

    /// <summary>The coedges that come within a distance of a point, and where. Of a pile, only some.</summary>
    public List<(FreeCoedge Coedge, TrimFoot Foot)> Passing(Point3 point, double distance, Func<FreeCoedge, bool>? accept = null)
    {
        List<(FreeCoedge, TrimFoot)> passing = [];
        _boxes.Value.Any(new Box3(point, point).Inflate(distance), index =>
        {
            FreeCoedge coedge = coedges[index];
            if ((accept is null || accept(coedge)) && coedge.Image.NearestWithin(point, distance) is { } foot)
            {
                passing.Add((coedge, foot));
            }

            return passing.Count >= MostInOnePlace;
        });
        return passing;
    }
}
