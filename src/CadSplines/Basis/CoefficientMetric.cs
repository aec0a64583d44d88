namespace CadSplines;

/// <summary>Turns differences between coefficients into bounds on distance, for coefficients that are rows of points.</summary>
/// <remarks>
/// For homogeneous points, C = A / w moves by (ΔA − C Δw) / w′. C lies in the hull of the control points near by, so the bound
/// depends on the size of that hull and not on the distance from the origin.
/// </remarks>
/// <param name="Dimension">How many numbers make one point of a row.</param>
/// <param name="IsHomogeneous">Whether the points are (wx, wy, wz, w).</param>
/// <param name="Reach">The degree along a row: how many neighbours on either side are blended with a point.</param>
/// <param name="RoundOff">What rounding adds to any distance.</param>
internal sealed record CoefficientMetric(int Dimension, bool IsHomogeneous, int Reach, double RoundOff)
{
    /// <summary>Each halving brings a control polygon four times nearer to its curve, at twice the work.</summary>
    private const int Halvings = 3;

    /// <summary>A simpler spline can be near enough with control points far out. None may be further than so many sizes.</summary>
    private const double WidestSwing = 1000;

    public static CoefficientMetric For(ControlNet net, int reach = 0) => new(net.Dimension, net.Dimension == 4, reach, net.Resolution);

    public static CoefficientMetric For(Spline spline)
    {
        double largest = 0;
        foreach (double coefficient in spline.Coefficients)
        {
            largest = Math.Max(largest, Math.Abs(coefficient));
        }

        return new CoefficientMetric(spline.Dimension, false, 0, 32 * Real.Epsilon * largest * Math.Sqrt(spline.Dimension));
    }

    /// <summary>The tolerance, raised to what rounding allows.</summary>
    public double Attainable(double tolerance) => Math.Max(tolerance, 4 * RoundOff);

    /// <summary>What an algorithm may spend of a tolerance, with room left for rounding.</summary>
    public double Budget(double tolerance) => Attainable(tolerance) - (2 * RoundOff);

    /// <summary>A bound on the distance at equal parameters. The degree of <paramref name="other"/> must not be the higher.</summary>
    public double Deviation(Spline original, Spline other)
    {
        double[] breaks = [.. original.Knots.Breaks().Union(other.Knots.Breaks()).OrderBy(t => t)];
        double worst = 0;
        for (int i = 1; i < breaks.Length; i++)
        {
            worst = Math.Max(worst, Over(new Interval(breaks[i - 1], breaks[i]), original, other, Math.Max(worst, RoundOff)));
        }

        return worst + RoundOff;
    }

    /// <summary>A looser bound at a fraction of the cost, for a spline of the same degree on some of the original's knots.</summary>
    public double DeviationOfCoefficients(Spline original, Spline coarser)
    {
        Spline clamped = original.Clamp();
        return OfCoefficients(clamped.Coefficients, Oslo.Rewrite(coarser, clamped.Knots).Coefficients, clamped.Dimension) + RoundOff;
    }

    /// <summary>A bound on a cell in which neither has a knot, tightened by halving unless it is low enough.</summary>
    public double Over(Interval cell, Spline original, Spline other, double lowEnough) =>
        Between(BezierRows.Of(original, cell), BezierRows.Of(other, cell).Elevated(original.Degree), lowEnough, Halvings);

    /// <summary>The largest coordinate of the points of some rows.</summary>
    public double LargestCoordinate(ReadOnlySpan<double> rows)
    {
        double largest = 0;
        for (int at = 0; at < rows.Length; at += IsHomogeneous ? 4 : 1)
        {
            largest = Math.Max(largest, IsHomogeneous ? (Project(rows[at..]) - Point3.Origin).LargestComponent : Math.Abs(rows[at]));
        }

        return largest;
    }

    /// <summary>The largest coordinate that a control point may get when a spline is simplified.</summary>
    public double FurthestCoordinate(Spline original) => (WidestSwing * LargestCoordinate(original.Coefficients)) + RoundOff;

    /// <summary>What rounding adds beyond <see cref="RoundOff"/> where control points lie further out than the original's.</summary>
    public double FurtherRoundOff(ReadOnlySpan<double> rows) => Math.Max(0, (32 * Real.Epsilon * LargestCoordinate(rows)) - RoundOff);

