namespace CadSplines;

/// <summary>The torus O + (R + r cos v) (cos u X + sin u Y) + r sin v Z: u goes round the axis and v round the tube.</summary>
/// <remarks>Where R is less than r, this is the part on which R + r cos v is positive: an apple, or a lemon if R is negative.</remarks>
internal sealed record AnalyticTorus(Frame Frame, double MajorRadius, double MinorRadius) : AnalyticRevolution(Frame)
{
    public override ParameterMap MapV => FullTurn;

    public override Interval RangeV
    {
        get
        {
            double pole = MajorRadius > MinorRadius ? double.PositiveInfinity : Math.Acos(-MajorRadius / MinorRadius);
            return new Interval(-pole, pole);
        }
    }

    public override double SpeedV => MinorRadius;

    public override NurbsSurface ToNurbs(Extent extent) => AllRound(WholeCircle.Knots.Domain);

    public override (NurbsCurve Curve, ParameterMap Map) MeridianOver(Interval v) => Arc(v, MajorRadius, MinorRadius);

    public override AnalyticSurface Transform(Similarity map) =>
        new AnalyticTorus(map.Apply(Frame), map.Scale * MajorRadius, map.Scale * MinorRadius);

    public override double SignedDistanceTo(Point3 point) => FromTubeCentre(point).Length - MinorRadius;

    public override Vec3 NormalNear(Point3 point)
    {
        double v = ParametersOf(point).V;
        return (Math.Cos(v) * Frame.Towards(point)) + (Math.Sin(v) * Frame.Z);
    }

    public override Uv ParametersOf(Point3 point)
    {
        Vec3 offset = FromTubeCentre(point);
        return new(Frame.AngleOf(point), Math.Atan2(offset.Z, offset.X));
    }

    /// <summary>A point's offset from the centre of the tube, turned about the axis into the frame's XZ plane.</summary>
    private Vec3 FromTubeCentre(Point3 point) => new(Frame.RadiusOf(point) - MajorRadius, 0, Frame.HeightOf(point));
}
