namespace CadSplines.Interchange.Step;

/// <summary>The curve that a surface is swept from. Every piece of an endless one has the same NURBS parameter at a point.</summary>
internal sealed class SweptProfile
{
    /// <summary>The length in t of a hyperbola's spans. Pieces that end at its multiples have their spans in common.</summary>
    private const double Span = 2;

    /// <summary>The ranges that are tried for an endless conic double from 2^−this to 2^this.</summary>
    private const int Doublings = 30;

    private readonly StepCurve _curve;

    public SweptProfile(StepCurve curve)
    {
        Interval range = curve.IsBounded ? curve.Range : new Interval(0, Span);
        CurvePart part = curve.Over(range);
        (_curve, Nominal, Map) = (curve, part.Curve, part.MapFrom(range));
        IsEndlessLine = !curve.IsBounded && part.Form == CurveForm.Line;
    }

    /// <summary>All of a bounded curve, or some piece of an endless one.</summary>
    public NurbsCurve Nominal { get; }

    /// <summary>From the STEP parameter to that of any piece.</summary>
    public ParameterMap Map { get; }

    public bool IsBounded => _curve.IsBounded;

    public bool IsEndlessLine { get; }

    /// <summary>Of an endless line: its point at the NURBS parameter 0, and its derivative.</summary>
    public (Point3 Origin, Vec3 Velocity) Line => (Nominal.StartPoint, (Nominal.EndPoint - Nominal.StartPoint) / Nominal.Domain.Length);

    /// <summary>A piece of an endless curve that covers a range of the NURBS parameter.</summary>
    public NurbsCurve Covering(Interval range)
    {
        Interval stated = new(range.Start / Map.Scale, range.End / Map.Scale);
        Interval wholeSpans = new(Span * Math.Floor(stated.Start / Span), Span * Math.Ceiling(stated.End / Span));
        return _curve.Over(Map.Reparameterisation is null ? stated : wholeSpans).Curve;
    }

    /// <summary>The range of an endless conic that an extent needs.</summary>
    /// <param name="extent">The extent.</param>
    /// <param name="direction">The direction of the surface in which the profile runs.</param>
    /// <param name="invariant">A point's coordinates that the sweep does not change.</param>
    public Interval RangeOfConic(Extent extent, SurfaceDirection direction, Func<Point3, Vec3> invariant)
    {
        Vec3 vertex = invariant(_curve.PointAt(0));
        double reach = extent.Points.Select(point => (invariant(point) - vertex).Length).DefaultIfEmpty().Max() + extent.Margin;
        double t = Math.Pow(2, -Doublings);
        for (int i = 0; i < 2 * Doublings && Math.Min(DistanceAt(t), DistanceAt(-t)) < 2 * reach; i++)
        {
            t *= 2;
        }

        Interval stated = extent.Parameters.IsEmpty ? default : extent.Parameters[direction];
        return new Interval(Math.Min(-t * Map.Scale, stated.Start), Math.Max(t * Map.Scale, stated.End));

        double DistanceAt(double parameter) => (invariant(_curve.PointAt(parameter)) - vertex).Length;
    }
}
