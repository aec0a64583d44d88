namespace CadSplines;

/// <summary>A chain of lines and circular arcs, as vertices and bulges, with a proven bound on its distance from a curve.</summary>
public sealed class ArcPolyline
{
    // A curve counts as plane within both these fractions. The first leaves most of the tolerance to the arcs; the second keeps a
    // coarse tolerance from flattening a small curve.
    private const double PlanarFractionOfTolerance = 0.25, PlanarFractionOfSize = 1e-3;

    private readonly Point3[] _points;
    private readonly double[] _bulges;

    private ArcPolyline(Point3[] points, double[] bulges, Vec3? normal, double deviation) =>
        (_points, _bulges, Normal, Deviation) = (points, bulges, normal, deviation);

    /// <summary>The vertices, at least two. The last of a closed curve is its first again.</summary>
    public ReadOnlySpan<Point3> Points => _points;

    /// <summary>For each segment, the tangent of a quarter of its sweep, anticlockwise about the normal; 0 if it is straight.</summary>
    public ReadOnlySpan<double> Bulges => _bulges;

    /// <summary>The unit normal, +Z for a level curve. Null if the curve is not plane, and then every segment is straight.</summary>
    public Vec3? Normal { get; }

    /// <summary>No point of the curve is further from the chain, and no point of the chain is further from the curve.</summary>
    public double Deviation { get; }

    /// <summary>The chain as one curve, exactly, with vertex i at the parameter i.</summary>
    public NurbsCurve ToCurve() => BulgedCurve.Of(_points, _bulges, Normal ?? Vec3.UnitZ);

    /// <summary>The curve must have no breaks.</summary>
    internal static ArcPolyline Of(NurbsCurve curve, double tolerance)
    {
        if (PlaneOf(curve, tolerance) is not Plane plane)
        {
            return OfChords(curve, tolerance);
        }

        double height = curve.Net.Points.Max(point => Math.Abs(plane.SignedDistanceTo(point)));
        Point3[] flat = height <= curve.Net.Resolution
            ? curve.Net.Points
            : Array.ConvertAll(curve.Net.Points, point => point - (plane.SignedDistanceTo(point) * plane.Normal));
        NurbsCurve projected = new(curve.Knots, new ControlNet(flat, curve.Net.Weights));
        (PlaneArc[] arcs, double deviation) = BiarcFit.Of(projected, plane.Normal, tolerance - height - Slack(curve));
        Point3[] points = [arcs[0].Start, .. arcs.Select(arc => arc.End)];
        return Ended(curve, points, Array.ConvertAll(arcs, arc => arc.Bulge), plane.Normal, deviation + height);
    }

    /// <summary>Straight segments only. The curve must have no breaks.</summary>
    internal static ArcPolyline OfChords(NurbsCurve curve, double tolerance)
    {
        CurvePolyline chords = curve.ToPolyline(Math.Max(tolerance - Slack(curve), Math.Max(tolerance / 2, double.Epsilon)));
        return Ended(curve, [.. chords.Points], new double[chords.Points.Length - 1], null, chords.Deviation);
    }

    /// <summary>How far closing the chain may move its end: the curve's own gap, and a negligible last step that was left out.</summary>
    private static double Slack(NurbsCurve curve) => 2 * curve.Net.DefaultTolerance;

    private static ArcPolyline Ended(NurbsCurve curve, Point3[] points, double[] bulges, Vec3? normal, double deviation)
    {
        if (curve.IsClosed)
        {
            deviation += points[^1].DistanceTo(points[0]);
            points[^1] = points[0];
        }

        return new(points, bulges, normal, deviation);
    }

    /// <summary>A level plane comes first, since a cutter knows no other and noise in z should not tilt it.</summary>
    private static Plane? PlaneOf(NurbsCurve curve, double tolerance)
    {
        Box3 box = curve.Net.Box;
        double allowed = Math.Min(PlanarFractionOfTolerance * tolerance, PlanarFractionOfSize * box.Diagonal);
        if (box.Max.Z - box.Min.Z <= Math.Max(allowed, curve.Net.Resolution))
        {
            return new Plane(curve.StartPoint, Vec3.UnitZ);
        }

        // The strict search comes first, since the loose one takes a shallow curve for a line and misses its true plane.
        if (curve.TryGetPlane(Math.Min(allowed, curve.Net.DefaultTolerance), out Plane exact))
        {
            return exact;
        }

        return curve.TryGetPlane(allowed, out Plane near) ? near : null;
    }
}
