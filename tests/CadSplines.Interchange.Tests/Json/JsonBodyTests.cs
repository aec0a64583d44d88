using System.Text;
using CadSplines.Topology;

namespace CadSplines.Interchange.Tests.Json;

public class JsonBodyTests
{
    /// <summary>A point, a tetrahedron with legs of 3, 4 and 5, and a sheet of one rectangle.</summary>
    private static readonly string Stored = File.ReadAllText(TestData.PathOf("bodies-v1.json"));

    [Fact]
    public void Stored_bodies_open_whole()
    {
        ReadResult read = Read(Stored);

        Assert.Empty(read.Diagnostics);
        SolidBody wedge = Assert.Single(read.Model.Solids);
        Assert.Equal(("wedge", 4, 6), (wedge.Name, wedge.Solid.Outer.Vertices.Count, wedge.Solid.Outer.Edges.Count));
        Assert.Equal([1, 2, 3, 4], wedge.FaceIndices);
        Assert.Same(((FaceEntity)read.Model.Entities[2]).Face, wedge.Solid.Outer.Faces[1].Geometry);
        Near.Equal(10, wedge.Solid.Volume());
        Assert.Equal(4, Assert.Single(read.Model.Shells).Shell.Edges.Count(edge => edge.IsFree));
    }

    [Fact]
    public void Sewn_bodies_come_back_number_for_number()
    {
        TrimmedSurface[] faces =
        [
            .. SampleSolids.DrilledPlate(4, 1, 1),
            .. SampleSolids.Cone(new Point3(9, 0, 0), 2, 3),
            .. SampleSolids.Sphere(new Point3(0, 20, 0), 3),
            .. SampleSolids.Torus(new Point3(0, 20, 0), 1.5, 0.5),
            .. SampleSolids.Cylinder(new Point3(-9, 0, 0), 1, 2)[..2],
        ];
        CadModel model = new CadModel(LengthUnit.Inch, faces.Select(face => new FaceEntity(face))).Sew();
        ReadResult read = Read(Write(model));

        Assert.Empty(read.Diagnostics);
        Assert.Equal([0, 0, 1], read.Model.Solids.Select(body => body.Solid.Voids.Count));
        Assert.Single(read.Model.Shells);
        Assert.Equal(Numbers(model), Numbers(read.Model));
    }

    [Fact]
    public void What_a_face_has_is_not_written_again()
    {
        string bodies = Write(Read(Stored).Model).Split("\"bodies\"")[1];
        string solid = bodies.Split("\"sheet\"")[0];

        Assert.DoesNotContain("\"degree\"", solid);
        Assert.Equal(Numbers(Read(Stored).Model), Numbers(Read(Write(Read(Stored).Model)).Model));
    }

    [Fact]
    public void A_skipped_entity_shifts_no_index()
    {
        ReadResult read = Read(Edited("[9.0, 9.0, 9.0]", "[9.0]"));

        Assert.Equal([0, 1, 2, 3], Assert.Single(read.Model.Solids).FaceIndices);
        Near.Equal(10, read.Model.Solids[0].Solid.Volume());
    }

