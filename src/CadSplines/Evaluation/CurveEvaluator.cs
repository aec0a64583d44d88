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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Point3 PointAt(double t, string name, int index = -1) =>
        t >= _domain.Start && t < _domain.End ? PointInside(t) : PointAtEnd(t, name, index);

    public void PointsAt(ReadOnlySpan<double> parameters, Span<Point3> results)
    {
        for (int i = 0; i < parameters.Length; i++)
        {
            double t = parameters[i];
            results[i] = PointAt(t, nameof(parameters), i);

            // If the fourth parameter on is in this piece too, those between probably are, and go four at a time.
            if (Lane4.IsAccelerated && i + 4 < parameters.Length && _domain.Contains(t))
            {
                int piece = _pieces.PieceAt(t);
                if (_pieces.DomainOf(piece).Contains(parameters[i + 4]))
                {
                    i += Run(piece, parameters[(i + 1)..], results[(i + 1)..]);
                }
            }
        }
    }

    /// <summary>The homogeneous point of a piece, as an offset from the first control point of its span.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lane4 OffsetAt(int piece, double fraction) => Bernstein.Value(Row(piece)[1..], _binomials, fraction);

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
    private int Run(int piece, ReadOnlySpan<double> parameters, Span<Point3> results)
    {
        ReadOnlySpan<Lane4> quads = MemoryMarshal.Cast<double, Lane4>(parameters);
        ReadOnlySpan<LaneFields> row = MemoryMarshal.Cast<Lane4, LaneFields>(Row(piece)), points = row[1..];
        ReadOnlySpan<double> binomials = _binomials.AsSpan(0, points.Length);
        Lane4 start = Lane4.All(_pieces.Breaks[piece]), end = Lane4.All(_pieces.Breaks[piece + 1]);
        Lane4 width = end - start, one = Lane4.All(1);
        int quad = 0;
        for (; quad < quads.Length && quads[quad].AllWithin(start, end); quad++)
        {
            Lane4 t = (quads[quad] - start) / width, rest = one - t, power = one;
            Lane4 x = Lane4.All(points[0].X), y = Lane4.All(points[0].Y), z = Lane4.All(points[0].Z), w = Lane4.All(points[0].W);
            for (int i = 1; i < points.Length; i++)
            {
                power *= t;
                Lane4 factor = power * binomials[i];
                ref readonly LaneFields point = ref points[i];
                x = (x * rest) + (factor * point.X);
                y = (y * rest) + (factor * point.Y);
                z = (z * rest) + (factor * point.Z);
                w = (w * rest) + (factor * point.W);
            }

            Lane4 scale = one / w;
            Lane4.Store(
                Lane4.All(row[0].X) + (x * scale), Lane4.All(row[0].Y) + (y * scale), Lane4.All(row[0].Z) + (z * scale),
                results[(4 * quad)..]);
        }

        return 4 * quad;
    }
}
