namespace CadSplines;

/// <summary>The largest value of a function of a curve's parameter, as far as samples show it.</summary>
internal static class SampledMaximum
{
    private const int LeastSamples = 8;

    /// <summary>Narrows the place of the maximum to 1/4096 of the samples' spacing.</summary>
    private const int Halvings = 12;

    /// <summary>Samples each span of a curve, and closes in on the best sample unless it is negligible.</summary>
    public static (double At, double Value) Along(NurbsCurve curve, Func<double, double> function, double negligible = 0)
    {
        SpanIndex spans = curve.Knots.Spans;
        int samplesPerSpan = Math.Max(curve.Degree + 1, LeastSamples / spans.Count);
        (double At, double Value) best = (curve.Domain.Start, function(curve.Domain.Start));
        double step = spans.DomainOf(0).Length / samplesPerSpan;
        for (int piece = 0; piece < spans.Count; piece++)
        {
            Interval span = spans.DomainOf(piece);
            for (int i = 1; i <= samplesPerSpan; i++)
            {
                if (Improves(span.At((double)i / samplesPerSpan)))
                {
                    step = span.Length / samplesPerSpan;
                }
            }
        }

        for (int halving = 0; halving < Halvings && best.Value > negligible; halving++)
        {
            step /= 2;
            if (!Improves(curve.Domain.Clamp(best.At - step)))
            {
                Improves(curve.Domain.Clamp(best.At + step));
            }
        }

        return best;

        bool Improves(double t)
        {
            double value = function(t);
            bool isBetter = value > best.Value;
            if (isBetter)
            {
                best = (t, value);
            }

            return isBetter;
        }
    }
}
