namespace CadSplines.Meshing;

/// <summary>Samples the edges of some faces, each once, until every face is content with its polygon.</summary>
/// <remarks>Steps on edges and steps on faces take turns, each on all cores. None reads what another of its kind writes.</remarks>
internal sealed class ShellBoundaries
{
    private readonly ShellFace[] _faces;
    private readonly CancellationToken _cancellation;
    private readonly List<EdgeSamples> _edges = [];
    private readonly List<EdgeSamples> _irregularEdges = [];

    /// <param name="faces">All faces of some shells.</param>
    /// <param name="cancellation">Stops the work.</param>
    public ShellBoundaries(ShellFace[] faces, CancellationToken cancellation)
    {
        _faces = Array.FindAll(faces, face => !face.IsTorn);
        _cancellation = cancellation;
        Dictionary<Coedge, EdgeUse> uses = _faces
            .SelectMany(face => face.Face.Coedges, (face, coedge) => (face, coedge))
            .ToDictionary(each => each.coedge, each => new EdgeUse(each.coedge, each.face));
        Dictionary<Vertex, SharedVertex> vertices = [];
        Dictionary<Edge, EdgeSamples> edges = [];
        foreach (ShellFace face in _faces)
        {
            face.Loops = [.. face.Face.Loops.Select(loop => loop.Select(coedge => (uses[coedge], SamplesOf(coedge))).ToArray())];
        }

        SharedVertex SharedOf(Vertex vertex) =>
            vertices.TryGetValue(vertex, out SharedVertex? known) ? known : vertices[vertex] = new(vertex.Point);

        EdgeSamples SamplesOf(Coedge coedge)
        {
            if (coedge.Edge is not { } edge)
            {
                _edges.Add(new([uses[coedge]], SharedOf(coedge.Start), SharedOf(coedge.Start), isCollapsed: true));
                return _edges[^1];
            }

            if (!edges.TryGetValue(edge, out EdgeSamples? samples))
            {
                IEnumerable<EdgeUse> own = edge.Coedges.Where(uses.ContainsKey).Select(use => uses[use]);
                samples = edges[edge] = new(own, SharedOf(edge.Start), SharedOf(edge.End), isCollapsed: false);
                _edges.Add(samples);
                if (!edge.IsFree && !(edge.Coedges.Count == 2 && edge.IsBalanced))
                {
                    _irregularEdges.Add(samples);
                }
            }

            return samples;
        }
    }

    /// <summary>The edges that are non-manifold, or whose faces disagree on the outside.</summary>
    public IReadOnlyList<EdgeSamples> IrregularEdges => _irregularEdges;

    /// <summary>Leaves each face with its polygon, or with a failure.</summary>
    public void Sample()
    {
        OnEach(_edges, edge => edge.Place());
        ShellFace[] tightened = Array.FindAll(_faces, face => face.AllowForGaps());
        OnEach([.. tightened.SelectMany(face => face.Edges).Distinct()], edge => edge.PlaceIfTightened());
        OnEach(_edges, edge => edge.Refine());
        FormPolygons(_faces);
    }

    /// <summary>Halves some chords for all their faces, and returns the faces whose polygons have changed.</summary>
    public HashSet<ShellFace> Refine(List<SharedChord> chords) => FormPolygons(Halve(chords));

    /// <summary>Forms the polygons of some faces, and again of those whose chords that has halved. Returns all these faces.</summary>
    private HashSet<ShellFace> FormPolygons(ShellFace[] changed)
    {
        HashSet<ShellFace> all = [];
        for (int round = 0; changed.Length > 0; round++)
        {
            ShellFace[] faces = changed;
            all.UnionWith(faces);
            List<SharedChord>[] requests = AllCores.Map(faces.Length, i => FormPolygon(faces[i]), cancellation: _cancellation);
            changed = round < BoundaryPolygon.MaxHalvingRounds ? Halve([.. requests.SelectMany(chords => chords)]) : [];
        }

        return all;
    }

    /// <summary>Returns the faces on the edges that have changed.</summary>
    private ShellFace[] Halve(List<SharedChord> chords)
    {
        chords.ForEach(chord => chord.Station.NeedsHalving = true);
        List<EdgeSamples> edges = [.. chords.Select(chord => chord.Edge).Distinct()];
        ShellFace[] faces = [.. edges.SelectMany(edge => edge.Uses).Select(use => use.Face).Distinct()];
        OnEach(edges, edge => edge.Halve());
        return faces;
    }

    private static List<SharedChord> FormPolygon(ShellFace face)
    {
        try
        {
            return face.Failure is null ? face.FormPolygon() : [];
        }
        catch (InvalidOperationException limit)
        {
            face.Failure = limit.Message;
            return [];
        }
    }

    private void OnEach(List<EdgeSamples> edges, Action<EdgeSamples> step)
    {
        AllCores.Each(edges.Count, i => step(edges[i]), cancellation: _cancellation);
        foreach ((ShellFace face, string reason) in edges.SelectMany(edge => edge.Failures))
        {
            face.Failure ??= reason;
        }
    }
}
