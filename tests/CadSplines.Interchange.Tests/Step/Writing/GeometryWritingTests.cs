using static CadSplines.Interchange.Tests.Step.Writing.WrittenFile;

namespace CadSplines.Interchange.Tests.Step.Writing;

public class GeometryWritingTests
{
    private static readonly Point3[] Points = [new(0.1, 1e-30, 1.0 / 3), new(1, 2, 1e21), new(2, -1, 0), new(Math.PI, 0, 5), new(7, 1, 1)];

    [Fact]
    public void A_spline_goes_number_for_number_even_if_it_is_unclamped()
    {
        double[] weights = [1, 0.1, 2.0 / 3, 5, 1];
        NurbsCurve curve = new(2, [-1, 0, 0.1, 0.3, 0.3, 1, 2, 3.5], Points, weights);

        WrittenInstance spline = new WrittenFile(ModelOf(new CurveEntity(curve) { Name = "rail" })).Only("RATIONAL_B_SPLINE_CURVE");

        Assert.Equal(2, spline.Values[0]);
        Assert.Equal(Points, spline.Items(1).Select(point => point.Point));
        Assert.Equal([1, 1, 1, 2, 1, 1, 1], spline.List<int>(5));
        Assert.Equal([-1, 0, 0.1, 0.3, 1, 2, 3.5], spline.List<double>(6));
        Assert.Equal(weights, spline.List<double>(8));
        Assert.Equal("rail", spline.Values[9]);
    }

