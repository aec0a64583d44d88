namespace CadSplines.Interchange.Dxf;

/// <summary>Makes sense of knots that are no valid full vector, but follow another program's convention.</summary>
internal static class KnotConventions
{
    /// <summary>A curve, and the assumption under which the numbers describe it.</summary>
    public sealed record Reading(NurbsCurve Curve, string Code, string Assumption);

    /// <summary>Null if no convention gives a valid curve.</summary>
    public static Reading? Read(
        int degree, ReadOnlySpan<double> knots, ReadOnlySpan<Point3> points, ReadOnlySpan<double> weights, bool closed)
    {
        int count = points.Length;
        if (degree < 1 || degree > count || (!weights.IsEmpty && weights.Length != count))
        {
            return null;
        }

        if (Guess(degree, knots, points, closed) is not (double[] full, bool wrapsPoints, string assumption))
        {
            return null;
        }

        if (wrapsPoints)
        {
            points = Wrapped(points, degree);
            weights = weights.IsEmpty ? weights : Wrapped(weights, degree);
        }

        string code = knots.Length == count + degree + 1 ? DiagnosticCodes.KnotOrder : DiagnosticCodes.KnotCount;
        return NurbsCurve.TryCreate(degree, full, points, weights, out NurbsCurve? curve, out _)
            ? new Reading(curve, code, assumption)
            : null;
    }

    /// <summary>The full knot vector under the convention that the counts suggest; null if they suggest none.</summary>
    private static (double[] Knots, bool WrapsPoints, string Assumption)? Guess(
        int degree, ReadOnlySpan<double> knots, ReadOnlySpan<Point3> points, bool closed)
    {
        int count = points.Length;
        bool endsMeet = points[0] == points[^1];
        bool needsWrapping = closed && !endsMeet && !points[..degree].SequenceEqual(points[^degree..]);
        if (knots.IsEmpty)
        {
            return needsWrapping
                ? (Uniform(degree, count + degree, clamped: false), true, "It has no knots; uniform periodic ones are assumed.")
                : (Uniform(degree, count, clamped: !closed || endsMeet), false, "It has no knots; uniform ones are assumed.");
        }

        // At degree 2 one period has as many knots as openNURBS stores, so there the points decide.
        if (knots.Length == count + 1 && closed && (needsWrapping || degree != 2))
        {
            return (Periodic(degree, knots), true, "It has one knot more than points; they are read as one period of a closed curve.");
        }

        if (knots.Length == count + degree - 1 && HasRoomForEndKnots(degree, knots))
        {
            return ([knots[0], .. knots, knots[^1]], false, "It lacks two knots; they are taken to be the outermost, as in openNURBS.");
        }

        return knots.Length == count + degree + 1 ? (WithoutRoundOff(knots), false, KnotRoundOff.Assumption) : null;
    }

    /// <summary>False if an end already has its full multiplicity, so that the missing knots must be others.</summary>
    private static bool HasRoomForEndKnots(int degree, ReadOnlySpan<double> knots) =>
        knots.Length > degree && knots[0] < knots[degree] && knots[^(degree + 1)] < knots[^1];

    private static T[] Wrapped<T>(ReadOnlySpan<T> items, int degree) => [.. items, .. items[..degree]];

    private static double[] Uniform(int degree, int count, bool clamped) =>
        [.. Enumerable.Range(-degree, count + degree + 1).Select(i => (double)(clamped ? Math.Max(0, Math.Min(i, count - degree)) : i))];

    private static double[] Periodic(int degree, ReadOnlySpan<double> period)
    {
        double length = period[^1] - period[0];
        double[] knots = new double[period.Length + 2 * degree];
        period.CopyTo(knots.AsSpan(degree));
        for (int i = 1; i <= degree; i++)
        {
            knots[degree - i] = Math.Min(period[0], period[^(i + 1)] - length);
            knots[degree + period.Length - 1 + i] = Math.Max(period[^1], period[i] + length);
        }

        return knots;
    }

    private static double[] WithoutRoundOff(ReadOnlySpan<double> stated)
    {
        double[] knots = stated.ToArray();
        KnotRoundOff.Remove(knots);
        return knots;
    }
}
