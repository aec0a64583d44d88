namespace CadSplines.Topology;

/// <summary>Shrinks to a vertex the edges of a shell that bound nothing, and in which other programs see a loop cross itself.</summary>
/// <remarks>
/// An edge that is hardly longer than the gaps at its ends has no direction. A spur is a short slit, which a loop runs along and straight
/// back. Their coedges stay, without an edge, so that the vertex's tolerance covers them. No face changes, and every loop keeps an edge.
/// </remarks>
internal sealed class ShellCleaning
{
    /// <summary>An edge is tiny up to this many times the sum of its vertices' tolerances.</summary>
    private const double TinyFactor = 2;

    /// <summary>A slit is a spur up to this fraction of its face's size. A seam that ends in a pole is far longer.</summary>
    private const double SpurFraction = 1e-2;

    private readonly Shell _shell;
    private readonly bool[] _isDropped, _isTipOfSpur;

    private ShellCleaning(Shell shell) =>
        (_shell, _isDropped, _isTipOfSpur) = (shell, new bool[shell.Edges.Count], new bool[shell.Vertices.Count]);

    /// <summary>The same faces in the same order; the shell itself if it has no such edge.</summary>
    public static Shell Of(Shell shell)
    {
        shell = FoldedBorders.Opened(shell);
        ShellCleaning cleaning = new(shell);
        cleaning.DropSpurs();
        cleaning.DropTinyEdges();
        return Array.Exists(cleaning._isDropped, isDropped => isDropped) ? new Shell(cleaning.Tabulate()) : shell;
    }

    private static double SizeOf(IEnumerable<Coedge> coedges) => BoundarySpan.SizeOf(coedges.SelectMany(coedge => coedge.Image.Spans));

    private static bool IsWithinOneFace(Edge edge) => edge.Coedges is [var one, var other] && one.Face == other.Face;

    /// <summary>A seam is never tiny, since it alone keeps the two rims of a thin band apart.</summary>
    private static bool IsTiny(Edge edge)
    {
        double limit = TinyFactor * (edge.Start.Tolerance + edge.End.Tolerance);
        return !IsWithinOneFace(edge) && edge.Start.Point.DistanceTo(edge.End.Point) <= limit && SizeOf(edge.Coedges) <= limit;
    }

    /// <summary>A spur may be a chain of edges, so each that goes may lay bare the next.</summary>
    private void DropSpurs()
    {
        Edge[] slits = [.. _shell.Edges.Where(IsWithinOneFace)];
        ILookup<Vertex, Edge> starting = slits.ToLookup(edge => edge.Start), ending = slits.ToLookup(edge => edge.End);
        int[] valences = new int[_shell.Vertices.Count];
        foreach (Edge edge in _shell.Edges)
        {
            valences[edge.Start.Index]++;
            valences[edge.End.Index]++;
        }

        Dictionary<Face, double> sizes = [];
        Queue<Vertex> tips = new(_shell.Vertices.Where(vertex => valences[vertex.Index] == 1));
        while (tips.Count > 0)
        {
            Vertex tip = tips.Dequeue();
            Edge? slit = starting[tip].Concat(ending[tip]).FirstOrDefault(edge => !_isDropped[edge.Index]);
            if (slit is null || !IsShort(slit))
            {
                continue;
            }

            _isDropped[slit.Index] = _isTipOfSpur[tip.Index] = true;
            Vertex root = slit.Start == tip ? slit.End : slit.Start;
            if (--valences[root.Index] == 1)
            {
                tips.Enqueue(root);
            }
        }

        bool IsShort(Edge slit)
        {
            Face face = slit.Coedges[0].Face;
            if (!sizes.TryGetValue(face, out double size))
            {
                sizes.Add(face, size = SizeOf(face.Coedges));
            }

            return SizeOf(slit.Coedges) <= SpurFraction * size;
        }
    }

    private void DropTinyEdges()
    {
        bool[] isTiny = [.. _shell.Edges.Select(edge => !_isDropped[edge.Index] && IsTiny(edge))];
        if (Array.IndexOf(isTiny, true) < 0)
        {
            return;
        }

        IEnumerable<Edge[]> loops = _shell.Faces.SelectMany(face => face.Loops, (_, loop) => EdgesOf(loop));
        HashSet<Edge> needed = [.. loops.Where(loop => Array.TrueForAll(loop, edge => isTiny[edge.Index])).SelectMany(loop => loop)];
        foreach (Edge edge in _shell.Edges.Where(edge => isTiny[edge.Index] && !needed.Contains(edge)))
        {
            _isDropped[edge.Index] = true;
        }

        Edge[] EdgesOf(IEnumerable<Coedge> loop) => [.. loop.Select(use => use.Edge).OfType<Edge>().Where(edge => !_isDropped[edge.Index])];
    }

    private ShellTables Tabulate()
    {
        ShellTables old = _shell.Tables;
        DisjointSets merged = new(old.Vertices.Length);
        List<EdgeRow> kept = [];
        int?[] edgeOf = new int?[old.Edges.Length];
        for (int i = 0; i < old.Edges.Length; i++)
        {
            if (_isDropped[i])
            {
                merged.Union(old.Edges[i].Start, old.Edges[i].End);
            }
            else
            {
                edgeOf[i] = kept.Count;
                kept.Add(old.Edges[i]);
            }
        }

        List<List<int>> sets = merged.Sets();
        int[] vertexOf = new int[old.Vertices.Length];
        for (int vertex = 0; vertex < sets.Count; vertex++)
        {
            sets[vertex].ForEach(member => vertexOf[member] = vertex);
        }

        return new ShellTables(
            [.. sets.Select(PositionOf)],
            [.. kept.Select(edge => edge with { Start = vertexOf[edge.Start], End = vertexOf[edge.End] })],
            [.. old.Faces.Select(face => face with { Loops = Array.ConvertAll(face.Loops, loop => Array.ConvertAll(loop, Renumbered)) })]);

        Point3 PositionOf(List<int> set) => Box3.Enclosing(set.Where(i => !_isTipOfSpur[i]).Select(i => old.Vertices[i])).Centre;

        CoedgeRow Renumbered(CoedgeRow use)
        {
            int? edge = use.Edge is int index ? edgeOf[index] : null;
            return new CoedgeRow(use.Pcurve, vertexOf[use.Start], edge, edge is not null && use.IsReversed);
        }
    }
}
