namespace CadSplines.Interchange.Step;

/// <summary>The knots of one direction of a B-spline, in full.</summary>
internal static class StepKnots
{
    /// <summary>From distinct knots and their multiplicities. <paramref name="where"/> is empty, or words such as " in u".</summary>
    /// <remarks>Some writers state one period of a periodic spline. Its knots are continued, and then ask for more points.</remarks>
    public static double[] Stated(
        Instance spline, int degree, int points, int[] multiplicities, double[] values, string where, ItemPiece notes)
    {
        if (multiplicities.Length != values.Length)
        {
            throw Miscounted(spline, $"There are {multiplicities.Length} multiplicities{where} for {values.Length} knots.");
        }

        long count = 0, expected = points + degree + 1L;
        foreach (int multiplicity in multiplicities)
        {
            count += multiplicity >= 0 ? multiplicity : throw Miscounted(spline, $"A multiplicity{where} is {multiplicity}.");
        }

        bool isOnePeriod = multiplicities is [> 0 and int first, .., int last] && first == last && last <= degree && count - last == points;
        if (count != expected && !(isOnePeriod && points > 1))
        {
            throw Miscounted(spline, $"There are {count} knots{where}; expected {expected} for {points} points of degree {degree}.");
        }

        double[] knots = new double[count];
        for (int i = 0, at = 0; i < values.Length; at += multiplicities[i++])
        {
            knots.AsSpan(at, multiplicities[i]).Fill(values[i]);
        }

        if (KnotRoundOff.Remove(knots))
        {
            notes.Warn(DiagnosticCodes.KnotOrder, KnotRoundOff.Assumption);
        }

        return count == expected ? knots : Continued(knots, points, degree + 1 - multiplicities[0]);
    }

    /// <summary>The knots that a subtype implies. <paramref name="family"/> is CURVE or SURFACE.</summary>
    public static double[] Implied(Instance spline, string family, int degree, int points)
    {
        if (points <= degree)
        {
            string message = Invariant($"There are {points} control points; expected at least {degree + 1} for degree {degree}.");
            throw spline.Broken(DiagnosticCodes.PointCount, message);
        }

        if (spline.Is("QUASI_UNIFORM_" + family))
        {
            return [.. KnotVector.Clamped(degree, points)];
        }

        if (spline.Is("UNIFORM_" + family))
        {
            return [.. Enumerable.Range(-degree, points + degree + 1).Select(knot => (double)knot)];
        }

        if (!spline.Is("BEZIER_" + family))
        {
            throw Miscounted(spline, $"It has no knots, and is of no subtype that implies them.");
        }

        return (points - 1) % degree == 0
            ? [.. KnotVector.Piecewise(degree, (points - 1) / degree)]
            : throw spline.Broken(
                DiagnosticCodes.PointCount, Invariant($"There are {points} control points; expected 1 more than a multiple of {degree}."));
    }

    /// <summary>One period of knots with more at each end. A knot comes again, a period later, after as many as there are points.</summary>
    private static double[] Continued(double[] period, int points, int added)
    {
        double length = period[^1] - period[0];
        double[] knots = new double[period.Length + (2 * added)];
        period.CopyTo(knots, added);
        for (int i = 1; i <= added; i++)
        {
            int before = added - i, after = added + period.Length - 1 + i;
            knots[before] = knots[before + points] - length;
            knots[after] = knots[after - points] + length;
        }

        return knots;
    }

    private static BrokenInstanceException Miscounted(Instance spline, FormattableString message) =>
        spline.Broken(DiagnosticCodes.KnotCount, Invariant(message));
}
