namespace CadSplines.Topology;

/// <summary>Finds where free coedges must be cut to match: at the ends and corners of others, and at their own corners.</summary>
internal sealed class TJunctions
{
    /// <summary>The chords of two spans turn by less than this, in radians, unless there is a corner between them.</summary>
    private const double CornerAngle = 0.6;

    /// <summary>A part below this fraction of its coedge, and within the bound, may be no more than the inaccuracy of a vertex.</summary>
    private const double ShortFraction = 0.05;

    /// <summary>A short part is real if the vertices at its ends are accurate to this fraction of its length.</summary>
    private const double AccurateFraction = 0.125;

    /// <summary>Up to this many junctions, trying each is quicker than a search for each span.</summary>
    private const int MostJunctionsInBox = 32;

    private readonly FreeCoedges _free;
    private readonly double _tolerance, _bound;
    private readonly Junction[] _junctions;
    private readonly BoxTree _tree;

    /// <param name="free">The free coedges.</param>
    /// <param name="tolerance">How far from a coedge the end of another may lie.</param>
    /// <param name="bound">The widest gap that will be closed.</param>
    public TJunctions(FreeCoedges free, double tolerance, double bound)
    {
        _free = free;
        _tolerance = tolerance;
        _bound = bound;
        _junctions = [.. free.All.SelectMany(JunctionsOf)];
        _tree = new BoxTree(Array.ConvertAll(_junctions, junction => junction.Point));
    }

    /// <summary>The rising parameters at which to cut a coedge.</summary>
    public List<double> CutsOf(FreeCoedge coedge)
    {
        if (LiesInPile(coedge))
        {
            return [];
        }

        TrimImage image = coedge.Image;
        List<double> cuts = [];
        Station last = new(image.Pcurve.Domain.Start, image.Start, image.Start), end = new(image.Pcurve.Domain.End, image.End, image.End);
        foreach (Station candidate in StationsOn(coedge).OrderBy(station => station.T))
        {
            if (CanBeAnEdge(coedge, last, candidate) && CanBeAnEdge(coedge, candidate, end))
            {
                cuts.Add(candidate.T);
                last = candidate;
            }
        }

        return cuts;
    }

    /// <summary>The ends and the corners. A whole loop may be one pcurve, with a corner at each vertex.</summary>
    private IEnumerable<Junction> JunctionsOf(FreeCoedge coedge)
    {
        BoundarySpan[] spans = coedge.Image.Spans;
        yield return new(coedge.Image.Start, spans[0].Chord, coedge.Face, coedge.Coedge.StartsAtCut);
        yield return new(coedge.Image.End, -spans[^1].Chord, coedge.Face, coedge.Coedge.Next.StartsAtCut);
        BoundarySpan? previous = null;
        foreach (BoundarySpan span in spans)
        {
            if (span.Chord.Length <= _tolerance)
            {
                continue;
            }

            if (previous is not null && previous.Chord.AngleTo(span.Chord) > CornerAngle)
            {
                yield return new(span.Start, span.Chord, coedge.Face, IsCut: false);
            }

            previous = span;
        }
    }

    /// <summary>A pile stays free, and cutting each of its coedges at the ends of all others would square its size.</summary>
    private bool LiesInPile(FreeCoedge coedge)
    {
        // Counting junctions is cheap, and nearly always settles it.
        int near = 0;
        bool isCrowded = _tree.Any(coedge.Box.Inflate(_tolerance), _ => ++near >= FreeCoedges.MostInOnePlace);
        return isCrowded && _free.Passing(coedge.Probe.Point, _tolerance).Count >= FreeCoedges.MostInOnePlace;
    }

    /// <summary>The box of a long curve may hold many junctions that are nowhere near it. They are then looked for span by span.</summary>
    private IEnumerable<int> Near(FreeCoedge coedge)
    {
        List<int> inBox = [];
        bool areMany = _tree.Any(coedge.Box.Inflate(_tolerance), index =>
        {
            inBox.Add(index);
            return inBox.Count > MostJunctionsInBox;
        });
        return areMany ? coedge.Image.Spans.SelectMany(span => _tree.Touching(span.Box.Inflate(_tolerance))) : inBox;
    }

    private IEnumerable<Station> StationsOn(FreeCoedge coedge)
    {
        TrimImage image = coedge.Image;
        HashSet<Point3> seen = [image.Start, image.End];
        foreach (int index in Near(coedge))
        {
            Point3 junction = _junctions[index].Point;
            bool isAtEnd = Math.Min(junction.DistanceTo(image.Start), junction.DistanceTo(image.End)) <= _free.Resolution;
            if (!isAtEnd && seen.Add(junction) && image.NearestWithin(junction, _tolerance) is { } foot)
            {
                yield return new Station(image.ParameterOf(foot), foot.Point, junction);
            }
        }
    }

    /// <summary>Whether the part between two places is longer than the faces there are inaccurate.</summary>
    private bool CanBeAnEdge(FreeCoedge coedge, Station from, Station to)
    {
        if (from.T >= to.T)
        {
            return false;
        }

        // By way of the middle, since the ends of a closed coedge are one point.
        Point3 middle = coedge.Image.PointAt(Real.Lerp(from.T, to.T, 0.5));
        double length = from.Point.DistanceTo(middle) + middle.DistanceTo(to.Point);
        if (length * CoedgeMatch.WidestGapFraction <= Math.Max(from.Gap, to.Gap) || length <= _free.Resolution)
        {
            return false;
        }

        bool isShort = length <= Math.Min(_bound, ShortFraction * coedge.Size);
        return !isShort || (IsVertex(from.Junction, AccurateFraction * length) && IsVertex(to.Junction, AccurateFraction * length));
    }

    /// <summary>Whether two faces end within a distance of a point, or one states a vertex and goes straight on there.</summary>
    private bool IsVertex(Point3 point, double distance)
    {
        Junction? first = null;
        return _tree.Any(new Box3(point, point).Inflate(distance), index =>
        {
            Junction junction = _junctions[index];
            first ??= junction;
            bool goesStraightOn = !junction.IsCut && junction.Direction.AngleTo(first.Value.Direction) > Math.PI - CornerAngle;
            return junction.Face != first.Value.Face || goesStraightOn;
        });
    }

    /// <summary>An end or a corner of a coedge, and the direction in which the coedge leaves it.</summary>
    private readonly record struct Junction(Point3 Point, Vec3 Direction, int Face, bool IsCut);

    /// <summary>A place on a coedge, and the junction that asks for a cut there.</summary>
    private readonly record struct Station(double T, Point3 Point, Point3 Junction)
    {
        public double Gap => Point.DistanceTo(Junction);
    }
}
