namespace CadSplines.Meshing;

/// <summary>Finds the chords that cut right through a face where it is narrower than they sag, and so would lose that part.</summary>
internal sealed class CuttingChords
{
    /// <summary>A curve can bulge by this factor more than its quarter points show.</summary>
    private const double BulgeMargin = 1.5;

    /// <summary>A vertex within a few steps of the grid from a side touches it: the triangle between them may have no area.</summary>
    private const double TouchDistance = 4.0 / GridPoint.Size;

    private readonly Polygon _polygon;
    private readonly Func<BoundaryVertex, Point2> _toPlane;
    private readonly IntegerGrid _grid;

    /// <summary>Lent until <see cref="Find"/> is done.</summary>
    private readonly PlaneSegment[] _sides;

    /// <param name="polygon">The loops, with the face to their left.</param>
    /// <param name="toPlane">A vertex's point in the plane of the triangulation.</param>
    public CuttingChords(Polygon polygon, Func<BoundaryVertex, Point2> toPlane)
    {
        _polygon = polygon;
        _toPlane = toPlane;
        _grid = IntegerGrid.Around(polygon.Vertices.Select(toPlane));
        _sides = Pool<PlaneSegment>.Rent(polygon.Vertices.Count);
    }

    /// <summary>The indices of those chords. It is called once.</summary>
    /// <remarks>
    /// Pairs are found by sweep and prune, which takes one sort and meets few pairs on a boundary. A <see cref="BoxTree"/>, built anew
    /// for each face and each round of halving, takes about five times as long on the faces of real files.
    /// </remarks>
    public HashSet<int> Find()
    {
        int count = _grid.HasArea ? _polygon.Vertices.Count : 0;
        (int[] order, double[] starts) = (new int[count], new double[count]);
        for (int i = 0; i < count; i++)
        {
            Chord chord = _polygon.ChordAt(i);
            _sides[i] = new PlaneSegment(InUnitSquare(chord.From), InUnitSquare(chord.To));
            (order[i], starts[i]) = (i, Math.Min(SweepPosition(_sides[i].From), SweepPosition(_sides[i].To)));
        }

        Array.Sort(starts, order);
        HashSet<int> found = [];
        for (int i = 0; i < order.Length; i++)
        {
            int one = order[i];
            double end = Math.Max(SweepPosition(_sides[one].From), SweepPosition(_sides[one].To));
            for (int j = i + 1; j < order.Length && starts[j] <= end; j++)
            {
                int other = order[j];
                if (Cuts(one, other))
                {
                    found.Add(one);
                }

                if (Cuts(other, one))
                {
                    found.Add(other);
                }
            }
        }

        Pool<PlaneSegment>.Return(_sides);
        return found;
    }

    /// <summary>The sweep is oblique, since many sides lie along one axis.</summary>
    private static double SweepPosition(Point2 point) => point.X + (Math.E * point.Y);

    /// <summary>If the other side reaches beyond the chord's own curve, the loops themselves cross, and halving is no use.</summary>
    private bool Cuts(int side, int other) => _sides[side].Overhang(_sides[other]) is double depth && depth < BulgeMargin * Bulge(side);

    /// <summary>How far a chord's curve reaches to the right of it, times the chord's length.</summary>
    private double Bulge(int side)
    {
        Point2[] curve = Array.ConvertAll(_polygon.ChordAt(side).QuarterPoints(), InUnitSquare);
        PlaneSegment chord = new(curve[0], curve[^1]);
        return curve.Max(chord.RightOf);
    }

    private Point2 InUnitSquare(BoundaryVertex vertex) => _grid.InUnitSquare(_toPlane(vertex));

    private readonly record struct PlaneSegment(Point2 From, Point2 To)
    {
        private double Length { get; } = Math.Sqrt(((To.X - From.X) * (To.X - From.X)) + ((To.Y - From.Y) * (To.Y - From.Y)));

        /// <summary>How far a point is to the right, times the length.</summary>
        public double RightOf(Point2 point) => ((point.X - From.X) * (To.Y - From.Y)) - ((point.Y - From.Y) * (To.X - From.X));

        /// <summary>How far another reaches to the right, times the length. Null unless it crosses this segment or starts on it.</summary>
        public double? Overhang(in PlaneSegment other)
        {
            double start = RightOf(other.From), end = RightOf(other.To), touch = TouchDistance * Length;
            if (Math.Abs(start) <= touch)
            {
                double along = ((other.From.X - From.X) * (To.X - From.X)) + ((other.From.Y - From.Y) * (To.Y - From.Y));
                bool startsBetweenEnds = along > touch && along < (Length * Length) - touch;
                return startsBetweenEnds ? touch : null;
            }

            bool crosses = start * end < 0 && other.RightOf(From) * other.RightOf(To) < 0;
            return crosses ? Math.Max(touch, Math.Max(start, end)) : null;
        }
    }
}
