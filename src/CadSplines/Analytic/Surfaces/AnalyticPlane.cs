namespace CadSplines;

/// <summary>The plane O + u X + v Y.</summary>
internal sealed record AnalyticPlane(Frame Frame) : AnalyticSurface(Frame), IUnboundedSurface
{
    public override ParameterMap MapU => ParameterMap.Identity;

    public override ParameterMap MapV => ParameterMap.Identity;

    public override NurbsSurface ToNurbs(Extent extent)
    {
        Interval u = extent.RangeAlong(SurfaceDirection.U, Frame.Origin, Frame.X);
        Interval v = extent.RangeAlong(SurfaceDirection.V, Frame.Origin, Frame.Y);
        return NurbsSurface.Plane(Frame.Origin, Frame.X, Frame.Y, u, v);
    }

    public override AnalyticSurface Transform(Similarity map) => new AnalyticPlane(map.Apply(Frame));

    public override double SignedDistanceTo(Point3 point) => Frame.HeightOf(point);

    public override Vec3 NormalNear(Point3 point) => Frame.Z;

    public override Uv ParametersOf(Point3 point) => new((point - Frame.Origin).Dot(Frame.X), (point - Frame.Origin).Dot(Frame.Y));
}
