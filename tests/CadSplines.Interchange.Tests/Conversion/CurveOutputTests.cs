namespace CadSplines.Interchange.Tests;

public class CurveOutputTests
{
    private static readonly NurbsCurve Circle = NurbsCurve.Circle(new(1, 2, 0), Vec3.UnitZ, 5);
    private static readonly NurbsCurve Twisted = NurbsCurve.Bezier([new(0, 0, 0), new(1, 2, 3), new(3, 2, -3), new(4, 0, 0)]);

    [Theory]
    [InlineData(CurveOutput.Cubic, 1, 0)]
    [InlineData(CurveOutput.Arcs, 1e-5, 0)]
    [InlineData(CurveOutput.Arcs, 1e5, 0)]
    [InlineData(CurveOutput.Arcs, 1, 1e7)]
    [InlineData(CurveOutput.Polylines, 1e-5, 0)]
    [InlineData(CurveOutput.Polylines, 1e5, 1e7)]
    public void What_is_read_back_is_within_the_report_and_that_within_the_tolerance(CurveOutput output, double scale, double offset) =>
        Shapes.CurvesWithBreaks.ForAll(
            (shape, random) =>
            {
                // In space, level, or in a tilted plane.
                int kind = random.Next(3);
                IEnumerable<Point3> points = shape.ControlPoints.ToArray()
                    .Select(p => new Point3(offset, offset, 0) + (scale * new Vec3(p.X, p.Y, kind == 0 ? p.Z : (kind - 1) * (p.X - p.Y))));
                NurbsCurve curve = new(shape.Knots, [.. points], shape.Weights);
                DxfVersion version = output == CurveOutput.Cubic ? DxfVersion.R2000 : DxfVersion.R12;
                var (back, report) =
                    Through(new() { Curves = output, Tolerance = 0.01 * scale, DxfVersion = version }, new CurveEntity(curve));
                Assert.False(report.LostGeometry);
                Assert.InRange(report.MaxDeviation, 0, 0.01 * scale);
                double distance = SampledDistance.Between(curve.SplitAtBreaks(), [.. back.Select(entity => entity.Curve)]);
                Assert.InRange(distance, 0, report.MaxDeviation + (1e-14 * (offset + (100 * scale))));
                Assert.All(back, entity => Assert.True(output == CurveOutput.Cubic
                    ? entity.Curve is { Degree: 3, Weights.IsEmpty: true }
                    : entity.Curve.Degree <= (output == CurveOutput.Arcs ? 2 : 1)));
            },
            iterations: 30);

    [Theory]
    [InlineData(CurveOutput.Keep, CurveForm.Circle, Fidelity.Exact)]
    [InlineData(CurveOutput.Splines, CurveForm.Spline, Fidelity.Exact)]
    [InlineData(CurveOutput.Cubic, CurveForm.Spline, Fidelity.Approximated)]
    [InlineData(CurveOutput.Arcs, CurveForm.Circle, Fidelity.Exact)]
    [InlineData(CurveOutput.Polylines, CurveForm.Polyline, Fidelity.Approximated)]
    public void A_circle_stays_closed_and_keeps_its_attributes(CurveOutput output, CurveForm form, Fidelity fidelity)
    {
        var (back, report) = Through(new() { Curves = output }, new CurveEntity(Circle, CurveForm.Circle) { Layer = "cut", Name = "rim" });
        CurveEntity only = Assert.Single(back);
        Assert.Equal((form, true, "cut", "rim"), (only.Form, only.Curve.IsClosed, only.Layer, only.Name));
        Assert.Equal(fidelity, Assert.Single(report.Outcomes).Fidelity);
        Assert.InRange(report.MaxDeviation, 0, 1e-4 * Math.Sqrt(200));
    }

    [Fact]
    public void A_circle_stored_as_a_spline_is_written_as_at_most_four_bulges()
    {
        CurveEntity written = Through(new() { Curves = CurveOutput.Arcs }, new CurveEntity(Circle.ElevateDegree())).Back.Single();
        Assert.Equal(CurveForm.Polyline, written.Form);
        Assert.InRange(written.Curve.Domain.Length, 2, 4);
        Near.Equal(10 * Math.PI, written.Curve.Length(), 1e-9);
    }

