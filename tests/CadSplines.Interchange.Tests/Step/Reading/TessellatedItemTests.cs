namespace CadSplines.Interchange.Tests.Step;

/// <summary>AP242's meshes, on a tetrahedron of volume 1.</summary>
public class TessellatedItemTests
{
    private readonly StepText _text = new();
    private readonly string _corners;

    public TessellatedItemTests() =>
        _corners = _text.Add("COORDINATES_LIST('',5,((0.,0.,0.),(1.,0.,0.),(0.,2.,0.),(0.,0.,3.),(0.,0.,0.)))");

    [Theory]
    [InlineData("(),((1,3,2,4)),((1,2,4,3))")]
    [InlineData("(4,3,2,5),((4,2,3,1),(1,1,2)),((4,3,1,2))")]
    public void StripsAndFansMakeAClosedMeshOnSharedVertices(string indices)
    {
        string face = _text.Add($"COMPLEX_TRIANGULATED_FACE('',{_corners},4,(),$,{indices})");
        TriangleMesh mesh = _text.Only<MeshEntity>(Solid(face)).Mesh;
        Assert.Equal((4, 4), (mesh.Vertices.Length, mesh.Triangles.Length));
        Near.Equal(1, Volume(mesh));
    }

    [Fact]
    public void ASolidThatIsInsideOutIsTurnedRound()
    {
        ReadResult result = _text.Read(Solid(Face("(1,2,3),(2,4,3)"), Face("(1,4,2),(1,3,4)")));
        Near.Equal(1, Volume(Assert.IsType<MeshEntity>(Assert.Single(result.Model.Entities)).Mesh));
        Assert.Single(result.Report.Diagnostics, each => each.Code == "topology");
    }

    [Theory]
    [InlineData("(1,3,2),(1,2,4),(2,3,4)")]
    [InlineData("(1,3,2),(1,2,4),(1,4,3),(2,4,3)")]
    public void ASolidWithAMissingOrReversedTriangleIsNamedAndNotTurned(string triangles)
    {
        ReadResult result = _text.Read(Solid(Face(triangles)));
        Assert.Equal(new Triangle(0, 1, 2), Assert.IsType<MeshEntity>(Assert.Single(result.Model.Entities)).Mesh.Triangles[0]);
        Assert.Contains("enclose no volume", Assert.Single(result.Report.Diagnostics).Message);
    }

    [Fact]
    public void ABadIndexCostsItsFace()
    {
        string solid = Solid(Face("(1,3,2)"), Face("(1,2,4),(1,2,6)"));
        Assert.Equal("reference", _text.Fault(solid));
        Assert.Equal(1, Assert.IsType<MeshEntity>(Assert.Single(_text.Read(solid).Model.Entities)).Mesh.Triangles.Length);
    }

    [Fact]
    public void OnlyFacesThatLookDifferentAreSplit()
    {
        string[] faces = [Face("(1,3,2)"), Face("(2,3,4)"), Face("(1,2,4),(1,4,3)")];
        _text.Add($"PRESENTATION_LAYER_ASSIGNMENT('base','',({faces[0]}))");
        IEnumerable<MeshEntity> meshes = _text.Read(Solid(faces)).Model.Entities.Cast<MeshEntity>();
        Assert.Equal([(true, 1), (false, 3)], meshes.Select(entity => (entity.Layer == "base", entity.Mesh.Triangles.Length)));
    }

    [Fact]
    public void ACurveSetGivesPolylines() =>
        Near.Equal(1 + Math.Sqrt(5), _text.Curve(_text.Add($"TESSELLATED_CURVE_SET('',{_corners},((1,2,3)))")).Length(), 1e-8);

    private static double Volume(TriangleMesh mesh)
    {
        Vec3[] places = [.. mesh.Vertices.ToArray().Select(vertex => vertex - new Point3(5, 7, 11))];
        return mesh.Triangles.ToArray().Sum(each => places[each.A].Dot(places[each.B].Cross(places[each.C]))) / 6;
    }

    private string Face(string triangles) => _text.Add($"TRIANGULATED_FACE('',{_corners},5,(),$,(),({triangles}))");

    private string Solid(params string[] faces) => _text.Add($"TESSELLATED_SOLID('',{StepText.List(faces)},$)");
}
