namespace CadSplines;

/// <summary>One straight segment.</summary>
internal sealed record AnalyticLine(Point3 Start, Point3 End) : AnalyticCurve
{
    /// <summary>Null unless the chain runs straight from end to end, without turning back.</summary>
    public static AnalyticLine? Of(SpanChain chain)
    {
        double reached = 0;
        foreach (ConicSpan span in chain.Spans)
        {
            double distance = chain.Start.DistanceTo(span.End);
            bool onChord = new ConicSpan(chain.Start, span.End, chain.End, 1).IsStraight(chain.Tolerance);
            if (!onChord || !span.IsStraight(chain.Tolerance) || distance < reached - chain.Tolerance)
            {
                return null;
            }

            reached = Math.Max(reached, distance);
        }

        return new AnalyticLine(chain.Start, chain.End);
    }
}
