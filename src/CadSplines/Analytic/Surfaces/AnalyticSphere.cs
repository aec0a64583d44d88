namespace CadSplines;

/// <summary>The sphere O + R cos v (cos u X + sin u Y) + R sin v Z: u is the longitude and v the latitude.</summary>
internal sealed record AnalyticSphere(Frame Frame, double Radius) : AnalyticSurface(Frame)
{
    private static readonly UnitArc _meridian = new(-UnitArc.QuarterTurn, Math.PI);

    public override ParameterMap MapU => FullTurn;

    public override ParameterMap MapV => ParameterMap.OfAngle(_meridian);

    public override NurbsSurface ToNurbs(Extent extent) =>
        Revolve(_meridian.ToCurve(Point3.Origin, Radius * Vec3.UnitX, Radius * Vec3.UnitZ));

    public override AnalyticSurface Transform(Similarity map) => new AnalyticSphere(map.Apply(Frame), map.Scale * Radius);

    public override double SignedDistanceTo(Point3 point) => Frame.Origin.DistanceTo(point) - Radius;

    public override Vec3 NormalNear(Point3 point) => (point - Frame.Origin).TryNormalize(out Vec3 normal) ? normal : Frame.X;

    public override Uv ParametersOf(Point3 point) => new(Frame.AngleOf(point), Math.Atan2(Frame.HeightOf(point), Frame.RadiusOf(point)));
}
