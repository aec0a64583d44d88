namespace CadSplines;

public sealed partial class NurbsCurve
{
    /// <summary>The exact circle of nine control points on [0, 2π], anticlockwise about its normal.</summary>
    /// <remarks>It starts in the direction nearest to X, or to Y if the normal is within about 25 degrees of the X axis.</remarks>
    /// <exception cref="ArgumentException">The normal is zero, the radius is not positive, or a number is not finite.</exception>
    public static NurbsCurve Circle(Point3 centre, Vec3 normal, double radius) => Arc(centre, normal, radius, 0, UnitArc.FullTurn);

    /// <summary>An exact arc of <see cref="Circle"/>, with angles from that circle's start, as in <see cref="EllipticArc"/>.</summary>
    /// <exception cref="ArgumentException">The normal is zero, the radius is not positive, or the sweep is 0 or beyond ±2π.</exception>
    public static NurbsCurve Arc(Point3 centre, Vec3 normal, double radius, double startAngle, double sweep)
    {
        (Vec3 x, Vec3 y) = UnitArc.AxesAbout(Guard.Direction(normal));
        return new UnitArc(startAngle, sweep).ToCurve(Guard.Finite(centre), Guard.Positive(radius) * x, radius * y);
    }

    /// <summary>The exact circular arc through three points, with a domain from 0 to the angle that it sweeps.</summary>
    /// <exception cref="ArgumentException">The points lie on one line, or are not finite.</exception>
    public static NurbsCurve Arc(Point3 start, Point3 through, Point3 end) => ConicArcs.CircleThrough(start, through, end);

    /// <summary>The exact ellipse centre + cos θ xAxis + sin θ yAxis on [0, 2π]. The axes need not be at right angles.</summary>
    /// <exception cref="ArgumentException">The axes are zero or parallel, or a number is not finite.</exception>
    public static NurbsCurve Ellipse(Point3 centre, Vec3 xAxis, Vec3 yAxis) => EllipticArc(centre, xAxis, yAxis, 0, UnitArc.FullTurn);

    /// <summary>An exact arc of centre + cos θ xAxis + sin θ yAxis, whose axes are any two conjugate semi-diameters.</summary>
    /// <remarks>
    /// The arc is a rational quadratic of equal spans of at most 90 degrees. Its domain is the interval of θ, and its parameter equals θ
    /// at the ends and the middle of each span only. A negative sweep runs the other way, over the interval of −θ.
    /// </remarks>
    /// <exception cref="ArgumentException">The axes are zero or parallel, or the sweep is 0 or beyond ±2π.</exception>
    public static NurbsCurve EllipticArc(Point3 centre, Vec3 xAxis, Vec3 yAxis, double startAngle, double sweep)
    {
        ConstructionGuard.Axes(xAxis, yAxis);
        return new UnitArc(startAngle, sweep).ToCurve(Guard.Finite(centre), xAxis, yAxis);
    }

    /// <summary>The parabola vertex + t xAxis + t² yAxis, with t as its parameter.</summary>
    /// <exception cref="ArgumentException">The axes are zero or parallel, the domain is empty, or a number is not finite.</exception>
    public static NurbsCurve Parabola(Point3 vertex, Vec3 xAxis, Vec3 yAxis, Interval domain)
    {
        Guard.Finite(vertex);
        ConstructionGuard.Axes(xAxis, yAxis);
        (double start, double end) = Guard.Increasing(domain);
        return new(KnotVector.Piecewise(2, [start, end]), [Blossom(start, start), Blossom(start, end), Blossom(end, end)]);

        Point3 Blossom(double s, double t) => vertex + (((s + t) / 2 * xAxis) + (s * t * yAxis));
    }

    /// <summary>An exact arc of the branch centre + cosh t xAxis + sinh t yAxis.</summary>
    /// <remarks>Its spans are equal and at most 2 long; the parameter equals t at their ends and middles only.</remarks>
    /// <exception cref="ArgumentException">The axes are zero or parallel, or the domain is empty or reaches beyond ±200.</exception>
    public static NurbsCurve Hyperbola(Point3 centre, Vec3 xAxis, Vec3 yAxis, Interval domain)
    {
        Guard.Finite(centre);
        ConstructionGuard.Axes(xAxis, yAxis);
        return ConicArcs.Hyperbola(centre, xAxis, yAxis, Guard.Increasing(domain));
    }

    /// <summary>The whole ellipse a x² + b xy + c y² + d x + e y + f = 0 in the plane z = 0, anticlockwise on [0, 2π].</summary>
    /// <exception cref="ArgumentException">The equation is not that of a real ellipse.</exception>
    public static NurbsCurve Conic(double a, double b, double c, double d, double e, double f) =>
        new ImplicitConic(a, b, c, d, e, f).WholeEllipse();

    /// <summary>The arc of a x² + b xy + c y² + d x + e y + f = 0 between two points, in the plane z = 0 and on [0, 1].</summary>
    /// <remarks>
    /// An ellipse is run anticlockwise, and all the way round if the points are the same. One that is over a million times as long as
    /// it is wide counts as a parabola. The ends are moved onto the conic, by no more than the tolerance.
    /// </remarks>
    /// <exception cref="ArgumentException">
    /// The conic is imaginary or degenerate, an end is further from it than the tolerance, or no arc joins the ends.
    /// </exception>
    public static NurbsCurve Conic(
        double a, double b, double c, double d, double e, double f, Point2 start, Point2 end, double tolerance) =>
        new ImplicitConic(a, b, c, d, e, f).Arc(start, end, Guard.Tolerance(tolerance));
}
