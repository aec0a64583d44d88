using static CadSplines.Testing.StepText;

namespace CadSplines.Interchange.Tests.Step;

/// <summary>Writes curves and surfaces into a <see cref="StepText"/>, and reads them back.</summary>
internal static class GeometrySample
{
    public static ReadResult Read(this StepText text, params string[] items) => CadFile.Read(new MemoryStream(text.ToBytes(items)));

    public static NurbsCurve Curve(this StepText text, string item) => text.Only<CurveEntity>(item).Curve;

    public static TrimmedSurface Face(this StepText text, string item) => text.Only<FaceEntity>(item).Face;

    public static T Only<T>(this StepText text, string item)
    {
        ReadResult result = text.Read(item);
        Assert.Empty(result.Report.Diagnostics.Where(each => each.Severity != Severity.Info).Select(each => each.Message));
        return Assert.IsType<T>(Assert.Single(result.Model.Entities));
    }

    /// <summary>The code of the one error that an item gives.</summary>
    public static string Fault(this StepText text, string item) =>
        Assert.Single(text.Read(item).Report.Diagnostics, each => each.Severity == Severity.Error).Code;

    public static string Circle(this StepText text, double radius) => text.Add($"CIRCLE('',{text.Frame()},{Real(radius)})");

    public static string Vector(this StepText text, double magnitude, params double[] direction) =>
        text.Add($"VECTOR('',{text.Direction(direction)},{Real(magnitude)})");

    public static string Line(this StepText text, double[] origin, double[] direction, double magnitude = 1) =>
        text.Add($"LINE('',{text.Point(origin)},{text.Vector(magnitude, direction)})");

    public static string Polyline(this StepText text, params double[] xy) => text.Add($"POLYLINE('',{text.Points(xy)})");

    public static string Trim(this StepText text, string basis, double from, double to, bool sense = true) => text.Add(
        $"TRIMMED_CURVE('',{basis},(PARAMETER_VALUE({Real(from)})),(PARAMETER_VALUE({Real(to)})),{Flag(sense)},.PARAMETER.)");

    public static string Patch(this StepText text, string basis, Interval u, Interval v, bool uSense = true) => text.Add(
        $"RECTANGULAR_TRIMMED_SURFACE('',{basis},{Real(u.Start)},{Real(u.End)},{Real(v.Start)},{Real(v.End)},{Flag(uSense)},.T.)");

    public static string Composite(this StepText text, string type, params string[] curves) =>
        text.Add($"{type}('',{List(curves.Select(curve => text.Add($"COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,{curve})")))},.F.)");

    public static string Pcurve(this StepText text, string surface, string curve) =>
        text.Add($"PCURVE('',{surface},{text.Add($"DEFINITIONAL_REPRESENTATION('',({curve}),$)")})");

    public static string Edge(this StepText text, string curve, Point3 start, Point3 end, bool sense = true)
    {
        string first = Vertex(start);
        return text.Add($"EDGE_CURVE('',{first},{(start == end ? first : Vertex(end))},{curve},{Flag(sense)})");

        string Vertex(Point3 point) => text.Add($"VERTEX_POINT('',{text.Point(point.X, point.Y, point.Z)})");
    }

    private static string Flag(bool value) => value ? ".T." : ".F.";
}
