namespace CadSplines;

/// <summary>
/// The end points of a list of curves, which is all that chaining needs of them. A point is named by the directed piece that starts there.
/// </summary>
internal sealed class CurveEnds
{
    /// <summary>Stands for the ends of a curve that is absent. It is in no box, and near no point.</summary>
    private static readonly Point3 Nowhere = new(double.NaN, double.NaN, double.NaN);

    // The start and then the end of each curve.
    private readonly Point3[] _points;

    /// <param name="curves">The curves. A null keeps its place in the numbering, and meets nothing.</param>
    public CurveEnds(IReadOnlyList<NurbsCurve?> curves)
    {
        _points = new Point3[2 * curves.Count];
        for (int index = 0; index < curves.Count; index++)
        {
            DirectedPiece piece = new(index);
            _points[SlotOf(piece)] = curves[index]?.StartPoint ?? Nowhere;
            _points[SlotOf(piece.Reversed)] = curves[index]?.EndPoint ?? Nowhere;
        }
    }

    private CurveEnds(Point3[] points) => _points = points;

    /// <summary>The number of curves.</summary>
    public int Count => _points.Length / 2;

    public Box3 Box => Box3.Around(_points);

    /// <summary>Every curve in the list's order, first forwards and then reversed.</summary>
    public IEnumerable<DirectedPiece> BothWays => Enumerable.Range(0, _points.Length).Select(PieceAt);

    // Threads that race here build equal trees.
    private BoxTree Tree => field ??= new BoxTree(_points);

    public Point3 StartOf(DirectedPiece piece) => _points[SlotOf(piece)];

    public Point3 EndOf(DirectedPiece piece) => StartOf(piece.Reversed);

    /// <summary>The gap that is left if one piece follows another.</summary>
    public double Gap(DirectedPiece previous, DirectedPiece next) => EndOf(previous).DistanceTo(StartOf(next));

    /// <summary>The images of the ends under a map, as those of pcurves on their surface.</summary>
    public CurveEnds Map(Converter<Point3, Point3> map) => new(Array.ConvertAll(_points, map));

    /// <summary>The other pieces that start within a distance of this one's start, in the order of <see cref="BothWays"/>.</summary>
    public IEnumerable<DirectedPiece> StartingNear(DirectedPiece piece, double distance) => Tree.Near(StartOf(piece), distance)
        .Select(PieceAt)
        .Where(other => other != piece && StartOf(other).DistanceTo(StartOf(piece)) <= distance);

    /// <summary>Whether no other piece starts within a tolerance of this one's start.</summary>
    public bool IsLoose(DirectedPiece piece, double tolerance) => FindAtStartOf(piece, tolerance, slotsBelow: _points.Length) is null;

    /// <summary>Some piece that starts within a tolerance of this one's start and comes before it in <see cref="BothWays"/>.</summary>
    public DirectedPiece? EarlierAtStartOf(DirectedPiece piece, double tolerance) => FindAtStartOf(piece, tolerance, SlotOf(piece));

    /// <summary>Whether one piece comes before another in <see cref="BothWays"/>.</summary>
    public static bool Precedes(DirectedPiece piece, DirectedPiece other) => SlotOf(piece) < SlotOf(other);

    private static int SlotOf(DirectedPiece piece) => (2 * piece.Index) + (piece.IsReversed ? 1 : 0);

    private static DirectedPiece PieceAt(int slot) => new(slot / 2, IsReversed: slot % 2 == 1);

    private DirectedPiece? FindAtStartOf(DirectedPiece piece, double tolerance, int slotsBelow)
    {
        int own = SlotOf(piece);
        DirectedPiece? found = null;
        Tree.Any(Tree[own].Inflate(tolerance), slot =>
        {
            if (slot < slotsBelow && slot != own && _points[own].DistanceTo(_points[slot]) <= tolerance)
            {
                found = PieceAt(slot);
            }

            return found is not null;
        });
        return found;
    }
}
