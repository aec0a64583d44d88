namespace CadSplines;

/// <summary>A bounding-volume hierarchy over numbered boxes. It is safe to share between threads.</summary>
internal sealed class BoxTree
{
    private const int LeafSize = 4;

    // Node k covers a run of _order; its children 2k and 2k + 1 cover the halves, so the tree needs no links.
    private readonly Box3[] _boxes;
    private readonly Box3[] _nodes;
    private readonly int[] _lowest;
    private readonly int[] _order;

    /// <summary>Numbers the boxes from 0. An empty box is never found.</summary>
    public BoxTree(IEnumerable<Box3> boxes)
    {
        _boxes = [.. boxes];
        _order = [.. Enumerable.Range(0, _boxes.Length).Where(index => !_boxes[index].IsEmpty)];
        int leaves = 1;
        while (leaves * LeafSize < _order.Length)
        {
            leaves *= 2;
        }

        _nodes = new Box3[2 * leaves];
        _lowest = new int[2 * leaves];
        Build(1, 0, _order.Length, new double[_order.Length], sortedAlong: -1);
    }

    public int Count => _boxes.Length;

    public Box3 this[int index] => _boxes[index];

    /// <summary>The numbers of the boxes that touch a box, in rising order.</summary>
    public List<int> Touching(Box3 box)
    {
        List<int> found = [];
        Any(box, index =>
        {
            found.Add(index);
            return false;
        });
        found.Sort();
        return found;
    }

    /// <summary>The numbers of the boxes within a distance of a point along each axis, in rising order.</summary>
    public List<int> Near(Point3 point, double distance) => Touching(new Box3(point, point).Inflate(distance));

    /// <summary>Offers the boxes that touch a box, in an order that is the same on every run, until one is accepted.</summary>
    public bool Any(Box3 box, Func<int, bool> accept) => Any(1, 0, _order.Length, in box, accept);

    /// <summary>
    /// The lowest number below a limit whose box touches a box and is accepted; null if there is none. A pile of equal boxes costs no
    /// more than one.
    /// </summary>
    public int? First(Box3 box, int below, Func<int, bool> accept)
    {
        int found = First(1, 0, _order.Length, in box, below, accept);
        return found < below ? found : null;
    }

    /// <summary>The least of the distances from a point to what the boxes hold; infinite if there is nothing.</summary>
    public double LeastDistance(Point3 point, Func<int, double> distanceTo) =>
        LeastDistance(1, 0, _order.Length, point, distanceTo, double.PositiveInfinity);

    private static double Coordinate(Point3 point, int axis) => axis switch { 0 => point.X, 1 => point.Y, _ => point.Z };

    private static int LongestAxis(Vec3 size)
    {
        if (size.X >= size.Y && size.X >= size.Z)
        {
            return 0;
        }

        return size.Y >= size.Z ? 1 : 2;
    }

    private bool Any(int node, int start, int end, in Box3 box, Func<int, bool> accept)
    {
        if (!_nodes[node].Intersects(box))
        {
            return false;
        }

        if (end - start > LeafSize)
        {
            int middle = start + ((end - start) / 2);
            return Any(2 * node, start, middle, in box, accept) || Any((2 * node) + 1, middle, end, in box, accept);
        }

        for (int i = start; i < end; i++)
        {
            if (_boxes[_order[i]].Intersects(box) && accept(_order[i]))
            {
                return true;
            }
        }

        return false;
    }

    private int First(int node, int start, int end, in Box3 box, int below, Func<int, bool> accept)
    {
        if (_lowest[node] >= below || !_nodes[node].Intersects(box))
        {
            return below;
        }

        if (end - start > LeafSize)
        {
            int middle = start + ((end - start) / 2), left = 2 * node, right = left + 1;
            if (_lowest[left] < _lowest[right])
            {
                below = First(left, start, middle, in box, below, accept);
                return First(right, middle, end, in box, below, accept);
            }

            below = First(right, middle, end, in box, below, accept);
            return First(left, start, middle, in box, below, accept);
        }

        for (int i = start; i < end; i++)
        {
            int index = _order[i];
            if (index < below && _boxes[index].Intersects(box) && accept(index))
            {
                below = index;
            }
        }

        return below;
    }

    private double LeastDistance(int node, int start, int end, Point3 point, Func<int, double> distanceTo, double least)
    {
        if (end - start <= LeafSize)
        {
            for (int i = start; i < end; i++)
            {
                if (_boxes[_order[i]].DistanceTo(point) < least)
                {
                    least = Math.Min(least, distanceTo(_order[i]));
                }
            }

            return least;
        }

        int middle = start + ((end - start) / 2);
        int nearer = _nodes[2 * node].DistanceTo(point) <= _nodes[(2 * node) + 1].DistanceTo(point) ? 0 : 1;
        for (int turn = 0; turn < 2; turn++)
        {
            (int child, int from, int to) = turn == nearer ? (2 * node, start, middle) : ((2 * node) + 1, middle, end);
            if (_nodes[child].DistanceTo(point) < least)
            {
                least = LeastDistance(child, from, to, point, distanceTo, least);
            }
        }

        return least;
    }

    private void Build(int node, int start, int end, double[] keys, int sortedAlong)
    {
        Box3 all = Box3.Empty, centres = Box3.Empty;
        _lowest[node] = int.MaxValue;
        for (int i = start; i < end; i++)
        {
            _lowest[node] = Math.Min(_lowest[node], _order[i]);
            all = all.Union(_boxes[_order[i]]);
            centres = centres.Union(_boxes[_order[i]].Centre);
        }

        _nodes[node] = all;
        if (end - start <= LeafSize)
        {
            return;
        }

        int axis = LongestAxis(centres.Max - centres.Min);
        if (axis != sortedAlong)
        {
            for (int i = start; i < end; i++)
            {
                keys[i] = Coordinate(_boxes[_order[i]].Centre, axis);
            }

            Array.Sort(keys, _order, start, end - start);
        }

        int middle = start + ((end - start) / 2);
        Build(2 * node, start, middle, keys, axis);
        Build((2 * node) + 1, middle, end, keys, axis);
    }
}
