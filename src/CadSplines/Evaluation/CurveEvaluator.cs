using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CadSplines;

/// <summary>A curve as a table of Bézier pieces, for fast evaluation. Each piece is measured from a control point of its own.</summary>
internal sealed class CurveEvaluator
{
    private readonly KnotVector _knots;
    private readonly SpanIndex _pieces;
    private readonly double[] _binomials;
    private readonly Lane4[] _table;
    private readonly Interval _domain;
    private readonly Point3 _end;

    /// <summary>The end point is given, so that a clamped curve ends at its last control point bit for bit.</summary>
    public CurveEvaluator(KnotVector knots, ControlNet net, Point3 end)
    {
        (_knots, _pieces, _domain, _end) = (knots, knots.Spans, knots.Domain, end);
        int degree = knots.Degree;
        _binomials = Bernstein.Binomials(degree);
        _table = new Lane4[_pieces.Count * (degree + 2)];
        for (int piece = 0; piece < _pieces.Count; piece++)
        {
            int span = _pieces.Spans[piece];
            Point3 origin = net.Points[span - degree];
            Span<Lane4> row = _table.AsSpan(piece * (degree + 2), degree + 2);
            row[0] = Lane4.Of(origin);
            for (int i = 0; i <= degree; i++)
            {
                row[i + 1] = net.Homogeneous(span - degree + i, origin);
            }

            BezierExtraction.FromSpan(_knots, span, _pieces.DomainOf(piece), row[1..], stride: 1);
        }
    }

    /// <summary>Those of the curve's degree.</summary>
    public ReadOnlySpan<double> Binomials => _binomials;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Point3 PointAt(double t, string name, int index = -1) =>
        t >= _domain.Start && t < _domain.End ? PointInside(t) : PointAtEnd(t, name, index);

    public void PointsAt(ReadOnlySpan<double> parameters, Span<Point3> results)
    {
        for (int i = 0; i < parameters.Length; i++)
        {
            results[i] = PointAt(parameters[i], nameof(parameters), i);
            int piece = PieceOfRun(parameters, i);
            if (piece >= 0)
            {
                i += Run(piece, parameters[(i + 1)..], results[(i + 1)..]);
            }
        }
    }

    /// <summary>A parameter's piece if the fourth one on lies in it too, so that those between probably do; otherwise −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PieceOfRun(ReadOnlySpan<double> parameters, int index)
    {
        if (!Lane4.IsAccelerated || index + 4 >= parameters.Length || !_domain.Contains(parameters[index]))
        {
            return -1;
        }

        int piece = _pieces.PieceAt(parameters[index]);
        return _pieces.DomainOf(piece).Contains(parameters[index + 4]) ? piece : -1;
    }

    /// <summary>The homogeneous Bézier points of a piece, as offsets from the first control point of its span.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Lane4> PointsOf(int piece) => Row(piece)[1..];

    /// <summary>A piece's origin, then its homogeneous Bézier points as offsets from that origin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<Lane4> Row(int piece) => new(_table, piece * (_binomials.Length + 1), _binomials.Length + 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Point3 PointInside(double t)
    {
        int piece = _pieces.PieceAt(t);
        ReadOnlySpan<Lane4> row = Row(piece);
        return Bernstein.Value(row[1..], _binomials, _pieces.DomainOf(piece).FractionOf(t)).Project(row[0]);
    }

    private Point3 PointAtEnd(double t, string name, int index) =>
        _knots.Admit(t, name, index) == _domain.End ? _end : PointInside(_domain.Start);

    /// <summary>Evaluates four parameters at a time within one piece, by the very operations of <see cref="PointInside"/>.</summary>
    /// <returns>How many were evaluated.</returns>
    [MethodImpl(Compile.Optimised)]
    private int Run(int piece, ReadOnlySpan<double> parameters, Span<Point3> results)
    {
        ReadOnlySpan<Lane4> quads = MemoryMarshal.Cast<double, Lane4>(parameters);
        ReadOnlySpan<LaneFields> row = MemoryMarshal.Cast<Lane4, LaneFields>(Row(piece)), points = row[1..];
        ReadOnlySpan<double> binomials = _binomials.AsSpan(0, points.Length);
        Lane4 start = Lane4.All(_pieces.Breaks[piece]), end = Lane4.All(_pieces.Breaks[piece + 1]), width = end - start;
        int quad = 0;
        for (; quad < quads.Length && quads[quad].AllWithin(start, end); quad++)
        {
            PointQuad.OnBezier(points, binomials, (quads[quad] - start) / width).Project(row[0], results[(4 * quad)..]);
        }

        return 4 * quad;
    }
}
