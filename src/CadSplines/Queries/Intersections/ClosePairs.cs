namespace CadSplines;

/// <summary>Lists the pairs of one curve's pieces that are close enough to be searched for contacts.</summary>
/// <remarks>Boxes serve most curves. Where they pair each piece with many, a <see cref="PiecePartition"/> takes over.</remarks>
internal sealed class ClosePairs
{
    // What boxes may cost before the curve counts as crowded: for any curve, and for each of its pieces.
    private const int FreeVisits = 10_000, VisitsPerPiece = 100;
    private const int FreePairs = 200, PairsPerPiece = 2;

    private readonly PreparedCurve _curve;
    private readonly double _tolerance, _roundOff;
    private readonly long _maxPairs;
    private readonly CancellationToken _cancellation;
    private readonly HashSet<long> _pairs = [];
    private long _visitsLeft;

    private ClosePairs(PreparedCurve curve, double tolerance, double roundOff, long maxPairs, CancellationToken cancellation) =>
        (_curve, _tolerance, _roundOff, _maxPairs, _cancellation) = (curve, tolerance, roundOff, maxPairs, cancellation);

    private List<CurvePiece> Pieces => _curve.Pieces;

    /// <summary>The pairs in the curve's order. Given a limit, null if there are more or they are too costly to find.</summary>
    public static IEnumerable<(CurvePiece Earlier, CurvePiece Later)>? Of(
        PreparedCurve curve, double tolerance, double roundOff, long? limit, CancellationToken cancellation)
    {
        long count = curve.Pieces.Count, maxPairs = limit ?? long.MaxValue;
        PieceTree tree = curve.BuildTree();
        ClosePairs search = Start(Math.Min(maxPairs, FreePairs + (PairsPerPiece * count)));
        if (search.TryBoxes(tree, FreeVisits + (VisitsPerPiece * count)))
        {
            return search.InOrder();
        }

        search = Start(maxPairs);
        bool isComplete = search.TryPartition() || (limit is null && search.TryBoxes(tree, long.MaxValue));
        return isComplete ? search.InOrder() : null;

        ClosePairs Start(long most) => new(curve, tolerance, roundOff, most, cancellation);
    }

    private IEnumerable<(CurvePiece, CurvePiece)> InOrder() =>
        _pairs.OrderBy(pair => pair).Select(pair => (Pieces[(int)(pair / Pieces.Count)], Pieces[(int)(pair % Pieces.Count)]));

    private bool TryPartition() => new PiecePartition(Pieces, _tolerance + (4 * _roundOff), Offer, _cancellation).TryOfferPairs();

    private bool TryBoxes(PieceTree tree, long maxVisits)
    {
        _visitsLeft = maxVisits;
        return Within(tree);
    }

    private bool Within(PieceTree tree) =>
        tree.Halves is not (PieceTree before, PieceTree after) || (Within(before) && Within(after) && Between(before, after));

    private bool Between(PieceTree a, PieceTree b)
    {
        _cancellation.ThrowIfCancellationRequested();
        if (--_visitsLeft < 0)
        {
            return false;
        }

        if (!a.Box.Inflate(_tolerance).Intersects(b.Box) || AreOnePlace(a.First, b.Last))
        {
            return true;
        }

        if (a.Halves is (PieceTree before, PieceTree after) && (b.Halves is null || a.Box.Diagonal >= b.Box.Diagonal))
        {
            return Between(before, b) && Between(after, b);
        }

        return b.Halves is (PieceTree otherBefore, PieceTree otherAfter)
            ? Between(a, otherBefore) && Between(a, otherAfter)
            : Offer(a.Start, b.Start);
    }

    private bool AreOnePlace(CurvePiece first, CurvePiece last) => last.EndPathLength - first.StartPathLength <= 2 * _tolerance;

    /// <summary>Keeps a pair unless it is plainly apart. False once there are too many.</summary>
    private bool Offer(int earlier, int later)
    {
        CurvePiece a = Pieces[earlier], b = Pieces[later];
        if (!AreOnePlace(a, b) && !_curve.AreMereNeighbours(a, b) && new PiecePair(a, b).Clearance <= _tolerance + _roundOff)
        {
            _pairs.Add(((long)earlier * Pieces.Count) + later);
        }

        return _pairs.Count <= _maxPairs;
    }
}
