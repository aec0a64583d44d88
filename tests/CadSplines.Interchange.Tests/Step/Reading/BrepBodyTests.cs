using static CadSplines.Interchange.Tests.Step.BrepSample;

namespace CadSplines.Interchange.Tests.Step;

/// <summary>The kinds of body, and what a fault in one costs.</summary>
public class BrepBodyTests
{
    private const int Missing = 999_999;

    private readonly BrepSample _file = new();

    [Theory]
    [InlineData("FACE('',(#{0}))", false)]
    [InlineData("FACE_SURFACE('',(#{0}),$,.T.)", true)]
    public void Polygons_are_joined_by_their_corners_and_need_no_plane(string face, bool repeatsFirstCorner)
    {
        int[] faces = [.. SidesOfBox(Point3.Origin, new Point3(1, 2, 3)).Select(Facet)];
        ReadResult read = _file.Read(_file.Add($"FACETED_BREP('',#{_file.Shell(faces)})"));
        Assert.Equal(12, SolidAssert.IsSound(read, 6).Outer.Edges.Count);

        int Facet(Point3[] corners)
        {
            int bound = _file.Bound(_file.PolyLoop(repeatsFirstCorner ? [.. corners, corners[0]] : corners), "FACE_OUTER_BOUND");
            return _file.Add(System.Runtime.CompilerServices.FormattableStringFactory.Create(face, bound));
        }
    }

    [Fact]
    public void A_polygon_that_is_not_in_its_stated_plane_gets_its_own()
    {
        int plane = _file.Plane(Point3.Origin, -Vec3.UnitZ);
        int[] faces = [.. SidesOfBox(Point3.Origin, new Point3(1, 2, 3)).Select(side => _file.Face(plane, true, _file.PolyLoop(side)))];
        ReadResult read = _file.Read(_file.Add($"FACETED_BREP('',#{_file.Shell(faces)})"));
        SolidAssert.HasVolume(read, 6);
        Assert.Equal(5, read.Diagnostics.Count(diagnostic => diagnostic.Code == "trim"));
    }

    [Fact]
    public void A_shell_that_is_not_connected_gives_a_solid_for_each_lump_and_voids_for_what_lies_in_them()
    {
        ReadResult read = _file.Read(_file.Solid([.. _file.Cube(1, 2), .. _file.Cube(5, 7), .. _file.Cube(0, 3)]));
        Assert.Equal([(8, 0), (26, 1)], read.Model.Solids.Select(body => (Math.Round(body.Solid.Volume(), 6), body.Solid.Voids.Count)));
        Assert.All(read.Model.Solids, body => Assert.Equal(0, body.Solid.Measure().FlippedFaces));
    }

    [Fact]
    public void A_faceted_solid_with_voids_is_a_complex_instance()
    {
        int cavity = _file.Add($"ORIENTED_CLOSED_SHELL('',*,#{_file.Shell(_file.Cube(1, 2))},.F.)");
        string parts = $"BREP_WITH_VOIDS((#{cavity}))FACETED_BREP()MANIFOLD_SOLID_BREP(#{_file.Shell(_file.Cube(0, 3))})";
        ReadResult read = _file.Read(_file.Add($"({parts}REPRESENTATION_ITEM('hollow')SOLID_MODEL())"));
        SolidAssert.IsSound(read, 26);
        Assert.Equal("hollow", read.Model.Solids[0].Name);
    }

    [Theory]
    [InlineData("SHELL_BASED_SURFACE_MODEL", "OPEN_SHELL")]
    [InlineData("SHELL_BASED_SURFACE_MODEL", "CLOSED_SHELL")]
    [InlineData("FACE_BASED_SURFACE_MODEL", "CONNECTED_FACE_SET")]
    public void Every_shell_of_a_surface_model_is_kept_beside_a_solid(string typeOfModel, string typeOfSheet)
    {
        int tray = _file.Add($"{typeOfSheet}('tray',{List(_file.Cube(2, 4).Skip(1))})");
        int model = _file.Add($"{typeOfModel}('skin',{List(tray, _file.Shell(_file.Cube(5, 8)))})");
        ReadResult read = _file.Read(_file.Solid(_file.Cube(0, 1)), model);
        SolidAssert.IsSound(read, 1);
        Assert.Equal([("tray", false), ("skin", true)], read.Model.Shells.Select(body => (body.Name, body.Shell.IsClosed)));
        Near.Equal(6 + 20 + 54, ModelSummary.Of(read.Model).Area, 1e-9);
    }

    [Fact]
    public void A_subface_lies_on_the_surface_of_its_parent_and_a_subedge_on_its_curve()
    {
        int rim = _file.Ring(2, 0);
        (Point3 start, Point3 end) = (new(2, 0, 0), new(-2, 0, 0));
        int arc = _file.Add($"SUBEDGE('',#{_file.Vertex(start)},#{_file.Vertex(end)},#{rim})");
        int bound = _file.Bound(_file.Loop(arc, _file.Line(end, start)));
        ReadResult read = _file.Read(_file.Add($"SUBFACE('half',(#{bound}),#{_file.Disc(rim, 0, facesUp: true)})"));
        Assert.Equal("half", Assert.Single(read.Model.Entities).Name);
        Near.Equal(2 * Math.PI, ModelSummary.Of(read.Model).Area, 1e-6);
    }

