namespace CadSplines.Meshing;

/// <summary>A face's loops as closed chains of chords. The interior adds no vertex to them, so seams and neighbours match.</summary>
internal sealed class Polygon(MeshCriteria criteria, int expectedChords = 0)
{
    /// <summary>The vertices that may end in no triangle, and so do not count towards the limit: those of four poles.</summary>
    private const int UncountedVertices = 4 * TrimDiscretiser.ChordsAtPole;

    /// <summary>For each loop, the index after its last chord.</summary>
    private readonly List<int> _loopEnds = [];

    /// <summary>For each chord, its curve, and where <see cref="_ends"/> has its end if that is not the next vertex.</summary>
    private readonly List<(CurveOnSurface Curve, int? End)> _chords = new(expectedChords);

    private readonly List<BoundaryVertex> _ends = [];

    /// <summary>The start of each chord, loop by loop.</summary>
    public List<BoundaryVertex> Vertices { get; } = new(expectedChords);

    /// <summary>For each loop, the index of its first chord and that after its last.</summary>
    public IEnumerable<(int Start, int End)> Loops => _loopEnds.Select((end, loop) => (loop == 0 ? 0 : _loopEnds[loop - 1], end));

    /// <summary>The distance within which two of its vertices are one.</summary>
    public double WeldDistance => criteria.WeldDistance(Box3.Enclosing(Vertices.Select(vertex => vertex.Point)).Diagonal);

    public Chord ChordAt(int index) =>
        new(_chords[index].Curve, Vertices[index], _chords[index].End is int end ? _ends[end] : Vertices[index + 1]);

    public void Add(in Chord chord)
    {
        if (_ends.Count > 0 && _ends[^1] == chord.From)
        {
            _chords[^1] = (_chords[^1].Curve, null);
            _ends.RemoveAt(_ends.Count - 1);
        }

        _chords.Add((chord.Curve, _ends.Count));
        _ends.Add(chord.To);
        Vertices.Add(chord.From);
        criteria.CheckLimits(Vertices.Count - UncountedVertices);
    }

    /// <summary>Makes a loop of the chords that were added since the last.</summary>
    public void CloseLoop() => _loopEnds.Add(Vertices.Count);

    /// <summary>The signed area under a map to a plane.</summary>
    public double AreaIn(Func<BoundaryVertex, Point2> toPlane)
    {
        double doubled = 0, baseline = toPlane(Vertices[0]).Y;
        foreach ((int from, int to) in Sides())
        {
            (Point2 start, Point2 end) = (toPlane(Vertices[from]), toPlane(Vertices[to]));
            doubled += (start.X - end.X) * (start.Y - baseline + (end.Y - baseline));
        }

        return doubled / 2;
    }

    /// <summary>The sides, as indices of <see cref="Vertices"/>, with the face to their left.</summary>
    public IEnumerable<(int From, int To)> Sides()
    {
        int start = 0;
        foreach (int end in _loopEnds)
        {
            for (int i = start; i < end; i++)
            {
                yield return (i, i + 1 < end ? i + 1 : start);
            }

            start = end;
        }
    }
}
