namespace CadSplines.Interchange.Step;

/// <summary>A basis from one of its parameters to another, which may be the lower. Its own parameter rises from 0.</summary>
internal sealed class TrimmedCurve(StepCurve basis, double first, double last) : StepCurve
{
    /// <summary>How far a vertex may lie beyond a trim, as a fraction of the range, and still be meant to be at it.</summary>
    private const double RelativeOverhang = 1e-3;

    /// <summary>The round-off of adding a period to a parameter, as a fraction of the period.</summary>
    private const double RelativeRoundOff = 1e-12;

    public override Interval Range { get; } = new(0, Math.Abs(last - first));

    public override bool IsClosed { get; } = basis.IsClosed && Math.Abs(last - first) >= (1 - RelativeRoundOff) * basis.Range.Length;

    private double Sense => first < last ? 1 : -1;

    public override Point3 PointAt(double t) => basis.PointAt(OnBasis(t));

    public override Vec3 TangentAt(double t) => Sense * basis.TangentAt(OnBasis(t));

    public override double ParameterOf(Point3 point) => IntoRange(Unclamped(point));

    public override CurvePart Over(Interval range) => basis.Along(OnBasis(range.Start), OnBasis(range.End));

    /// <summary>The vertices overrule the trims. Those only tell which way round a closed basis the edge goes.</summary>
    public override NurbsCurve Between(Point3 start, Point3 end, bool sameSense, bool isClosed)
    {
        if (basis.IsClosed && !IsClosed && !isClosed)
        {
            double from = Unclamped(start), to = Unclamped(end);
            Interval reach = new(Range.At(-RelativeOverhang), Range.At(1 + RelativeOverhang));
            if (from != to && reach.Contains(from) && reach.Contains(to))
            {
                sameSense = from < to;
            }
        }

        return basis.Between(start, end, sameSense == (Sense > 0), isClosed);
    }

    private double OnBasis(double t) => t == Range.End ? last : first + (Sense * t);

    private double Unclamped(Point3 point)
    {
        double t = Sense * (basis.ParameterOf(point) - first), period = basis.Range.Length;
        return basis.IsClosed ? t + (period * Math.Round((Range.Middle - t) / period)) : t;
    }
}
