using System.Runtime.InteropServices;
using MathNet.Numerics.LinearAlgebra;

namespace CadSplines;

/// <summary>One form of a polynomial segment on [0, 1]: p + 1 functions, each of which weighs one coefficient. Immutable.</summary>
/// <remarks>
/// Conversions pass through the Bernstein form, which is the best conditioned. They still lose digits as the degree grows:
/// up to half a digit for each degree with the power form, and more with the uniform B-spline form.
/// </remarks>
public sealed class SegmentBasis
{
    /// <summary>The highest degree. By then a conversion may leave few digits or none.</summary>
    public const int MaxDegree = 30;

    private readonly Matrix<double> _toBezier;
    private readonly Matrix<double>? _fromBezier;

    private SegmentBasis(Matrix<double> toBezier, Matrix<double>? fromBezier) => (_toBezier, _fromBezier) = (toBezier, fromBezier);

    /// <summary>The cubic Hermite form. Its coefficients are the start, the end, the derivative at the start and that at the end.</summary>
    public static SegmentBasis Hermite { get; } = new(
        Cubic([1, 0, 0, 0], [1, 0, 1.0 / 3, 0], [0, 1, 0, -1.0 / 3], [0, 1, 0, 0]),
        Cubic([1, 0, 0, 0], [0, 0, 0, 1], [-3, 3, 0, 0], [0, 0, -3, 3]));

    /// <summary>The degree p.</summary>
    public int Degree => _toBezier.RowCount - 1;

    /// <summary>The powers 1, t, t² and so on.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The degree is not 0 to <see cref="MaxDegree"/>.</exception>
    public static SegmentBasis Power(int degree)
    {
        int size = SizeFor(degree);
        double[][] choose = [.. Enumerable.Range(0, size).Select(row => CadSplines.Bernstein.Binomials(row))];
        double ToBezier(int i, int k) => k > i ? 0 : choose[i][k] / choose[degree][k];
        double Sign(int power) => power % 2 == 0 ? 1 : -1;
        double FromBezier(int k, int i) => i > k ? 0 : Sign(k - i) * choose[degree][k] * choose[k][i];
        return new(CreateMatrix.Dense<double>(size, size, ToBezier), CreateMatrix.Dense<double>(size, size, FromBezier));
    }

    /// <summary>The Bernstein polynomials, whose coefficients are Bézier points.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The degree is not 0 to <see cref="MaxDegree"/>.</exception>
    public static SegmentBasis Bernstein(int degree)
    {
        Matrix<double> identity = CreateMatrix.DenseIdentity<double>(SizeFor(degree));
        return new(identity, identity);
    }

    /// <summary>
    /// The Lagrange polynomials, whose coefficients are the values at the parameters: by default, equal steps from 0 to 1.
    /// </summary>
    /// <exception cref="ArgumentException">The degree is not 1 to <see cref="MaxDegree"/>, or p + 1 parameters do not increase.</exception>
    public static SegmentBasis Lagrange(int degree, ReadOnlySpan<double> parameters = default)
    {
        Matrix<double> values = Collocation(ConstructionGuard.Parameters(parameters, SizeFor(Guard.AtLeast(degree, 1)), 1));
        Matrix<double> inverse = values.Inverse();
        GeometryRefusal.Unless(
            inverse.ForAll(Real.IsFinite), nameof(parameters), "The parameters are too close or too large; expected them about [0, 1].");
        return new(inverse, values);
    }

    /// <summary>The cubic from the second of four points to the third, with derivative h (P[i + 1] − P[i − 1]) at each.</summary>
    /// <param name="tangentScale">h: 1/2 for Catmull-Rom. With 0 the outer points have no effect, so nothing converts to that form.</param>
    /// <exception cref="ArgumentOutOfRangeException">The scale is not finite.</exception>
    public static SegmentBasis Cardinal(double tangentScale = 0.5)
    {
        double third = Guard.Finite(tangentScale) / 3, reach = 3 / tangentScale;
        return new(
            Cubic([0, 1, 0, 0], [-third, 1, third, 0], [0, third, 1, -third], [0, 0, 1, 0]),
            Real.IsFinite(reach) ? Cubic([reach, -reach, 0, 1], [1, 0, 0, 0], [0, 0, 0, 1], [1, 0, -reach, reach]) : null);
    }

    /// <summary>The p + 1 B-splines that meet one span of evenly spaced knots.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The degree is not 0 to <see cref="MaxDegree"/>.</exception>
    public static SegmentBasis UniformBSpline(int degree)
    {
        int size = SizeFor(degree);
        KnotVector uniform = KnotVector.Uniform(degree, size), bezier = KnotVector.Bezier(degree);
        double[] identity = CreateMatrix.DenseIdentity<double>(size).ToRowMajorArray();
        return new(Rewriting(uniform, bezier), Rewriting(bezier, uniform));

        Matrix<double> Rewriting(KnotVector from, KnotVector to) =>
            Rows(Oslo.Rewrite(new Spline(from, identity, size), to).Coefficients, size);
    }

