namespace CadSplines.Validation.Tests;

public class RoundTripTests
{
    private static readonly CurveEntity Arc =
        new(new NurbsCurve(2, [0, 0, 0, 0.3, 0.3, 0.3], [new(1, 0, 0.1), new(1, 1, 0.1), new(0, 1, 0.1)], [1, Math.Sqrt(0.5), 1]));

    private static readonly CurveEntity Line = new(new NurbsCurve(1, [0, 0, 1, 1], [new(5, 0, 0), new(Math.PI, 7, 1.0 / 3)]));

    private static CadEntity Face => CadFile.Read(Open(Iges(Rectangle()))).Model.Entities[0];

    [Theory]
    [InlineData(CadFormat.Dxf, LengthUnit.Inch)]
    [InlineData(CadFormat.Dxf, LengthUnit.Unitless)]
    [InlineData(CadFormat.Iges, LengthUnit.Inch)]
    [InlineData(CadFormat.Iges, LengthUnit.Unitless)]
    public void Splines_come_back_unmoved(CadFormat via, LengthUnit unit)
    {
        RoundTripReport report = RoundTrip.Run(new CadModel(unit, [Arc, Line]), new() { Via = via });

        Assert.True(report.Passed);
        Assert.Equal([(via, 0.0), (via, 0.0)], report.Entities.Select(entity => (entity.Via, entity.Deviation.Value)));
    }

    [Fact]
    public void An_unnamed_entity_that_takes_the_name_of_its_part_in_STEP_is_unchanged()
    {
        CadModel model = new(LengthUnit.Millimetre, [Arc, Line with { Name = "axis" }]);

        RoundTripReport report = RoundTrip.Run(model, new() { Via = CadFormat.Step });

        Assert.True(report.Passed);
        Assert.All(report.Entities, entity => Assert.Empty(entity.Changes));
    }

    [Fact]
    public void A_unit_that_the_format_lacks_costs_rounding_and_a_tolerance_below_that_fails()
    {
        CadModel model = new(LengthUnit.Yard, [Arc, Line]);

        Assert.InRange(RoundTrip.Run(model).MaxDeviation, double.Epsilon, 1e-13);
        Assert.True(RoundTrip.Run(model).Passed);
        Assert.False(RoundTrip.Run(model, new() { Tolerance = 1e-30 }).Passed);
    }

    [Fact]
    public void Curves_go_through_the_other_format_and_faces_through_IGES()
    {
        ReadResult iges = CadFile.Read(Open(Iges(Rectangle(), "126,1,1,0,0,1,0,0,0,1,1,1,1,0,0,0,1,2,3,0,1,0,0,0;")));

        Assert.Equal([CadFormat.Iges, CadFormat.Dxf], RoundTrip.Run(iges).Entities.Select(entity => entity.Via));
        Assert.Equal(CadFormat.Iges, Assert.Single(RoundTrip.Run(CadFile.Read(Open(Dxf(Spline())))).Entities).Via);
    }

    [Fact]
    public void A_face_is_lost_in_DXF_and_its_neighbours_are_not()
    {
        RoundTripReport report = RoundTrip.Run(new CadModel(LengthUnit.Millimetre, [Arc, Face, Line, Face]), new() { Via = CadFormat.Dxf });

        Assert.False(report.Passed);
        Assert.Equal([0, null, 0, null], report.Entities.Select(entity => entity.Deviation));
        Assert.Matches("cannot carry it by design: DXF.*border", report.Entities[1].Loss);
    }

    [Fact]
    public void A_curve_with_a_break_keeps_its_place_among_the_others()
    {
        CurveEntity broken = new(new NurbsCurve(1, [0, 0, 1, 1, 2, 2], [new(0, 0, 0), new(1, 0, 0), new(1, 1, 0), new(2, 1, 0)]));

        Assert.True(RoundTrip.Run(new CadModel(LengthUnit.Millimetre, [Arc, broken, Line]), new() { Via = CadFormat.Dxf }).Passed);
    }

    [Fact]
    public void A_circle_that_comes_back_with_another_seam_is_measured_as_a_shape()
    {
        CurveEntity circle = new(NurbsCurve.Arc(new Point3(1, 2, 3), Vec3.UnitZ, 5, 1, 2 * Math.PI), CurveForm.Circle);

        RoundTripReport report = RoundTrip.Run(new CadModel(LengthUnit.Millimetre, [circle, Arc]), new() { Via = CadFormat.Dxf });

        Assert.True(report.Passed);
        Assert.Equal([true, false], report.Entities.Select(entity => entity.IsMeasured));
    }

    [Fact]
    public void A_mesh_goes_through_DXF()
    {
        MeshEntity mesh = new(new TriangleMesh([new(0, 0, 0), new(1, 0, 0), new(0, 1, 0)], [new(0, 1, 2)]));

        RoundTripEntity result = Assert.Single(RoundTrip.Run(new CadModel(LengthUnit.Millimetre, [mesh])).Entities);

        Assert.Equal((CadFormat.Dxf, 0), (result.Via, result.Deviation.Value));
    }

    [Fact]
    public void Nothing_to_send_or_an_entity_lost_on_reading_is_no_pass()
    {
        Assert.False(RoundTrip.Run(new CadModel(LengthUnit.Millimetre, [])).Passed);
        Assert.False(RoundTrip.Run(CadFile.Read(Open(Dxf(Spline() + Spline(weights: "1 0 1"))))).Passed);
    }

    [Fact]
    public void A_face_comes_back_with_its_holes()
    {
        RoundTripReport report = RoundTrip.Run(Comparisons.Model(Comparisons.Plate((3, 3), (7, 6))));

        Assert.True(report.Passed);
        Assert.Equal((0, false), (report.MaxDeviation, report.Entities[0].IsMeasured));
    }

    [Theory]
    [InlineData(CadFormat.Dxf)]
    [InlineData(CadFormat.Iges)]
    public void Attributes_come_back_whether_they_are_an_entitys_own_or_its_layers(CadFormat via)
    {
        CadModel model = new(
            LengthUnit.Millimetre,
            [Arc with { Layer = "Cut", Name = "Rim" }, Line with { Colour = new(1, 2, 3), IsVisible = false }],
            [new Layer("Cut") { Colour = new(255, 0, 0), IsVisible = false }]);

        RoundTripReport report = RoundTrip.Run(model, new() { Via = via });

        Assert.True(report.Passed);
        Assert.Empty(report.Entities.SelectMany(entity => entity.Changes));
    }

    [Fact]
    public void A_layer_name_that_DXF_forbids_is_changed_by_design()
    {
        RoundTripReport report = RoundTrip.Run(Comparisons.Model(Arc with { Layer = "In/out" }), new() { Via = CadFormat.Dxf });

        AttributeChange change = Assert.Single(report.Entities[0].Changes);
        Assert.Equal(("layer 'In/out' became 'In_out'", true, true), (change.ToString(), change.IsByDesign, report.Passed));
    }

    [Fact]
    public void A_black_layer_is_DXFs_foreground()
    {
        CadModel model = new(LengthUnit.Millimetre, [Arc], [new Layer("0") { Colour = new(0, 0, 0) }]);

        Assert.True(RoundTrip.Run(model, new() { Via = CadFormat.Dxf }).Passed);
    }
}
