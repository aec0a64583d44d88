namespace CadSplines.Topology;

/// <summary>Free coedges that match each other, and the others that run close beside them. Nearly always two, and no other.</summary>
internal sealed class MatchGroup
{
    /// <summary>A coedge up to this many times further off than the group's own gap may belong to it just as well.</summary>
    private const double RivalFactor = 30;

    /// <summary>Two coedges that belong together are nowhere more than about this many times further apart than at the probe.</summary>
    private const double PassedFactor = 8;

    /// <summary>The least cosine between the chords of two spans that run alongside.</summary>
    private const double AlongsideCosine = 0.8;

    private readonly Dictionary<(FreeCoedge, FreeCoedge), CoedgeMatch> _matches;

    /// <summary>The coedges that pass the group's probe within the bound, and do not match any member.</summary>
    private readonly List<(FreeCoedge Coedge, TrimFoot Foot)> _rivals;

    public MatchGroup(FreeCoedge[] members, IEnumerable<CoedgeMatch> matches, FreeCoedges free, double bound)
    {
        Members = members;
        _matches = matches.ToDictionary(match => (match.First, match.Second));
        Probe = members[0].Probe;
        Feet = [Probe, .. members.Skip(1).Select(member => member.Image.Nearest(Probe.Point))];
        Wings = [.. members.Select((member, i) => new FaceWing(member, Feet[i]))];
        _rivals = free.Passing(Probe.Point, bound, other => Array.IndexOf(members, other) < 0).FindAll(other => RunsAlongside(other.Foot));
        IsCoincidentPair = members.Length == 2 && Wings[0].CoincidesWith(Wings[1]);
    }

    /// <summary>In the order in which they were found.</summary>
    public FreeCoedge[] Members { get; }

    /// <summary>A place on the first member.</summary>
    public TrimFoot Probe { get; }

    /// <summary>The place on each member that is nearest to the probe.</summary>
    public TrimFoot[] Feet { get; }

    /// <summary>Each member's face at that place.</summary>
    public FaceWing[] Wings { get; }

    /// <summary>Whether it is just two faces that lie on top of each other.</summary>
    public bool IsCoincidentPair { get; }

    /// <summary>Whether each member can have a mate among the others.</summary>
    public bool IsComplete => Members.Length % 2 == 0 && !IsCoincidentPair;

    /// <summary>Null if two members match only by way of a third.</summary>
    public CoedgeMatch? MatchOf(int one, int other) =>
        _matches.TryGetValue((Members[Math.Min(one, other)], Members[Math.Max(one, other)]), out CoedgeMatch? match) ? match : null;

    /// <summary>Whether two members are the long sides of one sliver, which belong to its neighbours and not to each other.</summary>
    public bool BoundASliver(int one, int other) => Members[one].Face == Members[other].Face && Wings[one].IsSliverUpTo(Wings[other]);

    /// <summary>Whether a rival is so close that it would be a member, had the coedges been cut to the same ends.</summary>
    public bool HasRivalWithin(double tolerance) => _rivals.Exists(rival => rival.Foot.Distance <= tolerance);

    /// <summary>Whether a wider tolerance may bring in further members that change which two belong together.</summary>
    /// <param name="tolerance">The present tolerance.</param>
    /// <param name="hasMate">Whether a coedge is in a group that is complete.</param>
    public bool MayGrowBeyond(double tolerance, Func<FreeCoedge, bool> hasMate)
    {
        if (_rivals.Count == 0)
        {
            return false;
        }

        double reach = RivalFactor * _matches.Values.Max(match => match.Gap);
        if (tolerance < reach && HasRivalWithin(reach))
        {
            return true;
        }

        // A rival that the tolerance has long reached, and that still matches no member, never will.
        List<(FreeCoedge Coedge, TrimFoot Foot)> ahead =
            _rivals.FindAll(rival => PassedFactor * rival.Foot.Distance > tolerance && !hasMate(rival.Coedge));
        bool lacksOne = Members.Length % 2 == 1;
        return ahead.Count > 0 && (lacksOne || HaveCoincidentFaces(ahead, tolerance));
    }

    /// <summary>Coincident faces are where two bodies touch. The members may then be of different bodies, however well they match.</summary>
    private static bool HaveCoincidentFaces(List<(FreeCoedge Coedge, TrimFoot Foot)> rivals, double tolerance)
    {
        return rivals.Where((rival, i) => rivals.Take(i).Any(other => Coincide(rival, other))).Any();

        bool Coincide((FreeCoedge Coedge, TrimFoot Foot) one, (FreeCoedge Coedge, TrimFoot Foot) other) =>
            one.Foot.Point.DistanceTo(other.Foot.Point) <= tolerance
            && new FaceWing(one.Coedge, one.Foot).CoincidesWith(new FaceWing(other.Coedge, other.Foot));
    }

    /// <summary>A coedge that continues a member, or crosses it, is no rival.</summary>
    private bool RunsAlongside(TrimFoot foot)
    {
        Vec3 along = Probe.Span.Chord, other = foot.Span.Chord;
        bool isParallel = Math.Abs(along.Dot(other)) > AlongsideCosine * along.Length * other.Length;
        bool isBeside = Math.Abs(along.Dot(foot.Point - Probe.Point)) <= AlongsideCosine * along.Length * foot.Distance;
        bool isInner = foot.Fraction is > 0 and < 1;
        return isParallel && (isBeside || isInner);
    }
}
