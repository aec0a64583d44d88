namespace CadSplines.Meshing;

/// <summary>The stations of one edge, placed once for all its faces. A coedge without an edge has them too, all in one vertex.</summary>
/// <remarks>A face that needs a vertex places it on its own coedge, and the other faces get its foot on theirs.</remarks>
internal sealed class EdgeSamples
{
    /// <summary>A collapsed coedge that covers more than this fraction of the domain is a pole, and any other a gap in its loop.</summary>
    private const double LeastPoleFraction = 1e-4;

    /// <summary>Chords are placed to sag by somewhat less than they may, so they still pass at this fraction of the tolerance.</summary>
    private const double LeastKeptFraction = 0.9;

    private readonly SharedVertex _start, _end;
    private readonly bool _isCollapsed;
    private readonly List<EdgeUse> _uses;
    private Station? _first;

    /// <summary>The number of stations between the ends.</summary>
    private int _stationCount;

    /// <summary>The tolerance for which the stations were placed.</summary>
    private double _placedFor;

    /// <summary>The use for which stations are being added. It is to blame if they pass the limit.</summary>
    private int _asking;

    public EdgeSamples(IEnumerable<EdgeUse> uses, SharedVertex start, SharedVertex end, bool isCollapsed) =>
        (_uses, _start, _end, _isCollapsed) = ([.. uses], start, end, isCollapsed);

    /// <summary>The uses that have stations.</summary>
    public IReadOnlyList<EdgeUse> Uses => _uses;

    public int ChordCount => _stationCount + 1;

    /// <summary>The faces that asked for too many stations, and are no longer among the uses.</summary>
    public List<(ShellFace Face, string Reason)> Failures { get; } = [];

    private bool IsOneStraightChord => !_isCollapsed && _stationCount == 0 && _uses.TrueForAll(use => use.IsStraight);

    /// <summary>The stations at which chords start, in the edge's direction.</summary>
    private IEnumerable<Station> ChordStarts
    {
        get
        {
            for (Station? station = _first; station?.Next is not null; station = station.Next)
            {
                yield return station;
            }
        }
    }

    /// <summary>Places the stations that the edge is expected to need, in place of any that it has.</summary>
    public void Place() => WithinLimits(PlaceStations);

    /// <summary>Places the stations anew if a face's tolerance has fallen so far that many chords would have to be split.</summary>
    public void PlaceIfTightened()
    {
        if (_uses.Exists(use => use.Face.Criteria.Tolerance < LeastKeptFraction * _placedFor))
        {
            Place();
        }
    }

    /// <summary>Splits chords until they pass the test of every face.</summary>
    public void Refine() => WithinLimits(RefineChords);

    /// <summary>Halves the chords that a face has marked.</summary>
    public void Halve() => WithinLimits(() =>
    {
        foreach (Station station in ChordStarts.Where(station => station.NeedsHalving).ToList())
        {
            station.NeedsHalving = false;
            Split(station, 0, ChordOf(0, station).Range.Middle, depth: 0);
        }
    });

    /// <summary>The furthest that a face's own vertices are from the shared ones.</summary>
    /// <param name="use">One of the edge's uses.</param>
    public double GapOf(EdgeUse use)
    {
        int index = _uses.IndexOf(use);
        double gap = 0;
        for (Station? station = index < 0 ? null : _first; station is not null; station = station.Next)
        {
            gap = Math.Max(gap, station.OnUses[index].Point.DistanceTo(station.Vertex.Point));
        }

        return gap;
    }

    /// <summary>Adds the chords of a use, in its own direction, to its face's polygon and to the list that runs beside that.</summary>
    public void AddChords(EdgeUse use, Polygon polygon, List<SharedChord> shared)
    {
        int index = _uses.IndexOf(use);
        List<Station> starts = new(ChordCount);
        starts.AddRange(ChordStarts);
        foreach (Station station in use.AlongEdge(starts))
        {
            Chord chord = ChordOf(index, station);
            if (!station.IsCollapsed || chord.Range.Length > 0)
            {
                SharedVertex start = (use.IsReversed ? station.Next! : station).Vertex;
                polygon.Add(chord);
                shared.Add(new(start, chord.From.Point.DistanceTo(start.Point), this, station));
            }
        }
    }

