namespace CadSplines.Meshing;

/// <summary>Makes and refines the polygon of a face that is meshed alone.</summary>
internal sealed class BoundaryPolygon
{
    /// <summary>Each round of halving quarters a chord's sag, so these reach the distance at which vertices are welded.</summary>
    public const int MaxHalvingRounds = 10;

    private readonly MeshCriteria _criteria;
    private readonly ChordTest _test;
    private int _halvingRounds;

    public BoundaryPolygon(FaceBoundary boundary, SampledSurface surface, MeshCriteria criteria)
    {
        _criteria = criteria;
        _test = new(surface, criteria);
        Polygon = new(criteria);
        LoopDiscretiser discretiser = new(surface, criteria);
        foreach (BoundaryLoop loop in boundary.Loops)
        {
            foreach (Chord chord in discretiser.ChordsOf(loop))
            {
                AddWithinTolerance(chord, depth: 0);
            }

            Polygon.CloseLoop();
        }
    }

    public Polygon Polygon { get; private set; }

    /// <summary>The largest distance that was sampled between a loop and its polygon.</summary>
    public double Deviation { get; private set; }

    /// <summary>Halves chords until none cuts through a narrow part of the face.</summary>
    /// <param name="toPlane">A vertex's point in the plane of the triangulation.</param>
    public void HalveCuttingChords(Func<BoundaryVertex, Point2> toPlane)
    {
        HashSet<int> cutting;
        do
        {
            cutting = new CuttingChords(Polygon, toPlane).Find();
        }
        while (cutting.Count > 0 && TryHalve(cutting.Contains));
    }

    /// <summary>Halves every chord whose curve is not straight. Returns whether there was one.</summary>
    public bool TryHalveAllChords() => TryHalve(_ => true);

    private bool TryHalve(Func<int, bool> isChosen)
    {
        Polygon old = Polygon;
        double weld = old.WeldDistance;
        bool[] isHalved = [.. Enumerable.Range(0, old.Vertices.Count).Select(i => isChosen(i) && old.ChordAt(i).IsCurved(weld))];
        if (_halvingRounds == MaxHalvingRounds || !isHalved.Contains(true))
        {
            return false;
        }

        _halvingRounds++;
        Polygon = new(_criteria);
        foreach ((int start, int end) in old.Loops)
        {
            for (int i = start; i < end; i++)
            {
                if (isHalved[i])
                {
                    AddParts(old.ChordAt(i), old.ChordAt(i).Range.Middle, depth: 0);
                }
                else
                {
                    Polygon.Add(old.ChordAt(i));
                }
            }

            Polygon.CloseLoop();
        }

        return true;
    }

    /// <summary>Adds a chord, split as often as it takes.</summary>
    private void AddWithinTolerance(in Chord chord, int depth)
    {
        (double? split, double deviation) = _test.Of(chord, depth);
        if (split is double splitAt)
        {
            AddParts(chord, splitAt, depth + 1);
        }
        else
        {
            Deviation = Math.Max(Deviation, deviation);
            Polygon.Add(chord);
        }
    }

    private void AddParts(in Chord chord, double splitAt, int depth)
    {
        (Chord first, Chord second) = chord.Split(splitAt);
        AddWithinTolerance(first, depth);
        AddWithinTolerance(second, depth);
    }
}
