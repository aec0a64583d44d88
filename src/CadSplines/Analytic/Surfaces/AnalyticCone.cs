namespace CadSplines;

/// <summary>The cone O + (R + v tan α) (cos u X + sin u Y) + v Z, on the nappe where that radius is not negative.</summary>
/// <remarks>Only a face whose 3D curves lie beyond the apex gets the other nappe, as Open CASCADE states some.</remarks>
/// <param name="Frame">Its frame.</param>
/// <param name="Radius">R, the radius at the frame's origin. It is 0 if the apex is there.</param>
/// <param name="HalfAngle">α, in radians: not 0, and less than a right angle. If it is negative, the cone opens towards −Z.</param>
internal sealed record AnalyticCone(Frame Frame, double Radius, double HalfAngle) : AnalyticRevolution(Frame), IUnboundedSurface
{
    /// <summary>
    /// A face may run up to the apex without a curve there, so the piece includes the apex. It does not if the apex is this many times
    /// the extent's size away, since the piece of a nearly cylindrical cone would be huge.
    /// </summary>
    public const double ApexReach = 100;

    public override ParameterMap MapV => ParameterMap.Identity;

    public override Interval RangeV => Slope > 0 ? new(ApexHeight, double.PositiveInfinity) : new(double.NegativeInfinity, ApexHeight);

    public override double SpeedV => 1 / Math.Cos(HalfAngle);

    private double Slope => Math.Tan(HalfAngle);

    private double ApexHeight => -Radius / Slope;

    public override NurbsSurface ToNurbs(Extent extent)
    {
        Interval needed = extent.RangeAlong(SurfaceDirection.V, Frame.Origin, Frame.Z);
        bool isAboveApex = extent.Points.Length > 0 ? needed.Middle > ApexHeight : Slope > 0;
        return AllRound(OnNappe(needed, isAboveApex, ApexReach * extent.Size));
    }

    public override (NurbsCurve Curve, ParameterMap Map) MeridianOver(Interval v) => Ruling(v, RadiusAt(v.Start), RadiusAt(v.End));

    public override AnalyticSurface Transform(Similarity map) => new AnalyticCone(map.Apply(Frame), map.Scale * Radius, HalfAngle);

    public override double SignedDistanceTo(Point3 point) =>
        ((Frame.RadiusOf(point) - Radius) * Math.Cos(HalfAngle)) - (Frame.HeightOf(point) * Math.Sin(HalfAngle));

    public override Vec3 NormalNear(Point3 point) => (Math.Cos(HalfAngle) * Frame.Towards(point)) - (Math.Sin(HalfAngle) * Frame.Z);

    public override Uv ParametersOf(Point3 point) =>
        new(Frame.AngleOf(point), Frame.HeightOf(point) + (SignedDistanceTo(point) * Math.Sin(HalfAngle)));

    /// <summary>Heights that start at the apex if it is within reach, and that go some way beyond it in any case.</summary>
    private Interval OnNappe(Interval heights, bool isAboveApex, double reach)
    {
        double apex = ApexHeight;
        if (isAboveApex)
        {
            double bottom = heights.Start - apex < reach ? apex : heights.Start;
            return new Interval(bottom, Math.Max(heights.End, apex + (heights.Length / 2)));
        }

        double top = apex - heights.End < reach ? apex : heights.End;
        return new Interval(Math.Min(heights.Start, apex - (heights.Length / 2)), top);
    }

    /// <summary>The radius at the apex is exactly 0, so that the side there collapses to one point.</summary>
    private double RadiusAt(double height) => height == ApexHeight ? 0 : Radius + (Slope * height);
}
