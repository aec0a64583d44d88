namespace CadSplines.Validation.Rules;

/// <summary>A bound round boundary spans that run side by side, as in a stack of sheets: a box in their curved frame.</summary>
/// <remarks>Like a span's sag, it is judged from samples, with a margin for what lies between them.</remarks>
internal sealed class SpanBundle
{
    /// <summary>Every other sample of one span makes the guide, so that the rest show how well it fits.</summary>
    private const int SampleCount = 11;

    /// <summary>The fraction of a span's own thickness in the frame that is added on each side.</summary>
    private const double Margin = 0.5;

    /// <summary>A frame that bends more bounds little.</summary>
    private const double LargestStretch = 2;

    private readonly CurvedFrame _frame;
    private readonly Interval _range;
    private readonly Box3 _box;
    private readonly double _stretch;

    private SpanBundle(CurvedFrame frame, Interval range, Box3 box) =>
        (_frame, _range, _box, _stretch) = (frame, range, box, frame.Stretch(range));

    public static Point3[] SamplesOf(BoundarySpan span) =>
        [.. Enumerable.Range(0, SampleCount).Select(i => span.PointAt(i / (SampleCount - 1.0)))];

    /// <summary>The bound round some spans, given by their samples; null if the middle one is no guide.</summary>
    public static SpanBundle? Around(Point3[][] spans, double roundOff)
    {
        Point3[] guide = [.. spans[spans.Length / 2].Where((_, i) => i % 2 == 0)];
        double halfChord = guide[0].DistanceTo(guide[^1]) / 2;
        Interval range = new(-halfChord, halfChord);
        if (CurvedFrame.Through(guide) is not { } frame || !(frame.Stretch(range) <= LargestStretch))
        {
            return null;
        }

        Box3 all = Box3.Empty;
        foreach (Point3[] samples in spans)
        {
            Box3 box = Box3.Empty;
            foreach (Point3 sample in samples)
            {
                box = box.Union(frame.CoordinatesOf(sample, range));
            }

            Vec3 size = box.Max - box.Min;
            all = all.Union(box.Inflate((Margin * Math.Max(size.Y, size.Z)) + roundOff));
        }

        return new SpanBundle(frame, range, all);
    }

    public double LeastDistanceTo(Point3 point)
    {
        Point3 local = _frame.CoordinatesOf(point, _range);
        double along = Beyond(local.X, _box.Min.X, _box.Max.X);
        double y = Beyond(local.Y, _box.Min.Y, _box.Max.Y), z = Beyond(local.Z, _box.Min.Z, _box.Max.Z);
        return Math.Max(along, Math.Sqrt((y * y) + (z * z)) / _stretch);
    }

    private static double Beyond(double value, double least, double most) => Math.Abs(value - Real.Clamp(value, least, most));
}