    [Fact]
    public void An_edge_that_lies_off_its_faces_joins_them_and_is_what_an_iges_receiver_is_told_to_prefer()
    {
        (Point3 start, Point3 end) = (Point3.Origin, new(2, 0, 0));
        string points = List(_file.Point(start), _file.Point(new Point3(1, -0.004, -0.004)), _file.Point(end));
        _file.ReplaceLine(start, end, _file.Edge(start, end, _file.Add($"BEZIER_CURVE('',2,{points},.UNSPECIFIED.,.F.,.F.)")));
        CadModel model = _file.Read(_file.Solid(_file.Cube(0, 2))).Model;
        Near.Equal(8, Assert.Single(model.Solids).Solid.Volume(), 1e-2);

        MemoryStream iges = new();
        CadFile.Write(model, iges, CadFormat.Iges);
        string[] lines = System.Text.Encoding.ASCII.GetString(iges.ToArray()).Split('\n');
        IEnumerable<char> preferences =
            lines.Where(line => line.StartsWith("142,", StringComparison.Ordinal)).Select(line => line.Split(';')[0][^1]);
        Assert.Equal("111122", string.Concat(preferences.Order()));
    }

    [Fact]
    public void A_face_that_is_listed_twice_is_there_once()
    {
        int[] faces = _file.Cube(0, 2);
        SolidAssert.IsSound(_file.Read(_file.Solid([.. faces, faces[2]])), 8);
    }

    [Fact]
    public void A_broken_face_costs_that_face_and_its_solid_says_where_it_is_open()
    {
        Point3[][] sides = SidesOfBox(Point3.Origin, new Point3(1, 1, 1));
        int[] edges = _file.Lines(sides[0]);
        int broken = _file.Face(Missing, true, _file.Loop(edges));
        ReadResult read = _file.Read(_file.Solid([broken, .. sides.Skip(1).Select(_file.Polygon)]));
        Assert.Equal(5, Assert.Single(read.Model.Shells).Shell.Faces.Count);
        Diagnostic error = Assert.Single(read.Diagnostics, diagnostic => diagnostic.Severity == Severity.Error);
        Assert.Equal(broken, error.Origin!.InstanceNumber);
        Assert.Contains($"#{Missing}", error.Message);
        Assert.Contains($"edge #{edges[0]}", Assert.Single(read.Diagnostics, diagnostic => diagnostic.Code == "topology").Message);
    }

    [Fact]
    public void A_broken_curve_between_two_planes_costs_nothing()
    {
        (Point3 start, Point3 end) = (Point3.Origin, new(2, 0, 0));
        _file.ReplaceLine(start, end, _file.Edge(start, end, Missing));
        ReadResult read = _file.Read(_file.Solid(_file.Cube(0, 2)));
        SolidAssert.HasVolume(read, 8);
        Assert.Equal(2, read.Diagnostics.Count(diagnostic => diagnostic is { Severity: Severity.Warning, Code: "trim" }));
    }

    [Fact]
    public void Any_other_broken_curve_costs_its_two_faces()
    {
        Point3 vertex = new(1, 0, 2);
        (int bottom, int top) = (_file.Ring(1, 0), _file.Edge(vertex, vertex, Missing));
        int wall = _file.Face(_file.Surface("CYLINDRICAL_SURFACE", "1."), true, _file.Loop(bottom), _file.Loop(-top));
        ReadResult read = _file.Read(_file.Solid(wall, _file.Disc(bottom, 0, facesUp: false), _file.Disc(top, 2, facesUp: true)));
        Near.Equal(Math.PI, ModelSummary.Of(read.Model).Area, 1e-6);
        Assert.Equal(2, read.Diagnostics.Count(diagnostic => diagnostic.Severity == Severity.Error));
    }

    [Theory]
    [InlineData("MANIFOLD_SOLID_BREP('',$)")]
    [InlineData("MANIFOLD_SOLID_BREP('',#{0})")]
    [InlineData("SHELL_BASED_SURFACE_MODEL('',())")]
    [InlineData("OPEN_SHELL('',())")]
    [InlineData("ORIENTED_CLOSED_SHELL('',*,#{0},.F.)")]
    [InlineData("ORIENTED_FACE('',*,#{0},.F.)")]
    [InlineData("SUBFACE('',(),#{0})")]
    [InlineData("FACE('',())")]
    public void An_item_that_is_empty_or_holds_itself_is_an_error_that_costs_no_other(string item)
    {
        int solid = _file.Solid(_file.Cube(0, 1));
        ReadResult read = _file.Read(_file.Add(System.Runtime.CompilerServices.FormattableStringFactory.Create(item, solid + 1)), solid);
        SolidAssert.HasVolume(read, 1);
        Diagnostic error = Assert.Single(read.Diagnostics, diagnostic => diagnostic.Severity == Severity.Error);
        Assert.Equal(solid + 1, error.Origin!.InstanceNumber);
    }
}
