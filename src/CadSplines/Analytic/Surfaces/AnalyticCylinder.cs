namespace CadSplines;

/// <summary>The cylinder O + R (cos u X + sin u Y) + v Z.</summary>
internal sealed record AnalyticCylinder(Frame Frame, double Radius) : AnalyticRevolution(Frame), IUnboundedSurface
{
    public override ParameterMap MapV => ParameterMap.Identity;

    public override double SpeedV => 1;

    public override NurbsSurface ToNurbs(Extent extent) => AllRound(extent.RangeAlong(SurfaceDirection.V, Frame.Origin, Frame.Z));

    public override (NurbsCurve Curve, ParameterMap Map) MeridianOver(Interval v) => Ruling(v, Radius, Radius);

    public override AnalyticSurface Transform(Similarity map) => new AnalyticCylinder(map.Apply(Frame), map.Scale * Radius);

    public override double SignedDistanceTo(Point3 point) => Frame.RadiusOf(point) - Radius;

    public override Vec3 NormalNear(Point3 point) => Frame.Towards(point);

    public override Uv ParametersOf(Point3 point) => new(Frame.AngleOf(point), Frame.HeightOf(point));
}
