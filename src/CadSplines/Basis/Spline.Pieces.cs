namespace CadSplines;

public sealed partial class Spline
{
    /// <summary>One Bézier segment for each span that is not empty, with its parameters unchanged.</summary>
    public Spline[] ToBeziers()
    {
        double[] breaks = Knots.Breaks();
        return [.. breaks.Skip(1).Select((end, i) => Trim(new Interval(breaks[i], end)))];
    }

    /// <summary>The same spline with the knots at each end spread outside the domain, as far apart as those of the end's span.</summary>
    public Spline Unclamp() => Unclamping.Both(this, CoefficientMetric.For(this));

    /// <inheritdoc cref="Compatibility.Make"/>
    internal static Spline[] MakeCompatible(IReadOnlyList<Spline> splines, bool periodic = false) => Compatibility.Make(splines, periodic);

    /// <summary>The same coefficients on as many other knots.</summary>
    internal Spline OnKnots(KnotVector knots) => new(knots, _coefficients, Dimension);
}
