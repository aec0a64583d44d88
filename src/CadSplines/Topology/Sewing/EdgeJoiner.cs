namespace CadSplines.Topology;

/// <summary>Makes edges of matching coedges, and keeps the faces orientable while it does.</summary>
internal sealed class EdgeJoiner
{
    /// <summary>After a decision, the other edges of its faces are checked again. For a plate full of pins that is quadratic.</summary>
    private const int MostEdgesToRecheck = 64;

    private readonly List<CoedgeMatch> _joined = [];

    /// <param name="faces">All faces, each at its index. Some may be joined already.</param>
    public EdgeJoiner(IReadOnlyList<PendingFace> faces)
    {
        Patches = new FacePatches(faces.Count);
        foreach (PendingCoedge coedge in faces.SelectMany(face => face.Coedges))
        {
            if (coedge.Edge?.Uses[0] is { } first && first != coedge)
            {
                Patches.TryConnect(first.Face.Index, coedge.Face.Index, areOpposed: first.IsReversed == coedge.IsReversed);
            }
        }
    }

    public FacePatches Patches { get; }

    /// <summary>The matches that have become edges.</summary>
    public IReadOnlyList<CoedgeMatch> Joined => _joined;

    public double WidestGap { get; private set; }

    /// <summary>Joins two coedges, unless that would give their shell a twist, as a Möbius strip has.</summary>
    public void Join(CoedgeMatch match)
    {
        if (Patches.TryConnect(match.First.Face, match.Second.Face, areOpposed: !match.RunOpposite))
        {
            PendingEdge edge = new(curve: null);
            edge.Add(match.First.Coedge, isReversed: false);
            edge.Add(match.Second.Coedge, match.RunOpposite);
            _joined.Add(match);
            WidestGap = Math.Max(WidestGap, match.Gap);
        }
    }

    /// <summary>Joins two coedges only if both are still free, and their faces are in one shell already.</summary>
    public void JoinIfConnected(CoedgeMatch match)
    {
        if (match.First.Coedge.IsFree && match.Second.Coedge.IsFree && Patches.AreOpposed(match.First.Face, match.Second.Face) is not null)
        {
            Join(match);
        }
    }

    /// <summary>Joins edges that more than two faces share: those with an evident choice first, since each is evidence for more.</summary>
    public void Join(IReadOnlyList<RadialOrder> edges, CancellationToken cancellation)
    {
        ILookup<int, RadialOrder> byFace = edges
            .SelectMany(edge => edge.Group.Members, (edge, member) => (edge, member.Face))
            .GroupBy(use => use.Face)
            .Where(uses => uses.Count() <= MostEdgesToRecheck)
            .SelectMany(uses => uses)
            .ToLookup(use => use.Face, use => use.edge);
        HashSet<RadialOrder> undecided = [.. edges], queued = [.. edges];
        Queue<RadialOrder> toCheck = new(edges);

        // A guess is made beside what is decided where it can be, so that two guesses do not contradict each other.
        Queue<RadialOrder> besideDecided = new(), all = new(edges);
        while (undecided.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            bool mustGuess = toCheck.Count == 0;
            RadialOrder edge = (mustGuess ? (besideDecided.Count > 0 ? besideDecided : all) : toCheck).Dequeue();
            queued.Remove(edge);
            if (undecided.Contains(edge) && TryDecide(edge, mustGuess))
            {
                undecided.Remove(edge);
                foreach (RadialOrder next in edge.Group.Members.SelectMany(member => byFace[member.Face]).Where(undecided.Contains))
                {
                    if (queued.Add(next))
                    {
                        toCheck.Enqueue(next);
                        besideDecided.Enqueue(next);
                    }
                }
            }
        }
    }

    /// <summary>Gives each new edge a 3D curve that one of its faces states, if that is as close to them as they are.</summary>
    public void KeepStatedCurves(double resolution, CancellationToken cancellation) => AllCores.Each(
        _joined.Count,
        i =>
        {
            CoedgeMatch match = _joined[i];
            (PendingCoedge first, PendingCoedge second) = (match.First.Coedge, match.Second.Coedge);
            first.Edge!.Curve = CloseCurveOf(first, match.Gap + resolution) ?? CloseCurveOf(second, match.Gap + resolution);
        },
        cancellation: cancellation);

    private static NurbsCurve? CloseCurveOf(PendingCoedge coedge, double tolerance)
    {
        if (coedge.SpaceCurve is not { } curve)
        {
            return null;
        }

        TrimImage image = coedge.Image;
        bool isClose = curve.StartPoint.DistanceTo(image.Start) <= tolerance
            && curve.EndPoint.DistanceTo(image.End) <= tolerance
            && Array.TrueForAll(TrimClassifier.InnerFractions, fraction => IsNear(curve.PointAt(curve.Domain.At(fraction))));
        return !isClose ? null : (coedge.IsReversed ? curve.Reverse() : curve);

        bool IsNear(Point3 point) => image.NearestWithin(point, tolerance) is not null;
    }

    private bool TryDecide(RadialOrder edge, bool mustGuess)
    {
        (RadialOrder.Pairing best, bool isEvident) = edge.Choose(Patches);
        if (!isEvident && !mustGuess)
        {
            return false;
        }

        edge.RecordSides(best, Patches);
        best.Mates.ForEach(mates => Join(edge.Group.MatchOf(mates.Before, mates.After)!));
        return true;
    }
}
