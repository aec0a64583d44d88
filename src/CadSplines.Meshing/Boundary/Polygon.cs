namespace CadSplines.Meshing;

/// <summary>A face's loops as closed chains of chords. The interior adds no vertex to them, so seams and neighbours match.</summary>
internal sealed class Polygon(MeshCriteria criteria, int expectedChords = 0)
{
    /// <summary>The vertices that may end in no triangle, and so do not count towards the limit: those of four poles.</summary>
    private const int UncountedVertices = 4 * TrimDiscretiser.ChordsAtPole;

    /// <summary>For each loop, the index after its last chord.</summary>
    private readonly List<int> _loopEnds = [];

    /// <summary>The chords of each loop in turn.</summary>
    public List<Chord> Chords { get; } = new(expectedChords);

    /// <summary>Vertex i is the start of chord i.</summary>
    public List<BoundaryVertex> Vertices { get; } = new(expectedChords);

    /// <summary>For each loop, the index of its first chord and that after its last.</summary>
    public IEnumerable<(int Start, int End)> Loops => _loopEnds.Select((end, loop) => (loop == 0 ? 0 : _loopEnds[loop - 1], end));

    /// <summary>The distance within which two of its vertices are one.</summary>
    public double WeldDistance => criteria.WeldDistance(Box3.Enclosing(Vertices.Select(vertex => vertex.Point)).Diagonal);

    public void Add(in Chord chord)
    {
        Chords.Add(chord);
        Vertices.Add(chord.From);
        criteria.CheckLimits(Vertices.Count - UncountedVertices);
    }

    /// <summary>Makes a loop of the chords that were added since the last.</summary>
    public void CloseLoop() => _loopEnds.Add(Chords.Count);

    /// <summary>The signed area under a map to a plane.</summary>
    public double AreaIn(Func<BoundaryVertex, Point2> toPlane)
    {
        List<Point2> points = Vertices.ConvertAll(vertex => toPlane(vertex));
        double doubled = 0;
        foreach ((int from, int to) in Sides())
        {
            doubled += (points[from].X - points[to].X) * (points[from].Y - points[0].Y + (points[to].Y - points[0].Y));
        }

        return doubled / 2;
    }

    /// <summary>The sides, as indices of <see cref="Vertices"/>, with the face to their left.</summary>
    public IEnumerable<(int From, int To)> Sides()
    {
        foreach ((int start, int end) in Loops)
        {
            for (int i = start; i < end; i++)
            {
                yield return (i, i + 1 < end ? i + 1 : start);
            }
        }
    }
}
