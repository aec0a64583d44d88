namespace CadSplines;

/// <summary>Straight segments anywhere in space, or straight segments and circular arcs in one plane.</summary>
/// <param name="Vertices">One more than there are segments: the last of a closed polyline is its first again.</param>
/// <param name="Bulges">For each segment, tan(sweep / 4), anticlockwise about the normal; 0 if it is straight.</param>
/// <param name="Normal">+Z for a polyline at constant z; the unit normal of any other that has arcs; otherwise null.</param>
/// <param name="Rounding">The round-off in the vertices.</param>
internal sealed record AnalyticPolyline(Point3[] Vertices, double[] Bulges, Vec3? Normal, Rounding Rounding) : AnalyticCurve
{
    /// <summary>A single segment is never closed, however short it is.</summary>
    public bool IsClosed => Bulges.Length > 1 && Vertices[0] == Vertices[^1];

    public bool HasArcs => Array.Exists(Bulges, bulge => bulge != 0);

    /// <summary>One segment as a line or an arc; as a spline if it is so shallow that its centre is out of reach.</summary>
    public AnalyticCurve Segment(int index)
    {
        (Point3 start, Point3 end, double bulge) = (Vertices[index], Vertices[index + 1], Bulges[index]);
        if (bulge == 0)
        {
            return new AnalyticLine(start, end);
        }

        NurbsCurve arc = NurbsCurve.Arc(start, PointOnArc(start, end, 4 * Math.Atan(bulge), Normal!.Value, 0.5), end);
        return ArcFit.Circular(SpanChain.Of(arc)!) is { } circular ? circular with { Start = start, End = end } : new FreeFormCurve(arc);
    }

    /// <summary>The point at a fraction of an arc's sweep, measured from its start, since its centre may be far away.</summary>
    public static Point3 PointOnArc(Point3 start, Point3 end, double sweep, Vec3 normal, double fraction)
    {
        Vec3 chord = end - start;
        double turn = (fraction - 1) * sweep / 2, stretch = Math.Sin(fraction * sweep / 2) / Math.Sin(sweep / 2);
        return start + (stretch * ((Math.Cos(turn) * chord) + (Math.Sin(turn) * normal.Cross(chord))));
    }
}
