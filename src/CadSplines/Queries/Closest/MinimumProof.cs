using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CadSplines;

/// <summary>A quick proof that no point of a patch is nearer than a local minimum which is already known.</summary>
/// <remarks>
/// It halves the excess of <see cref="SquaredDistance"/> itself, which is several times cheaper than squaring each half of the patch.
/// A part is settled if its coefficients are positive, or if it holds the minimum and is convex. The halves inherit the whole's
/// round-off, so every test must pass by more than that, and ties are left undecided.
/// </remarks>
internal struct MinimumProof
{
    /// <summary>If the proof came upon a nearer point, where that is. Otherwise both are NaN.</summary>
    public double NearerU, NearerV;

    /// <summary>A part takes more halvings than this only if the foot lies within about 1e-5 of it, and outside.</summary>
    private const int MaxDepth = 32;

    /// <summary>Bounds the work where the distance is nearly least along a whole curve.</summary>
    private const int MaxHalvings = 64;

    /// <summary>The roundings in a coefficient of the square, besides those of its sum over the control points.</summary>
    private const int RoundingsInSquare = 16;

    private readonly double _footU, _footV, _roundOff;
    private readonly int _height, _width, _room;
    private int _halvings;

    /// <summary>Prepares a proof.</summary>
    /// <param name="layout">That of the patch.</param>
    /// <param name="mostTerm">A bound on |A|² + d² w².</param>
    /// <param name="footU">The foot's fraction of the patch in u, or NaN if it lies in another patch.</param>
    /// <param name="footV">Its fraction in v.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MinimumProof(PatchLayout layout, double mostTerm, double footU, double footV)
    {
        (_footU, _footV) = (footU, footV);
        (_height, _width) = (layout.SquareHeight, layout.SquareWidth);
        _room = BernsteinTable.Room(_height, _width);
        NearerU = NearerV = double.NaN;

        // Each level of each of de Casteljau's triangles rounds once more.
        _roundOff = (layout.Size + RoundingsInSquare + (MaxDepth * Math.Max(_height, _width))) * Real.Epsilon * mostTerm;
    }

    /// <summary>The working space that a layout needs, the excess included.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Room(PatchLayout layout) => (MaxDepth + 3) * BernsteinTable.Room(layout.SquareHeight, layout.SquareWidth);

    /// <summary>Whether the proof succeeds on the excess at the foot's distance. It overwrites that and the room after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Holds(Span<Lane4> excess) => _height == 1
        ? HoldsOnCurve(MemoryMarshal.Cast<Lane4, double>(excess), 0, 1, depth: 0)
        : HoldsOnPatch(excess, Interval.Unit, Interval.Unit, downIsU: true, depth: 0);

    /// <summary>The proof on a part of a curve, from one fraction to another. A single row is taken number by number.</summary>
    [MethodImpl(Compile.Optimised)]
    private bool HoldsOnCurve(Span<double> numbers, double start, double end, int depth)
    {
        Span<double> part = numbers[.._width], before = numbers.Slice(_width, _width);
        if (part[0] < -_roundOff || part[^1] < -_roundOff)
        {
            (NearerU, NearerV) = (part[0] < part[^1] ? start : end, 0);
            return false;
        }

        bool isPositive = part[0] > _roundOff, rises = true, falls = true, isConvex = true;
        double rise = double.NegativeInfinity, roundOff = _roundOff;
        for (int k = 1; k < part.Length; k++)
        {
            double next = part[k] - part[k - 1];
            isPositive &= part[k] > roundOff;
            rises &= next >= 2 * roundOff;
            falls &= next <= -2 * roundOff;
            isConvex &= next - rise > 4 * roundOff;
            rise = next;
        }

        bool holdsFoot = _footU >= start & _footU <= end;
        if (isPositive | (holdsFoot & (isConvex | (_footU == start & rises) | (_footU == end & falls))))
        {
            return true;
        }

        if (depth == MaxDepth || _halvings++ == MaxHalvings)
        {
            return false;
        }

        for (int level = 0; level < before.Length; level++)
        {
            before[level] = part[0];
            for (int k = 1; k < part.Length - level; k++)
            {
                part[k - 1] = (part[k - 1] + part[k]) * 0.5;
            }
        }

        double middle = (start + end) / 2;
        return HoldsOnCurve(numbers[_width..], start, middle, depth + 1) && HoldsOnCurve(numbers, middle, end, depth + 1);
    }

