using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>A curve's Bézier pieces for those who visit each once, and so need neither a table nor a <see cref="BezierPatch"/>.</summary>
internal static class CurveSpans
{
    /// <summary>Writes the homogeneous Bézier points of a span that is not empty, as offsets from the origin that it returns.</summary>
    [MethodImpl(Compile.Optimised)]
    public static Point3 Extract(KnotVector knots, ControlNet net, int span, Span<Lane4> points)
    {
        int first = span - knots.Degree;
        Point3 origin = net.Points[first];
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = net.Homogeneous(first + i, origin);
        }

        if (knots.Degree == 3)
        {
            ExtractCubic(knots.AsSpan().Slice(span - 2, 6), points);
        }
        else
        {
            BezierExtraction.FromSpan(knots, span, new Interval(knots[span], knots[span + 1]), points, stride: 1);
        }

        return origin;
    }

    /// <summary>Böhm's construction: the inner points divide the middle leg, and each end lies between them and the next leg.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ExtractCubic(ReadOnlySpan<double> knots, Span<Lane4> points)
    {
        double start = knots[2], end = knots[3];
        Lane4 before = Lane4.Lerp(points[0], points[1], (start - knots[0]) / (end - knots[0]));
        Lane4 second = Lane4.Lerp(points[1], points[2], (start - knots[1]) / (knots[4] - knots[1]));
        Lane4 third = Lane4.Lerp(points[1], points[2], (end - knots[1]) / (knots[4] - knots[1]));
        Lane4 after = Lane4.Lerp(points[2], points[3], (end - start) / (knots[5] - start));
        points[0] = Lane4.Lerp(before, second, (start - knots[1]) / (end - knots[1]));
        points[1] = second;
        points[2] = third;
        points[3] = Lane4.Lerp(third, after, (end - start) / (knots[4] - start));
    }
}
