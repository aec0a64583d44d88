using System.Text;
using CadSplines.Interchange.Tests.Dxf;
using CadSplines.Interchange.Tests.Iges;

namespace CadSplines.Interchange.Tests.Model;

public class AssemblyTests
{
    private const string Point = "116,1.,0.,0.,0;";
    private const string QuarterTurnAndLift = "124,0.,-1.,0.,0.,1.,0.,0.,0.,0.,0.,1.,5.;";

    /// <summary>A free point, and two rows that each hold a point between two pins. Every point is (1, 0, 0) in its part.</summary>
    private static ReadResult Rows() => new IgesSample()
        .Add(Point).Add("308,0,3Hpin,1,1;").Add("408,3,0.,1.,0.;", label: "left").Add(QuarterTurnAndLift).Add("408,3,0.,2.,0.;", matrix: 7)
        .Add(Point).Add("308,1,3Hrow,3,5,11,9;").Add(Point).Add("408,13,0.,0.,1.,10.;").Add("408,13,7.,0.,0.;", matrix: 7).Read();

    [Fact]
    public void Subfigures_keep_their_tree_and_share_their_parts()
    {
        ReadResult read = Rows();
        Assert.Equal("row[2](left:pin[1] pin[3]) row[5](left:pin[4] pin[6])", Outline(read.Model.Assembly));
        Assert.Equal(2, AssemblyTree.Flatten(read.Model.Assembly).Select(node => node.Occurrence.Part).Distinct().Count());
        Assert.Equal([0, 2, 1, 3, 5, 4, 6], AssemblyTree.OccurrenceOfEachEntity(read.Model));
        Assert.Empty(read.Diagnostics);
        AssertPlaced(read.Model, new(1, 0, 0));
    }

    [Fact]
    public void A_model_without_instances_has_no_tree() => Assert.Empty(new IgesSample().Add(Point).Read().Model.Assembly);

    [Fact]
    public void An_array_of_an_instance_makes_one_occurrence_for_each_copy()
    {
        CadModel model = new IgesSample().Add(Point).Add("308,0,3Hpin,1,1;").Add("408,3,0.,1.,0.,2.;")
            .Add("412,5,1.,0.,0.,0.,3,1,10.,0.,0.,0,0;").Read().Model;
        Assert.Equal("pin[0] pin[1] pin[2]", Outline(model.Assembly));
        AssertPlaced(model, new(1, 0, 0));
    }

    [Fact]
    public void A_solid_assembly_is_a_part_that_holds_its_items()
    {
        BrepSample file = new();
        int cube = file.Add($"186,{file.Shell(file.Cube(1))},1,0", label: "cube");
        int lift = file.Add($"124,1,0,0,0,0,1,0,0,0,0,1,5"), instance = file.Add($"430,{cube}", matrix: lift, label: "upper");
        int pair = file.Add($"184,2,{cube},{instance},0,{lift}", label: "pair");
        file.Add($"430,{pair}", matrix: lift, label: "only");
        CadModel model = file.Read().Model;
        Assert.Equal("only:pair[](cube[0,1,2,3,4,5] upper:cube[6,7,8,9,10,11])", Outline(model.Assembly));
        PartOccurrence top = model.Assembly[0];
        Assert.Equal([5, 0, 10], top.Children.Prepend(top).Select(occurrence => occurrence.Placement[2, 3]));
        Assert.Equal([5, 15], model.Solids.Select(body => body.Solid.Outer.Vertices.Min(vertex => vertex.Point.Z)));
    }

