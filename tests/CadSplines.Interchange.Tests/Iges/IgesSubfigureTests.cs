namespace CadSplines.Interchange.Tests.Iges;

public class IgesSubfigureTests
{
    private const string Point = "116,1.,0.,0.,0;";
    private const string QuarterTurnAndLift = "124,0.,-1.,0.,0.,1.,0.,0.,0.,0.,0.,1.,5.;";

    [Fact]
    public void An_instance_scales_then_applies_its_matrix_then_adds_its_offset()
    {
        ReadResult read = new IgesSample()
            .Add(Point).Add("308,0,3Hpin,1,1;").Add(QuarterTurnAndLift).Add("408,3,10.,0.,0.,2.;", matrix: 5).Read();
        Assert.Equal(new Point3(10, 2, 5), Assert.IsType<PointEntity>(Assert.Single(read.Model.Entities)).Point);
    }

    [Fact]
    public void Nested_instances_compose_and_each_copy_is_booked()
    {
        ReadResult read = new IgesSample().Add(Point).Add("308,0,3Hpin,1,1;").Add("408,3,0.,1.,0.;").Add("408,3,0.,2.,0.;")
            .Add("308,1,3Hrow,2,5,7;").Add("408,9,0.,0.,1.,10.;").Read();
        Assert.Equal([new(10, 10, 1), new Point3(10, 20, 1)], read.Model.Entities.Cast<PointEntity>().Select(point => point.Point));
        Assert.Equal((5, 5), (read.Report.Outcomes.Count, read.Report.Count(Fidelity.Exact)));
        Assert.Equal(11, read.Model.Entities[1].Origin.Parent.Parent.DirectoryNumber);
    }

    [Fact]
    public void Members_inherit_only_what_they_lack()
    {
        ReadResult read = new IgesSample().Add(Point).Add(Point, level: 4, colour: 3).Add("308,0,3Hpin,2,1,3;")
            .Add("408,5,0.,0.,0.;", level: 7, colour: 2, status: "01000000").Read();
        Assert.Equal(
            [("7", new Colour(255, 0, 0), false), ("4", (Colour?)new Colour(0, 255, 0), false)],
            read.Model.Entities.Select(entity => (entity.Layer, entity.Colour, entity.IsVisible)));
    }

    [Fact]
    public void A_broken_member_costs_itself_alone()
    {
        ReadResult read = new IgesSample().Add("110,x,0.,0.,1.,0.,0.;").Add(Point).Add("308,0,3Hpin,2,1,3;").Add("408,5,0.,0.,0.;").Read();
        Assert.IsType<PointEntity>(Assert.Single(read.Model.Entities));
        Assert.Equal(1, Assert.Single(read.Diagnostics).Origin.DirectoryNumber);
    }

    [Fact]
    public void A_subfigure_that_holds_itself_is_named()
    {
        ReadResult read = new IgesSample().Add("308,0,4Hloop,1,3;").Add("408,1,1.,0.,0.;").Add("408,1,0.,0.,0.;").Read();
        Diagnostic error = Assert.Single(read.Diagnostics, note => note.Severity == Severity.Error);
        Assert.Contains("D3 is an instance of a subfigure that holds it", error.Message);
    }

    [Theory]
    [InlineData("1,5")]
    [InlineData("2,5,1")]
    public void A_group_in_a_subfigure_takes_its_members_along_once(string members)
    {
        ReadResult read = new IgesSample().Add(Point, status: "00020000").Add("402,1,1;", form: 7).Add("402,2,3,5;", form: 7)
            .Add($"308,0,3Hpin,{members};").Add("408,7,0.,1.,0.;").Add("408,7,0.,2.,0.;").Read();
        AssertPoints(read, new(1, 1, 0), new(1, 2, 0));
    }

    [Fact]
    public void A_rectangular_array_turns_its_grid_and_scales_its_copies() => AssertPoints(
        new IgesSample().Add(Point).Add("308,0,3Hpin,1,1;").Add("412,3,2.,10.,0.,1.,2,2,5.,3.,1.5707963267948966,0,0;").Read(),
        new(12, 0, 1), new(9, 0, 1), new(12, 5, 1), new(9, 5, 1));

    [Fact]
    public void An_array_lists_the_positions_to_show_or_to_leave_out()
    {
        const string Grid = "412,1,,0.,0.,0.,2,2,5.,3.,0.";
        AssertPoints(new IgesSample().Add(Point).Add(Grid + ",1,0,2;").Read(), new Point3(1, 3, 0));
        AssertPoints(new IgesSample().Add(Point).Add(Grid + ",2,1,4,2;").Read(), new(1, 0, 0), new(6, 0, 0));
        Assert.Contains("position 5", Assert.Single(new IgesSample().Add(Point).Add(Grid + ",1,0,5;").Read().Diagnostics).Message);
    }

    [Fact]
    public void A_circular_array_is_moved_by_its_matrix() => AssertPoints(
        new IgesSample().Add(Point).Add(QuarterTurnAndLift)
            .Add("414,1,3,10.,0.,0.,2.,1.5707963267948966,1.5707963267948966,0,0;", matrix: 3).Read(),
        new(-2, 11, 5), new(0, 9, 5), new(2, 11, 5));

    [Theory]
    [InlineData("412,1,1.,0.,0.,0.,2000000000,2000000000,1.,1.,0.,0,0;")]
    [InlineData("414,1,2000000000,0.,0.,0.,1.,0.,1.,1,1,7;")]
    public void A_vast_array_is_refused_before_it_is_expanded(string array) =>
        Assert.Contains("entities", Assert.Throws<CadFileException>(() => new IgesSample().Add(Point).Add(array).Read()).Message);

    [Fact]
    public void An_array_of_itself_is_named()
    {
        ReadResult read = new IgesSample().Add("414,1,2000000000,0.,0.,0.,1.,0.,1.;").Add("414,1,1,0.,0.,0.,1.,0.,1.;").Read();
        Assert.Contains("in a cycle", Assert.Single(read.Diagnostics).Message);
    }

    [Fact]
    public void An_assembly_places_each_item_by_its_own_matrix() => AssertPoints(
        new IgesSample().Add(Point).Add(QuarterTurnAndLift).Add("430,1;", matrix: 3).Add("184,3,1,1,5,0,3,3;", form: 1).Read(),
        new(1, 0, 0), new(0, 1, 5), new(-1, 0, 10));

    [Fact]
    public void A_group_s_matrix_does_not_move_its_members()
    {
        ReadResult read = new IgesSample()
            .Add(Point, status: "00020000").Add(QuarterTurnAndLift).Add("402,1,1;", form: 7, matrix: 3).Read();
        Assert.Equal(new Point3(1, 0, 0), Assert.IsType<PointEntity>(Assert.Single(read.Model.Entities)).Point);
    }

    private static void AssertPoints(ReadResult read, params Point3[] expected)
    {
        Assert.Empty(read.Diagnostics);
        Assert.Equal(expected.Length, read.Model.Entities.Count);
        Assert.All(read.Model.Entities.Cast<PointEntity>(), (entity, i) => Near.Equal(expected[i], entity.Point, 1e-12));
    }
}
