namespace CadSplines;

/// <summary>Greedy knot removal: the knot that moves the spline least goes first, and each span's accumulated move is bounded.</summary>
/// <remarks>
/// Boehm's equations for the coarser coefficients are one too many. They have a solution when the misfit d = Σ λ[i] Q[i] is zero,
/// where λ is their left null vector. The least change that makes it so is −d λ[i] / Σ λ²: one row times a scalar spline, whose
/// Bézier points bound it span by span. Each trial looks at 4 p + 3 knots, whatever the length of the spline.
/// </remarks>
internal sealed class KnotRemover
{
    /// <summary>How often to start again with half the budget, where rounding has taken the result beyond the tolerance.</summary>
    private const int Attempts = 8;

    /// <summary>
    /// Above this degree, the highest that CAD kernels take, moves are bounded by B-spline coefficients and not by Bézier points. That
    /// costs a trial p² and not p³. It also keeps knots that shape the control polygon: at degree 100 a zigzag of coefficients moves
    /// the spline by 1e-20 of its height, so every knot could go, for control points that grow until rounding spoils the result.
    /// </summary>
    private const int HighestBezierDegree = 25;

    private readonly CoefficientMetric _metric;
    private readonly KnotChain _chain;
    private readonly Interval _domain;
    private readonly double _furthest;
    private readonly int _degree, _stride, _middle;

    // By node: how far its span has moved, and how far it would have after the last trial.
    private readonly double[] _moved, _wouldMove;

    // By place in the window round the knot on trial.
    private readonly int[] _nodes;
    private readonly double[] _knots, _rows, _lambda, _corrections;
    private readonly KnotVector _window;

    private readonly double[] _misfit;
    private readonly Lane4[] _bezier;
    private int _multiplicity;

    private KnotRemover(Spline spline, CoefficientMetric metric, bool periodic)
    {
        _metric = metric;
        _chain = new KnotChain(spline, periodic);
        _domain = spline.Domain;
        _furthest = metric.FurthestCoordinate(spline);
        _degree = spline.Degree;
        _stride = spline.Dimension;
        _middle = (2 * _degree) + 1;
        _moved = new double[spline.Knots.Count];
        _wouldMove = new double[spline.Knots.Count];

        int size = (2 * _middle) + 1;
        _nodes = new int[size];
        _knots = new double[size];
        _rows = new double[size * _stride];
        _lambda = new double[size];
        _corrections = new double[size];
        _window = new KnotVector(_knots, _degree);
        _misfit = new double[_stride];
        _bezier = new Lane4[_degree + 1];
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

    public static KnotRemoval<Spline> RemoveAt(
        Spline spline, CoefficientMetric metric, bool periodic, double t, double tolerance, int times)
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

    /// <summary>The accumulated bounds guide the work, but ignore rounding, so the deviation is bounded again at the end.</summary>
    private static KnotRemoval<Spline> Remove(
        Spline spline, CoefficientMetric metric, bool periodic, double tolerance, int[] nodes, int most)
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
            double deviation = spline.Degree > HighestBezierDegree
                ? metric.DeviationOfCoefficients(spline, coarser)
                : metric.Deviation(spline, coarser);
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
            Offer(node, Try(node, budget));
        }

        // A ring keeps p coefficients, so that no trial meets a copy of its own knot.
        int removed = 0;
        while (cheapestFirst.Count > 0 && removed < most && _chain.Count > _degree)
        {
            double queuedCost = cheapestFirst.LeastKey;
            int node = cheapestFirst.Pop();
            double cost = Try(node, budget);

            // Earlier removals may have raised the cost. The knot is queued again only if it has doubled, which bounds the retries.
            double acceptable = Math.Min(budget, (2 * queuedCost) + (_metric.RoundOff / 32));
            if (!(cost <= acceptable))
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
    /// <remarks>It stops at the first span that exceeds the budget. The node's own span, which moves about most, is the first.</remarks>
    private double Try(int node, double budget)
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

        double largestCorrection = FindMisfit();
        double cost = 0;
        int spanCount = (2 * _degree) + 2;
        for (int step = 0; step < spanCount && cost <= budget; step++)
        {
            int span = First - 1 + ((_degree + 1 + step) % spanCount);
            bool isInDomain = _chain.IsRing || (_knots[span] >= _domain.Start && _knots[span] < _domain.End);
            double factor = isInDomain && _knots[span] < _knots[span + 1] ? BoundOfCorrections(span) : 0;
            if (factor != 0)
            {
                ReadOnlySpan<double> rows = _rows.AsSpan((span - _degree) * _stride, (_degree + 1) * _stride);
                _wouldMove[_nodes[span]] += _metric.OfChange(rows, _misfit, factor, largestCorrection);
                cost = Math.Max(cost, _wouldMove[_nodes[span]]);
            }
        }

        return cost;
    }

