namespace CadSplines;

public sealed partial class NurbsCurve
{
    /// <summary>The same curves on one degree and one knot vector, over the domain of the first.</summary>
    /// <remarks>They come back clamped, unless all are periodic or their knots agree already. Each keeps weights of its own.</remarks>
    /// <exception cref="ArgumentException">A curve is null.</exception>
    public static NurbsCurve[] MakeCompatible(IEnumerable<NurbsCurve> curves)
    {
        NurbsCurve[] given = Guard.NoNulls(curves);
        Spline[] splines =
            Compatibility.Make([.. given.Select(curve => curve.ToSpline())], Array.TrueForAll(given, curve => curve.IsPeriodic));
        return [.. splines.Select((spline, i) => spline.Knots.SameAs(given[i].Knots) ? given[i] : From(spline))];
    }

    /// <summary>One curve from several that touch in the order given, in the highest of their degrees.</summary>
    /// <remarks>
    /// A curve that touches with the wrong end is reversed. Ends meet halfway, so nothing moves by more than half the widest gap.
    /// A chain that comes back to within the tolerance of its start is closed in the same way; one that is merely that short is not.
    /// The domain starts with the first curve's, and each curve adds the length of its own. A rational curve keeps its speed too,
    /// unless matching the weights at the joints would spread them by more than 1e12.
    /// </remarks>
    /// <exception cref="ArgumentException">There is no curve, the tolerance is negative, or a gap is wider than it.</exception>
    public static NurbsCurve Join(IEnumerable<NurbsCurve> curves, double tolerance)
    {
        NurbsCurve[] chain = Guard.NoNulls(curves);
        GeometryRefusal.Unless(chain.Length > 0, nameof(curves), "There are no curves; expected at least 1.");
        Guard.NotNegative(tolerance);
        NurbsCurve joined = CurveJoin.Of(chain, tolerance);
        if (chain.Length == 1 && joined.IsClosed)
        {
            return joined;
        }

        return LoopWeld.Of(joined.Clamp().ToRows(), tolerance) is { } closed ? From(closed) : joined;
    }

    /// <summary>One Bézier curve for each span that is not empty, with its parameters unchanged.</summary>
    public NurbsCurve[] ToBeziers() => [.. ToRows().Cut(Knots.Breaks()).Select(From)];

    /// <summary>As <see cref="SplitAtBreaks(double)"/>, where pieces touch if they are within 1e-9 of the curve's size.</summary>
    public NurbsCurve[] SplitAtBreaks() => SplitAtBreaks(Net.DefaultTolerance);

    /// <summary>
    /// The curve without inner knots of multiplicity above p, which many programs refuse; the curve itself if it has none.
    /// </summary>
    /// <remarks>
    /// Pieces within the tolerance meet halfway and share one point. Elsewhere the curve is split. Parameters are unchanged.
    /// Surplus knots at the ends, beyond p + 1, go too.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is negative.</exception>
    public NurbsCurve[] SplitAtBreaks(double tolerance)
    {
        Guard.NotNegative(tolerance);
        return Knots.HasSurplusKnots() ? [.. Concatenation.SplitAtBreaks(ToRows(), tolerance).Select(From)] : [this];
    }

    /// <summary>The box of the control points of some curves.</summary>
    internal static Box3 HullOf(IEnumerable<NurbsCurve> curves)
    {
        Box3 hull = Box3.Empty;
        foreach (NurbsCurve curve in curves)
        {
            hull = hull.Union(curve.Net.Box);
        }

        return hull;
    }

    private static NurbsCurve From(ControlRows rows) => new(rows.Knots, rows.Net);

    private ControlRows ToRows() => new(Knots, Net);
}
