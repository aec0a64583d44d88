namespace CadSplines.Interchange.Step;

/// <summary>The branch (a cosh t, b sinh t).</summary>
internal sealed class StepHyperbola(Frame frame, double a, double b) : StepConic(frame)
{
    public override Interval Range => Endless;

    public override Point3 PointAt(double t) => Frame.Origin + InPlane(a * Math.Cosh(t), b * Math.Sinh(t));

    /// <remarks>
    /// On a span of length δ, tanh(θ/2) = s tanh(δ/4), for θ from its middle and s from −1 to 1. Beyond the range the map goes on as
    /// if there were more such spans.
    /// </remarks>
    public override CurvePart Over(Interval range)
    {
        NurbsCurve curve = NurbsCurve.Hyperbola(Frame.Origin, a * Frame.X, b * Frame.Y, range);
        double span = range.Length / (curve.ControlPoints.Length / 2);
        return new CurvePart(curve, CurveForm.Spline, t =>
        {
            double middle = range.Start + (span * (Math.Floor((t - range.Start) / span) + 0.5));
            return middle + (span / 2 * Math.Tanh((t - middle) / 2) / Math.Tanh(span / 4));
        });
    }

    protected override double Estimate(double x, double y)
    {
        double sinh = Math.Abs(y / b);
        return (y < 0 ? -1 : 1) * Math.Log(sinh + Math.Sqrt((sinh * sinh) + 1));
    }

    protected override Vec3 DerivativeAt(double t) => InPlane(a * Math.Sinh(t), b * Math.Cosh(t));
}
