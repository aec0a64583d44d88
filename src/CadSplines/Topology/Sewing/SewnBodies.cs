namespace CadSplines.Topology;

/// <summary>Sorts connected faces into solids, voids and open shells, each turned the right way.</summary>
internal sealed class SewnBodies
{
    private readonly List<PendingFace[]> _connected;
    private readonly ShellTables[] _tables;
    private readonly (OrientedFaces Faces, double Volume)[] _outwards;
    private readonly CancellationToken _cancellation;

    /// <summary>The indices of the shells that enclose a volume.</summary>
    private readonly int[] _closed;

    /// <param name="connected">The faces of each shell.</param>
    /// <param name="absorbed">The faces that are closed on themselves, and enclose nothing.</param>
    /// <param name="cancellation">Stops the work.</param>
    public SewnBodies(List<PendingFace[]> connected, HashSet<int> absorbed, CancellationToken cancellation)
    {
        _connected = connected;
        _cancellation = cancellation;
        _tables = AllCores.Map(connected.Count, i => ShellBuilder.Tabulate(connected[i]), null, cancellation);
        _outwards = ShellOrientation.Outwards(_tables, cancellation);
        _closed = [.. Enumerable.Range(0, connected.Count).Where(IsSolid)];

        bool IsSolid(int i) =>
            _outwards[i].Volume > 0 && _tables[i].Edges.Length > 0 && !absorbed.Contains(connected[i][0].Index) && _tables[i].IsClosed;
    }

    /// <param name="groupOf">The part of an assembly to which a face belongs.</param>
    /// <param name="bound">The widest gap that was allowed.</param>
    /// <param name="widestGap">The widest that was closed.</param>
    /// <param name="contact">The distance within which two shells touch.</param>
    public SewingResult ToResult(Func<int, int> groupOf, double bound, double widestGap, double contact)
    {
        ShellNesting.Candidate[] candidates = Array.ConvertAll(_closed, i =>
            new ShellNesting.Candidate(_outwards[i].Faces, _tables[i].Vertices, _outwards[i].Volume, groupOf(_connected[i][0].Index)));
        int?[] owners = ShellNesting.Owners(candidates, contact, _cancellation);
        ILookup<int?, int> byOwner = Enumerable.Range(0, _closed.Length).ToLookup(i => owners[i], i => _closed[i]);
        HashSet<int> voids = [.. _closed.Except(byOwner[null])];
        Shell[] shells = AllCores.Map(_tables.Length, i => ShellOf(i, voids.Contains(i)), null, _cancellation);

        Solid[] solids =
        [
            .. Enumerable.Range(0, _closed.Length)
                .Where(i => owners[i] is null)
                .Select(i => new Solid(shells[_closed[i]], byOwner[i].Select(inner => shells[inner]))),
        ];
        Shell[] others = [.. Enumerable.Range(0, shells.Length).Except(_closed).Select(i => shells[i])];
        Dictionary<Face, int> indices = shells
            .SelectMany((shell, i) => shell.Faces.Select(face => (Face: face, _connected[i][face.Index].Index)))
            .ToDictionary(pair => pair.Face, pair => pair.Index);
        return new SewingResult(solids, others, indices, bound, widestGap);
    }

    private Shell ShellOf(int index, bool isVoid) => new(_tables[index].Flip(face => _outwards[index].Faces.IsFlipped[face] != isVoid));
}