    [Fact]
    public void Blocks_keep_their_tree_without_those_that_hold_no_geometry()
    {
        string blocks = Drawing.Block("dot", "0 POINT 10 1 20 0 30 0", "10 3 20 4")
            + Drawing.Block("note", "0 TEXT 1 x")
            + Drawing.Block("pair", "0 INSERT 2 dot 70 2 44 10 50 30 0 INSERT 2 note");
        CadModel model = Drawing.Read("0 INSERT 2 pair 10 5 20 6 41 -2 0 INSERT 2 note", Drawing.Section("BLOCKS", blocks)).Model;
        Assert.Equal("pair[](dot[0] dot[1])", Outline(model.Assembly));
        AssertPlaced(model, new(1, 0, 0));
    }

    [Theory]
    [InlineData(100, 10_000)]
    [InlineData(101, 0)]
    public void A_tree_beyond_its_share_of_the_limit_is_dropped_with_a_remark(int rows, int occurrences)
    {
        byte[] file = Encoding.ASCII.GetBytes(new IgesSample().Add(Point).Add($"412,1,1.,0.,0.,0.,100,{rows},1.,1.,0.,0,0;").Text);
        ReadResult read = CadFile.Read(new MemoryStream(file), new ReadOptions { Limits = new() { MaxEntities = 20_000 } });
        Assert.Equal((100 * rows, occurrences), (read.Model.Entities.Count, read.Model.Assembly.Count));
        Assert.Equal(occurrences == 0 ? ["limit"] : [], read.Diagnostics.Select(note => note.Code));
    }

    [Fact]
    public void Placements_follow_a_change_of_unit() => AssertPlaced(Rows().Model.ConvertTo(LengthUnit.Inch), new(1 / 25.4, 0, 0));

    [Fact]
    public void The_tree_follows_entities_that_are_removed_or_multiplied()
    {
        CadModel model = Rows().Model;
        int[] copies = [0, 2, 1, 0, 0, 0, 0];
        CadModel edited = model.WithEntities(new Replacements(model.Entities.Select((entity, i) => Enumerable.Repeat(entity, copies[i]))));
        Assert.Equal("row[2](left:pin[0,1])", Outline(edited.Assembly));
    }

    [Fact]
    public void Json_keeps_the_tree()
    {
        CadModel model = Rows().Model, copy = IgesSample.Through(CadFormat.Json, model);
        Assert.Equal(Outline(model.Assembly), Outline(copy.Assembly));
        Assert.Same(copy.Assembly[0].Part, copy.Assembly[1].Part);
        AssertPlaced(copy, new(1, 0, 0));
    }

    [Theory]
    [InlineData(CadFormat.Json, 0)]
    [InlineData(CadFormat.Iges, 1)]
    [InlineData(CadFormat.Dxf, 1)]
    public void A_write_that_flattens_the_tree_says_so(CadFormat format, int remarks)
    {
        ConversionReport report = CadFile.Write(Rows().Model, new MemoryStream(), format);
        Assert.Equal(remarks, report.Diagnostics.Count(note => note.Severity == Severity.Info && note.Message.Contains("6 occurrences")));
    }

    [Theory]
    [InlineData("""{"part": 1}""", "has 1; expected the index of a part, below 1")]
    [InlineData("""{"part": 0, "parent": 0}""", "expected the index of an earlier occurrence, below 0")]
    [InlineData("""{"part": 0, "entities": [2]}""", "has 2; expected the index of an entity, below 2")]
    [InlineData("""{"part": 0, "entities": [-1]}""", "has -1; expected the index of an entity")]
    [InlineData("""{"part": 0, "entities": [1]}, {"part": 0, "entities": [1]}""", "an entity that is not yet in an occurrence")]
    [InlineData("""{"part": 0, "placement": [1, 0, 0]}""", "expected a placement of 12 numbers")]
    [InlineData("""{"entities": [0]}""", "the member \"part\"")]
    public void A_fault_in_a_json_tree_is_named_and_costs_the_tree_alone(string occurrences, string expected)
    {
        ReadResult read = ReadJson(occurrences);
        Assert.Contains(expected, Assert.Single(read.Diagnostics, note => note.Severity == Severity.Error).Message);
        Assert.Equal((2, 0), (read.Model.Entities.Count, read.Model.Assembly.Count));
    }

