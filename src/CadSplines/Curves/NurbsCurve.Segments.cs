namespace CadSplines;

public sealed partial class NurbsCurve
{
    /// <summary>The straight segment between two points, on [0, 1]. They may be the same.</summary>
    /// <exception cref="ArgumentException">A point is not finite.</exception>
    public static NurbsCurve Line(Point3 start, Point3 end) => Polyline([Guard.Finite(start), Guard.Finite(end)]);

    /// <summary>The curve of degree 1 that is at point i for parameter i. Repeat the first point to close it.</summary>
    /// <exception cref="ArgumentException">There are fewer than two points, or one is not finite.</exception>
    public static NurbsCurve Polyline(ReadOnlySpan<Point3> points)
    {
        ConstructionGuard.Points(points, 2);
        return new(KnotVector.Clamped(1, points.Length), ControlNet.Copy(points, []));
    }

    /// <summary>The Bézier curve on [0, 1], of one degree less than it has points; rational if it has weights.</summary>
    /// <exception cref="ArgumentException">There are not 2 to 401 finite points, or not one positive weight for each.</exception>
    public static NurbsCurve Bezier(ReadOnlySpan<Point3> points, ReadOnlySpan<double> weights = default)
    {
        ConstructionGuard.Points(points, 2, weights);
        return new(KnotVector.Bezier(Guard.Count(points.Length, 2, KnotVector.MaxDegree + 1) - 1), ControlNet.Copy(points, weights));
    }

    /// <summary>The one polynomial through the points, at given parameters or at equal steps over [0, 1], as a Bézier curve.</summary>
    /// <remarks>
    /// Its degree is one less than the number of points, so beyond ten or so it swings widely: interpolate a spline instead.
    /// </remarks>
    /// <exception cref="ArgumentException">
    /// There are not 2 to 401 finite points, the parameters do not increase, or rounding makes the curve miss a point by 1e-9 of their
    /// spread.
    /// </exception>
    public static NurbsCurve Lagrange(ReadOnlySpan<Point3> points, ReadOnlySpan<double> parameters = default)
    {
        ConstructionGuard.Points(points, 2);
        int count = Guard.Count(points.Length, 2, KnotVector.MaxDegree + 1);
        return LagrangeCurve.Through(ControlNet.Copy(points, []), ConstructionGuard.Parameters(parameters, count, 1));
    }

    /// <summary>Bézier segments that share their end points, as one curve on which segment i runs over [i, i + 1].</summary>
    /// <remarks>
    /// Each inner knot stands p times, however smooth the joint is. Knot removal then finds the B-spline with the fewest.
    /// </remarks>
    /// <exception cref="ArgumentException">
    /// The points are not one more than a multiple of the degree, or a number is not usable.
    /// </exception>
    public static NurbsCurve PolyBezier(int degree, ReadOnlySpan<Point3> points, ReadOnlySpan<double> weights = default)
    {
        ConstructionGuard.Points(points, Guard.Degree(degree, 1, KnotVector.MaxDegree) + 1, weights);
        GeometryRefusal.Unless(
            (points.Length - 1) % degree == 0,
            nameof(points),
            Invariant($"There are {points.Length} points; expected one more than a multiple of the degree, {degree}."));
        return new(KnotVector.Piecewise(degree, (points.Length - 1) / degree), ControlNet.Copy(points, weights));
    }

    /// <summary>A rational curve from homogeneous control points.</summary>
    /// <param name="degree">The degree, from 1.</param>
    /// <param name="knots">The full knot vector.</param>
    /// <param name="coordinates">The points one after another, each (wx, wy, wz, w), or (wx, wy, w) in the plane z = 0.</param>
    /// <param name="dimension">How many numbers make one point: 4 or 3.</param>
    /// <exception cref="ArgumentException">The numbers are not a curve. A point at infinity, of weight 0, is refused.</exception>
    public static NurbsCurve FromHomogeneous(int degree, ReadOnlySpan<double> knots, ReadOnlySpan<double> coordinates, int dimension = 4)
    {
        Spline spline = new(Guard.AtLeast(degree, 1), knots, coordinates, Guard.InRange(dimension, 3, 4));
        Point3[] points = new Point3[spline.Knots.PointCount];
        double[] weights = new double[points.Length];
        for (int i = 0; i < points.Length; i++)
        {
            ReadOnlySpan<double> point = spline[i];
            weights[i] = point[^1];
            ConstructionGuard.Weight(weights[i], i, nameof(coordinates));
            points[i] = Point3.Origin + (new Vec3(point[0], point[1], dimension == 4 ? point[2] : 0) / weights[i]);
        }

        return new(spline.Knots, ControlNet.Checked(points, weights));
    }

    /// <summary>De Casteljau's construction at a parameter, on the Bézier segment that holds it. For the point alone it is slow.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is outside the domain by more than rounding.</exception>
    public DeCasteljauTriangle DeCasteljau(double t)
    {
        t = Knots.Admit(t);
        int span = Knots.SpanAt(t);
        Interval segment = new(Knots[span], Knots[span + 1]);
        return new(Trim(segment).Net, segment.FractionOf(t));
    }
}