    /// <summary>A bound on the move of a span whose rows change by at most <paramref name="factor"/> times one row.</summary>
    /// <param name="rows">The rows of the span before the change.</param>
    /// <param name="change">The one row.</param>
    /// <param name="factor">A bound on the scalar spline that multiplies it.</param>
    /// <param name="largestFactor">A bound on that spline's coefficients.</param>
    public double OfChange(ReadOnlySpan<double> rows, ReadOnlySpan<double> change, double factor, double largestFactor)
    {
        double worst = 0;
        for (int at = 0; at < change.Length; at += Dimension)
        {
            double weight = IsHomogeneous ? LeastWeight(rows, change, at, largestFactor) : 1;
            worst = Math.Max(worst, factor * Length(change.Slice(at, Dimension), Hull(rows, change.Length, at), weight));
        }

        return worst;
    }

    /// <summary>Whether the weights of a row, if it has any, are ones that a curve may have.</summary>
    public bool HasValidWeights(ReadOnlySpan<double> row)
    {
        for (int k = 3; IsHomogeneous && k < row.Length; k += 4)
        {
            if (!(row[k] >= 1 / Real.Largest))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A lower bound on the weights at one place in the rows, after the change.</summary>
    private static double LeastWeight(ReadOnlySpan<double> rows, ReadOnlySpan<double> change, int at, double largestFactor)
    {
        double least = double.MaxValue;
        for (int k = at + 3; k < rows.Length; k += change.Length)
        {
            least = Math.Min(least, rows[k] - (largestFactor * Math.Abs(change[at + 3])));
        }

        return least;
    }

    private static Point3 Project(ReadOnlySpan<double> point) => new(point[0] / point[3], point[1] / point[3], point[2] / point[3]);

    private double Between(BezierRows original, BezierRows other, double lowEnough, int halvings)
    {
        double bound = OfCoefficients(original.Numbers, other.Numbers, original.Stride);
        if (bound <= lowEnough || halvings == 0)
        {
            return bound;
        }

        (BezierRows Before, BezierRows After) own = original.Halves(), others = other.Halves();
        double first = Between(own.Before, others.Before, lowEnough, halvings - 1);
        return Math.Max(first, Between(own.After, others.After, Math.Max(lowEnough, first), halvings - 1));
    }

    private double OfCoefficients(ReadOnlySpan<double> before, ReadOnlySpan<double> after, int stride)
    {
        Span<double> change = Dimension <= Scratch.Doubles ? stackalloc double[Dimension] : new double[Dimension];
        double bound = 0;
        for (int at = 0; at < stride; at += Dimension)
        {
            (Point3, double) hull = Hull(before, stride, at);
            for (int k = at; k < before.Length; k += stride)
            {
                for (int d = 0; d < Dimension; d++)
                {
                    change[d] = after[k + d] - before[k + d];
                }

                bound = Math.Max(bound, Length(change, hull, IsHomogeneous ? after[k + 3] : 1));
            }
        }

        return bound;
    }

    /// <summary>A ball round the points of some rows that are blended with the one at a place in the row.</summary>
    private (Point3 Centre, double Radius) Hull(ReadOnlySpan<double> rows, int stride, int at)
    {
        if (!IsHomogeneous)
        {
            return default;
        }

        Point3 centre = Point3.Lerp(Project(rows[at..]), Project(rows[(rows.Length - stride + at)..]), 0.5);
        double radius = 0;
        for (int place = Math.Max(0, at - (4 * Reach)); place <= Math.Min(stride - 4, at + (4 * Reach)); place += 4)
        {
            for (int k = place; k < rows.Length; k += stride)
            {
                radius = Math.Max(radius, centre.DistanceTo(Project(rows[k..])));
            }
        }

        return (centre, radius);
    }

    private double Length(ReadOnlySpan<double> change, (Point3 Centre, double Radius) hull, double weight)
    {
        if (IsHomogeneous)
        {
            Vec3 move = new Vec3(change[0], change[1], change[2]) - ((hull.Centre - Point3.Origin) * change[3]);
            return weight > 0 ? (move.Length + (hull.Radius * Math.Abs(change[3]))) / weight : double.PositiveInfinity;
        }

        double squares = 0;
        foreach (double part in change)
        {
            squares += part * part;
        }

        return Math.Sqrt(squares);
    }
}
