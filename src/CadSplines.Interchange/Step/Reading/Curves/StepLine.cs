namespace CadSplines.Interchange.Step;

/// <summary>The line origin + t speed direction. The parameter of its NURBS form is the distance from the origin.</summary>
internal sealed class StepLine(Point3 origin, Vec3 direction, double speed) : StepCurve
{
    /// <summary>A vertex that is within this fraction of its edge's length from the line is on it, to the digits of the file.</summary>
    private const double RelativeRounding = 1e-9;

    private static readonly KnotVector _segment = KnotVector.Bezier(1);

    public override Interval Range => Endless;

    public override Point3 PointAt(double t) => origin + (t * speed * direction);

    public override Vec3 TangentAt(double t) => direction;

    public override double ParameterOf(Point3 point) => (point - origin).Dot(direction) / speed;

    public override CurvePart Over(Interval range)
    {
        Interval distances = new(speed * range.Start, speed * range.End);
        return new CurvePart(NurbsCurve.Line(PointAt(range.Start), PointAt(range.End)).WithDomain(distances), CurveForm.Line);
    }

    public override NurbsCurve Between(Point3 start, Point3 end, bool sameSense, bool isClosed)
    {
        Vec3 startMiss = MissOf(start), endMiss = MissOf(end);
        double miss = Math.Max(startMiss.Length, endMiss.Length);
        double length = Math.Abs((end - start).Dot(direction));

        // A line that misses an edge by more than the edge's length says nothing of it.
        bool joinsVertices = miss <= RelativeRounding * length || miss >= length;
        return new NurbsCurve(_segment, ControlNet.Checked(joinsVertices ? [start, end] : [start - startMiss, end - endMiss], null));
    }

    private Vec3 MissOf(Point3 point) => direction.Cross(point - origin).Cross(direction);
}
