namespace CadSplines;

/// <summary>
/// The end points of a list of curves, which is all that chaining needs of them. A point is named by the directed piece that starts there.
/// </summary>
internal sealed class CurveEnds
{
    // The start and then the end of each curve.
    private readonly Point3[] _points;

    public CurveEnds(IReadOnlyList<NurbsCurve> curves)
    {
        _points = new Point3[2 * curves.Count];
        for (int index = 0; index < curves.Count; index++)
        {
            DirectedPiece piece = new(index);
            _points[SlotOf(piece)] = curves[index].StartPoint;
            _points[SlotOf(piece.Reversed)] = curves[index].EndPoint;
        }
    }

    /// <summary>Shares a tree that holds the start and then the end of each curve. Ends whose boxes are empty meet nothing.</summary>
    public CurveEnds(BoxTree ends)
    {
        _points = [.. Enumerable.Range(0, ends.Count).Select(slot => ends[slot].Min)];
        Tree = ends;
    }

    private CurveEnds(Point3[] points) => _points = points;

    /// <summary>The number of curves.</summary>
    public int Count => _points.Length / 2;

    public Box3 Box => Box3.Around(_points);

    /// <summary>Every curve in the list's order, first forwards and then reversed.</summary>
    public IEnumerable<DirectedPiece> BothWays => Enumerable.Range(0, _points.Length).Select(PieceAt);

    // Threads that race here build equal trees.
    private BoxTree Tree => field ??= new BoxTree(_points.Select(point => new Box3(point, point)));

    public Point3 StartOf(DirectedPiece piece) => _points[SlotOf(piece)];

    public Point3 EndOf(DirectedPiece piece) => StartOf(piece.Reversed);

    /// <summary>The gap that is left if one piece follows another.</summary>
    public double Gap(DirectedPiece previous, DirectedPiece next) => EndOf(previous).DistanceTo(StartOf(next));

    /// <summary>The images of the ends under a map, as those of pcurves on their surface.</summary>
    public CurveEnds Map(Converter<Point3, Point3> map) => new(Array.ConvertAll(_points, map));

    /// <summary>Some piece that starts within a tolerance of this one's start and comes before it in <see cref="BothWays"/>.</summary>
    public DirectedPiece? EarlierAtStartOf(DirectedPiece piece, double tolerance)
    {
        int own = SlotOf(piece);
        DirectedPiece? found = null;
        Tree.Any(Tree[own].Inflate(tolerance), slot =>
        {
            if (slot < own && _points[own].DistanceTo(_points[slot]) <= tolerance)
            {
                found = PieceAt(slot);
            }

            return found is not null;
        });
        return found;
    }

    private static int SlotOf(DirectedPiece piece) => (2 * piece.Index) + (piece.IsReversed ? 1 : 0);

    private static DirectedPiece PieceAt(int slot) => new(slot / 2, IsReversed: slot % 2 == 1);
}
