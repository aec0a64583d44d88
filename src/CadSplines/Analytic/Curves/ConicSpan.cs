namespace CadSplines;

/// <summary>A rational quadratic Bézier span in standard form: end weights of 1, so that one weight fixes the conic.</summary>
internal readonly record struct ConicSpan(Point3 Start, Point3 Control, Point3 End, double Weight)
{
    public Vec3 Chord => End - Start;

    public Point3 ChordMiddle => Point3.Lerp(Start, End, 0.5);

    /// <summary>The point farthest from the chord.</summary>
    public Point3 Shoulder => PointAt(0.5);

    /// <summary>The span that ends at a control point, in a curve of degree 1 or 2 whose points there are those of a Bézier.</summary>
    public static ConicSpan EndingAt(int last, NurbsCurve curve)
    {
        ControlNet net = curve.Net;
        (Point3 start, Point3 end) = (net.Points[last - curve.Degree], net.Points[last]);
        if (curve.Degree == 1)
        {
            return new(start, Point3.Lerp(start, end, 0.5), end, 1);
        }

        double endWeight = Math.Sqrt(net.WeightAt(last - 2)) * Math.Sqrt(net.WeightAt(last));
        return new(start, net.Points[last - 1], end, net.WeightAt(last - 1) / endWeight);
    }

    public Point3 PointAt(double t)
    {
        double first = (1 - t) * (1 - t), middle = 2 * t * (1 - t) * Weight, last = t * t;
        return Start + (((middle * (Control - Start)) + (last * Chord)) / (first + middle + last));
    }

    public bool IsStraight(double tolerance) => new Segment(Vec3.Zero, Chord).DistanceTo(Control - Start) <= tolerance;
}
