namespace CadSplines;

/// <summary>The B-splines that a fit combines. On a periodic basis, those one period apart share an unknown.</summary>
internal sealed class FitBasis
{
    private readonly double[] _values;
    private readonly Interval _domain;

    public FitBasis(KnotVector knots)
        : this(knots, knots.Domain, periodic: false)
    {
    }

    private FitBasis(KnotVector knots, Interval domain, bool periodic) =>
        (Knots, _domain, IsPeriodic, _values) = (knots, domain, periodic, new double[3 * (knots.Degree + 1)]);

    public KnotVector Knots { get; }

    public bool IsPeriodic { get; }

    public int Unknowns => Knots.PointCount - (IsPeriodic ? Knots.Degree : 0);

    /// <summary>
    /// A clamped basis that can interpolate at the sites, with up to one derivative at each end. Knots are left out next to the
    /// ends until the count is right, which is de Boor's not-a-knot rule.
    /// </summary>
    public static FitBasis Open(int degree, double[] sites, int startConditions = 0, int endConditions = 0)
    {
        ReadOnlySpan<double> inner = InnerKnots(degree, sites)
            .AsSpan((degree / 2) - startConditions, sites.Length + startConditions + endConditions - degree - 1);
        return new FitBasis(SplineInterpolation.KnotsAt(degree, [sites[0], .. inner, sites[^1]]));
    }

    /// <summary>A periodic basis that can interpolate at the sites, of which the last is the first one period on.</summary>
    public static FitBasis Periodic(int degree, double[] sites)
    {
        Interval domain = new(sites[0], sites[^1]);
        double[] inner = InnerKnots(degree, sites);
        double[] period = degree % 2 == 1 ? sites : [.. inner, inner[0] + domain.Length];
        return new FitBasis(KnotVector.Wrapped(degree, period), domain, periodic: true);
    }

    /// <summary>A derivative of the p + 1 B-splines at a parameter, valid until the next call. Their unknowns may need wrapping.</summary>
    public ReadOnlySpan<double> At(double t, int order, out int first)
    {
        if (IsPeriodic && t < Knots.Domain.Start)
        {
            t += _domain.Length;
        }

        int span = Knots.SpanAt(t), width = Knots.Degree + 1, size = (order + 1) * width;
        Span<double> rows = size <= _values.Length ? _values.AsSpan(0, size) : new double[size];
        if (order == 0)
        {
            Knots.Basis(span, t, rows);
        }
        else
        {
            Knots.BasisDerivatives(span, t, order, rows);
        }

        first = span - Knots.Degree;
        return rows[(size - width)..];
    }

    /// <summary>The spline, over the sites' domain, whose coefficients are an origin plus the solved offsets.</summary>
    public Spline ToSpline(double[] offsets, ReadOnlySpan<double> origin)
    {
        Spline spline = new(Knots, offsets, origin.Length);
        if (IsPeriodic)
        {
            spline = Wrap(Knots, spline, 0, Unknowns);
        }

        if (Knots.Domain != _domain)
        {
            // An even degree has no knot at the first site. It gets one, and the last span moves to the front.
            double[] period = [_domain.Start, .. Knots.AsSpan().Slice(Knots.Degree, Unknowns), _domain.End];
            Spline refined = spline.InsertKnot(_domain.End, 1, periodic: true);
            spline = Wrap(KnotVector.Wrapped(Knots.Degree, period), refined, first: Unknowns, distinct: Unknowns + 1);
        }

        double[] coefficients = spline.Coefficients.ToArray();
        for (int k = 0; k < coefficients.Length; k++)
        {
            coefficients[k] += origin[k % origin.Length];
        }

        return new Spline(spline.Knots, coefficients, origin.Length);
    }

    // Interpolation is stable where the B-splines peak at the sites: on a knot for odd degrees, and between two for even ones.
    private static double[] InnerKnots(int degree, double[] sites) => degree % 2 == 1
        ? sites.AsSpan(1, sites.Length - 2).ToArray()
        : [.. sites.Skip(1).Select((site, i) => Real.Lerp(sites[i], site, 0.5))];

    private static Spline Wrap(KnotVector knots, Spline source, int first, int distinct)
    {
        double[] coefficients = new double[knots.PointCount * source.Dimension];
        for (int i = 0; i < knots.PointCount; i++)
        {
            source[(first + i) % distinct].CopyTo(coefficients.AsSpan(i * source.Dimension));
        }

        return new Spline(knots, coefficients, source.Dimension);
    }
}
