using System.Collections;
using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>A degree p and the n + p + 1 knots that define n B-splines. Immutable.</summary>
/// <remarks>
/// Spans are half-open, and the domain's end belongs to the last span that is not empty. A parameter outside the domain
/// by no more than rounding counts as the nearer end; one further out is refused, on periodic splines too.
/// </remarks>
public sealed partial class KnotVector : IReadOnlyList<double>
{
    /// <summary>The highest degree. Much beyond it the binomial coefficients of a product of two splines overflow.</summary>
    public const int MaxDegree = 400;

    /// <summary>Parameters this near, as a fraction of their spans or of the domain, differ by the caller's arithmetic alone.</summary>
    private const double RelativeTolerance = 1e-12;

    private readonly double[] _knots;

    /// <summary>Makes a knot vector from a copy of the knots, which stay as they are given.</summary>
    /// <exception cref="ArgumentException">The knots are too few, out of order or not finite, or the domain is empty.</exception>
    public KnotVector(int degree, ReadOnlySpan<double> knots)
        : this(Checked(degree, knots), degree)
    {
    }

    /// <summary>Takes over knots that are known to be valid.</summary>
    internal KnotVector(double[] knots, int degree)
    {
        _knots = knots;
        Degree = degree;
    }

    /// <summary>The degree of the B-splines.</summary>
    public int Degree { get; }

    /// <summary>The number of knots.</summary>
    public int Count => _knots.Length;

    /// <summary>The number of B-splines, and so of control points.</summary>
    public int PointCount => _knots.Length - Degree - 1;

    /// <summary>Where the B-splines sum to 1: from knot p to knot n.</summary>
    public Interval Domain => new(_knots[Degree], _knots[PointCount]);

    /// <summary>Whether each end knot stands exactly p + 1 times, so that a curve runs from its first control point to its last.</summary>
    public bool IsClamped =>
        _knots[0] == _knots[Degree] && _knots[PointCount] == _knots[^1] && FirstSpan == Degree && LastSpan == PointCount - 1;

    /// <summary>The first span of the domain that is not empty.</summary>
    internal int FirstSpan => _knots[Degree] < _knots[Degree + 1] ? Degree : CountUpTo(_knots[Degree]) - 1;

    /// <summary>The last span of the domain that is not empty.</summary>
    internal int LastSpan => _knots[PointCount - 1] < _knots[PointCount] ? PointCount - 1 : CountBelow(_knots[PointCount]) - 1;

    /// <summary>The spans that are not empty, and a quick way to find one. Built on first use.</summary>
    internal SpanIndex Spans => field ??= new SpanIndex(this);

    /// <summary>One knot.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no knot of that index.</exception>
    public double this[int index] => (uint)index < (uint)_knots.Length ? _knots[index] : throw NoSuchKnot(index);

    /// <summary>The knots, without a copy.</summary>
    public ReadOnlySpan<double> AsSpan() => _knots;

    /// <inheritdoc/>
    public IEnumerator<double> GetEnumerator() => ((IEnumerable<double>)_knots).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The index k of the span, from knot k to knot k + 1, that holds a parameter. It is never an empty one.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is outside the domain.</exception>
    public int FindSpan(double t, Side side = Side.After) => SpanAt(Admit(t), side);

    /// <summary>The distinct knots of the domain, its ends included. Knots that differ at all count as distinct.</summary>
    public double[] Breaks() => [.. Spans.Breaks];

    /// <summary>How many knots stand at a parameter, to within 1e-12 of the width of the neighbouring spans.</summary>
    public int Multiplicity(double t)
    {
        double tolerance = ToleranceAt(Guard.Finite(t));
        return CountUpTo(t + tolerance) - CountBelow(t - tolerance);
    }

    /// <summary>The Greville abscissae: for each control point, the mean of its p knots, near which its B-spline peaks.</summary>
    public double[] Greville()
    {
        double[] means = new double[PointCount];
        for (int i = 0; i < means.Length; i++)
        {
            // Summing offsets keeps the mean of equal knots exact.
            double offsets = 0;
            for (int k = 2; k <= Degree; k++)
            {
                offsets += _knots[i + k] - _knots[i + 1];
            }

            means[i] = Degree == 0 ? Real.Lerp(_knots[i], _knots[i + 1], 0.5) : _knots[i + 1] + (offsets / Degree);
        }

        return means;
    }

