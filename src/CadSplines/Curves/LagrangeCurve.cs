using MathNet.Numerics.LinearAlgebra;

namespace CadSplines;

/// <summary>Polynomial interpolation, solved in the Bernstein basis.</summary>
internal static class LagrangeCurve
{
    public static NurbsCurve Through(ControlNet given, double[] parameters)
    {
        Point3[] points = given.Points;
        Interval domain = new(parameters[0], parameters[^1]);
        KnotVector knots = KnotVector.Piecewise(points.Length - 1, [domain.Start, domain.End]);

        // Offsets from the first point, so that the distance from the origin costs no digits.
        Matrix<double> offsets =
            CreateMatrix.DenseOfRowArrays(points.Select(point => point - points[0]).Select(v => new[] { v.X, v.Y, v.Z }));
        Matrix<double> solved = SegmentBasis.Collocation([.. parameters.Select(domain.FractionOf)]).LU().Solve(offsets);
        Point3[] bezier = [.. solved.EnumerateRows().Select(row => points[0] + new Vec3(row[0], row[1], row[2]))];
        (bezier[0], bezier[^1]) = (points[0], points[^1]);

        NurbsCurve curve = new(knots, new ControlNet(bezier, null));
        for (int i = 0; i < points.Length; i++)
        {
            GeometryRefusal.Unless(
                curve.PointAt(parameters[i], Side.After).DistanceTo(points[i]) <= given.DefaultTolerance,
                nameof(points),
                Invariant($"Rounding makes the polynomial of degree {curve.Degree} miss point {i}; expected fewer or wider steps."));
        }

        return curve;
    }
}
