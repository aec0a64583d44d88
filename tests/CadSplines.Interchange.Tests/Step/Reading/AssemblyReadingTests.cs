using static CadSplines.Testing.StepProducts;

namespace CadSplines.Interchange.Tests.Step;

public class AssemblyReadingTests : ProductTest
{
    [Fact]
    public void A_single_part_is_one_root_that_lends_its_name_and_loses_no_tree()
    {
        Text.Part("bracket", [Text.Brick().Solid, Text.Brick("boss", x: 5).Solid]);

        CadModel model = ReadSound().Model;

        PartOccurrence root = Assert.Single(model.Assembly);
        Assert.Equal(("bracket", 12, 0), (root.Part.Name, root.EntityIndices.Count, root.Children.Count));
        Assert.Equal(["bracket", "boss"], model.Solids.Select(solid => solid.Name));
        Assert.Equal(["bracket", "boss"], model.Entities.Select(entity => entity.Name).Distinct());
        Assert.DoesNotContain(CadFile.Write(model, new MemoryStream(), CadFormat.Iges).Diagnostics, note => note.Message.Contains("tree"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Geometry_is_joined_to_its_product_in_either_order_and_read_once(bool isProductFirst)
    {
        string set = Text.Set(Text.Wire()), product = Text.Part("wire", [set]).Shape, geometry = Text.Shape([set, Text.Set(Text.Wire(2))]);
        Text.Add($"SHAPE_REPRESENTATION_RELATIONSHIP('','',{(isProductFirst ? $"{product},{geometry}" : $"{geometry},{product}")})");

        Assert.Equal(2, Assert.Single(ReadSound().Model.Assembly).EntityIndices.Count);
    }

    [Fact]
    public void Placements_are_applied_from_the_innermost_outwards()
    {
        Product top = Text.Part("top", []), group = Text.Part("group", []);
        Text.Place(group, WirePart(), Text.Frame(10, 0, 0), "inner");
        Text.Place(top, group, Text.Frame(0, 0, 5, xAxis: "0,1,0"), "turned");
        Text.Place(top, group, Text.Origin, "plain");

        ReadResult read = ReadSound();

        Assert.Equal(["0 10 5 > 0 11 5", "10 0 0 > 11 0 0"], Wires(read));
        PartOccurrence root = Assert.Single(read.Model.Assembly);
        Assert.Equal(["turned", "plain"], root.Children.Select(child => child.Name));
        Assert.Same(root.Children[0].Children[0].Part, root.Children[1].Children[0].Part);
        Assert.Equal(2, read.Report.Count(Fidelity.Exact));
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, true)] // SolidWorks
    [InlineData(false, true)] // HOOPS
    [InlineData(true, false)]
    public void No_order_of_representations_and_frames_loses_or_misplaces_an_instance(bool swapsShapes, bool swapsFrames)
    {
        string[] seats = [Text.Frame(10, 0, 0, xAxis: "0,1,0"), Text.Frame(20, 0, 0)];
        Product top = Text.Part("top", seats), pin = WirePart();
        foreach (string seat in seats)
        {
            (string first, string second) = swapsShapes ? (top.Shape, pin.Shape) : (pin.Shape, top.Shape);
            Text.PlaceBy(Text.Relate(first, second, swapsFrames ? seat : Text.Origin, swapsFrames ? Text.Origin : seat), top, pin);
        }

        Assert.Equal(["10 0 0 > 10 1 0", "20 0 0 > 21 0 0"], Wires(ReadSound()));
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(1, false)]
    [InlineData(2, false)]
    [InlineData(2, true)]
    public void Mapped_items_place_a_part_once_each_however_many_occurrences_say_so_too(int occurrences, bool withRelationships)
    {
        Product pin = WirePart();
        string[] seats = [Text.Frame(10, 0, 0), Text.Frame(20, 0, 0)];
        Product top = Text.Part("top", Array.ConvertAll(seats, seat => Text.Map(pin.Shape, seat)));
        foreach (string seat in seats.Take(occurrences))
        {
            _ = withRelationships ? Text.Place(top, pin, seat).Owner : Text.Occurrence(top, pin);
        }

        ReadResult read = ReadSound();

        Assert.Equal(["10 0 0 > 11 0 0", "20 0 0 > 21 0 0"], Wires(read));
        Assert.Equal(["wire", "wire"], Assert.Single(read.Model.Assembly).Children.Select(child => child.Part.Name));
    }

    [Fact]
    public void A_mapped_item_moves_the_origin_of_its_map_to_its_target()
    {
        string geometry = Text.Shape([Text.Set(Text.Wire())]);
        Product top = Text.Part("top", [Text.Map(geometry, Text.Frame(0, 0, 7), origin: Text.Frame(1, 0, 0, xAxis: "0,1,0"))]);
        Text.Add($"SHAPE_REPRESENTATION_RELATIONSHIP('','',{top.Shape},{geometry})");

        Assert.Equal(["0 1 7 > 0 0 7"], Wires(ReadSound()));
    }

    [Fact]
    public void A_solid_that_is_scaled_and_mirrored_keeps_its_outside()
    {
        (string x, string y, string z) = (Text.Direction("-1,0,0"), Text.Direction("0,1,0"), Text.Direction("0,0,1"));
        string mirror = Text.Add($"CARTESIAN_TRANSFORMATION_OPERATOR_3D('','','',{x},{y},{Text.Point(-5, 0, 0)},2.,{z})");
        Text.Part("top", [Text.Map(Text.Part("brick", [Text.Brick().Solid]).Shape, mirror)]);

        BodySummary solid = Assert.Single(ModelSummary.Of(ReadSound().Model).Bodies);

        Assert.Equal(48, solid.Volume.Value.Value, 1e-9);
        Assert.Equal(0, solid.Centroid.Value.DistanceTo(new Point3(-6, 2, 3)), 1e-9);
        Assert.Equal(0, solid.FlippedFaces);
    }

    [Fact]
    public void Copies_share_one_reading_of_their_part()
    {
        Product top = Text.Part("top", []), brick = Text.Part("brick", [Text.Brick().Solid]);
        Array.ForEach([Text.Origin, Text.Origin, Text.Frame(5, 0, 0)], frame => Text.Place(top, brick, frame));

        CadModel model = ReadSound().Model;

        Assert.Same(((FaceEntity)model.Entities[0]).Face, ((FaceEntity)model.Entities[6]).Face);
        Assert.Equal([0, 0, 5], model.Solids.Select(solid => solid.Solid.Outer.Vertices.Min(vertex => vertex.Point.X)));
    }

    [Fact]
    public void An_occurrence_without_a_placement_stands_at_the_origin_and_says_so()
    {
        Text.Occurrence(Text.Part("top", []), WirePart());

        ReadResult read = Read();

        Assert.Equal(["0 0 0 > 1 0 0"], Wires(read));
        Assert.Contains("no placement", Assert.Single(read.Diagnostics).Message);
    }

    [Fact]
    public void A_broken_placement_costs_that_occurrence()
    {
        Product top = Text.Part("top", []), pin = WirePart();
        Text.Place(top, pin, "#9999");
        Text.Place(top, pin, Text.Frame(3, 0, 0));

        ReadResult read = Read();

        Assert.Equal(["3 0 0 > 4 0 0"], Wires(read));
        Assert.True(read.Report.LostGeometry);
        Assert.Contains("#9999", Assert.Single(read.Diagnostics).Message);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_cycle_is_reported_and_its_parts_are_read_once(bool hasRoot)
    {
        Product pin = WirePart(), first = Text.Part("first", []), second = Text.Part("second", []);
        Text.Place(first, second, Text.Origin);
        Text.Place(second, first, Text.Origin);
        Text.Place(second, pin, Text.Origin);
        if (hasRoot)
        {
            Text.Place(Text.Part("top", []), second, Text.Origin);
        }

        ReadResult read = Read();

        Assert.Single(read.Model.Entities);
        Assert.Contains("cycle", Assert.Single(read.Diagnostics, note => note.Severity == Severity.Error).Message);
    }

    [Theory]
    [InlineData(60, 2, false, "entities=N")]
    [InlineData(60, 2, true, "entities=N")]
    [InlineData(5000, 1, false, "nesting=N")]
    public void An_explosion_is_refused_before_it_is_made(int levels, int copies, bool isEmpty, string limit)
    {
        Product child = isEmpty ? Text.Part("nothing", []) : WirePart();
        for (int level = 0; level < levels; level++)
        {
            Product parent = Text.Part("level", []);
            for (int copy = 0; copy < copies; copy++)
            {
                Text.Place(parent, child, Text.Origin);
            }

            child = parent;
        }

        Assert.Contains(limit, Assert.Throws<CadFileException>(() => Read()).Message);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Many_parts_or_many_copies_are_all_placed_with_progress_on_the_calling_thread(bool areDistinct)
    {
        const int Count = 2000;
        Product top = Text.Part("top", []), pin = WirePart();
        for (int i = 0; i < Count; i++)
        {
            Text.Place(top, areDistinct && i > 0 ? WirePart() : pin, Text.Frame(0, i, 0));
        }

        List<(double Done, int Thread)> reports = [];
        ReadResult read = Read(new() { Progress = new Observer(done => reports.Add((done, Environment.CurrentManagedThreadId))) });

        Assert.Equal(Enumerable.Range(0, Count).Select(i => $"0 {i} 0 > 1 {i} 0"), Wires(read));
        Assert.Equal(reports.OrderBy(report => report.Done), reports);
        Assert.All(reports, report => Assert.Equal(Environment.CurrentManagedThreadId, report.Thread));
    }

    [Fact]
    public void Reading_can_be_cancelled_on_the_way()
    {
        Product top = Text.Part("top", []), pin = WirePart();
        Enumerable.Range(0, 10).ToList().ForEach(i => Text.Place(top, pin, Text.Frame(0, i, 0)));
        using CancellationTokenSource source = new();
        ReadOptions options = new() { Progress = new Observer(done => (done > 0.5 ? source : null)?.Cancel()) };

        Assert.ThrowsAny<OperationCanceledException>(() => CadFile.Read(Text.ToStream(), options, source.Token));
    }

    private sealed class Observer(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
