namespace CadSplines;

/// <summary>A curve on one side of a point, as (a xᵐ, b xⁿ, c xʳ) and higher terms in its Frenet frame.</summary>
/// <remarks>
/// The orders are 1, 2, 3 at an ordinary point. Higher ones give the limits at inflections, cusps and repeated control points.
/// </remarks>
internal sealed class CurveLocalProperties
{
    /// <summary>Bounds the search for a Taylor term that does not vanish.</summary>
    private const int HighestOrder = 32;

    private readonly List<TaylorTerm> _terms = new(3);
    private readonly double _sense;

    private CurveLocalProperties(NurbsCurve curve, int span, double t, Side side, int wanted, int order)
    {
        Span<Vec3> derivatives = stackalloc Vec3[order];
        CurveDerivatives.At(curve.Knots, curve.Net, span, t, derivatives);
        double[] gains = DerivativeRoundOff.Gains(curve.Knots, curve.Net.Weights, span, t, order);
        double step = DerivativeRoundOff.Inwards(curve.Knots, span, t, side), factor = 1;
        _sense = Math.Sign(step);
        for (int k = 1; k <= order && _terms.Count < wanted; k++)
        {
            factor *= step / k;
            Vec3 rest = factor * derivatives[k - 1];
            double roundOff = Math.Abs(factor) * gains[k] * curve.Net.Resolution / 2;

            // Gram-Schmidt: only what leaves the earlier terms' span is new.
            foreach (TaylorTerm term in _terms)
            {
                double along = rest.Dot(term.Axis);
                rest -= along * term.Axis;
                roundOff += Math.Abs(along) * term.Uncertainty;
            }

            if (rest.Length > roundOff && Real.IsFinite(rest.Length))
            {
                _terms.Add(new TaylorTerm(k, rest / rest.Length, rest.Length, roundOff / rest.Length));
            }
        }
    }

    public Vec3 Tangent => _sense * _terms[0].Axis;

    /// <summary>The angle by which rounding may have turned the tangent.</summary>
    public double TangentUncertainty => _terms[0].Uncertainty;

    public Vec3 Normal => _terms.Count > 1 ? _terms[1].Axis : Tangent.AnyPerpendicular();

    /// <summary>The fraction of the curvature that may be round-off.</summary>
    public double CurvatureUncertainty => _terms.Count > 1 ? _terms[1].Uncertainty + (2 * TangentUncertainty) : 0;

    /// <summary>The limit of b n (n − m) / (a m)² · xⁿ⁻²ᵐ.</summary>
    public double Curvature
    {
        get
        {
            if (_terms.Count < 2)
            {
                return 0;
            }

            (int m, _, double a, _) = _terms[0];
            (int n, _, double b, _) = _terms[1];
            return Limit(b / a * n * (n - m) / (a * m * m), n - (2 * m));
        }
    }

    /// <summary>The limit of c r (r − m) (r − n) / (a b m n (n − m)) · xʳ⁻ᵐ⁻ⁿ.</summary>
    public double Torsion
    {
        get
        {
            if (_terms.Count < 3)
            {
                return 0;
            }

            (int m, Vec3 x, double a, _) = _terms[0];
            (int n, Vec3 y, double b, _) = _terms[1];
            (int r, Vec3 z, double c, _) = _terms[2];
            return Limit(x.Cross(y).Dot(z) * c / b * r * (r - m) * (r - n) / (a * m * n * (n - m)), r - m - n);
        }
    }

    /// <summary>
    /// The first 1, 2 or 3 terms. Where the curve rests for a span they are those of the next span that moves; null if none does.
    /// </summary>
    public static CurveLocalProperties? At(NurbsCurve curve, double t, Side side, int wanted)
    {
        KnotVector knots = curve.Knots;
        int span = knots.SpanAt(t, side), step = side == Side.After ? 1 : -1;
        return InSpan(span, t) ?? Beyond(step) ?? Beyond(-step);

        CurveLocalProperties? Beyond(int direction)
        {
            CurveLocalProperties? local = null;
            for (int i = span + direction; local is null && i >= knots.Degree && i < knots.PointCount; i += direction)
            {
                local = knots[i] < knots[i + 1] ? InSpan(i, knots[direction > 0 ? i : i + 1]) : null;
            }

            return local;
        }

        // A piece of degree p that meets a plane to an order above p lies in it, rational or not.
        CurveLocalProperties? InSpan(int index, double at)
        {
            CurveLocalProperties local = new(curve, index, at, side, wanted, Math.Min(wanted, curve.Degree));
            if (local._terms.Count < wanted && wanted < curve.Degree)
            {
                local = new CurveLocalProperties(curve, index, at, side, wanted, Math.Min(curve.Degree, HighestOrder));
            }

            return local._terms.Count > 0 ? local : null;
        }
    }

    /// <summary>The limit of factor · x to a power, as x falls to 0.</summary>
    private static double Limit(double factor, int power) => power switch
    {
        > 0 => 0,
        0 => factor,
        < 0 => factor * double.PositiveInfinity,
    };

    private readonly record struct TaylorTerm(int Order, Vec3 Axis, double Size, double Uncertainty);
}
