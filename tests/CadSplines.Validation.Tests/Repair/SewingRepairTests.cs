using CadSplines.Topology;
using static CadSplines.Testing.SampleSolids;
using static CadSplines.Validation.Tests.SampleBodies;

namespace CadSplines.Validation.Tests.Repair;

public class SewingRepairTests
{
    [Fact]
    public void Loose_faces_become_a_solid_and_no_surface_moves()
    {
        RepairResult result = Repair(SampleFaces.Model(DrilledPlate(20, 4, 2)));

        Assert.Contains("7 faces that are sewn into a solid", Assert.Single(result.Changes, change => change.Kind == "sewn").Message);
        Assert.Equal(0, result.MaxDeviation);
        AssertVolume((400 - (4 * Math.PI)) * 4, result);
        Assert.Empty(Faults(result.Remaining));
    }

    [Theory]
    [InlineData(null, "free-edge", 0)]
    [InlineData(0.06, "face-gap", 0.05)]
    public void A_crack_is_closed_up_to_the_tolerance_and_still_reported(double? tolerance, string left, double widestGap)
    {
        RepairResult result = Repair(SampleFaces.Model(CrackedCube(0.05)), tolerance);

        Only(left, Faults(result.Remaining));
        Assert.Equal(widestGap, result.Model.Sewing!.WidestGap, 1e-6);
    }

    [Fact]
    public void A_missing_face_remains_a_finding() => Only("free-edge", Faults(Repair(SampleFaces.Model(Cube(10).Without(Top))).Remaining));

    [Fact]
    public void Faces_that_meet_nothing_are_no_change() => Assert.Empty(Repair(SampleFaces.Model(Cube(10)[..2])).Changes);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_repeated_face_goes_whatever_its_normal(bool isFlipped)
    {
        RepairResult result = Repair(SampleFaces.Model([isFlipped ? Cube(10)[Top].Flip() : Cube(10)[Top], .. Cube(10)]));

        Assert.Equal(["duplicate", "sewn"], result.Changes.Select(change => change.Kind).Order());
        Assert.Equal(6, result.Model.Entities.Count);
        AssertVolume(1000, result);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_repeated_body_goes_whatever_its_normals(bool isFlipped) =>
        AssertVolume(1000, Repair(SampleFaces.Model([.. Cube(10), .. Cube(10).Select(face => isFlipped ? face.Flip() : face)])));

    [Fact]
    public void Touching_solids_keep_their_coincident_faces()
    {
        RepairResult result = Repair(SampleFaces.Model([.. Cube(10), .. Box(new(0, 0, 10), 10, 10, 5)]));

        Assert.Equal((12, 2), (result.Model.Entities.Count, result.Model.Solids.Count));
        Assert.Empty(Repairer.Repair(result.Model).Changes);
    }

    [Fact]
    public void A_solid_below_the_tolerance_keeps_its_faces()
    {
        CadModel model = Sewn(Cube(0.001));

        Assert.Empty(Repair(model, tolerance: 0.01).Changes);
    }

    [Fact]
    public void Turned_faces_solids_and_voids_are_turned_back_and_listed()
    {
        CadModel model = Stated(CubeShell(Point3.Origin, 10).Flip(faces: 3), CubeShell(new(2, 2, 2), 3));
        RepairResult result = Repair(model);

        Assert.Equal([("flipped-face", model.Entities[3]), ("inside-out", model.Entities[6])], result.Changes.Select(Summary));
        AssertVolume(1000 - 27, result);
        Assert.Empty(Faults(result.Remaining));

        static (string, CadEntity) Summary(RepairChange change) => (change.Kind, change.Entity);
    }

    [Theory]
    [InlineData("surplus-knots")]
    [InlineData("gap")]
    public void A_solid_stays_a_solid_when_a_face_is_healed_and_is_not_turned_unasked(string kind)
    {
        TrimmedSurface top = Cube(10)[Top];
        Point3[] corners = [new(0, 0, 0), new(1, 0, 0), new(1, 1, 0), new(0, 1, 0), new(0, 1e-6, 0)];
        TrimmedSurface flawed = kind == "gap"
            ? new(top.Surface, new TrimLoop(corners.Zip(corners.Skip(1), NurbsCurve.Line)))
            : new(top.Surface.InsertKnot(SurfaceDirection.U, 0.5));
        CadModel model = Stated(Sewing.Sew([.. Cube(10).Without(Top), flawed]).Solids[0].Outer.Flip(faces: 0));

        RepairResult result = Repairer.Repair(model);

        Assert.Equal(kind, Assert.Single(result.Changes).Kind);
        SolidBody body = Assert.Single(result.Model.Solids);
        Assert.Equal("part", body.Name);
        Assert.Equal(body.Faces.Select(face => face.Geometry), body.FaceIndices.Select(i => ((FaceEntity)result.Model.Entities[i]).Face));
        Only("flipped-face", Faults(result.Remaining));
        AssertVolume(1000, Repair(model));
    }

    [Fact]
    public void Edges_that_end_near_their_vertex_are_left_to_it()
    {
        CadModel model = new StatedCube { EdgeShift = new(0, -2e-5, -2e-5) }.Read().Model;

        Assert.Contains(Repairer.Repair(model).Changes, change => change.Kind == "gap");
        Assert.Empty(Repair(model).Changes);
    }

    /// <summary>Also checks that a second repair changes nothing.</summary>
    private static RepairResult Repair(CadModel model, double? tolerance = null)
    {
        RepairOptions options = new() { Sew = true, Tolerance = tolerance };
        RepairResult result = Repairer.Repair(model, options);
        Assert.Empty(Repairer.Repair(result.Model, options).Changes);
        return result;
    }

    private static void AssertVolume(double expected, RepairResult result)
    {
        Solid solid = Assert.Single(result.Model.Solids).Solid;
        Assert.Equal(1, solid.Faces.Sum(face => FaceVolume.Rough(face.Geometry, Point3.Origin).Value) / expected, 1e-3);
    }
}
