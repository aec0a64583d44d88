namespace CadSplines;

public sealed partial class NurbsCurve
{
    /// <summary>The cubic on [0, 1] with the given ends and first derivatives.</summary>
    /// <exception cref="ArgumentException">A number is not finite.</exception>
    public static NurbsCurve Hermite(Point3 start, Vec3 startDerivative, Point3 end, Vec3 endDerivative) =>
        Hermite([Guard.Finite(start), Guard.Finite(end)], [Guard.Finite(startDerivative), Guard.Finite(endDerivative)]);

    /// <summary>The C1 chain of cubics with the given points and first derivatives, at given parameters or at 0, 1, 2 and so on.</summary>
    /// <exception cref="ArgumentException">
    /// The counts differ or are below 2, a number is not finite, or the parameters do not increase.
    /// </exception>
    public static NurbsCurve Hermite(ReadOnlySpan<Point3> points, ReadOnlySpan<Vec3> derivatives, ReadOnlySpan<double> parameters = default)
    {
        ConstructionGuard.Points(points, 2);
        ConstructionGuard.Count(derivatives.Length, points.Length, nameof(derivatives));
        double[] breaks = ConstructionGuard.Parameters(parameters, points.Length, points.Length - 1);

        // On double knots the control points are the inner Bézier points; at the ends a step of 0 gives the point itself.
        Point3[] handles = new Point3[2 * points.Length];
        for (int i = 0; i < points.Length; i++)
        {
            Vec3 derivative = derivatives[i];
            if (!derivative.IsFinite)
            {
                throw GeometryRefusal.Invalid(
                    Invariant($"Derivative {i} is {derivative}; expected finite coordinates."), nameof(derivatives));
            }

            handles[2 * i] = points[i] - ((breaks[i] - breaks[Math.Max(i - 1, 0)]) * derivative / 3);
            handles[(2 * i) + 1] = points[i] + ((breaks[Math.Min(i + 1, points.Length - 1)] - breaks[i]) * derivative / 3);
        }

        return new(3, [breaks[0], .. KnotVector.Piecewise(2, breaks), breaks[^1]], handles.AsSpan());
    }

    /// <summary>The C1 cubic through points at parameters 0, 1, 2 and so on, with derivative h (P[i + 1] − P[i − 1]) at P[i].</summary>
    /// <param name="points">At least 2; 3 for a closed curve, whose first point is not given again; 4 for an open one.</param>
    /// <param name="ends">What becomes of the first and last point.</param>
    /// <param name="tangentScale">h: 1/2 for Catmull-Rom, 0 for the polygon.</param>
    /// <exception cref="ArgumentException">There are too few points, or a number is not finite.</exception>
    public static NurbsCurve Cardinal(ReadOnlySpan<Point3> points, CardinalEnds ends = CardinalEnds.Doubled, double tangentScale = 0.5)
    {
        Guard.Finite(tangentScale);
        ConstructionGuard.Points(points, Guard.Defined(ends) switch { CardinalEnds.Open => 4, CardinalEnds.Closed => 3, _ => 2 });
        Point3[] padded = ends switch
        {
            CardinalEnds.Open => [.. points],
            CardinalEnds.Closed => [points[^1], .. points, points[0]],
            _ => [points[0], .. points, points[^1]],
        };
        Vec3[] derivatives = [.. padded.Zip(padded.Skip(2), (before, after) => tangentScale * (after - before))];
        if (ends != CardinalEnds.Closed)
        {
            return Hermite(padded.AsSpan(1, derivatives.Length), derivatives);
        }

        Point3[] handles = [.. derivatives.SelectMany((slope, i) => new[] { padded[i + 1] - (slope / 3), padded[i + 1] + (slope / 3) })];
        return Periodic(3, handles, period: [.. Enumerable.Range(0, handles.Length + 1).Select(i => Math.Floor(i / 2.0))]);
    }
}
