namespace CadSplines;

/// <summary>The surface S + d N, parameter for parameter.</summary>
/// <remarks>
/// On a plane, and on a cylinder, cone, sphere or torus made of rational arcs, the unit normal is a spline on the surface's own knots
/// and weights. Interpolating on those then gives the offset exactly, which sampling confirms. Any other offset is fitted.
/// </remarks>
internal static class SurfaceOffset
{
    /// <summary>Samples sit off the middle of their steps, so that they avoid the interpolation sites of a symmetric span.</summary>
    private const double SamplePhase = 0.4;

    /// <summary>The offset, with a deviation of 0 if it is exact to rounding.</summary>
    /// <exception cref="ArgumentException">Part of the surface has no area, and so no normal.</exception>
    public static Approximation<NurbsSurface> Of(NurbsSurface surface, double distance, double tolerance)
    {
        if (distance == 0)
        {
            return new(surface, 0);
        }

        if (OnSameBasis(surface.Clamp(), At) is { } same)
        {
            // The error is sampled, so it is doubled for a margin.
            double error = SampledError(same, At);
            if (error <= tolerance / 2)
            {
                return new(same, error <= same.Net.DefaultTolerance ? 0 : 2 * error);
            }
        }

        return SurfaceFunctionFit.Fit(At, surface.KnotsU.Breaks(), surface.KnotsV.Breaks(), tolerance);

        Point3 At(double u, double v) => surface.TryGetNormal(u, v, out Vec3 normal)
            ? surface.PointAt(u, v) + (distance * normal)
            : throw GeometryRefusal.Invalid(Invariant($"The surface has no normal at ({u}, {v}) to be offset along."), nameof(surface));
    }

    /// <summary>
    /// Interpolates w f at the Greville abscissae, where w is the surface's denominator. Null if the surface has a break.
    /// </summary>
    private static NurbsSurface? OnSameBasis(NurbsSurface surface, Func<double, double, Point3> function)
    {
        (KnotVector knotsU, KnotVector knotsV, ControlNet net) = (surface.KnotsU, surface.KnotsV, surface.Net);
        if (surface.SplitAtBreaks(0) is not [var whole] || whole.ControlPoints.Length != net.Points.Length)
        {
            return null;
        }

        Point3 origin = net.Box.Centre;
        NurbsSurface denominator = new(knotsU, knotsV, [.. net.Points.Select((_, k) => new Point3(net.WeightAt(k), 0, 0))]);
        Point3[] samples =
        [
            .. from u in Sites(knotsU)
               from v in Sites(knotsV)
               select Point3.Origin + (denominator.PointAt(u, v).X * (function(u, v) - origin)),
        ];
        TensorSpline values = new NurbsSurface(knotsU, knotsV, samples).ToTensor();
        Point3[] weighted = NurbsSurface.From(values.Edit(0, Interpolate).Edit(1, Interpolate)).Net.Points;
        Point3[] points = [.. weighted.Select((point, k) => origin + ((point - Point3.Origin) / net.WeightAt(k)))];
        return new NurbsSurface(knotsU, knotsV, ControlNet.Checked(points, net.Weights));
    }

    private static double[] Sites(KnotVector knots) => Array.ConvertAll(knots.Greville(), knots.Domain.Clamp);

    /// <summary>Should the system be singular, the values serve as coefficients, and sampling rejects them.</summary>
    private static Spline Interpolate(Spline values)
    {
        Collocation equations = new(new FitBasis(values.Knots), values.Dimension, cyclic: false);
        equations.Values(Sites(values.Knots), values.Coefficients.ToArray());
        return equations.Solve() ?? values;
    }

    private static double SampledError(NurbsSurface surface, Func<double, double, Point3> function) =>
        Probes(surface.KnotsU).Max(u => Probes(surface.KnotsV).Max(v => surface.PointAt(u, v).DistanceTo(function(u, v))));

    private static IEnumerable<double> Probes(KnotVector knots) =>
        from piece in Enumerable.Range(0, knots.Spans.Count)
        from step in Enumerable.Range(0, knots.Degree + 2)
        select knots.Spans.DomainOf(piece).At((step + SamplePhase) / (knots.Degree + 2));
}
