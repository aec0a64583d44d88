namespace CadSplines;

/// <summary>The cylinder O + R (cos u X + sin u Y) + v Z.</summary>
internal sealed record AnalyticCylinder(Frame Frame, double Radius) : AnalyticSurface(Frame), IUnboundedSurface
{
    public override ParameterMap MapU => FullTurn;

    public override ParameterMap MapV => ParameterMap.Identity;

    public override NurbsSurface ToNurbs(Extent extent)
    {
        Interval heights = extent.RangeAlong(SurfaceDirection.V, Frame.Origin, Frame.Z);
        NurbsCurve ruling = NurbsCurve.Line(new Point3(Radius, 0, heights.Start), new Point3(Radius, 0, heights.End));
        return Revolve(ruling.WithDomain(heights));
    }

    public override AnalyticSurface Transform(Similarity map) => new AnalyticCylinder(map.Apply(Frame), map.Scale * Radius);

    public override double SignedDistanceTo(Point3 point) => Frame.RadiusOf(point) - Radius;

    public override Vec3 NormalNear(Point3 point) => Frame.Towards(point);

    public override Uv ParametersOf(Point3 point) => new(Frame.AngleOf(point), Frame.HeightOf(point));
}
