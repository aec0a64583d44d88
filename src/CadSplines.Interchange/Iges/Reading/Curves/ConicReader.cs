using MathNet.Numerics.RootFinding;

namespace CadSplines.Interchange.Iges;

/// <summary>Reads the conic arc, type 104. The coefficients decide its kind; the form is only a hint.</summary>
internal static class ConicReader
{
    public static IgesCurve Read(Parameters parameters, EntityReader reader)
    {
        double[] k = [.. Enumerable.Range(0, 6).Select(_ => parameters.FiniteReal())];
        double z = parameters.FiniteReal();
        Point2 start = new(parameters.FiniteReal(), parameters.FiniteReal()), end = new(parameters.FiniteReal(), parameters.FiniteReal());

        // Coefficients printed with few digits put the ends off the conic by far more than the file's resolution.
        double reach = Math.Max(start.DistanceTo(end), start.DistanceTo(default));
        double tolerance = (0.01 * reach) + reader.Resolution + double.Epsilon;
        NurbsCurve flat = NurbsCurve.Conic(k[0], k[1], k[2], k[3], k[4], k[5], start, end, tolerance);
        double moved = Math.Max(flat.StartPoint.DistanceTo(new(start.X, start.Y, 0)), flat.EndPoint.DistanceTo(new(end.X, end.Y, 0)));
        if (moved > SplineParameters.ClosureTolerance(flat.Net.Box, reader.Resolution))
        {
            reader.Approximated(moved, "the stated ends of a conic were moved onto it");
        }

        bool isEllipse = (4 * k[0] * k[2]) - (k[1] * k[1]) > 4e-12 * (k[0] + k[2]) * (k[0] + k[2]);
        NurbsCurve curve = flat.Transform(Transform3.Translation(z * Vec3.UnitZ));
        CurveForm form = isEllipse ? CurveForm.Ellipse : CurveForm.Spline;
        return ParameterOf(k, isEllipse, flat) is { } parameterOf ? Parametrised(curve, form, parameterOf) : new IgesCurve(curve, form);
    }

    /// <summary>The IGES parameter at each NURBS parameter. It is defined only for a conic whose axes are X and Y.</summary>
    private static Func<double, double>? ParameterOf(double[] k, bool isEllipse, NurbsCurve curve)
    {
        (double a, double b, double c, double d, double e, double f) = (k[0], k[1], k[2], k[3], k[4], k[5]);
        double negligible = 1e-12 * Math.Max(Math.Abs(a), Math.Abs(c));
        if (Math.Abs(b) > negligible)
        {
            return null;
        }

        if (Math.Abs(c) <= negligible || Math.Abs(a) <= negligible)
        {
            return Growing(u => Math.Abs(c) <= negligible ? curve.PointAt(u).X : curve.PointAt(u).Y);
        }

        Point3 centre = new(-d / (2 * a), -e / (2 * c), 0);
        double depth = (a * centre.X * centre.X) + (c * centre.Y * centre.Y) - f;
        double semiX = Math.Sqrt(Math.Abs(depth / a)), semiY = Math.Sqrt(Math.Abs(depth / c));
        if (!isEllipse)
        {
            return Growing(u => Math.Atan(depth / a > 0 ? Scaled(u).Y : Scaled(u).X));
        }

        // Measured from the arc's middle, no angle is more than half a turn away.
        Vec3 middle = Scaled(0.5);
        double first = ArcReader.Positive(Math.Atan2(Scaled(0).Y, Scaled(0).X)), toMiddle = Scaled(0).AngleTo(middle);
        return u => first + toMiddle + ((u < 0.5 ? -1 : 1) * middle.AngleTo(Scaled(u)));

        Vec3 Scaled(double u) => new((curve.PointAt(u).X - centre.X) / semiX, (curve.PointAt(u).Y - centre.Y) / semiY, 0);
    }

    private static Func<double, double> Growing(Func<double, double> parameter) =>
        parameter(1) >= parameter(0) ? parameter : u => -parameter(u);

    private static IgesCurve Parametrised(NurbsCurve curve, CurveForm form, Func<double, double> parameterOf)
    {
        Interval range = new(parameterOf(0), parameterOf(1));
        return range.Length > 0 && Real.IsFinite(range.Length)
            ? new IgesCurve(curve.WithDomain(range), form, t =>
                Brent.TryFindRoot(u => parameterOf(Interval.Unit.Clamp(u)) - t, 0, 1, 1e-14 * (1 + Math.Abs(t)), 100, out double root)
                    ? range.At(root)
                    : t)
            : new IgesCurve(curve, form);
    }
}
