using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>A tree of boxes with four children to a node, one to a lane. Each leaf is one box. Never changed once built.</summary>
/// <remarks>
/// It is not a <see cref="BoxTree"/>, because closest points are asked for in inner loops. The search walks the nodes itself, with no
/// delegate, no allocation and no square root.
/// </remarks>
internal sealed class WideBoxTree
{
    /// <summary>Below this depth boxes are shared out by count rather than by place, which bounds the height.</summary>
    private const int SpatialDepth = 20;

    /// <summary>A node has its children's least X, Y and Z, and then their greatest.</summary>
    private const int LanesPerNode = 6;

    private readonly Lane4[] _bounds;
    private readonly int[] _links;
    private int _nodeCount;

    /// <summary>Takes each box as its least and its greatest corner. The root is node 0.</summary>
    public WideBoxTree(Lane4[] lows, Lane4[] highs)
    {
        // Only a pair of leaves makes a node of two children, and every other node has at least three.
        int mostNodes = (int)(3L * lows.Length / 4) + 1;
        _bounds = new Lane4[LanesPerNode * mostNodes];
        _links = new int[4 * mostNodes];
        int[] order = new int[lows.Length];
        for (int k = 0; k < order.Length; k++)
        {
            order[k] = k;
        }

        AddNode(new Leaves(lows, highs, order), 0, order.Length, depth: 0);
    }

    /// <summary>A node's child: another node or, for a leaf, the complement of its box's index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Child(int node, int lane) => _links[(4 * node) + lane];

    /// <summary>The squared distance from a point to each child of a node, which is infinite where there is no child.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lane4 SquaredDistances(int node, in Point3 point)
    {
        ReadOnlySpan<Lane4> bounds = new(_bounds, LanesPerNode * node, LanesPerNode);
        Lane4 x = Lane4.All(point.X), y = Lane4.All(point.Y), z = Lane4.All(point.Z);
        x -= Lane4.Max(bounds[0], Lane4.Min(x, bounds[3]));
        y -= Lane4.Max(bounds[1], Lane4.Min(y, bounds[4]));
        z -= Lane4.Max(bounds[2], Lane4.Min(z, bounds[5]));
        return (x * x) + (y * y) + (z * z);
    }

    private int AddNode(in Leaves leaves, int start, int end, int depth)
    {
        int node = _nodeCount++;
        bool byPlace = depth < SpatialDepth && end - start > 4;
        int middle = leaves.Split(start, end, byPlace);
        int second = leaves.Split(start, middle, byPlace), fourth = leaves.Split(middle, end, byPlace);
        _links[4 * node] = AddChild(leaves, start, second, depth, out Lane4 lowA, out Lane4 highA);
        _links[(4 * node) + 1] = AddChild(leaves, second, middle, depth, out Lane4 lowB, out Lane4 highB);
        _links[(4 * node) + 2] = AddChild(leaves, middle, fourth, depth, out Lane4 lowC, out Lane4 highC);
        _links[(4 * node) + 3] = AddChild(leaves, fourth, end, depth, out Lane4 lowD, out Lane4 highD);
        int at = LanesPerNode * node;
        Lane4.Transpose(lowA, lowB, lowC, lowD, out _bounds[at], out _bounds[at + 1], out _bounds[at + 2], out _);
        Lane4.Transpose(highA, highB, highC, highD, out _bounds[at + 3], out _bounds[at + 4], out _bounds[at + 5], out _);
        return node;
    }

    private int AddChild(in Leaves leaves, int start, int end, int depth, out Lane4 low, out Lane4 high)
    {
        leaves.Enclose(start, end, out low, out high);
        return (end - start) switch
        {
            0 => 0,
            1 => ~leaves.Order[start],
            _ => AddNode(leaves, start, end, depth + 1),
        };
    }

    /// <summary>The boxes while the tree is built. Those under one node are a range of <see cref="Order"/>.</summary>
    private readonly struct Leaves(Lane4[] lows, Lane4[] highs, int[] order)
    {
        public readonly int[] Order = order;

        public void Enclose(int start, int end, out Lane4 low, out Lane4 high)
        {
            low = Lane4.All(double.PositiveInfinity);
            high = Lane4.All(double.NegativeInfinity);
            for (int k = start; k < end; k++)
            {
                low = Lane4.Min(low, lows[Order[k]]);
                high = Lane4.Max(high, highs[Order[k]]);
            }
        }

        /// <summary>Returns where the second part of a range starts. Neither part is empty, unless there is but one box.</summary>
        public int Split(int start, int end, bool byPlace)
        {
            int cut = byPlace && end - start > 2 ? Partition(start, end) : start;
            return cut == start || cut == end ? start + ((end - start) / 2) : cut;
        }

        /// <summary>Moves to the front the boxes whose centres lie before the middle of the range's longest side.</summary>
        private int Partition(int start, int end)
        {
            Enclose(start, end, out Lane4 low, out Lane4 high);
            Lane4 size = high - low, twiceMiddle = low + high;
            int axis = size.X >= size.Y && size.X >= size.Z ? 0 : size.Y >= size.Z ? 1 : 2;
            int cut = start;
            for (int k = start; k < end; k++)
            {
                Lane4 beyond = lows[Order[k]] + highs[Order[k]] - twiceMiddle;
                if ((axis == 0 ? beyond.X : axis == 1 ? beyond.Y : beyond.Z) < 0)
                {
                    (Order[cut], Order[k]) = (Order[k], Order[cut]);
                    cut++;
                }
            }

            return cut;
        }
    }
}
