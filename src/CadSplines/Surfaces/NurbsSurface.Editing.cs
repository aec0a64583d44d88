namespace CadSplines;

public sealed partial class NurbsSurface
{
    /// <summary>
    /// The same surface with a knot added, by Boehm's algorithm. A periodic direction stays so, unless the knot is its seam.
    /// </summary>
    /// <exception cref="ArgumentException">The knot is outside the domain, or would stand more than p + 1 times.</exception>
    public NurbsSurface InsertKnot(SurfaceDirection direction, double t, int times = 1) =>
        Edit(direction, rows => rows.InsertKnot(t, times, IsPeriodic(direction)));

    /// <summary>The same surface with knots added, in any order and all at once, by the Oslo algorithm.</summary>
    /// <exception cref="ArgumentException">A knot is outside the domain, or would stand more than p + 1 times.</exception>
    public NurbsSurface Refine(SurfaceDirection direction, ReadOnlySpan<double> knots)
    {
        double[] added = knots.ToArray();
        return Edit(direction, rows => rows.Refine(added, IsPeriodic(direction)));
    }

    /// <summary>The same surface in a higher degree, with the same continuity at every knot.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The step is negative, or leads beyond <see cref="KnotVector.MaxDegree"/>.</exception>
    public NurbsSurface ElevateDegree(SurfaceDirection direction, int by = 1) =>
        by == 0 ? this : Edit(direction, rows => rows.ElevateDegree(by));

    /// <summary>A strip of the surface, clamped in that direction, with its parameters unchanged.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The part is empty or reaches outside the domain.</exception>
    public NurbsSurface Trim(SurfaceDirection direction, Interval part) =>
        KnotsAlong(direction) is { IsClamped: true } knots && knots.Domain == part ? this : Edit(direction, rows => rows.Trim(part));

    /// <summary>A rectangle of the surface, clamped, with its parameters unchanged.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A part is empty or reaches outside the domain.</exception>
    public NurbsSurface Trim(Interval u, Interval v) => Trim(SurfaceDirection.U, KnotsU.Admit(u)).Trim(SurfaceDirection.V, KnotsV.Admit(v));

    /// <summary>The parts on either side of a parameter.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is not strictly inside the domain.</exception>
    public (NurbsSurface Before, NurbsSurface After) Split(SurfaceDirection direction, double t)
    {
        TensorSpline tensor = ToTensor();
        int axis = (int)Guard.Defined(direction);
        (Spline before, Spline after) = tensor.Along(axis).Split(t);
        return (From(tensor.With(axis, before)), From(tensor.With(axis, after)));
    }

    /// <summary>The same surface on clamped knots in both directions.</summary>
    public NurbsSurface Clamp() => Trim(DomainU, DomainV);

    /// <summary>The surface with one parameter run backwards over the same domain, which turns its normals round.</summary>
    public NurbsSurface Reverse(SurfaceDirection direction) => Guard.Defined(direction) == SurfaceDirection.U
        ? new(KnotsU.Reversed(), KnotsV, Net.Select(CountU * CountV, k => ((CountU - 1 - (k / CountV)) * CountV) + (k % CountV)))
        : new(KnotsU, KnotsV.Reversed(), Net.Select(CountU * CountV, k => k + CountV - 1 - (2 * (k % CountV))));

    /// <summary>The surface with u and v swapped, which turns its normals round.</summary>
    public NurbsSurface Transpose() => new(KnotsV, KnotsU, Net.Select(CountU * CountV, k => (k % CountU * CountV) + (k / CountU)));

    /// <summary>The same surface over another domain.</summary>
    /// <exception cref="ArgumentException">A domain is empty or not finite.</exception>
    public NurbsSurface WithDomain(Interval u, Interval v)
    {
        KnotVector knotsU = u == DomainU ? KnotsU : KnotsU.MappedTo(u);
        KnotVector knotsV = v == DomainV ? KnotsV : KnotsV.MappedTo(v);
        return u == DomainU && v == DomainV ? this : new(knotsU, knotsV, Net);
    }

    /// <summary>The surface under an affine or projective map, exactly.</summary>
    /// <exception cref="ArgumentException">
    /// The result is not finite, or a projective map sends a control point through infinity.
    /// </exception>
    public NurbsSurface Transform(Transform3 transform) => transform.IsIdentity ? this : new(KnotsU, KnotsV, Net.Transform(transform));

    /// <summary>Edits the surface as a curve whose coefficients are whole rows.</summary>
    internal NurbsSurface Edit(SurfaceDirection direction, Func<Spline, Spline> edit) =>
        From(ToTensor().Edit((int)Guard.Defined(direction), edit));
}
