namespace CadSplines;

/// <summary>Puts clamped parts of one degree end to end, with a knot of multiplicity p and one shared row at each joint.</summary>
internal static class Concatenation
{
    /// <summary>Each joint hands a factor on to all later weights. Beyond this ratio it is reset, or a long chain would overflow.</summary>
    private const double WidestWeights = 1e12;

    /// <summary>The relative difference up to which the weights of two rows count as proportional: rounding, with a wide margin.</summary>
    private const double ProportionTolerance = 1e-12;

    /// <summary>A domain shorter than this fraction of its start would keep too few digits to tell its knots apart.</summary>
    private const double ShortestDomainFraction = 1e-9;

    public static ControlRows Of(IReadOnlyList<ControlRows> parts)
    {
        int degree = parts[0].Knots.Degree, width = parts[0].Width;
        List<double> knots = [.. parts[0].Knots];
        List<Point3> points = [.. parts[0].Net.Points];
        List<double> weights = [.. points.Select((_, i) => parts[0].Net.WeightAt(i))];
        foreach (ControlRows given in parts.Skip(1))
        {
            double joint = weights[^width];
            double drift = joint * EndRatio(given) / weights[0];
            ControlRows rows = drift is > WidestWeights or < 1 / WidestWeights ? WithEqualEndWeights(given) : given;
            KnotVector own = Following(rows.Knots, knots[^1]);
            knots.RemoveAt(knots.Count - 1);
            knots.AddRange(own.Skip(degree + 1));
            for (int i = 0; i < width; i++)
            {
                points[points.Count - width + i] = Point3.Lerp(points[points.Count - width + i], rows.Net.Points[i], 0.5);
            }

            points.AddRange(rows.Net.Points.Skip(width));
            for (int i = width; i < rows.Net.Points.Length; i++)
            {
                weights.Add(joint * (rows.Net.WeightAt(i) / rows.Net.WeightAt(0)));
            }
        }

        return new ControlRows(new KnotVector(degree, [.. knots]), ControlNet.Checked([.. points], [.. weights]));
    }

    /// <summary>
    /// The widest gap between the last row of one part and the first of the next; infinite unless their weights are in proportion.
    /// </summary>
    public static double Gap(ControlRows before, ControlRows after)
    {
        int last = before.Net.Points.Length - before.Width;
        double gap = 0, scale = before.Net.WeightAt(last) / after.Net.WeightAt(0);
        for (int i = 0; i < before.Width; i++)
        {
            bool inProportion = Math.Abs((scale * after.Net.WeightAt(i) / before.Net.WeightAt(last + i)) - 1) <= ProportionTolerance;
            gap = Math.Max(gap, inProportion ? before.Net.Points[last + i].DistanceTo(after.Net.Points[i]) : double.PositiveInfinity);
        }

        return gap;
    }

    /// <summary>Cuts at inner knots of multiplicity above p and joins again what touches.</summary>
    public static List<ControlRows> SplitAtBreaks(ControlRows rows, double tolerance)
    {
        KnotVector knots = rows.Knots;
        (double start, double end) = knots.Domain;
        double[] cuts = [.. knots.Breaks().Where(t => t == start || t == end || knots.ExactMultiplicity(t) > knots.Degree)];
        List<ControlRows> parts = [], touching = [];
        foreach (ControlRows piece in rows.Cut(cuts))
        {
            if (touching.Count > 0 && Gap(touching[^1], piece) > tolerance)
            {
                parts.Add(Of(touching));
                touching.Clear();
            }

            touching.Add(piece);
        }

        parts.Add(Of(touching));
        return parts;
    }

    /// <summary>The knots shifted to begin at a parameter, and stretched only if rounding there would swallow them.</summary>
    private static KnotVector Following(KnotVector knots, double start)
    {
        if (knots.Domain.Start == start)
        {
            return knots;
        }

        double length = Math.Max(knots.Domain.Length, ShortestDomainFraction * Math.Abs(start));
        return knots.MappedTo(new Interval(start, start + length));
    }

    private static double EndRatio(ControlRows rows) => rows.Net.WeightAt(rows.Net.Points.Length - rows.Width) / rows.Net.WeightAt(0);

    /// <summary>
    /// The same shape under the Möbius reparameterisation s → k s / (1 + (k − 1) s), which divides each weight by that denominator at
    /// its p knots (Lee and Lucian).
    /// </summary>
    private static ControlRows WithEqualEndWeights(ControlRows rows)
    {
        (int degree, Interval domain) = (rows.Knots.Degree, rows.Knots.Domain);
        double k = Math.Pow(EndRatio(rows), 1.0 / degree);
        double[] fractions = [.. rows.Knots.Select(domain.FractionOf)], weights = new double[rows.Net.Points.Length];
        for (int i = 0; i < weights.Length; i++)
        {
            weights[i] = rows.Net.WeightAt(i);
            for (int j = 1; j <= degree; j++)
            {
                weights[i] /= Real.Lerp(1, k, fractions[(i / rows.Width) + j]);
            }
        }

        KnotVector knots = new(degree, [.. fractions.Select(s => domain.At(k * s / Real.Lerp(1, k, s)))]);
        return new ControlRows(knots, new ControlNet(rows.Net.Points, weights));
    }
}