    /// <summary>Finds λ, the misfit, and the multiple of it by which each coefficient is corrected. Returns the largest.</summary>
    private double FindMisfit()
    {
        _corrections.AsSpan().Clear();
        _misfit.AsSpan().Clear();
        if (_multiplicity > _degree + 1)
        {
            return 0;
        }

        _lambda[First - 1] = 1;
        for (int i = First; i <= Last + 1; i++)
        {
            double alpha = i == First ? 1 : Alpha(i - 1);
            double beta = i > Last ? 1 : Beta(i);
            _lambda[i] = -_lambda[i - 1] * alpha / beta;
            for (int d = 0; d < _stride; d++)
            {
                // The λ sum to zero, so offsets serve, and the distance from the origin costs no digits.
                _misfit[d] += _lambda[i] * (Row(i)[d] - Row(First - 1)[d]);
            }
        }

        // The two outer coefficients stay, and with them a clamped end. At a break they are all there is, and meet halfway.
        int from = Math.Min(First, Last), to = Math.Max(First, Last);
        double squares = 0, largest = 0;
        for (int i = from; i <= to; i++)
        {
            squares += _lambda[i] * _lambda[i];
        }

        for (int i = from; i <= to; i++)
        {
            _corrections[i] = _lambda[i] / squares;
            largest = Math.Max(largest, Math.Abs(_corrections[i]));
        }

        // An overflow must not look like a correction of 0. NaN carries on into the cost, which then fits no budget.
        if (!Real.IsFinite(squares))
        {
            _corrections[from] = double.NaN;
        }

        return largest;
    }

    private double BoundOfCorrections(int span)
    {
        for (int i = 0; i <= _degree; i++)
        {
            _bezier[i] = Lane4.All(_corrections[span - _degree + i]);
        }

        if (_degree <= HighestBezierDegree)
        {
            BezierExtraction.FromSpan(_window, span, new Interval(_knots[span], _knots[span + 1]), _bezier, 1);
        }

        double bound = 0;
        foreach (Lane4 point in _bezier)
        {
            bound = Math.Max(bound, Math.Abs(point.W));
        }

        return bound;
    }

    /// <summary>Carries out the last trial, unless it leaves a weight that is not positive, or all but zero.</summary>
    private bool TryCommit()
    {
        // Solving from both sides towards the equation of the largest λ, and leaving that one out, never divides by a small factor.
        int spare = First;
        for (int i = First - 1; i <= Last + 1; i++)
        {
            if (i > First && i <= Last && Math.Abs(_lambda[i]) > Math.Abs(_lambda[spare]))
            {
                spare = i;
            }

            for (int d = 0; d < _stride; d++)
            {
                Row(i)[d] -= _corrections[i] * _misfit[d];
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

        // Two quarter circles make a half whose middle weight is round-off, with its control point all but at infinity.
        return _metric.HasValidWeights(row) && (!_metric.IsHomogeneous || _metric.LargestCoordinate(row) <= _furthest);
    }

    private Span<double> Row(int i) => _rows.AsSpan(i * _stride, _stride);

    /// <summary>The factor in Q[i] = α P[i] + β P[i − 1].</summary>
    private double Alpha(int i) => (_knots[_middle] - _knots[i]) / (_knots[i + _degree + 1] - _knots[i]);

    private double Beta(int i) => (_knots[i + _degree + 1] - _knots[_middle]) / (_knots[i + _degree + 1] - _knots[i]);
}
