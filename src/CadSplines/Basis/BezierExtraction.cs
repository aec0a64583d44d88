namespace CadSplines;

/// <summary>The Bézier points of a part of one span, by de Boor's algorithm at each of its ends.</summary>
internal static class BezierExtraction
{
    /// <summary>Turns the p + 1 control points of a span, in place, into the Bézier points of a part of that span.</summary>
    public static void FromSpan(KnotVector knots, int span, Interval part, Span<Lane4> points, int stride) =>
        FromSpan(knots, knots.Degree, span, part, points, stride);

    /// <summary>The same for a lower degree on the same knots, as a derivative has.</summary>
    public static void FromSpan(KnotVector knots, int degree, int span, Interval part, Span<Lane4> points, int stride)
    {
        ReadOnlySpan<double> local = knots.AsSpan().Slice(span - degree + 1, 2 * degree);

        // Point i is the blossom at local[i … i + p − 1]. Replace the arguments before the span by the part's start.
        for (int level = 1; level <= degree; level++)
        {
            for (int i = 0; i <= degree - level; i++)
            {
                double left = local[i + level - 1];
                double fraction = (part.Start - left) / (local[i + degree] - left);
                points[i * stride] = Lane4.Lerp(points[i * stride], points[(i + 1) * stride], fraction);
            }
        }

        // Replace the other arguments by the part's end.
        for (int level = 1; level <= degree; level++)
        {
            for (int i = degree; i >= level; i--)
            {
                double fraction = part.Length / (local[degree + i - level] - part.Start);
                points[i * stride] = Lane4.Lerp(points[(i - 1) * stride], points[i * stride], fraction);
            }
        }
    }
}
