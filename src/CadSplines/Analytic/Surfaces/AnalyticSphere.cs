namespace CadSplines;

/// <summary>The sphere O + R cos v (cos u X + sin u Y) + R sin v Z: u is the longitude and v the latitude.</summary>
internal sealed record AnalyticSphere(Frame Frame, double Radius) : AnalyticSurface(Frame)
{
    private static readonly UnitArc _meridian = new(-UnitArc.QuarterTurn, Math.PI);

    public override ParameterMap MapU => FullTurn;

    public override ParameterMap MapV => ParameterMap.OfAngle(_meridian);

    public override NurbsSurface ToNurbs(Extent extent) =>
        Revolve(_meridian.ToCurve(Point3.Origin, Radius * Vec3.UnitX, Radius * Vec3.UnitZ));
}
