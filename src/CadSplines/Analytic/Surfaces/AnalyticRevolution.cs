namespace CadSplines;

/// <summary>A cylinder, cone, sphere or torus: a line or a circle, whose parameter is v, turned through u about the frame's Z.</summary>
internal abstract record AnalyticRevolution(Frame Frame) : AnalyticSurface(Frame)
{
    public sealed override ParameterMap MapU => FullTurn;

    /// <summary>The values of v between the poles, where the meridian meets the axis. An end without a pole is infinite.</summary>
    public virtual Interval RangeV => new(double.NegativeInfinity, double.PositiveInfinity);

    /// <summary>The length of a unit step in v.</summary>
    public abstract double SpeedV { get; }

    /// <summary>Whether the meridian is a whole circle, as on a ring torus.</summary>
    public bool IsClosedInV => MapV.IsAngle && double.IsInfinity(RangeV.Length);

    /// <summary>A part of the meridian in the XZ plane of the frame's coordinates, and the map from v to its parameter.</summary>
    public abstract (NurbsCurve Curve, ParameterMap Map) MeridianOver(Interval v);

    /// <summary>The NURBS form of a part of the meridian, turned through an arc. u is the turn and v the meridian's parameter.</summary>
    public NurbsSurface Revolve(NurbsCurve meridian, UnitArc turn)
    {
        ControlNet profile = meridian.Net;
        int countV = profile.Points.Length;
        Point3[] points = new Point3[turn.Points.Length * countV];
        double[] weights = new double[points.Length];
        for (int i = 0; i < turn.Points.Length; i++)
        {
            Vec3 outwards = (turn.Points[i].X * Frame.X) + (turn.Points[i].Y * Frame.Y);
            for (int j = 0; j < countV; j++)
            {
                // The side at a pole must collapse to one point, bit for bit.
                double radius = Math.Abs(profile.Points[j].X) <= profile.Resolution ? 0 : profile.Points[j].X;
                points[(i * countV) + j] = Frame.Origin + ((radius * outwards) + (profile.Points[j].Z * Frame.Z));
                weights[(i * countV) + j] = turn.Weights[i] * profile.WeightAt(j);
            }
        }

        return new NurbsSurface(turn.Knots, meridian.Knots, ControlNet.Checked(points, weights));
    }

    /// <summary>A straight meridian, whose parameter is its height.</summary>
    protected static (NurbsCurve Curve, ParameterMap Map) Ruling(Interval heights, double firstRadius, double lastRadius)
    {
        ControlNet ends = ControlNet.Checked([new(firstRadius, 0, heights.Start), new(lastRadius, 0, heights.End)], null);
        return (new NurbsCurve(KnotVector.Linear(Guard.Increasing(heights)), ends), ParameterMap.Identity);
    }

    /// <summary>A circular meridian whose centre is at some distance from the axis.</summary>
    protected static (NurbsCurve Curve, ParameterMap Map) Arc(Interval angles, double centre, double radius)
    {
        UnitArc arc = new(angles.Start, angles.Length);
        return (arc.ToCurve(new Point3(centre, 0, 0), radius * Vec3.UnitX, radius * Vec3.UnitZ), ParameterMap.OfAngle(arc));
    }

    /// <summary>The NURBS form of a full turn, from the angle 0.</summary>
    protected NurbsSurface AllRound(Interval v) => Revolve(MeridianOver(v).Curve, WholeCircle);
}