    /// <summary>The basis matrix: entry [k, j] is the coefficient of t to the power k in function j.</summary>
    public double[,] Matrix() => MatrixTo(Power(Degree));

    /// <summary>The matrix that takes a column of coefficients in this form to those of the same segment in another.</summary>
    /// <exception cref="ArgumentException">The target has a lower degree, or is the cardinal form with a scale of 0.</exception>
    public double[,] MatrixTo(SegmentBasis target) => Conversion(target).ToArray();

    /// <summary>The p + 1 functions, or their derivatives of some order, at a parameter in or out of [0, 1].</summary>
    /// <exception cref="ArgumentOutOfRangeException">The order is negative, or the parameter or a value is not finite.</exception>
    public double[] ValuesAt(double t, int order = 0)
    {
        int rows = Math.Min(Guard.AtLeast(order, 0), Degree + 1);
        double[] bernstein = new double[(rows + 1) * (Degree + 1)];
        KnotVector.Bezier(Degree).BasisDerivatives(Degree, Guard.Finite(t), rows, bernstein);
        double[] values = (Rows(bernstein.AsSpan(rows * (Degree + 1)), Degree + 1) * _toBezier).ToRowMajorArray();
        return Array.TrueForAll(values, Real.IsFinite)
            ? values
            : throw GeometryRefusal.OutOfRange(nameof(t), t, "a parameter with finite values");
    }

    /// <summary>The coefficients of the same segment in another form, of this degree or a higher one.</summary>
    /// <param name="coefficients">p + 1 values one after another, each <paramref name="dimension"/> numbers long.</param>
    /// <param name="target">The form wanted.</param>
    /// <param name="dimension">How many numbers make one value.</param>
    /// <exception cref="ArgumentException">
    /// The count is wrong, a number is not finite, or <see cref="MatrixTo"/> refuses the target.
    /// </exception>
    public double[] Convert(ReadOnlySpan<double> coefficients, SegmentBasis target, int dimension = 1)
    {
        long expected = (Degree + 1L) * Guard.AtLeast(dimension, 1);
        Guard.That(
            coefficients.Length == expected,
            nameof(coefficients),
            Invariant($"There are {coefficients.Length} numbers; expected {expected}, for {Degree + 1} values of dimension {dimension}."));
        SplineCheck check = default;
        check.Coefficients(coefficients);
        check.ThrowIfFailed();
        return (Conversion(target) * Rows(coefficients, dimension)).ToRowMajorArray();
    }

    /// <summary>The same segment in space in another form. A coefficient that is a vector is given by its coordinates.</summary>
    /// <exception cref="ArgumentException">There are not p + 1 finite points, or <see cref="MatrixTo"/> refuses the target.</exception>
    public Point3[] Convert(ReadOnlySpan<Point3> coefficients, SegmentBasis target) =>
        MemoryMarshal.Cast<double, Point3>(Convert(MemoryMarshal.Cast<Point3, double>(coefficients), target, 3).AsSpan()).ToArray();

    /// <summary>Row i holds the Bernstein polynomials at parameter i, of the degree that makes the matrix square.</summary>
    internal static Matrix<double> Collocation(double[] parameters)
    {
        int size = parameters.Length;
        KnotVector knots = KnotVector.Bezier(size - 1);
        double[] values = new double[size * size];
        for (int i = 0; i < size; i++)
        {
            knots.Basis(size - 1, parameters[i], values.AsSpan(i * size));
        }

        return Rows(values, size);
    }

    private static int SizeFor(int degree) => Guard.Degree(degree, 0, MaxDegree) + 1;

    private static Matrix<double> Cubic(params double[][] rows) => CreateMatrix.DenseOfRowArrays(rows);

    private static Matrix<double> Rows(ReadOnlySpan<double> entries, int rowLength) =>
        CreateMatrix.Dense(rowLength, entries.Length / rowLength, entries.ToArray()).Transpose();

    private Matrix<double> Conversion(SegmentBasis target)
    {
        int rise = Guard.NotNull(target).Degree - Degree;
        Guard.That(rise >= 0, nameof(target), Invariant($"The target has degree {target.Degree}; expected at least {Degree}."));
        Guard.That(target._fromBezier is not null, nameof(target), "The target is cardinal with a scale of 0; expected a basis.");
        Spline functions = new(KnotVector.Bezier(Degree), _toBezier.ToRowMajorArray(), Degree + 1);
        return target._fromBezier * Rows(functions.ElevateDegree(rise).Coefficients, Degree + 1);
    }
}
