namespace CadSplines.Interchange.Dxf;

/// <summary>Plans CIRCLE, ARC and ELLIPSE entities.</summary>
internal static class ArcWriter
{
    private const double DegreesPerRadian = 180 / Math.PI;

    public static PendingRecord Circular(AnalyticArc given) => new(given.IsWhole ? "CIRCLE" : "ARC", pairs =>
    {
        AnalyticArc arc = Upright(given);
        Ocs ocs = new(arc.Normal);
        pairs.Subclass("AcDbCircle").Point(10, ocs.FromWorld(arc.Centre, arc.Rounding)).Real(40, arc.Radius).Extrusion(arc.Normal);
        if (!arc.IsWhole)
        {
            pairs.Subclass("AcDbArc").Real(50, DegreesTo(arc.Start)).Real(51, DegreesTo(arc.End));
        }

        double DegreesTo(Point3 end)
        {
            Vec3 offset = end - arc.Centre;
            Rounding rounding = arc.Rounding.Over(arc.Radius / DegreesPerRadian);
            double degrees = rounding.Tidy(Math.Atan2(offset.Dot(ocs.Y), offset.Dot(ocs.X)) * DegreesPerRadian);
            return degrees < 0 ? rounding.Tidy(degrees + 360) : degrees;
        }
    });

    public static PendingRecord Elliptic(AnalyticArc given) => new("ELLIPSE", pairs =>
    {
        AnalyticArc arc = Upright(given);
        double start = arc.IsWhole ? 0 : ParameterOf(arc.Start), end = arc.IsWhole ? 0 : ParameterOf(arc.End);
        pairs.Subclass("AcDbEllipse").Point(10, arc.Centre).Point(11, Point3.Origin + arc.Major).Point(210, Point3.Origin + arc.Normal);
        pairs.Real(40, arc.Ratio).Real(41, start).Real(42, end == 0 ? UnitArc.FullTurn : end);

        double ParameterOf(Point3 point)
        {
            double angle = arc.Rounding.Over(arc.Radius).Tidy(arc.AngleOf(point));
            return angle < 0 ? angle + UnitArc.FullTurn : angle;
        }
    });

    // A clockwise arc is stated from its end.
    private static AnalyticArc Upright(AnalyticArc arc) => Levelling.PointsDown(arc.Normal) ? arc.Reversed() : arc;
}
