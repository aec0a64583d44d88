namespace CadSplines.Topology;

/// <summary>Closes what is too small to match: holes where corners miss each other, and faces that their neighbours skip.</summary>
/// <param name="faces">All faces, each at its index.</param>
/// <param name="joiner">What has been joined.</param>
/// <param name="tolerances">How wide a gap may be.</param>
internal sealed class Leftovers(IReadOnlyList<PendingFace> faces, EdgeJoiner joiner, SewingTolerances tolerances)
{
    private readonly double _bound = tolerances.Bound;
    private readonly Lazy<BoundaryIndex> _joined = new(() => new([.. joiner.Joined.SelectMany(match => match.First.Image.Spans)]));

    /// <summary>The faces that lie within a gap between others, and were closed on themselves. They enclose nothing.</summary>
    public HashSet<int> Absorbed { get; } = [];

    /// <summary>The size of the largest hole that was closed.</summary>
    public double LargestHole { get; private set; }

    public void Close(FreeCoedge[] free, CancellationToken cancellation)
    {
        if (free.Length == 0 || joiner.Joined.Count == 0)
        {
            return;
        }

        foreach (IGrouping<int, FreeCoedge> face in free.GroupBy(coedge => coedge.Face))
        {
            cancellation.ThrowIfCancellationRequested();
            AbsorbIfSkipped(faces[face.Key], [.. face]);
        }

        CloseHoles(Array.FindAll(free, coedge => coedge.Coedge.IsFree));
    }

    /// <summary>A loose sliver or speck along an edge of other faces would leave a mesh open, although their shell is closed.</summary>
    private void AbsorbIfSkipped(PendingFace face, FreeCoedge[] free)
    {
        if (face.Coedges.Any(coedge => coedge.Edge is not null))
        {
            return;
        }

        FreeCoedge[] longSides = [.. free.Where(coedge => coedge.Size > _bound).Take(3)];
        CoedgeMatch? sides = longSides is [var one, var other] ? CoedgeMatch.Within(one, other, _bound) : null;
        bool isSpeck = tolerances.SizeOf(face.Index) <= _bound;
        if (!isSpeck && sides is not { RunOpposite: true })
        {
            return;
        }

        // A small face that is merely near an edge, such as a mark, is further from it than it or any gap is wide.
        double width = sides?.Gap ?? tolerances.SizeOf(face.Index);
        double reach = Math.Min(_bound, (2 * Math.Max(width, joiner.WidestGap)) + tolerances.Resolution);
        if (!free.SelectMany(coedge => coedge.Probes).All(sample => _joined.Value.Reaches(sample.Point, reach)))
        {
            return;
        }

        if (sides is not null)
        {
            joiner.Join(sides);
        }

        Array.ForEach(free, coedge => coedge.Coedge.IsCollapsed = coedge.Coedge.IsFree);
        Absorbed.Add(face.Index);
    }

    /// <summary>Collapses each small loop of free coedges that has a joined edge at a vertex. Any other is a real hole.</summary>
    private void CloseHoles(FreeCoedge[] free)
    {
        if (!Array.Exists(free, coedge => coedge.Size <= _bound))
        {
            return;
        }

        Corners corners = new(faces);
        DisjointSets loops = new(corners.Vertices.Count);
        Array.ForEach(free, coedge => loops.Union(corners.StartOf(coedge.Coedge), corners.StartOf(coedge.Coedge.Next)));
        foreach (IGrouping<int, FreeCoedge> loop in free.GroupBy(coedge => loops.Find(corners.StartOf(coedge.Coedge))))
        {
            double size = BoundarySpan.SizeOf(loop.SelectMany(coedge => coedge.Image.Spans));
            if (size > _bound)
            {
                continue;
            }

            IEnumerable<PendingCoedge> leaving = loop.SelectMany(free => (PendingCoedge[])[free.Coedge, free.Coedge.Next]);
            PendingCoedge[] around = [.. leaving.SelectMany(coedge => corners.Vertices[corners.StartOf(coedge)])];
            bool isBetweenFaces = Array.Exists(around, coedge => coedge.Edge is not null);
            if (isBetweenFaces && size <= around.Max(coedge => tolerances.Between(coedge.Face.Index, coedge.Face.Index)))
            {
                LargestHole = Math.Max(LargestHole, size);
                loop.ToList().ForEach(coedge => coedge.Coedge.IsCollapsed = true);
            }
        }
    }
}
