namespace CadSplines;

/// <summary>The sphere O + R cos v (cos u X + sin u Y) + R sin v Z: u is the longitude and v the latitude.</summary>
internal sealed record AnalyticSphere(Frame Frame, double Radius) : AnalyticRevolution(Frame)
{
    private static readonly ParameterMap _latitude = ParameterMap.OfAngle(new UnitArc(-UnitArc.QuarterTurn, Math.PI));

    public override ParameterMap MapV => _latitude;

    public override Interval RangeV => new(-UnitArc.QuarterTurn, UnitArc.QuarterTurn);

    public override double SpeedV => Radius;

    public override NurbsSurface ToNurbs(Extent extent) => AllRound(RangeV);

    public override (NurbsCurve Curve, ParameterMap Map) MeridianOver(Interval v) => Arc(v, centre: 0, Radius);

    public override AnalyticSurface Transform(Similarity map) => new AnalyticSphere(map.Apply(Frame), map.Scale * Radius);

    public override double SignedDistanceTo(Point3 point) => Frame.Origin.DistanceTo(point) - Radius;

    public override Vec3 NormalNear(Point3 point) => (point - Frame.Origin).TryNormalize(out Vec3 normal) ? normal : Frame.X;

    public override Uv ParametersOf(Point3 point) => new(Frame.AngleOf(point), Math.Atan2(Frame.HeightOf(point), Frame.RadiusOf(point)));
}
