namespace CadSplines;

/// <summary>
/// A surface round one point: its normal and curvatures, as limits from inside the patch where the tangent plane collapses.
/// </summary>
internal readonly struct SurfaceLocalProperties
{
    /// <summary>Bounds the search for a Taylor term that does not vanish, whose cost grows with the square of the order.</summary>
    private const int HighestOrder = 8;

    /// <summary>Where |Sᵤ × Sᵥ| is below this fraction of the longer derivative squared, curvatures are extrapolated.</summary>
    private const double SingularArea = 1e-6;

    /// <summary>The ratio of the two derivatives below which an edge may have collapsed near by.</summary>
    private const double Collapsed = 1e-3;

    /// <summary>The fraction of a span from which a pole's curvature is extrapolated: it balances h² against rounding over h².</summary>
    private const double PoleStep = 1e-4;

    /// <summary>Within this fraction of a span, the pole's own normal is nearer the truth than the rounding lets the point's be.</summary>
    private const double PoleReach = 2e-8;

    private readonly NurbsSurface _surface;
    private readonly int _spanU, _spanV;
    private readonly double _stepU, _stepV;

    public SurfaceLocalProperties(NurbsSurface surface, double u, double v)
    {
        (_surface, U, V, _spanU, _spanV) = (surface, u, v, surface.KnotsU.Spans.SpanAt(u), surface.KnotsV.Spans.SpanAt(v));
        _stepU = DerivativeRoundOff.Inwards(surface.KnotsU, _spanU, u, Side.After);
        _stepV = DerivativeRoundOff.Inwards(surface.KnotsV, _spanV, v, Side.After);
    }

    private double U { get; init; }

    private double V { get; init; }

    private double RoundOff => RoundOffOf(_surface);

    /// <summary>More than rounding can add to a first derivative times the span's width.</summary>
    public static double RoundOffOf(NurbsSurface surface) => 2 * Math.Max(surface.DegreeU, surface.DegreeV) * surface.Net.Resolution;

    /// <summary>Whether a parameter is off a knot, but so near that the normal is taken from the knot if a pole lies there.</summary>
    public static bool IsBesideKnot(KnotVector knots, double t)
    {
        t = knots.Admit(t);
        return SnapToKnot(knots, knots.Spans.SpanAt(t), t) != t;
    }

    public bool TryGetNormal(out Vec3 normal)
    {
        (Vec3 alongU, Vec3 alongV) = Tangents();
        double lengthU = alongU.Length, lengthV = alongV.Length;
        double u = lengthV < Collapsed * lengthU ? SnapToKnot(_surface.KnotsU, _spanU, U) : U;
        double v = lengthU < Collapsed * lengthV ? SnapToKnot(_surface.KnotsV, _spanV, V) : V;
        if (u != U || v != V)
        {
            return (this with { U = u, V = v }).TryGetNormal(out normal);
        }

        Vec3 across = alongU.Cross(alongV);
        if (across.Length > RoundOff * (lengthU + lengthV))
        {
            return across.TryNormalize(out normal);
        }

        // Where the normal vanishes all along the first ray, a second one, askew to it, is tried.
        (int du, int dv) = RayIntoPatch(alongU, alongV);
        return TryGetLimit(du, dv, out normal) || TryGetLimit(1, 0.5, out normal);
    }

    public SurfaceCurvature Curvature(Vec3 normal)
    {
        (Vec3 alongU, Vec3 alongV) = Tangents();
        double longer = Math.Max(alongU.Length, alongV.Length);
        if (alongU.Cross(alongV).Length > longer * ((SingularArea * longer) + (2 * RoundOff)))
        {
            return Principal(U, V);
        }

        // Richardson extrapolation from two points beside the singularity.
        (int du, int dv) = RayIntoPatch(alongU, alongV);
        (double stepU, double stepV) = (du * PoleStep * _stepU, dv * PoleStep * _stepV);
        SurfaceCurvature near = Principal(U + stepU, V + stepV), far = Principal(U + (2 * stepU), V + (2 * stepV));
        double first = (2 * near.Maximum) - far.Maximum, second = (2 * near.Minimum) - far.Minimum;
        Vec3 direction = near.MinimumDirection.Cross(normal).TryNormalize(out Vec3 unit) ? unit : normal.AnyPerpendicular();
        return new SurfaceCurvature(normal, Math.Max(first, second), Math.Min(first, second), direction);
    }

    private static double SnapToKnot(KnotVector knots, int span, double t)
    {
        double start = knots[span], end = knots[span + 1], reach = PoleReach * (end - start);
        if (t - start < reach)
        {
            return start;
        }

        return end - t < reach ? end : t;
    }

    /// <summary>Across a collapsed edge, and otherwise along the diagonal.</summary>
    private static (int U, int V) RayIntoPatch(Vec3 alongU, Vec3 alongV)
    {
        if (alongU.Length < Collapsed * alongV.Length)
        {
            return (0, 1);
        }

        return alongV.Length < Collapsed * alongU.Length ? (1, 0) : (1, 1);
    }

    private (Vec3 AlongU, Vec3 AlongV) Tangents()
    {
        (_, Vec3 alongU, Vec3 alongV) = _surface.Evaluator.Tangents(_spanU, _spanV, U, V);
        return (Math.Abs(_stepU) * alongU, Math.Abs(_stepV) * alongV);
    }

    /// <summary>The first term that does not vanish in the Taylor series of Sᵤ × Sᵥ along a ray into the patch.</summary>
    private bool TryGetLimit(double du, double dv, out Vec3 normal)
    {
        int order = Math.Min(_surface.DegreeU + _surface.DegreeV, HighestOrder), width = order + 1;
        Span<Vec3> derivatives = stackalloc Vec3[width * width], alongU = stackalloc Vec3[order], alongV = stackalloc Vec3[order];
        Span<double> roundOffU = stackalloc double[order], roundOffV = stackalloc double[order];
        _surface.Evaluator.Derivatives(_spanU, _spanV, U, V, order, order, derivatives);
        Span<double> gainsU = stackalloc double[width], gainsV = stackalloc double[width];
        DerivativeRoundOff.Gains(_surface.KnotsU, null, _spanU, U, gainsU);
        DerivativeRoundOff.Gains(_surface.KnotsV, null, _spanV, V, gainsV);
        for (int n = 0; n < order; n++)
        {
            (alongU[n], alongV[n], roundOffU[n], roundOffV[n]) = (Vec3.Zero, Vec3.Zero, 0, 0);
            for (int k = 0, l = n; k <= n; k++, l--)
            {
                double factor = PowerOverFactorial(du * _stepU, k) * PowerOverFactorial(dv * _stepV, l);
                alongU[n] += factor * derivatives[((k + 1) * width) + l];
                alongV[n] += factor * derivatives[(k * width) + l + 1];
                roundOffU[n] += Math.Abs(factor) * gainsU[k + 1] * gainsV[l] * _surface.Net.Resolution;
                roundOffV[n] += Math.Abs(factor) * gainsU[k] * gainsV[l + 1] * _surface.Net.Resolution;
            }

            Vec3 term = Vec3.Zero;
            double roundOff = 0;
            for (int k = 0, l = n; k <= n; k++, l--)
            {
                term += alongU[k].Cross(alongV[l]);
                roundOff += (roundOffU[k] * alongV[l].Length) + (alongU[k].Length * roundOffV[l]);
            }

            if (term.Length > roundOff)
            {
                return term.TryNormalize(out normal);
            }
        }

        normal = Vec3.Zero;
        return false;
    }

    private static double PowerOverFactorial(double x, int power) => power == 0 ? 1 : x / power * PowerOverFactorial(x, power - 1);

    /// <summary>The eigenvalues of the second fundamental form in an orthonormal frame, where it is symmetric and they are real.</summary>
    private SurfaceCurvature Principal(double u, double v)
    {
        Span<Vec3> derivatives = stackalloc Vec3[9];
        _surface.Evaluator.Derivatives(_spanU, _spanV, u, v, 2, 2, derivatives);
        (Vec3 alongU, Vec3 alongV) = (derivatives[3], derivatives[1]);
        if (!alongU.Cross(alongV).TryNormalize(out Vec3 normal))
        {
            return default;
        }

        // The frame is x = a Sᵤ and y = b Sᵤ + c Sᵥ.
        Vec3 x = alongU.Normalized(), y = normal.Cross(x);
        double a = 1 / alongU.Dot(x);
        double c = alongU.Dot(x) / alongU.Cross(alongV).Dot(normal);
        double b = -a * c * alongV.Dot(x);

        // The form in (u, v), and then in that frame.
        double uu = derivatives[6].Dot(normal), uv = derivatives[4].Dot(normal), vv = derivatives[2].Dot(normal);
        double xx = a * a * uu;
        double xy = a * ((b * uu) + (c * uv));
        double yy = (b * b * uu) + (2 * b * c * uv) + (c * c * vv);

        double mean = (xx + yy) / 2, half = (xx - yy) / 2;
        double spread = Math.Sqrt((half * half) + (xy * xy));
        double angle = Math.Atan2(xy, half) / 2;
        return new SurfaceCurvature(normal, mean + spread, mean - spread, (Math.Cos(angle) * x) + (Math.Sin(angle) * y));
    }
}
