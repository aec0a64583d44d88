using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>
/// The tight box of some curves by branch and bound: pieces are halved while their hulls stand out of the box of points reached.
/// </summary>
internal sealed class CurveBounds(double tolerance)
{
    /// <summary>Bounds the work. Beyond it the box still holds the curves, but is less tight.</summary>
    private const int MaxSplits = 200_000;

    /// <summary>Pieces that wait on the stack at one time, in all but long curves.</summary>
    private const int UsualPieces = 64;

    private LaneBox _reached = LaneBox.Empty, _proven = LaneBox.Empty;
    private int _splits;

    /// <summary>A box that holds the curves, and stands out by at most the tolerance from them and the points.</summary>
    public Box3 Box => _proven.Union(_reached).ToBox3();

    public static Box3 Of(NurbsCurve curve, double tolerance)
    {
        CurveBounds bounds = new(Math.Max(tolerance, curve.Net.Resolution));
        bounds.Add(curve);
        return bounds.Box;
    }

    /// <summary>Adds a point of the geometry. The more of them come first, the less halving the curves need.</summary>
    public void Add(Point3 point) => _reached = _reached.Union(Lane4.Of(point));

    [MethodImpl(Compile.Optimised)]
    public void Add(NurbsCurve curve)
    {
        KnotVector knots = curve.Knots;
        int rowSize = knots.Degree + 2, size = 0;
        Lane4[] stack = Pool<Lane4>.Rent(UsualPieces * rowSize);

        // All knots come first, so that every extreme has been approached before any is refined.
        for (int span = knots.Degree; span < knots.PointCount; span++)
        {
            if (knots[span] < knots[span + 1])
            {
                Span<Lane4> row = RowAt(ref stack, size, rowSize);
                row[0] = Lane4.Of(CurveSpans.Extract(knots, curve.Net, span, row[1..]));
                _reached = _reached.Union(PointOf(row, 1)).Union(PointOf(row, rowSize - 1));
                size += Settle(row, slack: 0) ? 0 : rowSize;
            }
        }

        Refine(stack, size, rowSize);
    }

    /// <summary>Adds one piece, given its homogeneous Bézier points as offsets from an origin.</summary>
    public void Add(Point3 origin, ReadOnlySpan<Lane4> points)
    {
        int rowSize = points.Length + 1;
        Lane4[] stack = Pool<Lane4>.Rent(UsualPieces * rowSize);
        stack[0] = Lane4.Of(origin);
        points.CopyTo(stack.AsSpan(1));
        _reached = _reached.Union(PointOf(stack, 1)).Union(PointOf(stack, rowSize - 1));
        Refine(stack, rowSize, rowSize);
    }

    /// <summary>A row is a piece's origin, followed by its homogeneous points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lane4 PointOf(ReadOnlySpan<Lane4> row, int index) => row[0] + (row[index] * (1 / row[index].W));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<Lane4> RowAt(ref Lane4[] stack, int start, int rowSize)
    {
        if (start + rowSize > stack.Length)
        {
            Grow(ref stack);
        }

        return stack.AsSpan(start, rowSize);
    }

    private static void Grow(ref Lane4[] stack)
    {
        Lane4[] larger = Pool<Lane4>.Rent(2 * stack.Length);
        stack.CopyTo(larger, 0);
        Pool<Lane4>.Return(stack);
        stack = larger;
    }

    /// <summary>Works off a stack of rows whose ends have been reached, and returns it to the pool.</summary>
    [MethodImpl(Compile.Optimised)]
    private void Refine(Lane4[] stack, int size, int rowSize)
    {
        while (size > 0)
        {
            if (Settle(stack.AsSpan(size - rowSize, rowSize), _splits < MaxSplits ? tolerance : double.PositiveInfinity))
            {
                size -= rowSize;
                continue;
            }

            Span<Lane4> before = RowAt(ref stack, size, rowSize), after = stack.AsSpan(size - rowSize, rowSize);
            before[0] = after[0];
            Bernstein.Halve(after[1..], before[1..], after[1..], rowSize - 2, stride: 1);
            _reached = _reached.Union(PointOf(after, 1));
            _splits++;
            size += rowSize;
        }

        Pool<Lane4>.Return(stack);
    }

    /// <summary>Takes a piece's hull into the box if it stands out by no more than the slack. Its ends are in the box already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Settle(ReadOnlySpan<Lane4> row, double slack)
    {
        LaneBox hull = _reached;
        for (int i = 2; i < row.Length - 1; i++)
        {
            hull = hull.Union(PointOf(row, i));
        }

        Lane4 excess = Lane4.Max(_reached.Min - hull.Min, hull.Max - _reached.Max);
        if (excess.X > slack || excess.Y > slack || excess.Z > slack)
        {
            return false;
        }

        _proven = _proven.Union(hull);
        return true;
    }

    /// <summary>A box on vector lanes. The fourth lane means nothing.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct LaneBox(Lane4 min, Lane4 max)
    {
        public readonly Lane4 Min = min, Max = max;

        public static LaneBox Empty => new(Lane4.All(double.PositiveInfinity), Lane4.All(double.NegativeInfinity));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public LaneBox Union(Lane4 point) => new(Lane4.Min(Min, point), Lane4.Max(Max, point));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public LaneBox Union(in LaneBox other) => new(Lane4.Min(Min, other.Min), Lane4.Max(Max, other.Max));

        public Box3 ToBox3() => new(new Point3(Min.X, Min.Y, Min.Z), new Point3(Max.X, Max.Y, Max.Z));
    }
}
