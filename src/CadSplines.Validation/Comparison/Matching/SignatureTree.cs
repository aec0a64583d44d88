namespace CadSplines.Validation.Comparison;

/// <summary>A k-d tree of items by their signatures. Runs of taken items are skipped, so duplicates cost no more than others.</summary>
internal sealed class SignatureTree
{
    private const int Width = Signature.Length;

    // The node for a run of items is the item in its middle, with the box and the count on offer of the whole run.
    private readonly (MatchItem MatchItem, double[] Signature)[] _items;
    private readonly double[] _least, _most;
    private readonly int[] _offeredInRun;
    private readonly bool[] _taken;

    public SignatureTree(MatchItem[] items, Func<MatchItem, double[]> sign)
    {
        _items = Array.ConvertAll(items, item => (item, sign(item)));
        (_least, _most) = (new double[Width * items.Length], new double[Width * items.Length]);
        (_offeredInRun, _taken) = (new int[items.Length], new bool[items.Length]);
        Build(0, items.Length, new double[items.Length], sortedAlong: -1);
    }

    public MatchItem this[int index] => _items[index].MatchItem;

    public bool IsOffered(int index) => !_taken[index];

    /// <summary>Takes an item that is on offer, or gives back one that was taken.</summary>
    public void Offer(int index, bool offered)
    {
        _taken[index] = !offered;
        for (int start = 0, end = _items.Length, node = -1; node != index; (start, end) = index < node ? (start, node) : (node + 1, end))
        {
            _offeredInRun[node = Middle(start, end)] += offered ? 1 : -1;
        }
    }

    /// <summary>The nearest item on offer that is within reach and allowed.</summary>
    public Hit? Nearest(double[] signature, double reach, Func<MatchItem, bool> allowed)
    {
        Hit best = new(-1, (reach * reach) + double.Epsilon);
        Search(0, _items.Length, SquareTo(0, _items.Length));
        return best.Index < 0 ? null : best;

        void Search(int start, int end, double squareToRun)
        {
            if (squareToRun >= best.Square)
            {
                return;
            }

            int node = Middle(start, end);
            double[] own = _items[node].Signature;
            if (!_taken[node] && Square(signature, own, own, 0) is var square && square < best.Square && allowed(this[node]))
            {
                best = new(node, square);
            }

            double left = SquareTo(start, node), right = SquareTo(node + 1, end);
            if (left <= right)
            {
                Search(start, node, left);
                Search(node + 1, end, right);
            }
            else
            {
                Search(node + 1, end, right);
                Search(start, node, left);
            }
        }

        double SquareTo(int start, int end) => start == end || _offeredInRun[Middle(start, end)] == 0
            ? double.PositiveInfinity
            : Square(signature, _least, _most, Width * Middle(start, end));
    }

    private static int Middle(int start, int end) => start + ((end - start) / 2);

    private static double Square(double[] point, double[] least, double[] most, int offset)
    {
        double sum = 0;
        for (int axis = 0; axis < Width; axis++)
        {
            double gap = point[axis] - Real.Clamp(point[axis], least[offset + axis], most[offset + axis]);
            sum += gap * gap;
        }

        return sum;
    }

    private void Build(int start, int end, double[] keys, int sortedAlong)
    {
        if (start == end)
        {
            return;
        }

        int node = Middle(start, end), widest = 0;
        Span<double> least = _least.AsSpan(Width * node, Width), most = _most.AsSpan(Width * node, Width);
        least.Fill(double.PositiveInfinity);
        most.Fill(double.NegativeInfinity);
        for (int i = start; i < end; i++)
        {
            double[] signature = _items[i].Signature;
            for (int axis = 0; axis < Width; axis++)
            {
                (least[axis], most[axis]) = (Math.Min(least[axis], signature[axis]), Math.Max(most[axis], signature[axis]));
            }
        }

        for (int axis = 1; axis < Width; axis++)
        {
            widest = most[axis] - least[axis] > most[widest] - least[widest] ? axis : widest;
        }

        if (widest != sortedAlong)
        {
            for (int i = start; i < end; i++)
            {
                keys[i] = _items[i].Signature[widest];
            }

            Array.Sort(keys, _items, start, end - start);
        }

        _offeredInRun[node] = end - start;
        Build(start, node, keys, widest);
        Build(node + 1, end, keys, widest);
    }

    /// <summary>An item's index, and the square of the distance to its signature.</summary>
    public readonly record struct Hit(int Index, double Square);
}
