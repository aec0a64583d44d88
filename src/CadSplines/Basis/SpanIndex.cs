using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>The pieces of a knot vector (its spans that are not empty), with buckets that find one in constant time.</summary>
internal sealed class SpanIndex
{
    private readonly int[] _firstPieceOfBucket;
    private readonly double _bucketsPerUnit;

    public SpanIndex(KnotVector knots)
    {
        int count = 0;
        for (int span = knots.Degree; span < knots.PointCount; span++)
        {
            count += knots[span] < knots[span + 1] ? 1 : 0;
        }

        Spans = new int[count];
        Breaks = new double[count + 1];
        for (int span = knots.Degree, piece = 0; piece < count; span++)
        {
            if (knots[span] < knots[span + 1])
            {
                (Spans[piece], Breaks[piece], Breaks[piece + 1]) = (span, knots[span], knots[span + 1]);
                piece++;
            }
        }

        _bucketsPerUnit = Math.Min(2 * count / knots.Domain.Length, double.MaxValue);
        _firstPieceOfBucket = new int[BucketOf(Breaks[count]) + 2];
        for (int bucket = 0, piece = 0; bucket < _firstPieceOfBucket.Length; bucket++)
        {
            while (piece + 1 < count && BucketOf(Breaks[piece + 1]) < bucket)
            {
                piece++;
            }

            _firstPieceOfBucket[bucket] = piece;
        }
    }

    /// <summary>Piece i runs from break i to break i + 1.</summary>
    public double[] Breaks { get; }

    /// <summary>The span of each piece.</summary>
    public int[] Spans { get; }

    public int Count => Spans.Length;

    public Interval DomainOf(int piece) => new(Breaks[piece], Breaks[piece + 1]);

    /// <summary>The piece that holds a parameter of the domain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PieceAt(double t)
    {
        int bucket = BucketOf(t), low = _firstPieceOfBucket[bucket], high = _firstPieceOfBucket[bucket + 1];
        while (high - low > 1)
        {
            int middle = (low + high) >>> 1;
            if (Breaks[middle] <= t)
            {
                low = middle;
            }
            else
            {
                high = middle - 1;
            }
        }

        // Written as a sum so that it compiles without a branch, which random parameters would defeat.
        return low + ((high - low) * (Breaks[high] <= t ? 1 : 0));
    }

    /// <summary>The span that holds a parameter of the domain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SpanAt(double t) => Spans[PieceAt(t)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BucketOf(double t) => (int)((t - Breaks[0]) * _bucketsPerUnit);
}
