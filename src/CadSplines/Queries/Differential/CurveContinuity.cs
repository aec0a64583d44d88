namespace CadSplines;

/// <summary>The continuity that a curve really has, which may be more than its knots promise, and geometrically less.</summary>
internal static class CurveContinuity
{
    /// <summary>Bounds the work and the stack. Derivatives of a higher order are mostly round-off.</summary>
    private const int HighestOrder = 64;

    public static Continuity At(NurbsCurve curve, double t, double tolerance)
    {
        Interval domain = curve.Domain;
        bool seam = t == domain.Start || t == domain.End;
        double before = seam ? domain.End : t, after = seam ? domain.Start : t;
        int multiplicity = curve.Knots.ExactMultiplicity(t);
        int promised = seam ? -1 : curve.Degree - multiplicity;
        int parametric = multiplicity == 0 ? int.MaxValue : Parametric(curve, before, after, promised, tolerance);
        return new Continuity(parametric, parametric < 0 ? -1 : Geometric(curve, before, after, tolerance));
    }

    private static int Parametric(NurbsCurve curve, double before, double after, int promised, double tolerance)
    {
        // The difference of two rational pieces has a numerator of degree 2p.
        int order = Math.Min(curve.IsRational ? 2 * curve.Degree : curve.Degree, HighestOrder);
        Span<Vec3> arriving = stackalloc Vec3[order], leaving = stackalloc Vec3[order];
        double jump = curve.DerivativesAt(before, arriving, Side.Before).DistanceTo(curve.DerivativesAt(after, leaving, Side.After));
        if (promised < 0 && jump > (tolerance * curve.Net.Box.Diagonal) + curve.Net.Resolution)
        {
            return -1;
        }

        double[] gainsBefore = Gains(before, Side.Before), gainsAfter = Gains(after, Side.After);
        for (int k = Math.Max(promised, 0) + 1; k <= order; k++)
        {
            double allowed = (tolerance * leaving[k - 1].Length) + (curve.Net.Resolution * (gainsBefore[k] + gainsAfter[k]));
            if (!((leaving[k - 1] - arriving[k - 1]).Length <= allowed))
            {
                return k - 1;
            }
        }

        return order < HighestOrder ? int.MaxValue : Math.Max(order, promised);

        double[] Gains(double t, Side side) =>
            DerivativeRoundOff.Gains(curve.Knots, curve.Net.Weights, curve.Knots.SpanAt(t, side), t, order);
    }

    private static int Geometric(NurbsCurve curve, double before, double after, double tolerance)
    {
        CurveLocalProperties? arriving = CurveLocalProperties.At(curve, before, Side.Before, 2);
        CurveLocalProperties? leaving = CurveLocalProperties.At(curve, after, Side.After, 2);
        if (arriving is null || leaving is null)
        {
            return 0;
        }

        if (arriving.Tangent.AngleTo(leaving.Tangent) > tolerance + arriving.TangentUncertainty + leaving.TangentUncertainty)
        {
            return 0;
        }

        double larger = Math.Max(arriving.Curvature, leaving.Curvature);
        double relative = tolerance + arriving.CurvatureUncertainty + leaving.CurvatureUncertainty;
        double allowed = (larger * relative) + (tolerance / curve.Net.Box.Diagonal);
        Vec3 jump = (arriving.Curvature * arriving.Normal) - (leaving.Curvature * leaving.Normal);
        return Real.IsFinite(larger) && jump.Length <= allowed ? 2 : 1;
    }
}