    [Theory]
    [InlineData("\"entity\": 2", "\"entity\": 6", "Line 28 has 6; expected an index, from 0, into the 6 entities")]
    [InlineData("\"entity\": 2", "\"entity\": 0", "an entity that is a face")]
    [InlineData("\"entity\": 2", "\"entity\": 1", "a face that no shell has used before")]
    [InlineData("\"start\": 2, \"end\": 3}", "\"start\": 2, \"end\": -1}", "into the 4 vertices")]
    [InlineData("\"start\": 2, \"end\": 3}", "\"start\": 1, \"end\": 3}", "coedge 1 of its loop to run from vertex 1 to 3")]
    [InlineData("\"edge\": 5, \"trim\": 1", "\"edge\": 6, \"trim\": 1", "into the 6 edges")]
    [InlineData("\"edge\": 5, \"trim\": 1", "\"trim\": 1", "since it has no edge")]
    [InlineData("\"edge\": 5, \"trim\": 1", "\"edge\": 5, \"trim\": 0", "a trim that has not been used before")]
    [InlineData("\"edge\": 5, \"trim\": 1", "\"edge\": 5, \"uv\": {\"degree\": 1, \"points\": [[1, 0], [0, 2]]}", "where the next starts")]
    [InlineData("\"edge\": 5, \"trim\": 1", "\"edge\": 5, \"uv\": {\"degree\": 1, \"points\": [[1, 0], [1, 1], [0, 1]]}", "enclose")]
    [InlineData("\"edge\": 5, \"trim\": 1", "\"edge\": 5, \"uv\": {\"degree\": 2, \"points\": [[1, 0], [0, 1]]}", "control points")]
    [InlineData("\"face\": 0, \"trim\": 2", "\"face\": 1, \"trim\": 2", "a trim that has a curve in space")]
    [InlineData("\"start\": 3, \"end\": 1}]", "\"start\": 3, \"end\": 1}, {\"start\": 0, \"end\": 0}]", "an edge that is used")]
    [InlineData("[0.0, 0.0, 5.0]],\n          \"edges\"", "[0.0, 0.0, 1e200]],\n          \"edges\"", "at most 1e100")]
    [InlineData("\"type\": \"solid\"", "\"type\": \"lump\"", "\"solid\" or \"sheet\"")]
    public void A_broken_body_costs_its_topology_alone(string sound, string broken, string words)
    {
        ReadResult read = Read(Edited(sound, broken));

        Diagnostic error = Assert.Single(read.Diagnostics);
        Assert.Equal((Severity.Error, "body 0 at line 17"), (error.Severity, error.Origin.ToString()));
        Assert.Contains(words, error.Message);
        Assert.Equal((6, 0, 1), (read.Model.Entities.Count, read.Model.Solids.Count, read.Model.Shells.Count));
        Assert.True(read.Report.LostGeometry);
    }

    [Fact]
    public void A_solid_must_be_closed_and_have_all_its_faces()
    {
        ReadResult open = Read(Edited("\"type\": \"sheet\"", "\"type\": \"solid\""));
        ReadResult lacking = Read(Edited("\"degreeU\": 1", "\"degreeU\": 7"));

        Assert.Contains("since a solid is closed", Assert.Single(open.Diagnostics).Message);
        Assert.Contains("an entity that could be read", lacking.Diagnostics[^1].Message);
        Assert.Equal([4], Assert.Single(lacking.Model.Shells).FaceIndices);
    }

    [Fact]
    public void The_vertices_and_curves_of_bodies_count_towards_the_limits()
    {
        const int PointsOfEntities = (5 * 4) + (12 * 2) + (3 * 2);
        ReadOptions options = new() { Limits = new() { MaxTotalPoints = PointsOfEntities + 10 } };

        CadFileException refusal = Assert.Throws<CadFileException>(() => Read(Stored, options));
        Assert.Contains("body 1", refusal.Message);
    }

    private static string Edited(string sound, string broken)
    {
        string text = Stored.ReplaceLineEndings("\n");
        int at = text.IndexOf(sound, StringComparison.Ordinal);
        return text[..at] + broken + text[(at + sound.Length)..];
    }

    /// <summary>Every index, flag and coordinate of a model's topology.</summary>
    private static List<object> Numbers(CadModel model)
    {
        List<object> numbers = [.. model.Bodies.SelectMany(body => body.FaceIndices)];
        foreach (Shell shell in model.Bodies.SelectMany(body => body.Shells))
        {
            List<Edge> edges = [.. shell.Edges];
            numbers.AddRange(shell.Vertices.Select(object (vertex) => vertex.Point));
            numbers.AddRange(edges.SelectMany(edge => Of(edge.Curve).Append((edge.Start.Point, edge.End.Point))));
            IEnumerable<Coedge> coedges = shell.Faces.SelectMany(face => face.Loops).SelectMany(loop => loop);
            numbers.AddRange(coedges.SelectMany(use => Of(use.Pcurve).Append((use.Start.Point, edges.IndexOf(use.Edge), use.IsReversed))));
        }

        return numbers;

        static object[] Of(NurbsCurve curve) => [.. curve.Knots, .. curve.ControlPoints, .. curve.Weights];
    }

    private static ReadResult Read(string text, ReadOptions options = null) =>
        CadFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)), options);

    private static string Write(CadModel model)
    {
        using MemoryStream stream = new();
        CadFile.Write(model, stream, CadFormat.Json);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
