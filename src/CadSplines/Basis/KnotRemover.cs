namespace CadSplines;

/// <summary>Removes knots, the most harmless first, while keeping account of how far each span has moved.</summary>
/// <remarks>
/// Boehm's equations for the coarser coefficients are one too many. They have a solution when the misfit d = Σ λ[i] Q[i] is zero,
/// where λ is their left null vector. The least change that makes it so is −d λ[i] / Σ λ²: one row times a scalar spline, whose
/// Bézier points bound it span by span. Each trial looks at 4 p + 3 knots, whatever the length of the spline.
/// </remarks>
internal sealed class KnotRemover
{
    private const int Attempts = 8;

    private readonly CoefficientMetric _metric;
    private readonly KnotChain _chain;
    private readonly Interval _domain;
    private readonly int _degree, _stride, _middle;

    // By node: how far its span has moved, and how far it would have after the last trial.
    private readonly double[] _moved, _wouldMove;

    // By place in the window round the knot on trial.
    private readonly int[] _nodes;
    private readonly double[] _knots, _rows, _lambda, _share;
    private readonly KnotVector _window;

    private readonly double[] _misfit;
    private readonly Lane4[] _bezier;
    private int _multiplicity;

    private KnotRemover(Spline spline, CoefficientMetric metric, bool periodic)
    {
        (_metric, _chain, _domain) = (metric, new KnotChain(spline, periodic), spline.Domain);
        (_degree, _stride, _middle) = (spline.Degree, spline.Dimension, (2 * spline.Degree) + 1);
        int size = (2 * _middle) + 1;
        (_moved, _wouldMove) = (new double[spline.Knots.Count], new double[spline.Knots.Count]);
        (_nodes, _knots, _rows) = (new int[size], new double[size], new double[size * _stride]);
        (_lambda, _share, _window) = (new double[size], new double[size], new KnotVector(_knots, _degree));
        (_misfit, _bezier) = (new double[_stride], new Lane4[_degree + 1]);
    }

    /// <summary>The first and the last coefficient that the knot on trial has a part in. At a break there are none.</summary>
    private int First => _middle - _degree;

    private int Last => _middle - Math.Min(_multiplicity, _degree + 1);

    public static KnotRemoval<Spline> RemoveAll(Spline spline, CoefficientMetric metric, bool periodic, double tolerance)
    {
        KnotVector knots = spline.Knots;
        int[] inner = [.. Enumerable.Range(knots.FirstSpan + 1, knots.LastSpan - knots.FirstSpan).Where(i => knots[i] < knots[i + 1])];
        return Remove(spline, metric, periodic, tolerance, inner, int.MaxValue);
    }

    public static KnotRemoval<Spline> RemoveAt(Spline spline, CoefficientMetric metric, bool periodic, double t, double tolerance, int times)
    {
        KnotVector knots = spline.Knots;
        int span = knots.SpanAt(Guard.Finite(t));
        double knot = t - knots[span] <= knots[span + 1] - t ? knots[span] : knots[span + 1];
        if (knot == knots.Domain.Start || knot == knots.Domain.End || Math.Abs(t - knot) > knots.ToleranceAt(t))
        {
            throw Guard.OutOfRange(
                nameof(t), t, Invariant($"a knot strictly inside the domain {knots.Domain}; the nearest knot is {knot}"));
        }

        return Remove(spline, metric, periodic, tolerance, [knots.CountUpTo(knot) - 1], Guard.AtLeast(times, 0));
    }

    /// <summary>The account guides the work, but the deviation is measured afresh, so that rounding cannot hide in it.</summary>
    private static KnotRemoval<Spline> Remove(Spline spline, CoefficientMetric metric, bool periodic, double tolerance, int[] nodes, int most)
    {
        double budget = metric.Budget(Guard.Tolerance(tolerance));
        for (int attempt = 0; attempt < Attempts; attempt++, budget /= 2)
        {
            KnotRemover remover = new(spline, metric, periodic);
            int removed = remover.Run(nodes, budget, most);
            if (removed == 0)
            {
                break;
            }

            Spline coarser = remover._chain.ToSpline();
            double deviation = metric.Deviation(spline, coarser);
            if (deviation <= metric.Attainable(tolerance))
            {
                return new(coarser, removed, deviation);
            }
        }

        return new(spline, 0, 0);
    }

    private int Run(int[] nodes, double budget, int most)
    {
        MinHeap<int> cheapestFirst = new();
        foreach (int node in nodes)
        {
            Offer(node, Try(node));
        }

        // A ring keeps p coefficients, so that no trial meets a copy of its own knot.
        int removed = 0;
        while (cheapestFirst.Count > 0 && removed < most && _chain.Count > _degree)
        {
            double quoted = cheapestFirst.LeastKey;
            int node = cheapestFirst.Pop();
            double cost = Try(node);

            // A knot waits again only if its cost has doubled, which between the round-off and the budget it can do but a few times.
            if (!(cost <= Math.Min(budget, (2 * quoted) + (_metric.RoundOff / 32))))
            {
                Offer(node, cost);
            }
            else if (TryCommit())
            {
                removed++;
                if (_multiplicity > 1)
                {
                    Offer(_nodes[_middle - 1], 0);
                }
            }
        }

        return removed;

        void Offer(int node, double cost)
        {
            if (cost <= budget)
            {
                cheapestFirst.Push(cost, node);
            }
        }
    }

