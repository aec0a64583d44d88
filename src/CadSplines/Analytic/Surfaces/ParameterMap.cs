namespace CadSplines;

/// <summary>
/// How a surface's natural parameter, or the one that a file states, becomes that of its NURBS form: an affine step onto the domain,
/// and then perhaps a reparameterisation within it.
/// </summary>
/// <param name="Offset">The constant of the affine step.</param>
/// <param name="Scale">Its factor: the length of the domain over that of the stated range.</param>
/// <param name="Reparameterisation">A rising map of the domain onto itself, as from an arc's angle to its parameter; or null.</param>
internal readonly record struct ParameterMap(double Offset, double Scale, Func<double, double>? Reparameterisation = null)
{
    public static ParameterMap Identity => new(0, 1);

    public bool IsIdentity => this == Identity;

    /// <summary>Whether the parameter is an angle, so that values a whole turn apart mean the same.</summary>
    public bool IsAngle { get; init; }

    /// <summary>The map from an arc's angle, in radians, to its parameter.</summary>
    public static ParameterMap OfAngle(UnitArc arc) => new(0, 1, arc.ParameterAt) { IsAngle = true };

    /// <summary>The whole turns, in the stated unit, that bring an angle from outside a domain into it; 0 if none do.</summary>
    public double TurnsInto(Interval domain, double t)
    {
        double angle = Affine(t);
        double turns = UnitArc.FullTurn * Math.Round((domain.Middle - angle) / UnitArc.FullTurn);
        return IsAngle && !domain.Contains(angle) && domain.Contains(angle + turns) ? turns / Scale : 0;
    }

    public double Apply(double t) => Reparameterise(Affine(t));

    /// <summary>As <see cref="Apply(double)"/> in a closed direction, where a value beyond the domain wraps round into it.</summary>
    public double Apply(double t, Interval period)
    {
        double unwrapped = Affine(t);
        return Reparameterise(unwrapped - (period.Length * Math.Floor(period.FractionOf(unwrapped))));
    }

    private double Affine(double t) => Offset + (Scale * t);

    private double Reparameterise(double t) => Reparameterisation?.Invoke(t) ?? t;
}
