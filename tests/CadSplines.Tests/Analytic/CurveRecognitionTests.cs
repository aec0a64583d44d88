namespace CadSplines.Tests;

public class CurveRecognitionTests
{
    private static readonly NurbsCurve Circle = NurbsCurve.Circle(new(1.1, 2.2, 0), Vec3.UnitZ, 3.3);

    private static readonly NurbsCurve Stairs = NurbsCurve.Polyline([new(0, 0, 0), new(1, 0, 0), new(1, 1, 0), new(1, 1, 1)]);

    /// <summary>Two lines, a half circle that bulges out and one that bulges in.</summary>
    private static readonly NurbsCurve Slot = Chain(
        NurbsCurve.Line(new(0, 0, 0), new(4, 0, 0)),
        NurbsCurve.Arc(new Point3(4, 0, 0), new Point3(5, 1, 0), new Point3(4, 2, 0)),
        NurbsCurve.Line(new(4, 2, 0), new(0, 2, 0)),
        NurbsCurve.Arc(new Point3(0, 2, 0), new Point3(1, 1, 0), new Point3(0, 0, 0)));

    private static readonly Transform3[] Placements =
    [
        Transform3.Identity,
        Transform3.Scaling(-1, 1, 1),
        Transform3.Translation(new(7, -8, 9)) * Transform3.Rotation(new(1, 2, 3), 2.5),
        Transform3.Rotation(Vec3.UnitX, Math.PI / 2),
        Transform3.Rotation(Vec3.UnitY, Math.PI - 0.01),
    ];

    [Theory]
    [InlineData(1e-30, 0)]
    [InlineData(1, 0)]
    [InlineData(1, 1e7)]
    [InlineData(1e30, 100)]
    public void An_arc_is_found_at_any_scale_and_place_after_any_trim(double scale, double offset)
    {
        Random random = new(4);
        for (int i = 0; i < 300; i++)
        {
            Transform3 map = Transform3.Scaling(scale) * Transform3.Translation(new(offset, offset, 0)) * Placements[i % Placements.Length];
            double from = 3 * random.NextDouble(), to = from + Math.Pow(10, 0.5 - (2 * random.NextDouble()));
            NurbsCurve part = Circle.Transform(map).Trim(new(from, to));
            part = i % 2 == 0 ? part : part.Reverse();

            AnalyticArc arc = Assert.IsType<AnalyticArc>(CurveRecognition.AsArc(part));

            Assert.True(arc is { IsCircular: true, IsWhole: false });
            Near.Equal(3.3, arc.Radius / scale, 1e-10 * (1 + offset));
            Near.Equal(part.EndPoint, arc.PointAt(arc.Sweep), 1e-12 * scale * (10 + offset));
        }
    }

    [Fact]
    public void A_stretched_circle_is_an_ellipse_however_slight_the_stretch()
    {
        Assert.All([1 + 1e-8, 2, 1e4], stretch =>
        {
            AnalyticArc ellipse = Assert.IsType<AnalyticArc>(CurveRecognition.AsArc(Circle.Transform(Transform3.Scaling(1, stretch, 1))));
            Assert.True(ellipse is { IsCircular: false, IsWhole: true });
            Near.Equal(1 / stretch, ellipse.Ratio);
        });
    }

    [Fact]
    public void A_sheared_circle_has_the_singular_values_as_its_axes()
    {
        Transform3 shear = Transform3.FromAxes(Point3.Origin, Vec3.UnitX, new(1, 1, 0), Vec3.UnitZ);
        AnalyticArc ellipse = Assert.IsType<AnalyticArc>(CurveRecognition.AsArc(Circle.Transform(shear)));
        double golden = (1 + Math.Sqrt(5)) / 2;
        Near.Equal(3.3 * golden, ellipse.Radius);
        Near.Equal(1 / (golden * golden), ellipse.Ratio);
    }

