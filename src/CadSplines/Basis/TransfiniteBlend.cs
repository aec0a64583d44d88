namespace CadSplines;

/// <summary>A spline whose control "points" are whole curves or surfaces.</summary>
internal static class TransfiniteBlend
{
    /// <summary>The net with one more parameter, which runs fastest. The members must have the same knots and weights.</summary>
    public static ControlNet Of(KnotVector knots, IReadOnlyList<ControlNet> members, ReadOnlySpan<double> weights)
    {
        Point3[] points = new Point3[members[0].Points.Length * knots.PointCount];
        double[] products = new double[points.Length];
        for (int k = 0; k < points.Length; k++)
        {
            int i = k / members.Count, j = k % members.Count;
            (points[k], products[k]) = (members[j].Points[i], members[j].WeightAt(i) * (weights.IsEmpty ? 1 : weights[j]));
        }

        return ControlNet.Checked(points, products);
    }

    /// <summary>Checks the blend as if each member were one control point.</summary>
    public static void Check(KnotVector knots, int memberCount, ReadOnlySpan<double> weights, string name)
    {
        GeometryRefusal.Unless(
            memberCount == Guard.NotNull(knots).PointCount,
            name,
            Invariant($"There are {memberCount} {name}; expected {knots.PointCount}, one for each B-spline of the knots."));
        SplineCheck check = default;
        check.Knots(knots.Degree, knots.AsSpan(), memberCount);
        check.Points(new Point3[memberCount], weights);
        check.ThrowIfFailed();
    }
}
