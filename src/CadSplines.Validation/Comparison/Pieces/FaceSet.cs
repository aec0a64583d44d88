namespace CadSplines.Validation.Comparison;

/// <summary>Some faces of one model, as one surface. Distances beyond a reach count as infinite.</summary>
internal sealed class FaceSet
{
    /// <summary>How many faces a point is measured against. Without a bound, a nest of concentric faces is quadratic.</summary>
    private const int MaxCandidates = 64;

    private readonly MatchItem[] _items;
    private readonly BoxTree _boxes;
    private readonly Lazy<(BoundaryIndex Index, int[] FaceOfSpan)> _boundary;

    /// <param name="items">Items that are faces.</param>
    /// <param name="tolerance">That of the comparison.</param>
    /// <param name="reach">The largest distance of interest.</param>
    public FaceSet(MatchItem[] items, double tolerance, double reach)
    {
        (_items, Reach) = (items, reach);
        _boxes = new BoxTree(items.Select(item => Signature.BoxOf(item.ShapeSignature(tolerance))));
        _boundary = new(IndexBoundary);
    }

    public double Reach { get; }

    public IReadOnlyList<MatchItem> Items => _items;

    public TrimmedSurface this[int face] => ((FaceEntity)_items[face].Geometry).Face;

    /// <summary>The faces that come within reach of a point.</summary>
    public IEnumerable<int> Holding(Point3 point) => Candidates(point).Where(face => this[face].ClosestPoint(point).Distance <= Reach);

    /// <summary>The distance to the nearest face, or to the first found that is near enough.</summary>
    public double DistanceTo(Point3 point, double nearEnough)
    {
        double least = double.PositiveInfinity;
        foreach (int face in Candidates(point).TakeWhile(_ => least > nearEnough))
        {
            least = Math.Min(least, this[face].ClosestPoint(point).Distance);
        }

        return least <= Reach ? least : double.PositiveInfinity;
    }

    /// <summary>The distance to the nearest boundary of any face, or of any but one.</summary>
    public double DistanceToBoundary(Point3 point, int? except = null)
    {
        (BoundaryIndex index, int[] faceOfSpan) = _boundary.Value;
        return index.Nearest(point, Reach, span => faceOfSpan[span] != except)?.Point.DistanceTo(point) ?? double.PositiveInfinity;
    }

    private IEnumerable<int> Candidates(Point3 point) =>
        _boxes.Near(point, Reach).OrderBy(face => _boxes[face].Diagonal).Take(MaxCandidates);

    private (BoundaryIndex, int[]) IndexBoundary()
    {
        (BoundarySpan Span, int Face)[] spans =
        [
            .. from face in Enumerable.Range(0, _items.Length)
               from trim in this[face].Boundary.Trims
               from span in trim.Spans
               select (span, face),
        ];
        return (new BoundaryIndex(Array.ConvertAll(spans, each => each.Span)), Array.ConvertAll(spans, each => each.Face));
    }
}
