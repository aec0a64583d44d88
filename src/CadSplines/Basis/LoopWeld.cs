namespace CadSplines;

/// <summary>Closes a clamped curve or surface that comes back to its start.</summary>
internal static class LoopWeld
{
    /// <summary>A shape that is smaller than the tolerance is a loop only if its gap is at most this fraction of its reach.</summary>
    private const double SmallLoopGap = 0.1;

    /// <summary>The rows with the first and the last met halfway; null if they meet already, or are not the ends of a loop.</summary>
    public static ControlRows? Of(ControlRows rows, double tolerance)
    {
        double gap = Concatenation.Gap(rows, rows);
        if (gap == 0 || gap > Math.Max(tolerance, rows.Net.Resolution))
        {
            return null;
        }

        Point3[] points = [.. rows.Net.Points];
        int width = rows.Width, last = points.Length - width;
        for (int i = 0; i < width; i++)
        {
            points[i] = points[last + i] = Point3.Lerp(points[i], points[last + i], 0.5);
        }

        // The ends of a short shape are within the tolerance too, and welding them would collapse it.
        double reach = points.Select((point, i) => point.DistanceTo(points[i % width])).Max();
        bool isLoop = reach > tolerance || gap <= SmallLoopGap * reach;
        return isLoop ? rows with { Net = new ControlNet(points, rows.Net.Weights) } : null;
    }
}
