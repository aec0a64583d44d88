using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>The first derivative of a curve as a table of Bézier pieces.</summary>
/// <remarks>It is made from differences of control points, not of Bézier points, which would lose digits on a short span.</remarks>
internal sealed class Hodograph
{
    private readonly CurveEvaluator _curve;
    private readonly SpanIndex _pieces;
    private readonly double[] _binomials;
    private readonly Lane4[] _table;

    public Hodograph(KnotVector knots, ControlNet net, CurveEvaluator curve)
    {
        int degree = knots.Degree;
        (_curve, _pieces, _binomials) = (curve, knots.Spans, Bernstein.Binomials(degree - 1));
        _table = new Lane4[_pieces.Count * degree];
        for (int piece = 0; piece < _pieces.Count; piece++)
        {
            Piece(knots, net, _pieces.Spans[piece], _table.AsSpan(piece * degree, degree));
        }
    }

    /// <summary>Writes the p Bézier points of the homogeneous derivative on a span that is not empty.</summary>
    public static void Piece(KnotVector knots, ControlNet net, int span, Span<Lane4> points)
    {
        int degree = knots.Degree, first = span - degree;
        Point3 origin = net.Points[first];
        for (int i = first + 1; i <= span; i++)
        {
            Lane4 leg = net.Homogeneous(i, origin) - net.Homogeneous(i - 1, origin);
            points[i - first - 1] = leg * (degree / (knots[i + degree] - knots[i]));
        }

        BezierExtraction.FromSpan(knots, degree - 1, span, new Interval(knots[span], knots[span + 1]), points, stride: 1);
    }

    /// <summary>The derivative at a parameter of the domain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 At(double t)
    {
        int piece = _pieces.PieceAt(t);
        double fraction = _pieces.DomainOf(piece).FractionOf(t);
        ReadOnlySpan<Lane4> row = new(_table, piece * _binomials.Length, _binomials.Length);
        return _curve.OffsetAt(piece, fraction).Slope(Bernstein.Value(row, _binomials, fraction));
    }
}