    /// <summary>How far the worst span near by would have moved in all, without this node: the last of its equal knots.</summary>
    private double Try(int node)
    {
        _chain.Around(node, _nodes, _knots);
        for (int i = 0; i < _nodes.Length; i++)
        {
            _chain[_nodes[i]].CopyTo(Row(i));
            _wouldMove[_nodes[i]] = _moved[_nodes[i]];
        }

        _multiplicity = 1;
        while (_multiplicity <= _middle && _knots[_middle - _multiplicity] == _knots[_middle])
        {
            _multiplicity++;
        }

        double largestShare = FindMisfit(), cost = 0;
        for (int span = First - 1; span <= _middle + _degree; span++)
        {
            if (_knots[span] < _knots[span + 1] && (_chain.IsRing || (_knots[span] >= _domain.Start && _knots[span] < _domain.End)))
            {
                ReadOnlySpan<double> rows = _rows.AsSpan((span - _degree) * _stride, (_degree + 1) * _stride);
                double factor = BoundOfShares(span);
                _wouldMove[_nodes[span]] += factor == 0 ? 0 : _metric.OfChange(rows, _misfit, factor, largestShare);
                cost = factor == 0 ? cost : Math.Max(cost, _wouldMove[_nodes[span]]);
            }
        }

        return cost;
    }

    /// <summary>Finds λ, the misfit, and the share of it that each coefficient gives up. Returns the largest share.</summary>
    private double FindMisfit()
    {
        _share.AsSpan().Clear();
        _misfit.AsSpan().Clear();
        if (_multiplicity > _degree + 1)
        {
            return 0;
        }

        _lambda[First - 1] = 1;
        for (int i = First; i <= Last + 1; i++)
        {
            _lambda[i] = -_lambda[i - 1] * (i == First ? 1 : Alpha(i - 1)) / (i > Last ? 1 : Beta(i));
            for (int d = 0; d < _stride; d++)
            {
                // The λ sum to zero, so offsets serve, and the distance from the origin costs no digits.
                _misfit[d] += _lambda[i] * (Row(i)[d] - Row(First - 1)[d]);
            }
        }

        // The two outer coefficients stay, and with them a clamped end. At a break they are all there is, and meet halfway.
        (int from, int to) = First <= Last ? (First, Last) : (Last, First);
        double squares = 0, largest = 0;
        for (int i = from; i <= to; i++)
        {
            squares += _lambda[i] * _lambda[i];
        }

        for (int i = from; i <= to; i++)
        {
            largest = Math.Max(largest, Math.Abs(_share[i] = _lambda[i] / squares));
        }

        // An overflow makes the cost NaN, which no budget admits.
        _share[from] = Real.IsFinite(squares) ? _share[from] : double.NaN;
        return largest;
    }

    private double BoundOfShares(int span)
    {
        for (int i = 0; i <= _degree; i++)
        {
            _bezier[i] = Lane4.All(_share[span - _degree + i]);
        }

        BezierExtraction.FromSpan(_window, span, new Interval(_knots[span], _knots[span + 1]), _bezier, 1);
        double bound = 0;
        foreach (Lane4 point in _bezier)
        {
            bound = Math.Max(bound, Math.Abs(point.W));
        }

        return bound;
    }

    /// <summary>Carries out the last trial, unless it leaves a weight that is not positive.</summary>
    private bool TryCommit()
    {
        // Solving from both sides towards the equation of the largest λ, and leaving that one out, never divides by a small factor.
        int spare = First;
        for (int i = First - 1; i <= Last + 1; i++)
        {
            spare = i > First && i <= Last && Math.Abs(_lambda[i]) > Math.Abs(_lambda[spare]) ? i : spare;
            for (int d = 0; d < _stride; d++)
            {
                Row(i)[d] -= _share[i] * _misfit[d];
            }
        }

        bool admitted = true;
        for (int i = First; i < spare; i++)
        {
            admitted &= Extrapolate(Row(i - 1), Row(i), Alpha(i));
        }

        for (int i = Last; i > spare; i--)
        {
            admitted &= Extrapolate(Row(i + 1), Row(i), Beta(i));
        }

        if (!admitted)
        {
            return false;
        }

        spare = Math.Min(spare, Last);
        for (int i = Math.Min(First, Last); i < _middle; i++)
        {
            Row(i < spare ? i : i + 1).CopyTo(_chain[_nodes[i]]);
        }

        foreach (int node in _nodes)
        {
            _moved[node] = _wouldMove[node];
        }

        _moved[_nodes[_middle - 1]] = Math.Max(_moved[_nodes[_middle - 1]], _moved[_nodes[_middle]]);
        _chain.Unlink(_nodes[_middle]);
        return true;
    }

    /// <summary>Replaces a row that lies a fraction of the way from a known row to an unknown one by the unknown one.</summary>
    private bool Extrapolate(ReadOnlySpan<double> known, Span<double> row, double fraction)
    {
        for (int d = 0; d < _stride; d++)
        {
            row[d] = known[d] + ((row[d] - known[d]) / fraction);
        }

        return _metric.Admits(row);
    }

    private Span<double> Row(int i) => _rows.AsSpan(i * _stride, _stride);

    /// <summary>The factor in Q[i] = α P[i] + β P[i − 1].</summary>
    private double Alpha(int i) => (_knots[_middle] - _knots[i]) / (_knots[i + _degree + 1] - _knots[i]);

    private double Beta(int i) => (_knots[i + _degree + 1] - _knots[_middle]) / (_knots[i + _degree + 1] - _knots[i]);
}