    /// <summary>The two vertices of each chord.</summary>
    public IEnumerable<(SharedVertex From, SharedVertex To)> Sides() =>
        ChordStarts.Select(station => (station.Vertex, station.Next!.Vertex));

    /// <summary>Does a step. If a face passes its limit there, the edge is sampled anew for the other faces.</summary>
    private void WithinLimits(Action step)
    {
        while (_uses.Count > 0)
        {
            try
            {
                step();
                return;
            }
            catch (InvalidOperationException limit)
            {
                Failures.Add((_uses[_asking].Face, limit.Message));
                _uses.RemoveAt(_asking);
                _first = null;
                step = PlaceStations + (Action)RefineChords;
            }
        }
    }

    private void PlaceStations()
    {
        BoundaryVertex[] starts = new BoundaryVertex[_uses.Count], ends = new BoundaryVertex[_uses.Count];
        for (int use = 0; use < _uses.Count; use++)
        {
            (starts[use], ends[use]) = (_uses[use].Forced[0], _uses[use].Forced[^1]);
        }

        _first = new(starts, _start) { Next = new(ends, _end), IsCollapsed = _isCollapsed };
        _stationCount = 0;
        bool isPoint = _isCollapsed && StaysAtOnePoint(_uses[0]);
        if (isPoint && !IsLongInUv(_uses[0]))
        {
            // A chord across so small a gap would give slivers.
            _first.Next = null;
            return;
        }

        if (IsOneStraightChord)
        {
            return;
        }

        for (int use = 0; use < _uses.Count; use++)
        {
            AddForced(use);
        }

        double least = _uses.Min(use => use.Face.Criteria.Tolerance);
        int finest = _uses.FindIndex(use => use.Face.Criteria.Tolerance == least);
        EdgeUse leader = _uses[finest];
        TrimDiscretiser discretiser = new(leader.Face.Criteria);
        (_asking, _placedFor) = (finest, least);
        foreach (Station station in ChordStarts.ToList())
        {
            Interval range = ChordOf(finest, station).Range;
            List<BoundaryVertex> inner = leader.AlongEdge(discretiser.VerticesWithin(range, leader.Curve, isPoint));
            InsertAll(station, finest, inner, 0, inner.Count);
        }
    }

    private static bool StaysAtOnePoint(EdgeUse use)
    {
        Chord whole = new(use.Curve, use.Forced[0], use.Forced[^1]);
        return Box3.Enclosing(whole.QuarterPoints().Select(vertex => vertex.Point)).Diagonal <= use.Face.Criteria.MaxGap;
    }

    private static bool IsLongInUv(EdgeUse use)
    {
        Uv step = use.Forced[^1].Uv - use.Forced[0].Uv;
        UvBox domain = use.Surface.Domain;
        return Math.Abs(step.U) > LeastPoleFraction * domain.U.Length || Math.Abs(step.V) > LeastPoleFraction * domain.V.Length;
    }

    /// <summary>Gives each forced vertex of a use a station: one that another face has there already, or a new one.</summary>
    private void AddForced(int index)
    {
        EdgeUse use = _uses[index];
        List<BoundaryVertex> forced = use.Forced;
        int next = 1, last = forced.Count - 1;
        foreach (Station from in last == 1 ? [] : ChordStarts.ToList())
        {
            Station to = from.Next!;
            int first = next;
            while (next < last && use.PositionOf(forced[next]) < use.PositionOf(to.OnUses[index]))
            {
                next++;
            }

            int end = next;
            if (to.Next is not null)
            {
                // Of the forced vertices on either side of the station, the nearer may be the same corner.
                double DistanceOf(int i) => i >= first && i < last ? forced[i].Point.DistanceTo(to.OnUses[index].Point) : double.MaxValue;
                int nearer = DistanceOf(next - 1) < DistanceOf(next) ? next - 1 : next;
                bool keepsOrder = use.PositionOf(forced[nearer]) <= use.PositionOf(to.Next.OnUses[index]);
                if (keepsOrder && DistanceOf(nearer) <= Math.Max(use.Face.Criteria.MaxGap, to.Gap))
                {
                    to.OnUses[index] = forced[nearer];
                    (end, next) = (nearer, nearer + 1);
                }
            }

            InsertAll(from, index, forced, first, end);
        }
    }

