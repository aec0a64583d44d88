namespace CadSplines.Interchange.Step;

/// <summary>The parabola (f t², 2 f t), for a focal distance f of either sign.</summary>
internal sealed class StepParabola(Frame frame, double focalDistance) : StepConic(frame)
{
    public override Interval Range => Endless;

    public override Point3 PointAt(double t) => Frame.Origin + (focalDistance * InPlane(t * t, 2 * t));

    public override CurvePart Over(Interval range) =>
        new(NurbsCurve.Parabola(Frame.Origin, 2 * focalDistance * Frame.Y, focalDistance * Frame.X, range), CurveForm.Spline);

    protected override double Estimate(double x, double y) => y / (2 * focalDistance);

    protected override Vec3 DerivativeAt(double t) => 2 * focalDistance * InPlane(t, 1);
}
