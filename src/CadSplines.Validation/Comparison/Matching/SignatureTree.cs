namespace CadSplines.Validation.Comparison;

/// <summary>A k-d tree (Bentley) of items by their signatures, from which items can be taken and to which they can be released.</summary>
/// <remarks>
/// <see cref="BoxTree"/> cannot serve here: it has three dimensions where a signature has nine, and it is immutable. This tree counts
/// the free items under each node and skips a subtree that has none, so a pile of duplicates costs no more than distinct items.
/// </remarks>
internal sealed class SignatureTree
{
    private const int Dimensions = Signature.Length;

    // A subtree is a range of _items, and its root is the item in the middle. At the root's index, the other arrays hold the
    // subtree's bounds and its number of free items.
    private readonly (MatchItem Item, double[] Signature)[] _items;
    private readonly double[] _min, _max;
    private readonly int[] _freeCounts;
    private readonly bool[] _isTaken;

    public SignatureTree(MatchItem[] items, Func<MatchItem, double[]> signatureOf)
    {
        _items = Array.ConvertAll(items, item => (item, signatureOf(item)));
        _min = new double[Dimensions * items.Length];
        _max = new double[Dimensions * items.Length];
        _freeCounts = new int[items.Length];
        _isTaken = new bool[items.Length];
        Build(0, items.Length, new double[items.Length], sortedAlong: -1);
    }

    public MatchItem this[int index] => _items[index].Item;

    public bool IsFree(int index) => !_isTaken[index];

    /// <summary>Hides a free item from searches.</summary>
    public void Take(int index)
    {
        _isTaken[index] = true;
        AddToFreeCounts(index, -1);
    }

    /// <summary>Frees an item that was taken.</summary>
    public void Release(int index)
    {
        _isTaken[index] = false;
        AddToFreeCounts(index, 1);
    }

    /// <summary>The nearest free item that is within the radius and is accepted; null if there is none.</summary>
    public Hit? Nearest(double[] signature, double radius, Func<MatchItem, bool> accept)
    {
        Hit? nearest = null;

        // The epsilon lets an equal signature be found even if the square of the radius underflows.
        double limit = (radius * radius) + double.Epsilon;
        Search(0, _items.Length, SquaredDistanceToSubtree(0, _items.Length));
        return nearest;

        void Search(int start, int end, double toSubtree)
        {
            if (toSubtree >= limit)
            {
                return;
            }

            int root = Middle(start, end);
            double[] own = _items[root].Signature;
            double toRoot = _isTaken[root] ? double.PositiveInfinity : SquaredDistance(signature, own, own, 0);
            if (toRoot < limit && accept(this[root]))
            {
                nearest = new Hit(root, toRoot);
                limit = toRoot;
            }

            double toLeft = SquaredDistanceToSubtree(start, root);
            double toRight = SquaredDistanceToSubtree(root + 1, end);
            if (toLeft <= toRight)
            {
                Search(start, root, toLeft);
                Search(root + 1, end, toRight);
            }
            else
            {
                Search(root + 1, end, toRight);
                Search(start, root, toLeft);
            }
        }

        double SquaredDistanceToSubtree(int start, int end)
        {
            int root = Middle(start, end);
            bool hasFreeItem = start < end && _freeCounts[root] > 0;
            return hasFreeItem ? SquaredDistance(signature, _min, _max, Dimensions * root) : double.PositiveInfinity;
        }
    }

    private static int Middle(int start, int end) => start + ((end - start) / 2);

    /// <summary>From a point to the box whose bounds start at an offset into two arrays.</summary>
    private static double SquaredDistance(double[] point, double[] min, double[] max, int offset)
    {
        double sum = 0;
        for (int axis = 0; axis < Dimensions; axis++)
        {
            double gap = point[axis] - Real.Clamp(point[axis], min[offset + axis], max[offset + axis]);
            sum += gap * gap;
        }

        return sum;
    }

    private static int WidestAxis(ReadOnlySpan<double> min, ReadOnlySpan<double> max)
    {
        int widest = 0;
        for (int axis = 1; axis < Dimensions; axis++)
        {
            if (max[axis] - min[axis] > max[widest] - min[widest])
            {
                widest = axis;
            }
        }

        return widest;
    }

    /// <summary>Changes the count of every subtree that holds an item.</summary>
    private void AddToFreeCounts(int index, int change)
    {
        int start = 0, end = _items.Length;
        while (start <= index && index < end)
        {
            int root = Middle(start, end);
            _freeCounts[root] += change;
            if (index < root)
            {
                end = root;
            }
            else
            {
                start = root + 1;
            }
        }
    }

    private void Build(int start, int end, double[] keys, int sortedAlong)
    {
        if (start == end)
        {
            return;
        }

        int root = Middle(start, end);
        Span<double> min = _min.AsSpan(Dimensions * root, Dimensions);
        Span<double> max = _max.AsSpan(Dimensions * root, Dimensions);
        min.Fill(double.PositiveInfinity);
        max.Fill(double.NegativeInfinity);
        for (int i = start; i < end; i++)
        {
            double[] signature = _items[i].Signature;
            for (int axis = 0; axis < Dimensions; axis++)
            {
                min[axis] = Math.Min(min[axis], signature[axis]);
                max[axis] = Math.Max(max[axis], signature[axis]);
            }
        }

        int widest = WidestAxis(min, max);
        if (widest != sortedAlong)
        {
            for (int i = start; i < end; i++)
            {
                keys[i] = _items[i].Signature[widest];
            }

            Array.Sort(keys, _items, start, end - start);
        }

        _freeCounts[root] = end - start;
        Build(start, root, keys, widest);
        Build(root + 1, end, keys, widest);
    }

    /// <summary>An item's index in the tree, and the square of the distance to its signature.</summary>
    public readonly record struct Hit(int Index, double SquaredDistance);
}