    [Fact]
    public void The_outer_list_of_a_surface_runs_over_u()
    {
        Point3[,] net = { { new(0, 0, 0), new(0, 1, 1), new(0, 2, 0) }, { new(1, 0, 1), new(1, 1, 0), new(1, 2, 3) } };
        double[,] weights = { { 1, 2, 3 }, { 4, 5, 7 } };

        WrittenInstance spline = new WrittenFile(ModelOf(new FaceEntity(NurbsSurface.Bezier(net, weights)))).Only("B_SPLINE_SURFACE");

        Assert.Equal<object>([1, 2], spline.Values[..2]);
        Assert.Equal([3, 3], spline.List<object[]>(2).Select(row => row.Length));
        Assert.Equal(net.Cast<Point3>(), spline.List<object[]>(2).SelectMany(row => row).Select(point => ((WrittenInstance)point).Point));
        Assert.Equal([2, 2], spline.List<int>(7));
        Assert.Equal(weights.Cast<double>(), spline.List<object[]>(12).SelectMany(row => row).Cast<double>());
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 2)]
    public void No_inner_knot_stands_more_often_than_the_degree(double gap, int curves)
    {
        Point3[] points = [new(0, 0, 0), new(1, 1, 0), new(2, 0, 0), new(2 + gap, 0, 0), new(4, 3, 0), new(5, 0, 0)];
        NurbsCurve curve = new(2, [0, 0, 0, 1, 1, 1, 2, 2, 2], points);

        WrittenFile file = new(ModelOf(new CurveEntity(curve)));

        Assert.Equal(curves, file.All("B_SPLINE_CURVE_WITH_KNOTS").Length);
        Assert.All(file.All("B_SPLINE_CURVE_WITH_KNOTS"), spline => Assert.DoesNotContain(3, spline.List<int>(6)[1..^1]));
        Assert.NotNull(Assert.Single(file.Report.Outcomes).Reason);
    }

    [Fact]
    public void A_surface_loses_a_surplus_knot_too()
    {
        Point3[] points = [new(0, 0, 0), new(1, 1, 0), new(2, 0, 0), new(2, 0, 0), new(4, 3, 0), new(5, 0, 0)];
        NurbsSurface wall = NurbsSurface.Extrude(new NurbsCurve(2, [0, 0, 0, 1, 1, 1, 2, 2, 2], points), Vec3.UnitZ);

        Assert.Equal([3, 2, 3], new WrittenFile(ModelOf(new FaceEntity(wall))).Only("B_SPLINE_SURFACE_WITH_KNOTS").List<int>(8));
    }

    [Fact]
    public void A_degree_that_other_programs_refuse_is_kept_with_a_warning()
    {
        WrittenFile file = new(ModelOf(new CurveEntity(NurbsCurve.Bezier(Points).ElevateDegree(22))));

        Assert.Equal(26, file.Only("B_SPLINE_CURVE_WITH_KNOTS").Values[1]);
        file.AssertSays("no more than 25");
    }

    [Fact]
    public void A_line_is_trimmed_by_points_and_by_distances()
    {
        WrittenFile file = new(ModelOf(new CurveEntity(NurbsCurve.Line(new(1, 1, 1), new(4, 5, 1)), CurveForm.Line)));

        WrittenInstance trimmed = file.Only("TRIMMED_CURVE");
        Assert.Equal((new Point3(1, 1, 1), 0), EndOf(trimmed, 2));
        Assert.Equal((new Point3(4, 5, 1), 5), EndOf(trimmed, 3));
        Near.Equal(new Vec3(0.6, 0.8, 0), trimmed[1][2].Real(2) * trimmed[1][2][1].Direction);
    }

    [Theory]
    [InlineData(2, CurveForm.Arc, "CIRCLE")]
    [InlineData(0.5, CurveForm.Ellipse, "ELLIPSE")]
    public void The_angles_of_an_arc_lead_to_its_points_and_round_the_right_way(double minor, CurveForm form, string type)
    {
        NurbsCurve arc = NurbsCurve.EllipticArc(new(1, 2, 3), 2 * Vec3.UnitY, minor * Vec3.UnitZ, startAngle: 4, sweep: 5);

        WrittenInstance trimmed = new WrittenFile(ModelOf(new CurveEntity(arc, form))).Only("TRIMMED_CURVE");

        ((Point3 start, double from), (Point3 end, double to)) = (EndOf(trimmed, 2), EndOf(trimmed, 3));
        Assert.Equal((type, arc.StartPoint, arc.EndPoint), (trimmed[1].Type, start, end));
        Near.Equal(end, At(to));
        Near.Equal(arc.PointAt(arc.Domain.Middle), At(from + 2.5));

        Point3 At(double t) => trimmed[1][1].Frame.Apply(new Point3(2 * Math.Cos(t), (double)trimmed[1].Values[^1] * Math.Sin(t), 0));
    }

    [Fact]
    public void An_outline_with_arcs_is_a_composite_and_one_without_is_a_polyline()
    {
        NurbsCurve half = NurbsCurve.Arc(default, Vec3.UnitZ, 1, 0, Math.PI);
        NurbsCurve bow = NurbsCurve.Join([NurbsCurve.Line(half.EndPoint, half.StartPoint), half], 1e-9);
        Point3[] corners = [new(0, 0, 0), new(1, 0, 2), new(1, 3, 0)];

        WrittenFile file = new(
            ModelOf(new CurveEntity(bow, CurveForm.Polyline), new CurveEntity(NurbsCurve.Polyline(corners), CurveForm.Polyline)));

        WrittenInstance[] segments = file.Only("COMPOSITE_CURVE").Items(1);
        Assert.Equal(["LINE", "CIRCLE"], segments.Select(segment => segment[2][1].Type));
        Assert.Equal(".CONTINUOUS.", segments[^1].Values[0]);
        Assert.Equal(corners, file.Only("POLYLINE").Items(1).Select(point => point.Point));
    }

    [Fact]
    public void A_line_of_no_length_is_a_spline_since_it_has_no_direction()
    {
        WrittenFile file = new(ModelOf(new CurveEntity(NurbsCurve.Line(Points[2], Points[2]), CurveForm.Line)));

        Assert.Equal([Points[2], Points[2]], file.Only("B_SPLINE_CURVE_WITH_KNOTS").Items(2).Select(point => point.Point));
    }

    [Theory]
    [InlineData(1e-170)]
    [InlineData(1e-322)]
    public void A_line_too_short_to_be_squared_reads_back(double length)
    {
        Point3 end = new(length, 0, 0);
        WrittenFile file = new(ModelOf(new CurveEntity(NurbsCurve.Line(Point3.Origin, end), CurveForm.Line)));

        CadEntity read = Assert.Single(CadFile.Read(new MemoryStream(file.Bytes)).Model.Entities);

        Assert.Equal(end, ((CurveEntity)read).Curve.ControlPoints[^1]);
    }

    [Fact]
    public void A_mesh_is_skipped_by_name()
    {
        WrittenFile file = new(ModelOf(new PointEntity(Points[2]), new MeshEntity(new TriangleMesh([.. Points[..3]], [new(0, 1, 2)]))));

        Assert.Equal([Fidelity.Exact, Fidelity.Skipped], file.Report.Outcomes.Select(outcome => outcome.Fidelity));
        Assert.Contains("mesh", file.Report.Outcomes[1].Reason);
        Assert.Equal(Points[2], Assert.Single(file.Only("GEOMETRIC_CURVE_SET").Items(1)).Point);
    }

    private static (Point3, double) EndOf(WrittenInstance trimmed, int position) =>
        (((WrittenInstance)trimmed.List<object>(position)[0]).Point, (double)trimmed.List<object>(position)[1]);
}
