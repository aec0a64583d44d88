namespace CadSplines;

/// <summary>A spline as a linked list, from which a knot and a coefficient are taken in constant time. A periodic one is a ring.</summary>
/// <remarks>Node i starts out with knot i and coefficient i, and stands for the span that begins at its knot.</remarks>
internal sealed class KnotChain
{
    private readonly Spline _spline;
    private readonly double[] _coefficients;
    private readonly int[] _previous;
    private readonly int[] _next;
    private readonly int _head;

    public KnotChain(Spline spline, bool periodic)
    {
        (_spline, IsRing) = (spline, periodic);
        _head = periodic ? spline.Knots.CountBelow(spline.Domain.Start) : 0;
        int tail = periodic ? spline.Knots.LastSpan : spline.Knots.Count - 1;
        _coefficients = [.. spline.Coefficients, .. new double[(spline.Degree + 1) * spline.Dimension]];
        _previous = [.. Enumerable.Range(-1, spline.Knots.Count)];
        _next = [.. Enumerable.Range(1, spline.Knots.Count)];
        _previous[_head] = periodic ? tail : _head;
        _next[tail] = periodic ? _head : tail;
        Count = tail + 1 - _head;
    }

    public bool IsRing { get; }

    public int Count { get; private set; }

    public Span<double> this[int node] => _coefficients.AsSpan(node * _spline.Dimension, _spline.Dimension);

    /// <summary>The nodes and knots on both sides of a node, which goes in the middle. The ends of an open chain repeat.</summary>
    public void Around(int node, Span<int> nodes, Span<double> knots)
    {
        int middle = nodes.Length / 2;
        (nodes[middle], knots[middle]) = (node, _spline.Knots[node]);

        // On a ring, a knot reached across the seam lies a period further back or on.
        double shiftBefore = 0, shiftAfter = 0, period = IsRing ? _spline.Domain.Length : 0;
        for (int before = middle - 1, after = middle + 1; before >= 0; before--, after++)
        {
            nodes[before] = _previous[nodes[before + 1]];
            nodes[after] = _next[nodes[after - 1]];
            shiftBefore += nodes[before + 1] == _head ? period : 0;
            shiftAfter += nodes[after] == _head ? period : 0;
            knots[before] = Math.Min(_spline.Knots[nodes[before]] - shiftBefore, knots[before + 1]);
            knots[after] = Math.Max(_spline.Knots[nodes[after]] + shiftAfter, knots[after - 1]);
        }
    }

    public void Unlink(int node)
    {
        (_next[_previous[node]], _previous[_next[node]]) = (_next[node], _previous[node]);
        Count--;
    }

    public Spline ToSpline()
    {
        int[] nodes = new int[Count];
        for (int i = 0; i < nodes.Length; i++)
        {
            nodes[i] = i == 0 ? _head : _next[nodes[i - 1]];
        }

        double[] kept = [.. nodes.Select(node => _spline.Knots[node])];
        KnotVector knots = IsRing ? KnotVector.Wrapped(_spline.Degree, [.. kept, _spline.Domain.End]) : new(kept, _spline.Degree);
        int lead = IsRing ? knots.CountBelow(knots.Domain.Start) % Count : 0;
        double[] coefficients = new double[knots.PointCount * _spline.Dimension];
        for (int i = 0; i < knots.PointCount; i++)
        {
            this[nodes[(i + Count - lead) % Count]].CopyTo(coefficients.AsSpan(i * _spline.Dimension));
        }

        return new Spline(knots, coefficients, _spline.Dimension);
    }
}
