using System.Collections.Concurrent;

namespace CadSplines.Validation.Rules;

/// <summary>Decides what the free edges of each shell are: openings of a nearly closed shell, junctions, or a sheet's border.</summary>
/// <remarks>The rules on free edges, non-manifold edges and gaps all go by it, so that one fault gets one finding.</remarks>
internal sealed class FreeEdges(RuleContext context)
{
    /// <summary>A rim that lies along joined edges for this fraction of its length is covered by their faces.</summary>
    private const double CoveredFraction = 0.9;

    private readonly Lazy<JoinedEdges> _joinedEdges = new(() => new JoinedEdges(context));
    private readonly ConcurrentDictionary<Shell, Lazy<Faults>> _faults = new();

    public static FreeEdges In(RuleContext context) => context.Shared(static run => new FreeEdges(run));

    /// <summary>The holes and cracks of a shell that should be closed. A sheet that is meant to be open has none.</summary>
    public IReadOnlyList<Opening> OpeningsOf(PlacedShell shell) => shell.Shell.IsClosed ? [] : FaultsOf(shell).Openings;

    /// <summary>The places where a shell ends on an edge of other faces.</summary>
    public IReadOnlyList<Junction> JunctionsOf(PlacedShell shell) => shell.Shell.IsClosed ? [] : FaultsOf(shell).Junctions;

    /// <summary>The free edges of a fin that shares a non-manifold edge end at that edge, and enclose no hole.</summary>
    private static bool EndsAtSharedEdge(Rim rim) =>
        rim.Coedges.SelectMany(coedge => new[] { coedge.Start, coedge.End }).GroupBy(vertex => vertex).Any(ends => ends.Count() == 1);

    private Faults FaultsOf(PlacedShell shell) => _faults.GetOrAdd(shell.Shell, _ => new(() => Classify(shell))).Value;

    private Faults Classify(PlacedShell shell)
    {
        Rim[] rims = [.. Rim.AllOf(shell.Shell).Where(rim => !EndsAtSharedEdge(rim))];

        // A file that states its shells has said which faces share an edge. Unless it is sewn, their contacts are no fault.
        bool isSewn = shell.Body.Origin is null || context.Model.Sewing is not null;
        Junction?[] junctions =
            AllCores.Map(rims.Length, i => isSewn ? _joinedEdges.Value.Along(rims[i]) : null, null, context.Cancellation);
        Rim[] open = [.. rims.Where((rim, i) => !IsWallOrFin(rim, junctions[i]))];
        Opening[] openings = shell.Shell.Faces.Count > 1 || shell.IsStatedClosed ? OpeningsAt(open) : [];
        if (!shell.IsStatedClosed && !NearlyClosed.Is(shell.Shell, openings, context.Cancellation))
        {
            return new Faults([], [.. junctions.OfType<Junction>()]);
        }

        // The rim of a hole may run along the edge of a body that this one only touches.
        return new Faults(openings, [.. junctions.Where((junction, i) => IsWallOrFin(rims[i], junction)).OfType<Junction>()]);

        bool IsWallOrFin(Rim rim, Junction? junction) =>
            junction is not null && (junction.JoinedShell == shell || junction.Length >= CoveredFraction * rim.Length);
    }

    private Opening[] OpeningsAt(Rim[] rims)
    {
        Cracks cracks = new(rims);
        return AllCores.Map(rims.Length, i => new Opening(rims[i], cracks.Along(rims[i])), null, context.Cancellation);
    }

    private sealed record Faults(Opening[] Openings, Junction[] Junctions);
}
