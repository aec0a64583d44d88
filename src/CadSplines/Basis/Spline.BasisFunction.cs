namespace CadSplines;

public sealed partial class Spline
{
    /// <summary>The single B-spline of degree p on its own p + 2 knots. Its domain runs from the first of them to the last.</summary>
    /// <exception cref="ArgumentException">There are not 2 to 402 finite knots in order, or they are all the same.</exception>
    public static Spline BasisFunction(ReadOnlySpan<double> knots)
    {
        int degree = Guard.Count(knots.Length, 2, KnotVector.MaxDegree + 2) - 2;
        KnotVector own = new(0, knots), clamped = new KnotVector(Padded(knots, degree), degree).Restricted(own.Domain);

        // A B-spline depends on its own knots alone, so it is one of the basis that clamping its ends completes.
        double[] coefficients = new double[clamped.PointCount];
        coefficients[degree + 1 - own.ExactMultiplicity(knots[0])] = 1;
        return new Spline(clamped, coefficients, 1);

        static double[] Padded(ReadOnlySpan<double> knots, int times) =>
            [.. Enumerable.Repeat(knots[0], times), .. knots, .. Enumerable.Repeat(knots[^1], times)];
    }
}