    /// <summary>
    /// Evaluates the p + 1 B-splines that may be non-zero at a parameter, and their derivatives up to an order.
    /// Derivative k of the j-th of them goes to <c>values[k * (p + 1) + j]</c>.
    /// </summary>
    /// <returns>The index of the first of those B-splines.</returns>
    /// <exception cref="ArgumentException">The parameter is outside the domain, the order is negative, or room is lacking.</exception>
    public int BasisAt(double t, Span<double> values, int order = 0)
    {
        Guard.Room(values.Length, (Guard.AtLeast(order, 0) + 1L) * (Degree + 1), nameof(values));
        t = Admit(t);
        int span = SpanAt(t);
        BasisDerivatives(span, t, order, values);
        return span - Degree;
    }

    internal void Basis(int span, double t, Span<double> values) => CoxDeBoor.Values(_knots, Degree, span, t, values);

    internal void BasisDerivatives(int span, double t, int order, Span<double> values) =>
        CoxDeBoor.Derivatives(_knots, Degree, span, t, order, values);

    /// <summary>The parameter if it is in the domain, the nearer end if it is out by rounding alone, and otherwise an exception.</summary>
    internal double Admit(double t, [CallerArgumentExpression(nameof(t))] string? name = null, int index = -1) =>
        Domain.Contains(t) ? t : AdmitOutside(t, name, index);

    /// <summary>The part of the domain that a caller names, which must not be empty.</summary>
    internal Interval Admit(Interval part, [CallerArgumentExpression(nameof(part))] string? name = null) =>
        Guard.Increasing(new Interval(Admit(part.Start, name), Admit(part.End, name)), name);

    /// <summary>As <see cref="FindSpan"/>, but a parameter outside the domain gets the nearest span.</summary>
    internal int SpanAt(double t, Side side = Side.After)
    {
        if (t <= _knots[Degree])
        {
            return FirstSpan;
        }

        if (t >= _knots[PointCount])
        {
            return LastSpan;
        }

        return (side == Side.After ? CountUpTo(t) : CountBelow(t)) - 1;
    }

    /// <summary>How many knots equal the parameter bit for bit. This is what the algorithms see.</summary>
    internal int ExactMultiplicity(double t) => CountUpTo(t) - CountBelow(t);

    /// <summary>Whether the spline may jump, or an end knot stands more often than clamping needs.</summary>
    internal bool HasSurplusKnots() => MayJump() || Math.Max(ExactMultiplicity(Domain.Start), ExactMultiplicity(Domain.End)) > Degree + 1;

    /// <summary>Whether an inner knot stands more often than the degree, which lets the spline jump there.</summary>
    internal bool MayJump()
    {
        for (int i = Degree + 1; i + Degree < PointCount; i++)
        {
            if (_knots[i] == _knots[i + Degree] && _knots[i] > _knots[Degree] && _knots[i] < _knots[PointCount])
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The distance below which knots near a parameter count as one.</summary>
    internal double ToleranceAt(double t)
    {
        double width = _knots[SpanAt(t) + Degree + 1] - _knots[SpanAt(t, Side.Before) - Degree];
        return (RelativeTolerance * width) + (4 * Real.Epsilon * Math.Abs(t));
    }

    internal bool SameAs(KnotVector other) => Degree == other.Degree && AsSpan().SequenceEqual(other._knots);

    internal int CountBelow(double t) => Sorted.CountBelow(_knots, t);

    internal int CountUpTo(double t) => Sorted.CountUpTo(_knots, t);

    private static double[] Checked(int degree, ReadOnlySpan<double> knots)
    {
        SplineCheck check = default;
        check.Knots(degree, knots, Math.Max(knots.Length - degree - 1, degree + 1), leastDegree: 0);
        check.ThrowIfFailed();
        return knots.ToArray();
    }

    private ArgumentOutOfRangeException NoSuchKnot(int index) =>
        Guard.OutOfRange(nameof(index), index, Invariant($"0 to {_knots.Length - 1}"));

    /// <remarks>
    /// A parameter that is not finite comes from an overflow, which a file can cause. A finite one outside the domain is the caller's
    /// mistake: a reader must clamp or check a file's parameters itself.
    /// </remarks>
    private double AdmitOutside(double t, string? name, int index)
    {
        double end = Domain.Clamp(t);
        if (Math.Abs(t - end) <= (RelativeTolerance * Domain.Length) + (4 * Real.Epsilon * Math.Abs(end)))
        {
            return end;
        }

        string subscript = index < 0 ? "" : Invariant($"[{index}]");
        string reason = Invariant($"{name}{subscript} is {t}; expected a parameter in the domain {Domain}.");
        ArgumentOutOfRangeException fault = new(name, reason);
        throw Real.IsFinite(t) ? fault : GeometryRefusal.Marked(fault, reason);
    }
}
