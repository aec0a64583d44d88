namespace CadSplines.Interchange.Tests.Iges;

public class IgesSolidTests
{
    private readonly FaceSample _file = new();

    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(1, -1, 1)]
    [InlineData(0, 1, -1)]
    public void A_solid_gives_its_faces_with_normals_away_from_the_material(int agrees, int scaleZ, int outwards)
    {
        // Half a ball: the dome, and a disc whose plane points into the material.
        int rim = _file.Loop(_file.Arc(2), new(2, 0, 0));
        (int dome, int disc) = (_file.SolidFace(_file.Analytic(196, "2"), rim), _file.SolidFace(_file.Analytic(190), rim));
        int shell = _file.Add($"514,2,{dome},1,{disc},0", form: 1);
        _file.Add($"186,{shell},{agrees},0", matrix: _file.Add($"124,1,0,0,0,0,1,0,0,0,0,{scaleZ},0"));
        ReadResult read = _file.Read();
        Near.Equal(12 * Math.PI, ModelSummary.Of(read.Model).Area, 1e-5);
        Assert.True(Assert.Single(read.Model.Solids).Solid.Outer.IsOriented);
        Point3 inside = new(0.3, 0.2, scaleZ);
        Assert.All(read.Model.Entities.Cast<FaceEntity>(), entity =>
        {
            SurfacePoint foot = entity.Face.ClosestPoint(inside);
            Near.Equal(outwards * (foot.Point - inside).Normalized(), entity.Surface.NormalAt(foot.U, foot.V), 1e-6);
        });
    }

    [Fact]
    public void A_face_names_itself_then_its_solid_then_the_instance()
    {
        (int dome, int disc, int solid) = HalfBall();
        int[] instances = [_file.Add($"430,{solid}"), _file.Add($"430,{solid}")];
        EntityOrigin[] origins = [.. _file.Read().Model.Entities.Select(entity => entity.Origin!)];
        Assert.Equal([dome, disc, dome, disc], origins.Select(origin => origin.DirectoryNumber));
        Assert.All(origins, origin => Assert.Equal(("510 face", solid), (origin.Kind, origin.Parent!.DirectoryNumber)));
        Assert.Equal(instances, origins.Select(origin => origin.Solid!).Distinct().Select(each => each.Parent!.DirectoryNumber!.Value));
    }

    [Theory]
    [InlineData(CadFormat.Iges, Fidelity.Exact)]
    [InlineData(CadFormat.Json, Fidelity.Exact)]
    [InlineData(CadFormat.Dxf, Fidelity.Approximated)]
    public void A_solid_counts_once_in_a_conversion(CadFormat format, Fidelity fidelity)
    {
        HalfBall();
        ReadResult read = _file.Read();
        ConversionReport written = CadFile.Write(read.Model, new MemoryStream(), format);
        Assert.Equal(fidelity, Assert.Single(written.Outcomes).Fidelity);
        Assert.Equal("186 solid", Assert.Single(read.Report.Then(written).Outcomes).Origin.Kind);
    }

    [Fact]
    public void A_face_is_converted_within_what_reading_its_solid_left_of_the_tolerance()
    {
        HalfBall();
        CadModel read = _file.Read().Model;
        Dictionary<EntityOrigin, double> spent = new() { [read.Entities[0].Origin!.Parent!] = 0.09 };
        CadModel model = new(read.Unit, read.Entities) { Approximations = spent };
        WriteOptions options = new() { Tolerance = 0.1, Curves = CurveOutput.Polylines };
        ConversionReport written = CadFile.Write(model, new MemoryStream(), CadFormat.Dxf, options);
        Assert.InRange(written.MaxDeviation, 1e-4, 0.01);
    }

    [Fact]
    public void Two_circles_without_a_seam_bound_a_band()
    {
        int bottom = _file.Loop(_file.Arc(2, 1), new(0, 2, 1)), top = _file.Loop(_file.Arc(2, 4), new(2, 0, 4), forwards: false);
        _file.SolidFace(_file.Analytic(192, "2"), bottom, top);
        Near.Equal(12 * Math.PI, _file.Face().Area(), 1e-5);
    }

    [Fact]
    public void One_circle_bounds_a_cone_up_to_its_apex()
    {
        _file.SolidFace(_file.Analytic(194, "1,45"), _file.Loop(_file.Arc(3, 2), new(3, 0, 2), forwards: false));
        Near.Equal(9 * Math.Sqrt(2) * Math.PI, _file.Face().Area(), 1e-5);
    }

    [Fact]
    public void Edges_end_at_their_vertices()
    {
        int vertices = _file.Add($"502,2,0,-2,0,0,2,0", form: 1), circle = _file.Arc(2), chord = _file.Line(new(0, -9, 0), new(0, 9, 0));
        int edges = _file.Add($"504,2,{circle},{vertices},1,{vertices},2,{chord},{vertices},1,{vertices},2", form: 1);
        _file.SolidFace(_file.Analytic(190), _file.Add($"508,2,0,{edges},1,1,0,0,{edges},2,0,0", form: 1));
        Near.Equal(2 * Math.PI, _file.Face().Area(), 1e-7);
        Near.Equal(new Point3(1, 0, 0), _file.Face().Bounds().Centre, 1e-7);
    }

    [Fact]
    public void A_broken_face_costs_itself_alone()
    {
        int rim = _file.Loop(_file.Arc(2), new(2, 0, 0)), broken = _file.SolidFace(_file.Analytic(196, "0"), rim);
        _file.Add($"514,2,{broken},1,{_file.SolidFace(_file.Analytic(190), rim)},1", form: 2);
        ReadResult read = _file.Read();
        Near.Equal(4 * Math.PI, FaceSample.OnlyFace(read).Face.Area(), 1e-7);
        Assert.Equal(broken, Assert.Single(read.Diagnostics).Origin!.DirectoryNumber);
        Assert.True(read.Report.LostGeometry);
    }

    private (int Dome, int Disc, int Solid) HalfBall()
    {
        int rim = _file.Loop(_file.Arc(2), new(2, 0, 0));
        (int dome, int disc) = (_file.SolidFace(_file.Analytic(196, "2"), rim), _file.SolidFace(_file.Analytic(190), rim));
        int shell = _file.Add($"514,2,{dome},1,{disc},0", form: 1);
        return (dome, disc, _file.Add($"186,{shell},1,0"));
    }
}