    [Fact]
    public void By_default_a_small_hole_in_a_large_drawing_keeps_its_shape()
    {
        var (back, _) = Through(new() { Curves = CurveOutput.Polylines }, new CurveEntity(Circle), new PointEntity(new(1e6, 0, 0)));
        Assert.InRange(SampledDistance.Between([Circle], [back.Single().Curve]), 0, 1e-3 * Math.Sqrt(200));
    }

    [Fact]
    public void The_report_names_a_curve_that_is_not_plane_and_the_option_that_R12_needs()
    {
        Assert.Contains("not plane", Through(new() { Curves = CurveOutput.Arcs }, new CurveEntity(Twisted)).Report.Outcomes[0].Reason);
        ConversionReport report = Through(new() { DxfVersion = DxfVersion.R12 }, new CurveEntity(Twisted)).Report;
        Assert.True(report.LostGeometry);
        Assert.Contains("--curves arcs", report.Outcomes[0].Reason);
    }

    [Theory]
    [InlineData(SurfaceOutput.Borders, CurveOutput.Keep)]
    [InlineData(SurfaceOutput.Borders, CurveOutput.Arcs)]
    [InlineData(SurfaceOutput.Wireframe, CurveOutput.Cubic)]
    [InlineData(SurfaceOutput.Wireframe, CurveOutput.Polylines)]
    public void The_curves_of_a_face_share_one_tolerance(SurfaceOutput surfaces, CurveOutput curves)
    {
        NurbsSurface ball = NurbsSurface.Sphere(Point3.Origin, 5);
        TrimLoop loop = new(NurbsCurve.Circle(new(ball.DomainU.Middle, ball.DomainV.Middle, 0), Vec3.UnitZ, ball.DomainV.Length / 4));
        TrimmedSurface face = new(ball, loop);
        var (back, report) =
            Through(new() { Surfaces = surfaces, Curves = curves, Tolerance = 1e-3 }, new FaceEntity(face) { Layer = "skin" });
        var (truth, doubt) = face.Wireframe(1e-9, surfaces == SurfaceOutput.Wireframe ? 3 : 0);
        Assert.Equal(truth.Select(_ => "skin"), back.Select(entity => entity.Layer));
        Assert.InRange(report.MaxDeviation, 0, 1e-3);
        Assert.InRange(SampledDistance.Between(truth, [.. back.Select(entity => entity.Curve)]), 0, report.MaxDeviation + doubt);
    }

    [Theory]
    [InlineData(0.03, false)]
    [InlineData(0.02, true)]
    public void What_reading_approximated_counts_towards_the_tolerance(double tolerance, bool isBeyond)
    {
        // A thousandth of an inch is 0.0254 mm.
        ReadContext context = new(new()) { Unit = LengthUnit.Inch };
        EntityOrigin origin = new("offset");
        context.Add(new CurveEntity(Twisted) { Origin = origin });
        context.Log.Approximated(origin, 0.001, "fitted");
        ReadResult read = context.ToResult(CadFormat.Iges);
        WriteOptions options = new() { Curves = CurveOutput.Polylines, Tolerance = tolerance, Unit = LengthUnit.Millimetre };
        ConversionReport report = read.Report.Then(CadFile.Write(read.Model, Stream.Null, CadFormat.Dxf, options));
        Assert.InRange(report.MaxDeviation, 0.0255, isBeyond ? 0.0254 + tolerance : tolerance);
        Assert.Equal(isBeyond, report.Diagnostics.Any(each => each.Code == "tolerance" && each.Message.Contains("0.0254")));
    }

    [Fact]
    public void A_tolerance_out_of_reach_is_warned_of()
    {
        ConversionReport report = Through(new() { Curves = CurveOutput.Cubic, Tolerance = 1e-20 }, new CurveEntity(Circle)).Report;
        Assert.Contains("out of reach", Assert.Single(report.Diagnostics).Message);
    }

    private static (CurveEntity[] Back, ConversionReport Report) Through(WriteOptions options, params CadEntity[] entities)
    {
        using MemoryStream stream = new();
        ConversionReport report = CadFile.Write(new CadModel(LengthUnit.Millimetre, entities), stream, CadFormat.Dxf, options);
        stream.Position = 0;
        return ([.. CadFile.Read(stream).Model.Entities.OfType<CurveEntity>()], report);
    }
}