    /// <summary>The proof on a part of a patch.</summary>
    /// <param name="lanes">The part's table, which has a coefficient that is not positive, and the room after it.</param>
    /// <param name="down">The fractions of the patch that the part covers down its columns.</param>
    /// <param name="along">Those along its rows.</param>
    /// <param name="downIsU">Whether the columns run along u.</param>
    /// <param name="depth">How often the patch was halved to give the part.</param>
    [MethodImpl(Compile.Optimised)]
    private bool HoldsOnPatch(Span<Lane4> lanes, Interval down, Interval along, bool downIsU, int depth)
    {
        BernsteinTable part = new(lanes, downIsU ? _height : _width, downIsU ? _width : _height);
        if (FindsNearerCorner(part, down, along, downIsU))
        {
            return false;
        }

        BernsteinTable transpose = new(lanes[(2 * _room)..], part.Width, part.Height);
        part.Transpose(transpose.Lanes);

        // Away from the foot the two directions take turns, which is cheaper than choosing.
        bool turn = true;
        double footDown = downIsU ? _footU : _footV, footAlong = downIsU ? _footV : _footU;
        if (footDown >= down.Start & footDown <= down.End & footAlong >= along.Start & footAlong <= along.End)
        {
            Trend inColumns = part.Down(_roundOff), inRows = transpose.Down(_roundOff);
            if (IsLeastAtFoot(part, inColumns, inRows, footDown, footAlong))
            {
                return true;
            }

            turn = inRows.Slack > inColumns.Slack;
        }

        if (depth == MaxDepth || _halvings++ == MaxHalvings)
        {
            return false;
        }

        if (turn)
        {
            (down, along, downIsU) = (along, down, !downIsU);
        }

        // The half that is searched first goes behind the other, which must outlast it.
        Span<Lane4> before = lanes[_room..], after = lanes;
        (turn ? ref transpose : ref part).Halve(before, after, out double leastBefore, out double leastAfter);
        double middle = (down.Start + down.End) / 2;
        return (leastBefore > _roundOff || HoldsOnPatch(before, new Interval(down.Start, middle), along, downIsU, depth + 1))
            && (leastAfter > _roundOff || HoldsOnPatch(after, new Interval(middle, down.End), along, downIsU, depth + 1));
    }

    /// <summary>The excess must be convex, except across a boundary that the foot lies on and that the excess falls towards.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool IsLeastAtFoot(in BernsteinTable part, in Trend inColumns, in Trend inRows, double footDown, double footAlong)
    {
        bool heldDown = (footDown == 0 && inColumns.Sign > 0) || (footDown == 1 && inColumns.Sign < 0);
        bool heldAlong = (footAlong == 0 && inRows.Sign > 0) || (footAlong == 1 && inRows.Sign < 0);
        return heldDown || heldAlong
            ? (heldDown || inColumns.LeastBend > 0) && (heldAlong || inRows.LeastBend > 0)
            : part.IsConvex(inColumns, inRows, _roundOff);
    }

    /// <summary>A corner's coefficient is the excess there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool FindsNearerCorner(in BernsteinTable part, Interval down, Interval along, bool downIsU)
    {
        int lastRow = (part.Height - 1) * part.Stride, last = part.Stride - 1;
        Lane4 corners = new(part.Lanes[0].X, part.Lanes[last].W, part.Lanes[lastRow].X, part.Lanes[lastRow + last].W);
        double least = corners.Least;
        if (!(least < -_roundOff))
        {
            return false;
        }

        int corner = corners.IndexOf(least);
        double atDown = corner < 2 ? down.Start : down.End, atAlong = corner % 2 == 0 ? along.Start : along.End;
        NearerU = downIsU ? atDown : atAlong;
        NearerV = downIsU ? atAlong : atDown;
        return true;
    }
}
