namespace CadSplines;

/// <summary>
/// An arc of the unit circle as a rational quadratic of equal spans of at most 90 degrees, whose domain is the angle's interval.
/// Every arc, ellipse and surface of revolution is an affine image of one.
/// </summary>
internal sealed class UnitArc
{
    public const double FullTurn = 2 * Math.PI;
    public const double QuarterTurn = Math.PI / 2;

    /// <summary>In radians: a sweep that arithmetic has left this far from a multiple of a quarter turn counts as that multiple.</summary>
    private const double SweepTolerance = 1e-12;

    private readonly double _quarterSpanTangent;

    /// <summary>A negative sweep runs clockwise, over the negated angles. A sweep within rounding of a full turn closes exactly.</summary>
    /// <exception cref="ArgumentOutOfRangeException">An angle is not finite, or the sweep is nothing or more than a full turn.</exception>
    public UnitArc(double startAngle, double sweep)
    {
        double roundOff = SweepTolerance + (4 * Real.Epsilon * Math.Abs(Guard.Finite(startAngle)));
        double sense = Guard.Finite(sweep) < 0 ? -1 : 1, size = Math.Abs(sweep);

        // Adding 0 turns -0 into 0.
        double start = (sense * startAngle) + 0.0;
        if (size > FullTurn + roundOff || size <= 8 * Real.Epsilon * Math.Abs(start))
        {
            throw GeometryRefusal.OutOfRange(
                nameof(sweep), sweep, Invariant($"up to a full turn either way, and enough to move on from {startAngle}"));
        }

        int spans = Math.Max(1, (int)Math.Ceiling((size - roundOff) / QuarterTurn));
        Interval angles = new(start, start + size);
        Span<double> breaks = stackalloc double[spans + 1];
        for (int i = 0; i <= spans; i++)
        {
            breaks[i] = angles.At((double)i / spans);
        }

        Knots = KnotVector.Piecewise(2, breaks);
        _quarterSpanTangent = Math.Tan(size / spans / 4);

        Points = new Point2[(2 * spans) + 1];
        for (int i = 0; i <= spans; i++)
        {
            bool closes = i == spans && size >= FullTurn - roundOff;
            Points[2 * i] = closes ? Points[0] : PointAt(sense * breaks[i]);
        }

        // Tangents meet at (A + B) / (1 + cos δ), with weight cos(δ/2). For a quadrant that is the square's corner, bit for bit.
        double onePlusCosine = 1 + PointAt(size / spans).X;
        Weights = new double[Points.Length];
        Weights.AsSpan().Fill(1);
        for (int i = 1; i < Points.Length; i += 2)
        {
            Weights[i] = Math.Sqrt(onePlusCosine / 2);
            Points[i] = new((Points[i - 1].X + Points[i + 1].X) / onePlusCosine, (Points[i - 1].Y + Points[i + 1].Y) / onePlusCosine);
        }
    }

    public KnotVector Knots { get; }

    public Point2[] Points { get; }

    public double[] Weights { get; }

    /// <summary>The cosine and the sine, exact at the multiples of a quarter turn, which no double is.</summary>
    public static Point2 PointAt(double angle)
    {
        double quarters = Math.Round(angle / QuarterTurn);
        if (Math.Abs(angle - (quarters * QuarterTurn)) > 4 * Real.Epsilon * Math.Abs(angle))
        {
            return new(Math.Cos(angle), Math.Sin(angle));
        }

        return (quarters - (4 * Math.Floor(quarters / 4))) switch { 0 => new(1, 0), 1 => new(0, 1), 2 => new(-1, 0), _ => new(0, -1) };
    }

    /// <summary>Unit axes about a unit normal. Angles count from the direction nearest to X, or to Y if the normal is near X.</summary>
    public static (Vec3 X, Vec3 Y) AxesAbout(Vec3 normal)
    {
        Vec3 reference = Math.Abs(normal.X) < Vec3.NearAxisCosine ? Vec3.UnitX : Vec3.UnitY;
        Vec3 x = (reference - (reference.Dot(normal) * normal)).Normalized();
        return (x, normal.Cross(x));
    }

    /// <summary>
    /// The parameter at which the arc reaches an angle. They agree at the knots; outside the domain the angle is returned.
    /// </summary>
    /// <remarks>On a span of angle δ, tan(θ/2) = s tan(δ/4), for θ from its middle and s from −1 to 1.</remarks>
    public double ParameterAt(double angle) => TryGetSpanAround(angle, out Interval span)
        ? span.Clamp(span.Middle + (span.Length / 2 * Math.Tan((angle - span.Middle) / 2) / _quarterSpanTangent))
        : angle;

    /// <summary>The image in which (1, 0) is at centre + x and (0, 1) at centre + y.</summary>
    public NurbsCurve ToCurve(Point3 centre, Vec3 x, Vec3 y)
    {
        Point3[] points = new Point3[Points.Length];
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = centre + ((Points[i].X * x) + (Points[i].Y * y));
        }

        return new(Knots, ControlNet.Checked(points, Weights));
    }

    private bool TryGetSpanAround(double value, out Interval span)
    {
        int index = Knots.SpanAt(value);
        span = new(Knots[index], Knots[index + 1]);
        return value > span.Start && value < span.End;
    }
}
