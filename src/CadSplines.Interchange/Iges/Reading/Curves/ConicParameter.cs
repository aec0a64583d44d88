using MathNet.Numerics.RootFinding;

namespace CadSplines.Interchange.Iges;

/// <summary>The parameter t that IGES gives a conic arc, to which the pcurves on a surface swept from it refer.</summary>
/// <remarks>
/// It is defined only where the conic's axes are X and Y. An ellipse is (a cos t, b sin t) and a hyperbola (a sec t, b tan t), about
/// their centres; on a parabola t is the coordinate across the axis. The sign is such that t rises along the arc.
/// </remarks>
internal sealed class ConicParameter
{
    /// <summary>The accuracy to which t is inverted, relative to it: a few dozen units in the last place.</summary>
    private const double RootAccuracy = 1e-14;

    /// <summary>Twice what bisection would need to reach that accuracy.</summary>
    private const int MostIterations = 100;

    private readonly Func<double, double> _atFraction;

    private ConicParameter(Func<double, double> atFraction)
    {
        _atFraction = atFraction;
        Range = new Interval(atFraction(0), atFraction(1));
    }

    public Interval Range { get; }

    /// <summary>The parameter of an arc of a conic; null if IGES gives it none.</summary>
    /// <param name="conic">The conic.</param>
    /// <param name="arc">The arc, in the plane z = 0 and on the domain 0 to 1.</param>
    public static ConicParameter? Of(ConicEquation conic, NurbsCurve arc)
    {
        if (!conic.IsZero(conic.B))
        {
            return null;
        }

        ConicParameter parameter = new(AlongArc(conic, arc));
        return parameter.Range.Length > 0 && Real.IsFinite(parameter.Range.Length) ? parameter : null;
    }

    /// <summary>The NURBS parameter at t, once the arc has <see cref="Range"/> for its domain. Brent's method finds it.</summary>
    public double ToNurbs(double t)
    {
        double accuracy = RootAccuracy * (1 + Math.Abs(t));
        return Brent.TryFindRoot(Miss, 0, 1, accuracy, MostIterations, out double root) ? Range.At(root) : t;

        double Miss(double fraction) => _atFraction(Interval.Unit.Clamp(fraction)) - t;
    }

    /// <summary>t as a function of the arc's own parameter.</summary>
    private static Func<double, double> AlongArc(ConicEquation conic, NurbsCurve arc)
    {
        (double a, _, double c, double d, double e, double f) = conic;
        if (conic.IsZero(c))
        {
            return Rising(u => arc.PointAt(u).X);
        }

        if (conic.IsZero(a))
        {
            return Rising(u => arc.PointAt(u).Y);
        }

        // About the centre, the equation is a x² + c y² = level.
        Point2 centre = new(-d / (2 * a), -e / (2 * c));
        double level = (a * centre.X * centre.X) + (c * centre.Y * centre.Y) - f;
        double semiX = Math.Sqrt(Math.Abs(level / a)), semiY = Math.Sqrt(Math.Abs(level / c));
        if (conic.IsEllipse)
        {
            return AngleOf(InSemiAxes);
        }

        bool opensAlongX = level / a > 0;
        return Rising(u => Math.Atan(opensAlongX ? InSemiAxes(u).Y : InSemiAxes(u).X));

        Vec3 InSemiAxes(double u)
        {
            Point3 point = arc.PointAt(u);
            return new Vec3((point.X - centre.X) / semiX, (point.Y - centre.Y) / semiY, 0);
        }
    }

    /// <summary>The angle along an arc of the unit circle. From the arc's middle, no point is more than half a turn away.</summary>
    private static Func<double, double> AngleOf(Func<double, Vec3> pointAt)
    {
        Vec3 start = pointAt(0), middle = pointAt(0.5);
        double middleAngle = ArcReader.InFirstTurn(Math.Atan2(start.Y, start.X)) + start.AngleTo(middle);
        return u => u < 0.5 ? middleAngle - middle.AngleTo(pointAt(u)) : middleAngle + middle.AngleTo(pointAt(u));
    }

    private static Func<double, double> Rising(Func<double, double> parameter) =>
        parameter(1) >= parameter(0) ? parameter : u => -parameter(u);
}
