using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>The Bézier patches of a curve or a surface, under a binary tree of their boxes. Never changed once built.</summary>
/// <remarks>
/// It is not a <see cref="BoxTree"/>, because closest points are asked for in inner loops. The search is a ref struct that walks
/// <see cref="Nodes"/> itself, with no delegate, no allocation and no square root, and each leaf is one patch.
/// </remarks>
internal sealed class PatchTree
{
    /// <summary>Below this depth patches are shared out by count rather than by place, which bounds the height.</summary>
    private const int SpatialDepth = 40;

    private readonly Lane4[] _table;

    public PatchTree(PatchGrid grid)
    {
        (Grid, Layout) = (grid, new PatchLayout(grid.KnotsU.Degree, grid.KnotsV.Degree));
        Resolution = grid.Net.Resolution;
        int count = grid.KnotsU.Spans.Count * grid.KnotsV.Spans.Count, index = 0;
        _table = new Lane4[count * (Layout.Size + 1)];
        (Box3 Box, int Patch)[] leaves = new (Box3, int)[count];
        foreach (BezierPatch patch in grid.All())
        {
            // Weights mean the same at any factor, and near 1 their squares cannot overflow.
            Lane4 weight = Lane4.All(patch.Points.Max(point => point.W));
            Span<Lane4> row = _table.AsSpan(index * (Layout.Size + 1), Layout.Size + 1);
            row[0] = Lane4.Of(patch.Origin);
            for (int k = 0; k < Layout.Size; k++)
            {
                row[k + 1] = patch.Points[k] / weight;
            }

            leaves[index] = (patch.Box, index);
            index++;
        }

        Nodes = new Node[(2 * count) - 1];
        Build(leaves, 0, 0);
    }

    public PatchGrid Grid { get; }

    public PatchLayout Layout { get; }

    public int PatchCount => (Nodes.Length + 1) / 2;

    /// <inheritdoc cref="ControlNet.Resolution"/>
    public double Resolution { get; }

    /// <summary>The root comes first, and each branch is followed by its first child.</summary>
    public Node[] Nodes { get; }

    /// <summary>Writes a patch as homogeneous offsets from a point, and returns about how far from it they reach.</summary>
    public double Load(int patch, Point3 point, Span<Lane4> offsets)
    {
        ReadOnlySpan<Lane4> row = _table.AsSpan(patch * (Layout.Size + 1), Layout.Size + 1), points = row[1..];
        Lane4 shift = row[0] - Lane4.Of(point), squares = default;
        for (int k = 0; k < points.Length; k++)
        {
            Lane4 offset = points[k] + (shift * points[k].W);
            offsets[k] = offset;
            squares += offset * offset;
        }

        return Math.Sqrt((squares.X + squares.Y + squares.Z) / squares.W) + shift.Xyz.Length;
    }

    /// <summary>The place with given parameters, which must be in the domain. Its distance is not known yet.</summary>
    public Foot FootAt(double u, double v)
    {
        SpanIndex inU = Grid.KnotsU.Spans, inV = Grid.KnotsV.Spans;
        int i = inU.PieceAt(u), j = inV.PieceAt(v);
        return new Foot((i * inV.Count) + j, inU.DomainOf(i).FractionOf(u), inV.DomainOf(j).FractionOf(v), double.PositiveInfinity);
    }

    public (double U, double V) ParametersOf(Foot foot)
    {
        int i = Math.DivRem(foot.Patch, Grid.KnotsV.Spans.Count, out int j);
        return (Parameter(Grid.KnotsU, i, foot.U), Parameter(Grid.KnotsV, j, foot.V));
    }

    public BezierPatch PatchAt(int patch)
    {
        int i = Math.DivRem(patch, Grid.KnotsV.Spans.Count, out int j);
        return Grid.Over(Grid.KnotsU.Spans.DomainOf(i), Grid.KnotsV.Spans.DomainOf(j));
    }

