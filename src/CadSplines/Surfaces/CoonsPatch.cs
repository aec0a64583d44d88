namespace CadSplines;

/// <summary>The bilinearly blended Coons patch: two ruled surfaces added, and the bilinear patch of the corners subtracted.</summary>
internal static class CoonsPatch
{
    /// <summary>The boundaries are those at v = 0, v = 1, u = 0 and u = 1.</summary>
    public static NurbsSurface Of(NurbsCurve[] boundaries, double tolerance)
    {
        boundaries = Oriented([.. boundaries.Select(boundary => boundary.Clamp().WithDomain(Interval.Unit))], tolerance);

        // The parameter itself is the third member. Over one denominator the formula then holds control point by control point.
        NurbsCurve parameter = NurbsCurve.Line(Point3.Origin, new Point3(1, 0, 0));
        NurbsCurve[] inU = CommonDenominator.Of([boundaries[0], boundaries[1], parameter]);
        NurbsCurve[] inV = CommonDenominator.Of([boundaries[2], boundaries[3], parameter]);
        Point3[] bottom = inU[0].Net.Points, top = inU[1].Net.Points, left = inV[0].Net.Points, right = inV[1].Net.Points;
        Point3[] points = new Point3[bottom.Length * left.Length];
        double[] weights = new double[points.Length];
        for (int k = 0; k < points.Length; k++)
        {
            int i = k / left.Length, j = k % left.Length;
            double u = inU[2].Net.Points[i].X, v = inV[2].Net.Points[j].X;
            Vec3 offLeft = left[j] - Point3.Lerp(left[0], left[^1], v), offRight = right[j] - Point3.Lerp(right[0], right[^1], v);
            points[k] = Point3.Lerp(bottom[i], top[i], v) + ((1 - u) * offLeft) + (u * offRight);
            weights[k] = inU[0].WeightAt(i) * inV[0].WeightAt(j);
        }

        return new NurbsSurface(inU[0].Knots, inV[0].Knots, ControlNet.Checked(points, weights));
    }

    /// <summary>Tries each of the 16 ways to reverse boundaries, from none, and takes the first whose corners meet.</summary>
    private static NurbsCurve[] Oriented(NurbsCurve[] boundaries, double tolerance)
    {
        double allowed = Math.Max(tolerance, boundaries.Max(boundary => boundary.Net.Resolution));
        (double Gap, Point3 Corner) best = (double.PositiveInfinity, default);
        for (int reversals = 0; reversals < 16; reversals++)
        {
            NurbsCurve[] trial = [.. boundaries.Select((curve, i) => (reversals & (8 >> i)) == 0 ? curve : curve.Reverse())];
            (double Gap, Point3 Corner) worst = WidestGap(bottom: trial[0], top: trial[1], left: trial[2], right: trial[3]);
            if (worst.Gap <= allowed)
            {
                return trial;
            }

            best = worst.Gap < best.Gap ? worst : best;
        }

        throw GeometryRefusal.Invalid(
            Invariant($"The borders are {best.Gap} apart at the corner {best.Corner}; expected at most {tolerance}."));
    }

    private static (double Gap, Point3 Corner) WidestGap(NurbsCurve bottom, NurbsCurve top, NurbsCurve left, NurbsCurve right)
    {
        (Point3 First, Point3 Second)[] corners =
        [
            (bottom.StartPoint, left.StartPoint),
            (bottom.EndPoint, right.StartPoint),
            (top.StartPoint, left.EndPoint),
            (top.EndPoint, right.EndPoint),
        ];
        return corners.Select(ends => (Gap: ends.First.DistanceTo(ends.Second), ends.First)).OrderBy(corner => corner.Gap).Last();
    }
}
