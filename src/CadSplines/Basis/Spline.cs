using System.Runtime.InteropServices;

namespace CadSplines;

/// <summary>
/// A polynomial spline with values in any dimension and of any degree from 0: a scalar law, a robot's joint path. Immutable.
/// </summary>
/// <remarks>
/// Every edit of a curve, a surface or a volume is an edit of a spline: of dimension 4 for a rational curve, and with whole
/// rows of control points as its coefficients for a surface.
/// </remarks>
public sealed partial class Spline
{
    private readonly double[] _coefficients;

    /// <summary>Makes a spline from copies of its numbers.</summary>
    /// <param name="degree">The degree, from 0.</param>
    /// <param name="knots">The full knot vector.</param>
    /// <param name="coefficients">The control values one after another, each <paramref name="dimension"/> numbers long.</param>
    /// <param name="dimension">How many numbers make one value.</param>
    /// <exception cref="ArgumentException">The counts disagree, the knots are out of order, or a number is not finite.</exception>
    public Spline(int degree, ReadOnlySpan<double> knots, ReadOnlySpan<double> coefficients, int dimension = 1)
    {
        int count = coefficients.Length;
        GeometryRefusal.Unless(
            count % Guard.AtLeast(dimension, 1) == 0,
            nameof(coefficients),
            Invariant($"There are {count} numbers; expected a multiple of {dimension}."));
        SplineCheck check = default;
        check.Knots(degree, knots, count / dimension, leastDegree: 0);
        check.Coefficients(coefficients);
        check.ThrowIfFailed();
        (Knots, _coefficients, Dimension) = (new KnotVector(knots.ToArray(), degree), coefficients.ToArray(), dimension);
    }

    /// <summary>Takes over coefficients that are known to be valid.</summary>
    internal Spline(KnotVector knots, double[] coefficients, int dimension) =>
        (Knots, _coefficients, Dimension) = (knots, coefficients, dimension);

    /// <summary>The degree and the knots.</summary>
    public KnotVector Knots { get; }

    /// <summary>The degree.</summary>
    public int Degree => Knots.Degree;

    /// <summary>The parameters at which the spline is defined.</summary>
    public Interval Domain => Knots.Domain;

    /// <summary>How many numbers make one value.</summary>
    public int Dimension { get; }

    /// <summary>The control values one after another.</summary>
    public ReadOnlySpan<double> Coefficients => _coefficients;

    /// <summary>One control value.</summary>
    internal ReadOnlySpan<double> this[int index] => _coefficients.AsSpan(index * Dimension, Dimension);

    /// <summary>The value at a parameter, or its derivative of some order.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is outside the domain, or the order is negative.</exception>
    public double[] ValueAt(double t, int order = 0, Side side = Side.After)
    {
        double[] value = new double[Dimension];
        ValueAt(t, value, order, side);
        return value;
    }

    /// <summary>Writes the value at a parameter, or its derivative of some order, to the start of <paramref name="value"/>.</summary>
    /// <exception cref="ArgumentException">The parameter is outside the domain, the order is negative, or room is lacking.</exception>
    public void ValueAt(double t, Span<double> value, int order = 0, Side side = Side.After)
    {
        Guard.Room(value.Length, Dimension, nameof(value));
        t = Knots.Admit(t);
        int span = Knots.SpanAt(t, side);
        if (Guard.AtLeast(order, 0) > Degree)
        {
            value[..Dimension].Clear();
            return;
        }

        int size = (order + 1) * (Degree + 1);
        Span<double> rows = size <= Scratch.Doubles ? stackalloc double[size] : new double[size];
        Knots.BasisDerivatives(span, t, order, rows);
        Combine(span, rows[(size - Degree - 1)..], value, weightSum: order == 0 ? 1 : 0);
        for (int d = 0; order > 0 && d < Dimension; d++)
        {
            if (!Real.IsFinite(value[d]))
            {
                throw Guard.Overflow(order);
            }
        }
    }