    /// <summary>The same place in the next patch along a direction, if it lies on a boundary that the two share.</summary>
    public bool TryCross(Foot foot, SurfaceDirection direction, bool overSeams, out Foot beyond)
    {
        bool alongU = direction == SurfaceDirection.U;
        double fraction = alongU ? foot.U : foot.V;
        beyond = foot;
        if (fraction is not (0 or 1) || (alongU ? Layout.DegreeU : Layout.DegreeV) == 0)
        {
            return false;
        }

        int columns = Grid.KnotsV.Spans.Count, i = Math.DivRem(foot.Patch, columns, out int j);
        int piece = alongU ? i : j;
        int count = alongU ? Grid.KnotsU.Spans.Count : columns;
        int stride = alongU ? columns : 1;
        int next = fraction == 0 ? piece - 1 : piece + 1;
        int wrapped = (next + count) % count;
        int patch = foot.Patch + ((wrapped - piece) * stride);
        beyond = alongU ? foot with { Patch = patch, U = 1 - fraction } : foot with { Patch = patch, V = 1 - fraction };
        return (overSeams || next == wrapped) && BoundariesMeet(foot.Patch, patch, alongU, atEnd: fraction == 1);
    }

    /// <summary>Whether a place lies on a boundary of its patch that is a single point.</summary>
    public bool IsOnPole(Foot foot) =>
        (foot.U is 0 or 1 && IsPoint(foot.Patch, fixedU: true, foot.U == 1))
        || (foot.V is 0 or 1 && IsPoint(foot.Patch, fixedU: false, foot.V == 1));

    private static bool BreaksAfter(KnotVector knots, int piece) =>
        piece + 1 < knots.Spans.Count && knots.Spans.Spans[piece + 1] - knots.Spans.Spans[piece] > knots.Degree;

    private static double Parameter(KnotVector knots, int piece, double fraction)
    {
        double t = knots.Spans.DomainOf(piece).At(fraction);
        if (t < knots.Spans.Breaks[piece + 1] || !BreaksAfter(knots, piece))
        {
            return t;
        }

        // At a break the knot belongs to the piece after it, so this piece ends at the number just below.
        return t == 0 ? -double.Epsilon : BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(t) - Math.Sign(t));
    }

    /// <summary>Moves to the front the leaves whose centres lie before the middle of the box's longest side, and counts them.</summary>
    private static int Partition(Span<(Box3 Box, int Patch)> leaves, Box3 box)
    {
        Vec3 size = box.Max - box.Min;
        Vec3 axis = size switch
        {
            _ when size.X == size.LargestComponent => Vec3.UnitX,
            _ when size.Y == size.LargestComponent => Vec3.UnitY,
            _ => Vec3.UnitZ,
        };
        Point3 middle = box.Centre;
        int count = 0;
        for (int k = 0; k < leaves.Length; k++)
        {
            if ((leaves[k].Box.Centre - middle).Dot(axis) < 0)
            {
                (leaves[count], leaves[k]) = (leaves[k], leaves[count]);
                count++;
            }
        }

        return count;
    }

    private Point3 BoundaryPoint(int patch, bool fixedU, bool atEnd, int index)
    {
        int row = patch * (Layout.Size + 1);
        (int first, int stride) = Layout.Boundary(fixedU, atEnd);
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

    private void Build(Span<(Box3 Box, int Patch)> leaves, int node, int depth)
    {
        Box3 box = Box3.Empty;
        foreach ((Box3 leaf, _) in leaves)
        {
            box = box.Union(leaf);
        }

        int link = ~leaves[0].Patch;
        if (leaves.Length > 1)
        {
            int first = depth < SpatialDepth ? Partition(leaves, box) : 0;
            if (first == 0 || first == leaves.Length)
            {
                first = leaves.Length / 2;
            }

            link = node + (2 * first);
            Build(leaves[..first], node + 1, depth + 1);
            Build(leaves[first..], link, depth + 1);
        }

        Nodes[node] = new Node(box.Centre, (box.Max - box.Min) / 2, link);
    }

    /// <summary>A box, with the index of its second child or, in a leaf, the complement of its patch's index.</summary>
    internal readonly record struct Node(Point3 Centre, Vec3 HalfSize, int Link)
    {
        /// <summary>Without branches, since max(x, 0) = (x + |x|) / 2.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double SquaredDistanceTo(in Point3 point)
        {
            double x = Math.Abs(point.X - Centre.X) - HalfSize.X;
            double y = Math.Abs(point.Y - Centre.Y) - HalfSize.Y;
            double z = Math.Abs(point.Z - Centre.Z) - HalfSize.Z;
            return ((x * (x + Math.Abs(x))) + (y * (y + Math.Abs(y))) + (z * (z + Math.Abs(z)))) * 0.5;
        }
    }
}
