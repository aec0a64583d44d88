namespace CadSplines;

public sealed partial class NurbsCurve
{
    private ArcLengthTable Lengths => field ??= new ArcLengthTable(this);

    /// <summary>
    /// The unit tangent. Where the first derivative vanishes, as at a cusp or a repeated control point, the limit from one side.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is outside the domain.</exception>
    /// <exception cref="InvalidOperationException">The curve is a single point.</exception>
    public Vec3 TangentAt(double t, Side side = Side.After) => LocalPropertiesAt(t, side, 1).Tangent;

    /// <summary>The Frenet frame. At an inflection or a cusp it is the limit from one side.</summary>
    /// <inheritdoc cref="TangentAt" path="/exception"/>
    public FrenetFrame FrameAt(double t, Side side = Side.After)
    {
        CurveLocalProperties local = LocalPropertiesAt(t, side, 2);
        return new FrenetFrame(PointAt(t, side), local.Tangent, local.Normal, local.Tangent.Cross(local.Normal));
    }

    /// <summary>
    /// The curvature, 1 over the radius, never negative. Where the first derivative vanishes it is the limit, which may be infinite.
    /// </summary>
    /// <inheritdoc cref="TangentAt" path="/exception"/>
    public double CurvatureAt(double t, Side side = Side.After) => LocalPropertiesAt(t, side, 2).Curvature;

    /// <summary>
    /// The torsion: positive on a right-handed helix, and 0 where the curve is straight or plane. At a cusp it may be infinite.
    /// </summary>
    /// <inheritdoc cref="TangentAt" path="/exception"/>
    public double TorsionAt(double t, Side side = Side.After) => LocalPropertiesAt(t, side, 3).Torsion;

    /// <summary>
    /// How smoothly the two sides of a knot meet, measured on the curve. At either end of the domain, how the end meets the start.
    /// </summary>
    /// <param name="t">The parameter. It is not snapped to a knot.</param>
    /// <param name="tolerance">The relative difference, or the angle in radians, up to which the two sides agree.</param>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is outside the domain, or the tolerance is not positive.</exception>
    public Continuity ContinuityAt(double t, double tolerance = 1e-9) =>
        CurveContinuity.At(this, Knots.Admit(t), Guard.Tolerance(tolerance));

    /// <summary>The arc length of a part of the domain, which may be a single parameter.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The part runs backwards or reaches outside the domain.</exception>
    public double Length(Interval part) =>
        Knots.Admit(part.Start, nameof(part)) == Knots.Admit(part.End, nameof(part)) ? 0 : Trim(part).Length();

    /// <summary>The parameter at an arc length from the start. The first call measures the whole curve; later ones only one span.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The length is negative or above the curve's, by more than 1e-9 of its size.
    /// </exception>
    public double ParameterAtLength(double length) => Lengths.ParameterAt(length);

    /// <summary>
    /// A polyline of few vertices within a distance of the curve, with a vertex at every corner and cusp, and two at a break.
    /// </summary>
    /// <remarks>
    /// A corner is a turn above 1e-6 radians. A tolerance below 1e-12 of the curve's size, or below the rounding of its coordinates
    /// or parameters, is not kept: the result's deviation says what was.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive.</exception>
    public CurvePolyline ToPolyline(double tolerance) => Flattening.Of(this, Guard.Tolerance(tolerance));

    private CurveLocalProperties LocalPropertiesAt(double t, Side side, int terms) =>
        CurveLocalProperties.At(this, Knots.Admit(t), side, terms)
        ?? throw new InvalidOperationException(Invariant($"The curve stays at {PointAt(t, side)}, so it has no direction at {t}."));
}
