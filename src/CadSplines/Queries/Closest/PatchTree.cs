using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>The Bézier patches of a curve or a surface, under a tree of their boxes. Never changed once built.</summary>
internal sealed class PatchTree
{
    /// <summary>For each patch its origin, then its homogeneous points as offsets from that origin.</summary>
    private readonly Lane4[] _table;

    private readonly SpanIndex _inU, _inV;

    public PatchTree(PatchGrid grid)
    {
        (Grid, Layout, Resolution) = (grid, PatchLayout.Of(grid.KnotsU.Degree, grid.KnotsV.Degree), grid.Net.Resolution);
        (_inU, _inV) = (grid.KnotsU.Spans, grid.KnotsV.Spans);
        int count = _inU.Count * _inV.Count, size = Layout.Size;
        _table = new Lane4[count * (size + 1)];
        Lane4[] lows = new Lane4[count], highs = new Lane4[count];
        for (int patch = 0; patch < count; patch++)
        {
            int i = patch / _inV.Count, j = patch % _inV.Count, row = patch * (size + 1);
            Span<Lane4> points = new(_table, row + 1, size);
            _table[row] = Lane4.Of(grid.Extract(_inU.Spans[i], _inV.Spans[j], _inU.DomainOf(i), _inV.DomainOf(j), points));
            NormaliseAndEnclose(points, _table[row], out lows[patch], out highs[patch]);
        }

        Boxes = new WideBoxTree(lows, highs);
    }

    public PatchGrid Grid { get; }

    public PatchLayout Layout { get; }

    /// <summary>Box k is that of patch k's control points.</summary>
    public WideBoxTree Boxes { get; }

    public int PatchCount => _inU.Count * _inV.Count;

    /// <summary>Those along u and those along v together.</summary>
    public int SpanCount => _inU.Count + _inV.Count;

    /// <inheritdoc cref="ControlNet.Resolution"/>
    public double Resolution { get; }

    /// <summary>Writes a patch as homogeneous offsets from a point, and returns about how far from it they reach.</summary>
    /// <remarks>No offset's square is above <paramref name="mostSquare"/>, and no weight above 1.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Load(int patch, in Point3 point, Span<Lane4> offsets, out double mostSquare)
    {
        int row = patch * (Layout.Size + 1);
        ReadOnlySpan<Lane4> points = new(_table, row + 1, Layout.Size);
        Lane4 shift = _table[row] - Lane4.Of(point), squares = default;
        for (int k = 0; k < points.Length; k++)
        {
            Lane4 offset = points[k] + (shift * points[k].W);
            offsets[k] = offset;
            squares += offset * offset;
        }

        shift *= shift;
        mostSquare = squares.X + squares.Y + squares.Z;
        return Math.Sqrt(mostSquare / squares.W) + Math.Sqrt(shift.X + shift.Y + shift.Z);
    }

    /// <summary>The place with given parameters, which must be in the domain. Its distance is not known yet.</summary>
    public Foot FootAt(double u, double v)
    {
        int i = _inU.PieceAt(u), j = _inV.PieceAt(v);
        return new Foot((i * _inV.Count) + j, _inU.DomainOf(i).FractionOf(u), _inV.DomainOf(j).FractionOf(v));
    }

    public double ParameterU(in Foot foot) => Parameter(_inU, Layout.DegreeU, foot.Patch / _inV.Count, foot.U);

    public double ParameterV(in Foot foot) => Parameter(_inV, Layout.DegreeV, foot.Patch % _inV.Count, foot.V);

    public BezierPatch PatchAt(int patch) => Grid.Over(_inU.DomainOf(patch / _inV.Count), _inV.DomainOf(patch % _inV.Count));

