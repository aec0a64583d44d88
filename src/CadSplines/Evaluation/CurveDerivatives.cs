namespace CadSplines;

/// <summary>Derivatives of a curve from its B-splines, which stay accurate on spans too short for a Bézier piece's differences.</summary>
internal static class CurveDerivatives
{
    /// <summary>Returns the point, and fills <paramref name="derivatives"/> with the first, the second and so on.</summary>
    public static Point3 At(KnotVector knots, ControlNet net, int span, double t, Span<Vec3> derivatives)
    {
        int degree = knots.Degree, first = span - degree;
        int rows = Math.Min(derivatives.Length, degree) + 1, size = rows * (degree + 1);
        Span<double> basis = size <= Scratch.Doubles ? stackalloc double[size] : new double[size];
        knots.BasisDerivatives(span, t, rows - 1, basis);

        // Measured from the control point of the largest B-spline, a point that the curve interpolates comes out exact.
        int heaviest = 0;
        for (int j = 1; j <= degree; j++)
        {
            heaviest = basis[j] > basis[heaviest] ? j : heaviest;
        }

        Point3 origin = net.Points[first + heaviest];
        Span<Lane4> sums = stackalloc Lane4[rows];
        sums.Clear();
        for (int j = 0; j <= degree; j++)
        {
            Lane4 point = net.Homogeneous(first + j, origin);
            for (int k = 0; k < rows; k++)
            {
                sums[k] += point * basis[(k * (degree + 1)) + j];
            }
        }

        // Leibniz's rule on A = w C, solved for the highest derivative of C (Piegl and Tiller, The NURBS Book, A4.2).
        Vec3 offset = sums[0].Project();
        for (int k = 1; k <= derivatives.Length; k++)
        {
            Vec3 numerator = k < rows ? sums[k].Xyz : Vec3.Zero;
            double binomial = 1;
            for (int i = 1; i <= k && i < rows && net.IsRational; i++)
            {
                binomial = binomial * (k - i + 1) / i;
                numerator -= binomial * sums[i].W * (i == k ? offset : derivatives[k - i - 1]);
            }

            derivatives[k - 1] = numerator / sums[0].W;
        }

        return origin + offset;
    }
}
