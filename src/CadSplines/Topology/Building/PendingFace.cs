namespace CadSplines.Topology;

/// <summary>A face whose coedges are still being cut and joined.</summary>
internal sealed class PendingFace
{
    private readonly List<PendingCoedge> _loopStarts = new(1);

    /// <summary>A loose face: a free coedge for each trim of its boundary. Singular trims are collapsed at once.</summary>
    /// <param name="index">Its position among the faces that are built together.</param>
    /// <param name="geometry">The trimmed surface.</param>
    public PendingFace(int index, TrimmedSurface geometry)
    {
        Index = index;
        Geometry = geometry;
        foreach (BoundaryLoop loop in geometry.Boundary.Loops)
        {
            PendingCoedge[] coedges = new PendingCoedge[loop.Trims.Length];
            for (int i = 0; i < coedges.Length; i++)
            {
                Trim trim = loop.Trims[i];
                coedges[i] = new PendingCoedge(this, new TrimImage(geometry.Surface, trim))
                {
                    Origin = trim.Origin,
                    SpaceCurve = trim.SpaceCurve,
                    SpaceCurveOfTrim = trim.SpaceCurve,
                    IsCollapsed = trim.IsSingular,
                };
            }

            AddLoop(coedges);
        }
    }

    private PendingFace(int index, FaceRow row, ShellTables tables, PendingEdge[] edges)
    {
        Index = index;
        Geometry = row.Geometry;
        Array.ForEach(row.Loops, loop => AddLoop(Array.ConvertAll(loop, Reopen)));

        PendingCoedge Reopen(CoedgeRow use)
        {
            PendingCoedge coedge = new(this, use.Pcurve) { IsCollapsed = use.Edge is null, StatedStart = tables.Vertices[use.Start] };
            if (use.Edge is int edge)
            {
                edges[edge].Add(coedge, use.IsReversed);
            }

            return coedge;
        }
    }

    public int Index { get; }

    public TrimmedSurface Geometry { get; }

    /// <summary>One coedge of each loop. The others follow from it.</summary>
    public IReadOnlyList<PendingCoedge> LoopStarts => _loopStarts;

    public IEnumerable<IEnumerable<PendingCoedge>> Loops => _loopStarts.Select(start => start.Loop());

    public IEnumerable<PendingCoedge> Coedges => _loopStarts.SelectMany(start => start.Loop());

    /// <summary>The box of the pcurves' control points, within the domain.</summary>
    public UvBox UvHull { get; private set; } = UvBox.Empty;

    /// <summary>The faces of a shell, numbered from a given index, joined as they are. Its free edges can be joined further.</summary>
    public static PendingFace[] Of(Shell shell, int firstIndex)
    {
        ShellTables tables = shell.Tables;
        PendingEdge[] edges = Array.ConvertAll(tables.Edges, edge => new PendingEdge(edge.Curve));
        PendingFace[] faces = [.. tables.Faces.Select((row, i) => new PendingFace(firstIndex + i, row, tables, edges))];
        foreach (PendingEdge edge in edges.Where(edge => edge.Uses.Count == 1))
        {
            edge.Uses[0].Release();
        }

        return faces;
    }

    /// <summary>The <see cref="Coedges"/> of some faces, as they are now.</summary>
    public static PendingCoedge[] CoedgesOf(IReadOnlyList<PendingFace> faces)
    {
        int count = 0;
        for (int i = 0; i < faces.Count; i++)
        {
            foreach (PendingCoedge start in faces[i]._loopStarts)
            {
                count += start.LoopLength();
            }
        }

        PendingCoedge[] coedges = new PendingCoedge[count];
        for (int i = 0, filled = 0; i < faces.Count; i++)
        {
            foreach (PendingCoedge start in faces[i]._loopStarts)
            {
                coedges[filled++] = start;
                for (PendingCoedge coedge = start.Next; coedge != start; coedge = coedge.Next)
                {
                    coedges[filled++] = coedge;
                }
            }
        }

        return coedges;
    }

    /// <summary>The box round the boundary in space, seams included.</summary>
    public Box3 BoundaryBox() => Box3.Enclosing(Coedges.SelectMany(coedge => coedge.Image.Spans, (_, span) => span.Box));

    private void AddLoop(PendingCoedge[] coedges)
    {
        Box3 hull = Box3.Empty;
        for (int i = 0; i < coedges.Length; i++)
        {
            coedges[i].Next = coedges[(i + 1) % coedges.Length];
            hull = hull.Union(coedges[i].Image.Pcurve.Net.Box);
        }

        UvBox domain = Geometry.Surface.Domain, own = UvBox.Of(hull);
        UvHull = UvBox.Of(UvHull.ToBox3().Union(domain.Clamp(own.Min).ToPoint3()).Union(domain.Clamp(own.Max).ToPoint3()));
        _loopStarts.Add(coedges[0]);
    }
}
