namespace CadSplines;

public sealed partial class NurbsCurve
{
    /// <summary>The same curve with a knot added, by Boehm's algorithm. A periodic curve stays so, unless the knot is its seam.</summary>
    /// <exception cref="ArgumentException">The knot is outside the domain, or would stand more than p + 1 times.</exception>
    public NurbsCurve InsertKnot(double t, int times = 1) => From(ToSpline().InsertKnot(t, times, IsPeriodic));

    /// <summary>The same curve with knots added, in any order and all at once, by the Oslo algorithm.</summary>
    /// <exception cref="ArgumentException">A knot is outside the domain, or would stand more than p + 1 times.</exception>
    public NurbsCurve Refine(ReadOnlySpan<double> knots) => From(ToSpline().Refine(knots, IsPeriodic));

    /// <summary>The same curve in a higher degree, with the same continuity at every knot. A periodic curve stays so.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The step is negative, or leads beyond <see cref="KnotVector.MaxDegree"/>.</exception>
    public NurbsCurve ElevateDegree(int by = 1) => by == 0 ? this : From(ToSpline().ElevateDegree(by));

    /// <summary>A part of the curve, clamped, with its parameters unchanged.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The part is empty or reaches outside the domain.</exception>
    public NurbsCurve Trim(Interval part)
    {
        part = Knots.Admit(part);
        return part == Domain && Knots.IsClamped ? this : From(ToRows().Trim(part));
    }

    /// <summary>The parts on either side of a parameter.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is not strictly inside the domain.</exception>
    public (NurbsCurve Before, NurbsCurve After) Split(double t)
    {
        (Spline before, Spline after) = ToSpline().Split(t);
        return (From(before), From(after));
    }

    /// <summary>The same curve on clamped knots, so that it runs from its first control point to its last.</summary>
    public NurbsCurve Clamp() => Trim(Domain);

    /// <summary>The curve run backwards over the same domain.</summary>
    public NurbsCurve Reverse() => new(Knots.Reversed(), Net.Reversed());

    /// <summary>The same curve over another domain.</summary>
    /// <exception cref="ArgumentException">The domain is empty or not finite.</exception>
    public NurbsCurve WithDomain(Interval domain) => domain == Domain ? this : new NurbsCurve(Knots.MappedTo(domain), Net);

    /// <summary>The curve under an affine or projective map, exactly.</summary>
    /// <exception cref="ArgumentException">
    /// The result is not finite, or a projective map sends a control point through infinity.
    /// </exception>
    public NurbsCurve Transform(Transform3 transform) => transform.IsIdentity ? this : new NurbsCurve(Knots, Net.Transform(transform));
}
