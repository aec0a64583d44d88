namespace CadSplines;

/// <summary>A rectangle of a revolved surface's natural parameters, with its NURBS form, which has the same domain.</summary>
internal sealed class RevolvedPatch
{
    private readonly UnitArc _turn;
    private readonly ParameterMap _mapV;

    /// <param name="surface">The surface.</param>
    /// <param name="domain">The rectangle. An angle may start anywhere, and go on for up to a full turn.</param>
    public RevolvedPatch(AnalyticRevolution surface, UvBox domain)
    {
        Surface = surface;
        _turn = new UnitArc(domain.U.Start, domain.U.Length);
        (NurbsCurve meridian, _mapV) = surface.MeridianOver(domain.V);
        Nurbs = surface.Revolve(meridian, _turn);
    }

    public AnalyticRevolution Surface { get; }

    public NurbsSurface Nurbs { get; }

    /// <summary>The whole turns that bring natural parameters nearest to the middle of the domain.</summary>
    public Uv TurnsInto(Uv natural)
    {
        Uv middle = Nurbs.Domain.Centre;
        return new Uv(Angles.TurnsTowards(natural.U, middle.U), _mapV.IsAngle ? Angles.TurnsTowards(natural.V, middle.V) : 0);
    }

    /// <summary>The parameters of the NURBS form at natural ones, which are first clamped to the domain.</summary>
    public Uv ToNurbs(Uv natural)
    {
        Uv inside = Nurbs.Domain.Clamp(natural);
        return new Uv(_turn.ParameterAt(inside.U), _mapV.Apply(inside.V));
    }

    /// <summary>The parameters of the NURBS form at the foot of a point, or at the side beyond which the foot lies.</summary>
    public Uv FootOf(Point3 point)
    {
        Uv natural = Surface.ParametersOf(point);
        return ToNurbs(natural + TurnsInto(natural));
    }
}