    [Fact]
    public void One_span_with_uneven_weights_or_with_knots_inserted_is_an_arc()
    {
        NurbsCurve quarter = NurbsCurve.Bezier([new(1, 0, 0), new(1, 1, 0), new(0, 1, 0)], [1, 1, 2]);
        Assert.All([quarter, quarter.Refine([0.2, 0.7])], curve =>
        {
            AnalyticArc arc = Assert.IsType<AnalyticArc>(CurveRecognition.AsArc(curve));
            Assert.Equal((Point3.Origin, 1, 1), (arc.Centre, arc.Radius, arc.Ratio));
            Near.Equal(Math.PI / 2, arc.Sweep);
        });
    }

    [Fact]
    public void What_has_lost_its_form_or_never_had_one_is_a_spline()
    {
        NurbsCurve parabola = NurbsCurve.Parabola(Point3.Origin, Vec3.UnitX, Vec3.UnitY, new(-1, 1));
        NurbsCurve upright = NurbsCurve.Arc(new Point3(0, 0, 0), new Point3(0, 1, 1), new Point3(0, 2, 0));
        Assert.IsType<FreeFormCurve>(CurveRecognition.AsArc(parabola));
        Assert.IsType<FreeFormCurve>(CurveRecognition.AsPolyline(Slot.Transform(Transform3.Scaling(1, 1.000001, 1))));
        Assert.IsType<FreeFormCurve>(CurveRecognition.AsPolyline(Chain(Slot, upright)));
    }

    [Fact]
    public void A_curve_that_turns_back_or_laps_itself_keeps_every_stretch()
    {
        NurbsCurve thereAndBack = NurbsCurve.Polyline([new(0, 0, 0), new(2, 0, 0), new(1, 0, 0), new(3, 0, 0)]);
        Assert.Equal(3, Assert.IsType<AnalyticPolyline>(CurveRecognition.AsLine(thereAndBack)).Bulges.Length);
        NurbsCurve twice = Chain(Circle, Circle);
        Assert.Equal([1, 1, 1, 1], Assert.IsType<AnalyticPolyline>(CurveRecognition.AsArc(twice)).Bulges);
    }

    [Fact]
    public void A_polyline_keeps_its_vertices_and_a_mirror_turns_its_bulges()
    {
        AnalyticPolyline slot = Assert.IsType<AnalyticPolyline>(CurveRecognition.AsPolyline(Slot));
        Assert.True(slot.IsClosed);
        Assert.Equal([new(0, 0, 0), new(4, 0, 0), new(4, 2, 0), new(0, 2, 0), new(0, 0, 0)], slot.Vertices);
        Assert.Equal([0, 1, 0, -1], slot.Bulges);
        NurbsCurve mirrored = Slot.Transform(Transform3.Scaling(-1, 1, 1));
        Assert.Equal([0, -1, 0, 1], Assert.IsType<AnalyticPolyline>(CurveRecognition.AsPolyline(mirrored)).Bulges);
        Assert.Null(Assert.IsType<AnalyticPolyline>(CurveRecognition.AsPolyline(Stairs)).Normal);
    }

    [Theory]
    [InlineData(1e-8, true)]
    [InlineData(0.3, false)]
    [InlineData(-2.5, false)]
    [InlineData(300, false)]
    public void A_bulge_is_the_height_over_half_the_chord(double bulge, bool asksForArc)
    {
        NurbsCurve arc = NurbsCurve.Arc(new Point3(-1, 0, 0), new Point3(0, -bulge, 0), new Point3(1, 0, 0));
        AnalyticCurve found = asksForArc ? CurveRecognition.AsArc(arc) : CurveRecognition.AsPolyline(arc);
        Near.Equal(1, Assert.Single(Assert.IsType<AnalyticPolyline>(found).Bulges) / bulge, 1e-9);
    }

    private static NurbsCurve Chain(params NurbsCurve[] pieces) => NurbsCurve.Join(pieces, 1e-12);
}
