namespace CadSplines.Meshing;

/// <summary>The parameters at which a spline must be sampled for none of its features to be missed.</summary>
internal static class SampleParameters
{
    /// <summary>The distinct knots, and enough values between them to show the shape of each span, in rising order.</summary>
    public static double[] Of(KnotVector knots)
    {
        SpanIndex spans = knots.Spans;
        List<double> samples = [];
        for (int i = 0; i < spans.Count; i++)
        {
            int parts = PartsOfSpan(knots, spans.Spans[i]);
            for (int part = 0; part < parts; part++)
            {
                samples.Add(spans.DomainOf(i).At((double)part / parts));
            }
        }

        samples.Add(knots.Domain.End);
        return [.. samples];
    }

    /// <summary>Those of some rising values that lie strictly between two others, whichever of the two is the larger.</summary>
    public static ReadOnlySpan<double> Between(this double[] rising, double one, double other)
    {
        double upper = Math.Max(one, other);
        int first = Sorted.CountUpTo(rising, Math.Min(one, other)), end = first;
        while (end < rising.Length && rising[end] < upper)
        {
            end++;
        }

        return rising.AsSpan(first, end - first);
    }

    /// <summary>Between simple knots a span has one degree of freedom of its own; between multiple ones, as many as its degree.</summary>
    private static int PartsOfSpan(KnotVector knots, int span)
    {
        if (knots.Degree < 2)
        {
            return 1;
        }

        bool hasSimpleKnots = knots[span - 1] < knots[span] && knots[span + 1] < knots[span + 2];
        return hasSimpleKnots ? 2 : knots.Degree + 1;
    }
}
