using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CadSplines;

/// <summary>The first derivative of a curve as a table of Bézier pieces.</summary>
/// <remarks>It is made from differences of control points, not of Bézier points, which would lose digits on a short span.</remarks>
internal sealed class Hodograph
{
    private readonly KnotVector _knots;
    private readonly CurveEvaluator _curve;
    private readonly SpanIndex _pieces;
    private readonly double[] _binomials;
    private readonly Lane4[] _table;

    public Hodograph(KnotVector knots, ControlNet net, CurveEvaluator curve)
    {
        int degree = knots.Degree;
        (_knots, _curve, _pieces, _binomials) = (knots, curve, knots.Spans, Bernstein.Binomials(degree - 1));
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
        Lane4 point = Bernstein.Value(_curve.PointsOf(piece), _curve.Binomials, fraction);
        return point.Slope(Bernstein.Value(PointsOf(piece), _binomials, fraction));
    }

    /// <summary>The derivatives at parameters that are not yet checked.</summary>
    public void At(ReadOnlySpan<double> parameters, Span<Vec3> results)
    {
        for (int i = 0; i < parameters.Length; i++)
        {
            results[i] = At(_knots.Admit(parameters[i], nameof(parameters), i));
            int piece = _curve.PieceOfRun(parameters, i);
            if (piece >= 0)
            {
                i += Run(piece, parameters[(i + 1)..], MemoryMarshal.Cast<Vec3, Point3>(results[(i + 1)..]));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<Lane4> PointsOf(int piece) => new(_table, piece * _binomials.Length, _binomials.Length);

    /// <summary>Evaluates four parameters at a time within one piece, by the very operations of <see cref="At(double)"/>.</summary>
    /// <returns>How many were evaluated.</returns>
    [MethodImpl(Compile.Optimised)]
    private int Run(int piece, ReadOnlySpan<double> parameters, Span<Point3> results)
    {
        ReadOnlySpan<Lane4> quads = MemoryMarshal.Cast<double, Lane4>(parameters);
        ReadOnlySpan<LaneFields> points = MemoryMarshal.Cast<Lane4, LaneFields>(_curve.PointsOf(piece));
        ReadOnlySpan<LaneFields> slopes = MemoryMarshal.Cast<Lane4, LaneFields>(PointsOf(piece));
        ReadOnlySpan<double> pointBinomials = _curve.Binomials[..points.Length], slopeBinomials = _binomials.AsSpan(0, slopes.Length);
        Lane4 start = Lane4.All(_pieces.Breaks[piece]), end = Lane4.All(_pieces.Breaks[piece + 1]), width = end - start;
        int quad = 0;
        for (; quad < quads.Length && quads[quad].AllWithin(start, end); quad++)
        {
            Lane4 t = (quads[quad] - start) / width;
            PointQuad point = PointQuad.OnBezier(points, pointBinomials, t);
            point.Slope(PointQuad.OnBezier(slopes, slopeBinomials, t), out Lane4 x, out Lane4 y, out Lane4 z);
            Lane4.Store(x, y, z, results[(4 * quad)..]);
        }

        return 4 * quad;
    }
}
