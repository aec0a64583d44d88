namespace CadSplines;

/// <summary>A bounding-volume hierarchy over numbered boxes. It is safe to share between threads.</summary>
internal sealed class BoxTree
{
    private const int LeafSize = 4;

    // Node k covers a run of _order; its children 2k and 2k + 1 cover the halves, so the tree needs no links.
    private readonly Box3[] _nodes;
    private readonly int[] _lowest;
    private readonly int[] _order;

    // One of the two is null.
    private readonly Box3[]? _boxes;
    private readonly Point3[]? _points;

    /// <summary>Numbers the boxes from 0. An empty box is never found.</summary>
    public BoxTree(IEnumerable<Box3> boxes)
        : this(boxes.ToArray(), null)
    {
    }

    /// <summary>Takes each point for a box of no size. The array is kept, and must not change. A NaN is never found.</summary>
    public BoxTree(Point3[] points)
        : this(null, points)
    {
    }

    private BoxTree(Box3[]? boxes, Point3[]? points)
    {
        (_boxes, _points) = (boxes, points);
        _order = new int[Count];
        int used = 0;
        for (int index = 0; index < _order.Length; index++)
        {
            if (!this[index].IsEmpty)
            {
                _order[used++] = index;
            }
        }

        Array.Resize(ref _order, used);
        int leaves = 1;
        while (leaves * LeafSize < used)
        {
            leaves *= 2;
        }

        _nodes = new Box3[2 * leaves];
        _lowest = new int[2 * leaves];
        Build(1, 0, used, new double[used]);
    }

    /// <summary>What a search outwards from a point looks for.</summary>
    public interface INearestSearch
    {
        /// <summary>Nothing farther away is of interest. It may shrink with each visit; a negative one ends the search.</summary>
        double Reach { get; }

        /// <summary>A distance that nothing under a node comes closer than, if more is known than its box tells; otherwise 0.</summary>
        double LeastDistanceTo(int node);

        /// <summary>Looks at what a box within reach holds.</summary>
        void Visit(int index);
    }

    public int Count => _boxes?.Length ?? _points!.Length;

    public Box3 this[int index] => _boxes is null ? new Box3(_points![index], _points[index]) : _boxes[index];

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

    /// <summary>Visits the boxes within a search's reach of a point, the nearer branch first.</summary>
    public void Search(Point3 point, INearestSearch search) => Search(1, 0, _order.Length, point, search);

    /// <summary>A value for each node, from the numbers of the boxes under it, indexed as a search is told the nodes.</summary>
    public T?[] MapNodes<T>(Func<ArraySegment<int>, T?> valueOf)
    {
        T?[] values = new T?[_nodes.Length];
        Map(1, 0, _order.Length);
        return values;

        void Map(int node, int start, int end)
        {
            values[node] = valueOf(new ArraySegment<int>(_order, start, end - start));
            if (end - start > LeafSize)
            {
                int middle = start + ((end - start) / 2);
                Map(2 * node, start, middle);
                Map((2 * node) + 1, middle, end);
            }
        }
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
            if (this[_order[i]].Intersects(box) && accept(_order[i]))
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
            if (index < below && this[index].Intersects(box) && accept(index))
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
                if (this[_order[i]].DistanceTo(point) < least)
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

    private void Search(int node, int start, int end, Point3 point, INearestSearch search)
    {
        if (end - start <= LeafSize)
        {
            for (int i = start; i < end; i++)
            {
                if (this[_order[i]].DistanceTo(point) <= search.Reach)
                {
                    search.Visit(_order[i]);
                }
            }

            return;
        }

        int middle = start + ((end - start) / 2), left = 2 * node, right = left + 1;
        double toLeft = DistanceTo(left), toRight = DistanceTo(right);
        for (int turn = 0; turn < 2; turn++)
        {
            bool isLeft = (turn == 0) == (toLeft <= toRight);
            if (isLeft && toLeft <= search.Reach)
            {
                Search(left, start, middle, point, search);
            }
            else if (!isLeft && toRight <= search.Reach)
            {
                Search(right, middle, end, point, search);
            }
        }

        double DistanceTo(int child)
        {
            double toBox = _nodes[child].DistanceTo(point);
            return toBox > search.Reach ? toBox : Math.Max(toBox, search.LeastDistanceTo(child));
        }
    }

    private void Build(int node, int start, int end, double[] keys)
    {
        if (end - start <= LeafSize)
        {
            _nodes[node] = Box3.Empty;
            _lowest[node] = int.MaxValue;
            for (int i = start; i < end; i++)
            {
                _nodes[node] = _nodes[node].Union(this[_order[i]]);
                _lowest[node] = Math.Min(_lowest[node], _order[i]);
            }

            return;
        }

        Box3 centres = Box3.Empty;
        for (int i = start; i < end; i++)
        {
            centres = centres.Union(CentreOf(_order[i]));
        }

        int axis = centres.LongestAxis;
        for (int i = start; i < end; i++)
        {
            keys[i] = CentreOf(_order[i]).Coordinate(axis);
        }

        int middle = start + ((end - start) / 2), left = 2 * node, right = left + 1;
        Quickselect.Partition(keys, _order, start, end, middle);
        Build(left, start, middle, keys);
        Build(right, middle, end, keys);
        _nodes[node] = _nodes[left].Union(_nodes[right]);
        _lowest[node] = Math.Min(_lowest[left], _lowest[right]);
    }

    private Point3 CentreOf(int index)
    {
        if (_boxes is null)
        {
            return _points![index];
        }

        ref readonly Box3 box = ref _boxes[index];
        return box.Min + (0.5 * (box.Max - box.Min));
    }
}