    /// <summary>Inserts a run of vertices after a station. The middle one goes first, so each foot is sought in a narrow range.</summary>
    private void InsertAll(Station after, int use, List<BoundaryVertex> vertices, int first, int end)
    {
        if (first < end)
        {
            int middle = (first + end) / 2;
            Station station = Insert(after, use, vertices[middle]);
            InsertAll(after, use, vertices, first, middle);
            InsertAll(station, use, vertices, middle + 1, end);
        }
    }

    private Station Insert(Station from, int use, in BoundaryVertex vertex)
    {
        _asking = use;
        _uses[use].Face.Criteria.CheckLimits(++_stationCount - TrimDiscretiser.ChordsAtPole);

        Station to = from.Next!;
        Interval range = new(from.OnUses[use].T, to.OnUses[use].T);
        double fraction = range.Length == 0 ? 0 : range.FractionOf(vertex.T);
        BoundaryVertex[] onUses = new BoundaryVertex[_uses.Count];
        for (int other = 0; other < onUses.Length; other++)
        {
            double gapNearBy = Math.Max(GapAt(from, other), GapAt(to, other));
            onUses[other] = other == use
                ? vertex
                : _uses[other].FootOf(vertex.Point, from.OnUses[other], to.OnUses[other], fraction, gapNearBy);
        }

        // Where one face overhangs another, the foot stays at a station. Two vertices there would give the other face a needle.
        bool joinsFrom = from.IsCollapsed || IsAt(from, onUses), joinsTo = from.IsCollapsed || (!joinsFrom && IsAt(to, onUses));
        SharedVertex shared = joinsFrom ? from.Vertex : joinsTo ? to.Vertex : new(Station.Amid(onUses));
        from.Next = new(onUses, shared) { Next = to, IsCollapsed = joinsTo };
        from.IsCollapsed = joinsFrom;
        return from.Next;

        double GapAt(Station station, int other) => station.OnUses[other].Point.DistanceTo(station.OnUses[use].Point);
    }

    private static bool IsAt(Station station, BoundaryVertex[] onUses)
    {
        for (int use = 0; use < onUses.Length; use++)
        {
            if (onUses[use].T == station.OnUses[use].T)
            {
                return true;
            }
        }

        return false;
    }

    private void RefineChords()
    {
        if (IsOneStraightChord)
        {
            _first!.Sag = Enumerable.Range(0, _uses.Count).Max(use => ChordOf(use, _first).SagAtEnds);
            return;
        }

        for (Station? station = _first; station?.Next is { } next; station = next)
        {
            Refine(station, depth: 0);
        }
    }

    private void Refine(Station station, int depth)
    {
        station.Sag = 0;
        for (int use = 0; use < _uses.Count; use++)
        {
            (double? split, double sag) = _uses[use].Test.Of(ChordOf(use, station), depth);
            if (split is double splitAt)
            {
                Split(station, use, splitAt, depth + 1);
                return;
            }

            station.Sag = Math.Max(station.Sag, sag);
        }
    }

    private void Split(Station station, int use, double t, int depth)
    {
        Station between = Insert(station, use, _uses[use].Curve.VertexAt(t));
        Refine(station, depth);
        Refine(between, depth);
    }

    /// <summary>The chord from a station to the next, in a use's own direction.</summary>
    private Chord ChordOf(int index, Station station)
    {
        EdgeUse use = _uses[index];
        BoundaryVertex from = SeenBy(station), to = SeenBy(station.Next!);
        return use.IsReversed ? new(use.Curve, to, from) : new(use.Curve, from, to);

        // Across a wide gap a face is meshed to its own vertex, since no refinement could bring it within tolerance of the shared one.
        BoundaryVertex SeenBy(Station end)
        {
            BoundaryVertex own = end.OnUses[index];
            return own.Point.DistanceTo(end.Vertex.Point) <= use.Face.Criteria.MaxGap ? own with { Point = end.Vertex.Point } : own;
        }
    }
}
