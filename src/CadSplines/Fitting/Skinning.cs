namespace CadSplines;

/// <summary>
/// A surface through curves: on common knots, each curve is one value of a spline in v (Piegl and Tiller, The NURBS Book, section 10.3).
/// </summary>
internal static class Skinning
{
    // As a weight nears zero its control point goes to infinity. Below this fraction of the curves' own, a common denominator is used.
    private const double LeastWeightRatio = 0.1;

    public static NurbsSurface Through(
        NurbsCurve[] curves, int degree, SplineEnds ends, PointSpacing spacing, ReadOnlySpan<double> parameters)
    {
        NurbsCurve[] common = NurbsCurve.MakeCompatible(curves);
        Parameterisation parameterisation = Place(common, ends == SplineEnds.Periodic, spacing, parameters);
        bool natural = ends == SplineEnds.Natural;
        NurbsSurface loft = AtEqualFractions(curves, common, parameterisation, degree, natural);
        if (!SpeedJumps.Crease(loft, common))
        {
            return loft;
        }

        NurbsCurve[] eased = Array.ConvertAll(curves, SpeedJumps.Removed);
        bool isUnchanged = eased.SequenceEqual(curves);
        return isUnchanged ? loft : AtEqualFractions(eased, NurbsCurve.MakeCompatible(eased), parameterisation, degree, natural);
    }

    /// <summary>The loft that is C1 in u wherever all the curves are. They are given as they are, and on common knots.</summary>
    private static NurbsSurface AtEqualFractions(
        NurbsCurve[] curves, NurbsCurve[] common, Parameterisation parameterisation, int degree, bool natural)
    {
        NurbsSurface Skin(NurbsCurve[] sections) => OnCommonWeights(sections, parameterisation, degree, natural);
        if (Array.TrueForAll(common, curve => curve.Weights.SequenceEqual(common[0].Weights)))
        {
            return Skin(common);
        }

        if (WeightKinks.Differ(common))
        {
            // Either way out raises the degree: a common denominator for each set of weights, the removal of kinks only once.
            if (CommonDenominator.DegreeOf(curves, common) <= common[0].Degree + WeightKinks.FactorDegree)
            {
                return Skin(CommonDenominator.Of(curves));
            }

            common = NurbsCurve.MakeCompatible(curves.Select(WeightKinks.Removed));
        }

        double[] values = [.. common.SelectMany(Homogeneous)];
        Samples samples = parameterisation.Pick(values, values.Length / common.Length);
        Spline skin = SplineInterpolation.Through(samples, degree, natural);
        return KeepsWeightsUp(skin, values) ? NurbsSurface.From(Tensor(common[0].Knots, skin, 4)) : Skin(CommonDenominator.Of(curves));
    }

    /// <summary>Distances are taken between points of the curves, which unlike control points do not depend on their form.</summary>
    private static Parameterisation Place(NurbsCurve[] curves, bool periodic, PointSpacing spacing, ReadOnlySpan<double> parameters)
    {
        // Two rational pieces of degree p that agree at 2p + 1 parameters are the same.
        double[] breaks = curves[0].Knots.Breaks();
        int steps = (2 * curves[0].Degree) + 1;
        double[] probes =
        [
            .. breaks.Skip(1).SelectMany((end, i) => Enumerable.Range(0, steps).Select(k => Real.Lerp(breaks[i], end, (k + 0.5) / steps))),
        ];
        Point3[] points = [.. curves.SelectMany(curve => probes.Select(t => curve.PointAt(t)))];
        if (parameters.IsEmpty)
        {
            return Parameterisation.Spaced(points, probes.Length, spacing, periodic, nameof(curves), nameof(curves));
        }

        NearRepeats rows = new(points, probes.Length, widest: double.MaxValue);
        bool endsMeet = rows.Gap(0, curves.Length - 1) <= curves[0].Net.Resolution || rows.EndsMeet();
        return Parameterisation.Given(parameters, curves.Length, periodic, endsMeet, nameof(curves));
    }

    /// <summary>Weights that all curves share stay constant along v, and the control points are interpolated as they are.</summary>
    private static NurbsSurface OnCommonWeights(NurbsCurve[] curves, Parameterisation parameterisation, int degree, bool natural)
    {
        double[] values = [.. curves.SelectMany(curve => curve.Net.ToCoefficients(3))];
        Spline skin = SplineInterpolation.Through(parameterisation.Pick(values, values.Length / curves.Length), degree, natural);
        double[]? weights = curves[0].Net.Weights?.SelectMany(weight => Enumerable.Repeat(weight, skin.Knots.PointCount)).ToArray();
        Point3[] points = Samples.AsPoints(Tensor(curves[0].Knots, skin, 3).Coefficients).ToArray();
        return new NurbsSurface(curves[0].Knots, skin.Knots, ControlNet.Checked(points, weights));
    }

    /// <summary>A common factor in a curve's weights means nothing, and must not shape the surface.</summary>
    private static double[] Homogeneous(NurbsCurve curve)
    {
        double largest = curve.Net.Weights?.Max() ?? 1;
        return Array.ConvertAll(curve.Net.ToCoefficients(4), number => number / largest);
    }

    private static bool KeepsWeightsUp(Spline skin, double[] values)
    {
        static double Least(ReadOnlySpan<double> numbers, int first, int stride)
        {
            double least = double.PositiveInfinity;
            for (int k = first; k < numbers.Length; k += stride)
            {
                least = Math.Min(least, numbers[k]);
            }

            return least;
        }

        return Enumerable.Range(0, skin.Dimension / 4).Select(i => (4 * i) + 3)
            .All(k => Least(skin.Coefficients, k, skin.Dimension) >= LeastWeightRatio * Least(values, k, skin.Dimension));
    }

    private static TensorSpline Tensor(KnotVector knotsU, Spline skin, int dimension) =>
        new([knotsU, skin.Knots], TensorSpline.Transpose(skin.Coefficients, skin.Knots.PointCount, knotsU.PointCount), dimension);
}