    /// <summary>The same place in the next patch along a direction, if it lies on a boundary that the two share.</summary>
    public bool TryCross(in Foot foot, SurfaceDirection direction, bool overSeams, out Foot beyond)
    {
        bool alongU = direction == SurfaceDirection.U;
        double fraction = alongU ? foot.U : foot.V;
        int degree = alongU ? Layout.DegreeU : Layout.DegreeV;
        beyond = default;
        if (fraction is not (0 or 1) || degree == 0)
        {
            return false;
        }

        SpanIndex pieces = alongU ? _inU : _inV;
        int piece = alongU ? foot.Patch / _inV.Count : foot.Patch % _inV.Count;
        int stride = alongU ? _inV.Count : 1;
        int next = fraction == 0 ? piece - 1 : piece + 1;
        int wrapped = (next + pieces.Count) % pieces.Count;
        int patch = foot.Patch + ((wrapped - piece) * stride);
        beyond = alongU ? new Foot(patch, 1 - fraction, foot.V) : new Foot(patch, foot.U, 1 - fraction);
        if (next == wrapped && !BreaksAfter(pieces, degree, Math.Min(piece, next)))
        {
            return true;
        }

        return (overSeams || next == wrapped) && BoundariesMeet(foot.Patch, patch, alongU, atEnd: fraction == 1);
    }

    /// <summary>Whether a place lies on a boundary of its patch that is a single point.</summary>
    public bool IsOnPole(Foot foot) =>
        (foot.U is 0 or 1 && IsPoint(foot.Patch, fixedU: true, foot.U == 1))
        || (foot.V is 0 or 1 && IsPoint(foot.Patch, fixedU: false, foot.V == 1));

    /// <summary>Weights mean the same at any factor, and near 1 their squares cannot overflow.</summary>
    private static void NormaliseAndEnclose(Span<Lane4> points, Lane4 origin, out Lane4 low, out Lane4 high)
    {
        Lane4 largest = points[0];
        low = Lane4.All(double.PositiveInfinity);
        high = Lane4.All(double.NegativeInfinity);
        for (int k = 0; k < points.Length; k++)
        {
            Lane4 offset = points[k] / Lane4.All(points[k].W);
            low = Lane4.Min(low, offset);
            high = Lane4.Max(high, offset);
            largest = Lane4.Max(largest, points[k]);
        }

        low += origin;
        high += origin;
        Lane4 weight = Lane4.All(largest.W);
        for (int k = 0; k < points.Length; k++)
        {
            points[k] /= weight;
        }
    }

    private static bool BreaksAfter(SpanIndex pieces, int degree, int piece) =>
        piece + 1 < pieces.Count && pieces.Spans[piece + 1] - pieces.Spans[piece] > degree;

    private static double Parameter(SpanIndex pieces, int degree, int piece, double fraction)
    {
        double t = pieces.DomainOf(piece).At(fraction);
        if (t < pieces.Breaks[piece + 1] || !BreaksAfter(pieces, degree, piece))
        {
            return t;
        }

        // At a break the knot belongs to the piece after it, so this piece ends at the number just below.
        return t == 0 ? -double.Epsilon : BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(t) - Math.Sign(t));
    }

    private Point3 BoundaryPoint(int patch, bool fixedU, bool atEnd, int index)
    {
        int row = patch * (Layout.Size + 1);
        int first = Layout.Boundary(fixedU, atEnd, out int stride);
        return _table[row + 1 + first + (index * stride)].Project(_table[row]);
    }

    private bool IsPoint(int patch, bool fixedU, bool atEnd)
    {
        double spread = 0;
        for (int k = fixedU ? Layout.DegreeV : Layout.DegreeU; k > 0; k--)
        {
            spread = Math.Max(spread, BoundaryPoint(patch, fixedU, atEnd, k).DistanceTo(BoundaryPoint(patch, fixedU, atEnd, 0)));
        }

        return spread <= Grid.Net.DefaultTolerance;
    }

    private bool BoundariesMeet(int patch, int other, bool fixedU, bool atEnd)
    {
        double gap = 0;
        for (int k = fixedU ? Layout.DegreeV : Layout.DegreeU; k >= 0; k--)
        {
            gap = Math.Max(gap, BoundaryPoint(patch, fixedU, atEnd, k).DistanceTo(BoundaryPoint(other, fixedU, !atEnd, k)));
        }

        return gap <= Resolution;
    }
}
