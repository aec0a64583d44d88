namespace CadSplines;

/// <summary>The exact curves of a surface along which one parameter is fixed.</summary>
internal static class Isocurves
{
    public static NurbsCurve Of(NurbsSurface surface, SurfaceDirection fixedDirection, double t, Side side)
    {
        bool fixedU = fixedDirection == SurfaceDirection.U;
        KnotVector knots = surface.KnotsAlong(fixedDirection), running = fixedU ? surface.KnotsV : surface.KnotsU;
        ControlNet net = surface.Net;
        int IndexOf(int row, int place) => fixedU ? (row * surface.CountV) + place : (place * surface.CountV) + row;

        int span = knots.SpanAt(t, side), first = span - knots.Degree, count = running.PointCount;
        double[] basis = new double[knots.Degree + 1];
        knots.Basis(span, t, basis);

        // Where one B-spline is all there is, as at a clamped boundary, its row is copied bit for bit.
        if (basis.Count(value => value != 0) == 1)
        {
            int row = first + Array.FindIndex(basis, value => value != 0);
            return new NurbsCurve(running, net.Select(count, place => IndexOf(row, place)));
        }

        ControlNet rows = net.Select(basis.Length * count, k => IndexOf(first + (k / count), k % count));
        KnotVector local = new(knots.AsSpan().Slice(first, 2 * basis.Length).ToArray(), knots.Degree);
        double[] coefficients = new double[count * net.Dimension];
        new Spline(local, rows.ToCoefficients(net.Dimension), coefficients.Length).Combine(knots.Degree, basis, coefficients);
        return NurbsCurve.From(new Spline(running, coefficients, net.Dimension));
    }
}