    /// <summary>The blossom (polar form) of the polynomial on one span, at p arguments in any order, in or out of the span.</summary>
    /// <param name="span">The span's index, as <see cref="KnotVector.FindSpan"/> gives it.</param>
    /// <param name="arguments">As many as the degree.</param>
    /// <exception cref="ArgumentException">The span is empty or outside the domain, or the arguments are not p finite numbers.</exception>
    public double[] Blossom(int span, params ReadOnlySpan<double> arguments)
    {
        Guard.InRange(span, Degree, Knots.PointCount - 1);
        Guard.That(Knots[span] < Knots[span + 1], nameof(span), Invariant($"Span {span} is empty; expected one between distinct knots."));
        Guard.That(arguments.Length == Degree, nameof(arguments), Invariant($"There are {arguments.Length} arguments; expected {Degree}."));
        double[] sorted = [.. arguments.ToArray().Select(argument => Guard.Finite(argument, "arguments")).OrderBy(argument => argument)];
        double[] weights = new double[Degree + 1], value = new double[Dimension];
        CoxDeBoor.Blossom(Knots.AsSpan(), span, sorted, weights);
        Combine(span, weights, value);
        return value.All(Real.IsFinite)
            ? value
            : throw GeometryRefusal.OutOfRange(nameof(arguments), new Interval(sorted[0], sorted[^1]), "values with a finite blossom");
    }

    /// <summary>The first derivative as a spline of one degree less; for degree 0, the zero spline. Jumps are ignored.</summary>
    public Spline Derivative()
    {
        if (Degree == 0)
        {
            return new Spline(Knots, new double[_coefficients.Length], Dimension);
        }

        double[] slopes = new double[_coefficients.Length - Dimension];
        for (int k = 0; k < slopes.Length; k++)
        {
            int i = k / Dimension;
            double width = Knots[i + Degree + 1] - Knots[i + 1];
            slopes[k] = width > 0 ? Degree * (_coefficients[k + Dimension] - _coefficients[k]) / width : 0;
        }

        return new Spline(new KnotVector(Knots.AsSpan()[1..^1].ToArray(), Degree - 1), slopes, Dimension);
    }

    /// <summary>The spline whose coefficients are the given ones, and then the first of them again as far as the knots need.</summary>
    internal static Spline Wrapped(KnotVector knots, double[] distinct, int dimension) =>
        new(knots, [.. Enumerable.Range(0, knots.PointCount * dimension).Select(k => distinct[k % distinct.Length])], dimension);

    /// <summary>Weighs the p + 1 control values of a span into one.</summary>
    /// <remarks>
    /// The sum is taken over offsets from the value of the largest weight. So a lone weight of 1 copies its value bit for bit,
    /// a constant coordinate stays constant, and the distance from the origin costs no digits.
    /// </remarks>
    internal void Combine(int span, ReadOnlySpan<double> weights, Span<double> value, double weightSum = 1)
    {
        int heaviest = 0;
        for (int j = 1; j <= Degree; j++)
        {
            heaviest = weights[j] > weights[heaviest] ? j : heaviest;
        }

        ReadOnlySpan<double> local = _coefficients.AsSpan((span - Degree) * Dimension, (Degree + 1) * Dimension);
        if (Dimension % 4 == 0)
        {
            Span<Lane4> lanes = MemoryMarshal.Cast<double, Lane4>(value[..Dimension]);
            Combine(MemoryMarshal.Cast<double, Lane4>(local), weights, heaviest, weightSum, lanes);
            return;
        }

        for (int d = 0; d < Dimension; d++)
        {
            double anchor = local[(heaviest * Dimension) + d], offset = 0;
            for (int j = 0, k = d; k < local.Length; j++, k += Dimension)
            {
                offset += weights[j] * (local[k] - anchor);
            }

            value[d] = (weightSum * anchor) + offset;
        }
    }

    /// <summary>The same sum, four numbers at a time.</summary>
    private static void Combine(ReadOnlySpan<Lane4> local, ReadOnlySpan<double> weights, int heaviest, double weightSum, Span<Lane4> value)
    {
        for (int d = 0; d < value.Length; d++)
        {
            Lane4 anchor = local[(heaviest * value.Length) + d], offset = default;
            for (int j = 0, k = d; k < local.Length; j++, k += value.Length)
            {
                offset += (local[k] - anchor) * weights[j];
            }

            value[d] = (anchor * weightSum) + offset;
        }
    }
}
