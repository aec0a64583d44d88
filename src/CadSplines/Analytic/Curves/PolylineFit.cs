namespace CadSplines;

/// <summary>Finds the vertices and bulges of a chain of lines and circular arcs.</summary>
internal static class PolylineFit
{
    private const int MostSpansOfAnArc = 4;

    // Keeps a sweep of whole quadrants from counting as just over or just under them.
    private const double AngleSlack = 1e-6;

    public static AnalyticPolyline? Of(SpanChain chain)
    {
        ConicSpan[] spans = chain.Spans;
        bool hasArcs = !Array.TrueForAll(spans, span => span.IsStraight(chain.Tolerance));
        Vec3? normal = hasArcs || chain.IsLevel ? chain.Normal() : null;
        if (normal is Vec3 up && !Array.TrueForAll(chain.Points, point => Math.Abs((point - chain.Start).Dot(up)) <= chain.Tolerance))
        {
            return null;
        }

        List<Point3> vertices = [chain.Start];
        List<double> bulges = [];
        int first = 0;
        while (first < spans.Length)
        {
            (int count, double bulge) = spans[first].IsStraight(chain.Tolerance) ? (1, 0) : ArcFrom(first, chain, normal!.Value);
            if (count == 0)
            {
                return null;
            }

            first += count;
            vertices.Add(spans[first - 1].End);
            bulges.Add(bulge);
        }

        if (chain.IsClosed && bulges.Count > 1)
        {
            vertices[^1] = chain.Start;
        }

        return new AnalyticPolyline([.. vertices], [.. bulges], normal, chain.Rounding);
    }

    /// <summary>The segment that starts with a span: how many spans it has, or 0 if it is not circular, and its bulge.</summary>
    /// <remarks>
    /// An arc is built from the fewest equal spans of at most 90 degrees, so only such runs are put together again,
    /// and other vertices on one circle stay. A whole turn has no chord and becomes two halves.
    /// </remarks>
    private static (int Count, double Bulge) ArcFrom(int first, SpanChain chain, Vec3 normal)
    {
        ConicSpan span = chain.Spans[first];
        double spanBulge = 2 * (span.Shoulder - span.ChordMiddle).Dot(span.Chord.Cross(normal)) / span.Chord.LengthSquared;
        double sweep = 4 * Math.Atan(spanBulge);
        double size = Math.Abs(sweep);
        for (int count = Math.Min(MostSpansOfAnArc, chain.Spans.Length - first); count > 0; count--)
        {
            ReadOnlySpan<ConicSpan> run = chain.Spans.AsSpan(first, count);
            bool isFewest = count == 1 || count * size > ((count - 1) * UnitArc.QuarterTurn) + AngleSlack;
            bool isWhole = count == MostSpansOfAnArc && Math.Abs((count * size) - UnitArc.FullTurn) <= AngleSlack;
            if (isWhole && IsHalfTurn(run[..2]) && IsHalfTurn(run[2..]))
            {
                return (2, Math.Sign(sweep));
            }

            if (isFewest && count * size < UnitArc.FullTurn - AngleSlack && Follows(run, count * sweep, normal, chain.Tolerance))
            {
                double bulge = Math.Tan(count * sweep / 4);
                return (count, chain.Rounding.Over(span.Chord.Length * (1 + Math.Abs(bulge))).Tidy(bulge));
            }
        }

        return (0, 0);

        bool IsHalfTurn(ReadOnlySpan<ConicSpan> run) => Follows(run, Math.Sign(sweep) * Math.PI, normal, chain.Tolerance);
    }

    // Ends, shoulder and weight fix a conic span. An error in the weight moves it by less than that error times its height.
    private static bool Follows(ReadOnlySpan<ConicSpan> run, double sweep, Vec3 normal, double tolerance)
    {
        (Point3 start, Point3 end, int count) = (run[0].Start, run[^1].End, run.Length);
        for (int i = 0; i < count; i++)
        {
            double weightError = Math.Abs(run[i].Weight - Math.Cos(sweep / count / 2));
            double height = run[i].Shoulder.DistanceTo(run[i].ChordMiddle);
            if (!(weightError * height <= tolerance && IsAt(run[i].Shoulder, i + 0.5) && IsAt(run[i].End, i + 1)))
            {
                return false;
            }
        }

        return true;

        bool IsAt(Point3 point, double spans) =>
            AnalyticPolyline.PointOnArc(start, end, sweep, normal, spans / count).DistanceTo(point) <= tolerance;
    }
}
