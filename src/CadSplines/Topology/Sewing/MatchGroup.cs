namespace CadSplines.Topology;

/// <summary>Free coedges that match each other, and the others that run close beside them. Nearly always two, and no other.</summary>
internal sealed class MatchGroup
{
    /// <summary>Inaccuracy alone can make one distance at an edge about this many times another.</summary>
    private const double InaccuracyFactor = 8;

    /// <summary>The least cosine between the chords of two spans that run alongside.</summary>
    private const double AlongsideCosine = 0.8;

    private readonly Dictionary<(FreeCoedge, FreeCoedge), CoedgeMatch> _matches;
    private readonly double _bound;

    /// <summary>The coedges that pass the group's probe within the bound, and do not match any member.</summary>
    private readonly List<(FreeCoedge Coedge, TrimFoot Foot)> _rivals;

    public MatchGroup(FreeCoedge[] members, IEnumerable<CoedgeMatch> matches, FreeCoedges free, double bound)
    {
        Members = members;
        _bound = bound;
        _matches = matches.ToDictionary(match => (match.First, match.Second));
        Gap = _matches.Values.Max(match => match.Gap);
        Probe = members[0].Probe;
        Feet = [Probe, .. members.Skip(1).Select(member => member.Image.Nearest(Probe.Point))];
        Wings = [.. members.Select((member, i) => new FaceWing(member, Feet[i]))];
        _rivals = free.Passing(Probe.Point, bound, other => Array.IndexOf(members, other) < 0).FindAll(other => RunsAlongside(other.Foot));
        IsCoincidentPair = members.Length == 2 && Wings[0].CoincidesWith(Wings[1]);
    }

    /// <summary>In the order in which they were found.</summary>
    public FreeCoedge[] Members { get; }

    public IEnumerable<CoedgeMatch> Matches => _matches.Values;

    /// <summary>The widest gap between two members that match.</summary>
    public double Gap { get; }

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

    /// <summary>Null if the two are too far apart to be joined.</summary>
    public CoedgeMatch? MatchOf(int one, int other) =>
        _matches.TryGetValue((Members[Math.Min(one, other)], Members[Math.Max(one, other)]), out CoedgeMatch? match) ? match : null;

    /// <summary>Whether two members are the long sides of one sliver, which belong to its neighbours and not to each other.</summary>
    public bool BoundASliver(int one, int other) => Members[one].Face == Members[other].Face && Wings[one].IsSliverUpTo(Wings[other]);

    /// <summary>Whether a rival is so close that it would be a member, had the coedges been cut to the same ends.</summary>
    public bool HasRivalWithin(double tolerance) => _rivals.Exists(rival => rival.Foot.Distance <= tolerance);

    /// <summary>Whether a wider tolerance may bring in further members that change which two belong together.</summary>
    /// <remarks>Where bodies touch, two coedges of different bodies may by chance match better than either does its true mate.</remarks>
    /// <param name="tolerance">The present tolerance.</param>
    /// <param name="gapToMate">The gap of the complete group that a coedge is in; null if it is in none.</param>
    public bool MayGrowBeyond(double tolerance, Func<FreeCoedge, double?> gapToMate)
    {
        int withoutMate = 0;
        foreach ((FreeCoedge rival, TrimFoot foot) in _rivals)
        {
            double? gapOfRival = gapToMate(rival);
            double inaccuracy = InaccuracyFactor * Math.Max(Gap, gapOfRival ?? 0);
            if (Math.Max(tolerance, foot.Distance) < inaccuracy)
            {
                return true;
            }

            withoutMate += gapOfRival is null && MayYetMatch(rival, foot, tolerance) ? 1 : 0;
        }

        // Members come in pairs.
        return withoutMate >= 2 - (Members.Length % 2);
    }

    /// <summary>One with other ends must first be cut. If that is not done soon after the tolerance reaches it, it never is.</summary>
    private bool MayYetMatch(FreeCoedge rival, TrimFoot foot, double tolerance) =>
        tolerance < InaccuracyFactor * foot.Distance || Members[0].MatchWith(rival, _bound) is not null;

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
