namespace CadSplines;

/// <summary>Turns the equation a x² + b xy + c y² + d x + e y + f = 0 into curves in the plane z = 0.</summary>
internal readonly struct ImplicitConic
{
    private const int MostNewtonSteps = 60;

    /// <summary>
    /// With a determinant below this, an ellipse is a million times as long as wide, and its centre is too uncertain to use.
    /// </summary>
    private const double ParabolicDeterminant = 1e-12;

    /// <summary>Ends nearer than this fraction of the minor semi-axis are one point, and the arc is the whole ellipse.</summary>
    private const double ClosureFraction = 1e-12;

    private readonly double _a, _b, _c, _f;
    private readonly Vec3 _linear;

    public ImplicitConic(double a, double b, double c, double d, double e, double f)
    {
        // An equation means the same at any factor. This one makes the quadratic part about 1, and positive for an ellipse.
        double largest = new Vec3(Guard.Finite(a), Guard.Finite(b), Guard.Finite(c)).LargestComponent;
        GeometryRefusal.Unless(largest > 0, nameof(a), "a, b and c are all 0; expected an equation of the second degree.");
        double scale = (a + c < 0 ? -1 : 1) * Math.Pow(2, Math.Floor(Math.Log(largest, 2)));
        (_a, _b, _c, _f) = (a / scale, b / scale, c / scale, Guard.Finite(f) / scale);
        _linear = new Vec3(Guard.Finite(d), Guard.Finite(e), 0) / scale;
    }

    private double Determinant => (_a * _c) - (_b * _b / 4);

    public NurbsCurve WholeEllipse()
    {
        GeometryRefusal.Unless(
            Determinant > 0, null, "The conic is a parabola or a hyperbola; expected an ellipse, or the two ends of an arc.");
        (Point3 centre, Vec3 x, Vec3 y) = PrincipalAxes();
        return NurbsCurve.Ellipse(centre, x, y);
    }

    public NurbsCurve Arc(Point2 start, Point2 end, double tolerance)
    {
        if (Determinant <= ParabolicDeterminant * (_a + _c) * (_a + _c))
        {
            return ShortArc(Foot(start, tolerance, nameof(start)), Foot(end, tolerance, nameof(end)));
        }

        (Point3 centre, Vec3 x, Vec3 y) = PrincipalAxes();
        Point3 first = Foot(start, tolerance, nameof(start)), last = Foot(end, tolerance, nameof(end));
        double sweep = AngleOf(last) - AngleOf(first);
        sweep += sweep < 0 ? UnitArc.FullTurn : 0;
        double roundOff = 8 * Real.Epsilon * (first - Point3.Origin).LargestComponent;
        if (first.DistanceTo(last) <= (ClosureFraction * y.Length) + roundOff)
        {
            sweep = UnitArc.FullTurn;
        }

        return sweep < UnitArc.QuarterTurn
            ? ShortArc(first, last)
            : NurbsCurve.EllipticArc(centre, x, y, AngleOf(first), sweep).WithDomain(Interval.Unit);

        double AngleOf(Point3 point) => Math.Atan2((point - centre).Dot(y) / y.LengthSquared, (point - centre).Dot(x) / x.LengthSquared);
    }

    /// <summary>The symmetric matrix of the quadratic part, times a vector.</summary>
    private Vec3 Apply(Vec3 v) => new((_a * v.X) + (_b / 2 * v.Y), (_b / 2 * v.X) + (_c * v.Y), 0);

    private double ValueAt(Point3 point) => (point - Point3.Origin).Dot(Apply(point - Point3.Origin) + _linear) + _f;

    private Vec3 GradientAt(Point3 point) => (2 * Apply(point - Point3.Origin)) + _linear;

    /// <summary>The centre and the major and minor semi-axes of an ellipse, anticlockwise.</summary>
    private (Point3 Centre, Vec3 X, Vec3 Y) PrincipalAxes()
    {
        (double d, double e, _) = _linear / (2 * Determinant);
        Point3 centre = new((_b / 2 * e) - (_c * d), (_b / 2 * d) - (_a * e), 0);
        double depth = -ValueAt(centre);
        GeometryRefusal.Unless(depth > 0, null, "The equation holds at one point or none; expected a real ellipse.");

        // The smaller eigenvalue comes from the product of the two, as their difference would cancel.
        double larger = (_a + _c + new Vec3(_a - _c, _b, 0).Length) / 2, smaller = Determinant / larger;
        (double cos, double sin) = UnitArc.PointAt(Math.Atan2(0 - _b, _c - _a) / 2);
        return (centre, Math.Sqrt(depth / smaller) * new Vec3(cos, sin, 0), Math.Sqrt(depth / larger) * new Vec3(-sin, cos, 0));
    }

    /// <summary>Moves a point onto the conic along the gradient, by Newton's method.</summary>
    private Point3 Foot(Point2 given, double tolerance, string name)
    {
        Point3 origin = Guard.Finite(new Point3(given.X, given.Y, 0), name), point = origin;
        for (int step = 0; step < MostNewtonSteps && point.IsFinite; step++)
        {
            double x = Math.Abs(point.X), y = Math.Abs(point.Y), value = ValueAt(point);
            double terms = (x * (Math.Abs(_a * x) + Math.Abs(_b * y) + Math.Abs(_linear.X)))
                + (y * (Math.Abs(_c * y) + Math.Abs(_linear.Y)));
            if (Math.Abs(value) <= 4 * Real.Epsilon * (terms + Math.Abs(_f)))
            {
                double gap = point.DistanceTo(origin);
                return gap <= tolerance
                    ? point
                    : throw GeometryRefusal.OutOfRange(
                        name, given, Invariant($"a point within {tolerance} of the conic, not {gap:G3} from it"));
            }

            Vec3 gradient = GradientAt(point);
            point -= value / gradient.LengthSquared * gradient;
        }

        throw GeometryRefusal.OutOfRange(name, given, Invariant($"a point within {tolerance} of the conic"));
    }

    /// <summary>
    /// One rational Bézier segment, from its chord alone: it needs no centre, so it is sound on either side of a parabola.
    /// </summary>
    /// <remarks>
    /// The end tangents meet on the diameter through the chord's middle M. Along it the equation reads q(n) s² + (∇F(M)·n) s − q(h) = 0,
    /// for the half chord h and its conjugate direction n. Its root is the segment's shoulder, which fixes the weight.
    /// </remarks>
    private NurbsCurve ShortArc(Point3 start, Point3 end)
    {
        GeometryRefusal.Unless(start != end, nameof(end), $"Both ends are {start}; expected two points, as only an ellipse closes.");
        Point3 middle = Point3.Lerp(start, end, 0.5);
        Vec3 half = (end - start) / 2;
        Vec3.UnitZ.Cross(Apply(half)).TryNormalize(out Vec3 conjugate);
        double depth = half.Dot(Apply(half)), slope = GradientAt(middle).Dot(conjugate);
        double discriminant = (slope * slope) + (4 * depth * conjugate.Dot(Apply(conjugate)));
        GeometryRefusal.Unless(
            slope != 0 && discriminant > 64 * Real.Epsilon * slope * slope,
            nameof(end),
            $"No arc joins {start} to {end}; expected two points on one branch of a conic that is not a pair of lines.");
        return NurbsCurve.Bezier([start, middle + (2 * depth / slope * conjugate), end], [1, Math.Abs(slope) / Math.Sqrt(discriminant), 1]);
    }
}
