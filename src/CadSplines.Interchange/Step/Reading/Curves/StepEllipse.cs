namespace CadSplines.Interchange.Step;

/// <summary>The circle or ellipse (a cos θ, b sin θ), where θ is t times the unit of angle. Either axis may be the longer.</summary>
internal sealed class StepEllipse(Frame frame, double a, double b, double angleUnit) : StepConic(frame)
{
    /// <summary>In radians: what adding a period to a parameter, and changing its unit, may take from a full turn.</summary>
    private const double TurnRoundOff = 1e-13;

    public override Interval Range => new(0, UnitArc.FullTurn / angleUnit);

    public override bool IsClosed => true;

    public override Point3 PointAt(double t) => Frame.Origin + InPlane(a * Math.Cos(angleUnit * t), b * Math.Sin(angleUnit * t));

    public override double ParameterOf(Point3 point) => a == b ? Frame.AngleOf(point) / angleUnit : base.ParameterOf(point);

    public override CurvePart Over(Interval range) => Along(range.Start, range.End);

    public override CurvePart Along(double from, double to)
    {
        double sweep = angleUnit * (to - from);
        bool isWhole = Math.Abs(sweep) >= UnitArc.FullTurn - TurnRoundOff;
        UnitArc arc = new(angleUnit * from, isWhole ? Math.Sign(sweep) * UnitArc.FullTurn : sweep);
        CurveForm form = a != b ? CurveForm.Ellipse : isWhole ? CurveForm.Circle : CurveForm.Arc;
        return new CurvePart(arc.ToCurve(Frame.Origin, a * Frame.X, b * Frame.Y), form, arc.ParameterAt);
    }

    protected override double Estimate(double x, double y) => Math.Atan2(y / b, x / a) / angleUnit;

    protected override Vec3 DerivativeAt(double t) => angleUnit * InPlane(-a * Math.Sin(angleUnit * t), b * Math.Cos(angleUnit * t));
}
