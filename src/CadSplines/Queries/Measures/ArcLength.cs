using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CadSplines;

/// <summary>
/// The length of a curve, by Gauss-Legendre quadrature on Bézier pieces, halved until two rules can be trusted and agree.
/// </summary>
internal readonly struct ArcLength
{
    /// <summary>The tolerance where a caller gives none, as a fraction of the curve's size: a hundredth of that on positions.</summary>
    public const double RelativeTolerance = 1e-11;

    /// <summary>Enough to halve a piece down to rounding.</summary>
    private const int MaxDepth = 60;

    /// <summary>
    /// The difference of these two rules estimates the error of the coarser, and so overestimates that of the result. Nodes go four
    /// at a time, so more of them cost less than more halving.
    /// </summary>
    private const int CoarseNodes = 12, FineNodes = 16;

    // Near a cusp the speed has a kink, and uneven weights give it a spike; either can hide between the nodes of both rules. So they are
    // trusted only where the legs are within about 45 degrees of the chord, the polygon is not much longer, and the weights are even.
    private const double LeastLegCosine = 0.7, MostPolygonRatio = 1.5, MostWeightRatio = 4;

    private readonly int _order;
    private readonly bool _hasWeights;
    private readonly SpeedRule _coarse, _fine;

    private ArcLength(int degree, bool hasWeights)
    {
        (_order, _hasWeights) = (degree + 1, hasWeights);
        _coarse = new SpeedRule(GaussRule.Of(CoarseNodes), degree);
        _fine = new SpeedRule(GaussRule.Of(FineNodes), degree);
    }

    /// <summary>Room for a piece at each depth, and for the legs of the last.</summary>
    private int StackSize => (MaxDepth + 2) * _order;

    public static Estimate Of(NurbsCurve curve, double tolerance)
    {
        KnotVector knots = curve.Knots;
        ArcLength length = new(knots.Degree, hasWeights: curve.Net.Weights is not null);
        Lane4[] stack = Pool<Lane4>.Rent(length.StackSize);
        double perSpan = tolerance / (knots.PointCount - knots.Degree);
        Estimate sum = default;
        for (int span = knots.Degree; span < knots.PointCount; span++)
        {
            if (knots[span] < knots[span + 1])
            {
                CurveSpans.Extract(knots, curve.Net, span, stack.AsSpan(0, length._order));
                sum = sum.Plus(length.Measure(stack, perSpan, depth: 0));
            }
        }

        Pool<Lane4>.Return(stack);
        return sum;
    }

    /// <summary>The length of one piece, given its homogeneous Bézier points.</summary>
    public static Estimate Of(ReadOnlySpan<Lane4> piece, double tolerance)
    {
        ArcLength length = new(piece.Length - 1, hasWeights: true);
        Lane4[] stack = Pool<Lane4>.Rent(length.StackSize);
        piece.CopyTo(stack);
        Estimate estimate = length.Measure(stack, tolerance, depth: 0);
        Pool<Lane4>.Return(stack);
        return estimate;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasEvenWeights(ReadOnlySpan<Lane4> piece)
    {
        Lane4 least = piece[0], most = piece[0];
        foreach (Lane4 point in piece)
        {
            least = Lane4.Min(least, point);
            most = Lane4.Max(most, point);
        }

        return most.W <= MostWeightRatio * least.W;
    }

    /// <summary>The length of the piece at the start of the stack, which it overwrites.</summary>
    [MethodImpl(Compile.Optimised)]
    private Estimate Measure(Span<Lane4> stack, double tolerance, int depth)
    {
        Span<Lane4> piece = stack[.._order], spare = stack.Slice(_order, _order), legs = spare[1..];
        Lane4 start = Cartesian(piece[0]), previous = start, reach = Lane4.Max(start, default(Lane4) - start);
        for (int i = 0; i < legs.Length; i++)
        {
            Lane4 point = Cartesian(piece[i + 1]);
            legs[i] = point - previous;
            reach = Lane4.Max(reach, Lane4.Max(point, default(Lane4) - point));
            previous = point;
        }

        ReadOnlySpan<LaneFields> legFields = MemoryMarshal.Cast<Lane4, LaneFields>(legs);
        Vec3 toEnd = (previous - start).Xyz;
        double chord = toEnd.Length, polygon = 0;
        bool followsChord = true;
        foreach (ref readonly LaneFields fields in legFields)
        {
            Vec3 leg = new(fields.X, fields.Y, fields.Z);
            double length = leg.Length;
            followsChord &= leg.Dot(toEnd) >= LeastLegCosine * length * chord;
            polygon += length;
        }

        double largest = Lane4.Max(Lane4.Max(Lane4.All(reach.X), Lane4.All(reach.Y)), Lane4.All(reach.Z)).X;
        double roundOff = 8 * Real.Epsilon * _order * largest;
        tolerance = tolerance > roundOff ? tolerance : roundOff;

        // The length lies between the chord's and the control polygon's.
        if (polygon - chord <= 2 * tolerance || depth == MaxDepth)
        {
            return new Estimate((polygon + chord) / 2, Math.Abs(polygon - chord) / 2);
        }

        if (followsChord && polygon <= MostPolygonRatio * chord && (!_hasWeights || HasEvenWeights(piece)))
        {
            ReadOnlySpan<LaneFields> points = MemoryMarshal.Cast<Lane4, LaneFields>(piece);
            double coarse = _hasWeights ? _coarse.OfRational(points) : _coarse.OfPolynomial(legFields);
            double fine = _hasWeights ? _fine.OfRational(points) : _fine.OfPolynomial(legFields);
            if (Math.Abs(fine - coarse) <= tolerance)
            {
                return new Estimate(fine, Math.Abs(fine - coarse));
            }
        }

        Bernstein.Halve(piece, before: spare, after: piece, _order - 1, stride: 1);
        Estimate before = Measure(stack[_order..], tolerance / 2, depth + 1);
        return before.Plus(Measure(stack, tolerance / 2, depth + 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lane4 Cartesian(Lane4 point) => _hasWeights ? point * (1 / point.W) : point;
}