    [Fact]
    public void A_json_tree_passes_over_a_broken_entity()
    {
        ReadResult read = ReadJson("""{"part": 0, "entities": [0]}, {"part": 0, "entities": [1]}""", firstPoint: "[]");
        Assert.Equal("pin[0]", Outline(read.Model.Assembly));
    }

    [Fact]
    public void A_json_tree_is_held_to_the_limits()
    {
        const string Chain = """{"part": 0}, {"part": 0, "parent": 0}, {"part": 0, "parent": 1, "entities": [0]}""";
        Assert.Equal("pin[](pin[](pin[0]))", Outline(ReadJson(Chain).Model.Assembly));
        Assert.Contains("entities=N", Assert.Throws<CadFileException>(() => ReadJson(Chain, limits: new() { MaxEntities = 2 })).Message);

        string deep = """{"part": 0}""" + string.Concat(Enumerable.Range(0, 10).Select(i => $$""", {"part": 0, "parent": {{i}}}"""));
        CadFileException tooDeep = Assert.Throws<CadFileException>(() => ReadJson(deep, limits: new() { MaxNesting = 10 }));
        Assert.Contains("occurrence at line", tooDeep.Message);
    }

    [Fact]
    public void Sewing_gives_no_part_the_voids_of_another()
    {
        // A small cube lies within a large one. In one part it is a void, and in a part of its own it is a solid.
        FaceEntity[] faces = [.. CubeFaces(0, 3), .. CubeFaces(1, 1)];
        PartOccurrence inner = new(new PartDefinition("core"), null, Transform3.Identity, [.. Enumerable.Range(6, 6)], []);
        Assert.Single(new CadModel(LengthUnit.Millimetre, faces).Sew().Solids);
        CadModel sewn = new CadModel(LengthUnit.Millimetre, faces) { Assembly = [inner] }.Sew();
        Assert.Equal((2, "core[6,7,8,9,10,11]"), (sewn.Solids.Count, Outline(sewn.Assembly)));

        static IEnumerable<FaceEntity> CubeFaces(double corner, double side)
        {
            BrepSample file = new();
            file.Cube(side, corner);
            return file.Read().Model.Entities.Cast<FaceEntity>();
        }
    }

    private static ReadResult ReadJson(string occurrences, string firstPoint = "[0, 0]", ReadLimits limits = null)
    {
        string text = $$"""
            {"format": "cadsplines", "version": 1,
             "entities": [{"type": "point", "point": {{firstPoint}}}, {"type": "point", "point": [1, 0]}],
             "assembly": {"parts": [{"name": "pin"}], "occurrences": [{{occurrences}}] } }
            """;
        return CadFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)), new ReadOptions { Limits = limits ?? new() });
    }

    private static string Outline(IEnumerable<PartOccurrence> siblings) => string.Join(' ', siblings.Select(occurrence =>
        (occurrence.Name is null ? "" : occurrence.Name + ":")
        + $"{occurrence.Part.Name}[{string.Join(',', occurrence.EntityIndices)}]"
        + (occurrence.Children.Count == 0 ? "" : $"({Outline(occurrence.Children)})")));

    /// <summary>The placements from the root down take a point of each part to where its entities are.</summary>
    private static void AssertPlaced(CadModel model, Point3 inPart)
    {
        List<Transform3> toWorld = [];
        foreach ((PartOccurrence occurrence, int parent) in AssemblyTree.Flatten(model.Assembly))
        {
            toWorld.Add(parent < 0 ? occurrence.Placement : toWorld[parent] * occurrence.Placement);
            Point3 expected = toWorld[^1].Apply(inPart);
            Assert.All(occurrence.EntityIndices, index => Near.Equal(expected, ((PointEntity)model.Entities[index]).Point));
        }

        Assert.NotEmpty(toWorld);
    }
}
