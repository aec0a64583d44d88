using CadSplines.Topology;
using static CadSplines.Testing.SampleSolids;
using static CadSplines.Validation.Tests.SampleBodies;

namespace CadSplines.Validation.Tests;

public class NonManifoldEdgeRuleTests
{
    private const string Rule = "non-manifold-edge";

    private static readonly TrimmedSurface Fin = Parallelogram(Point3.Origin, new(10, 0, 0), new(0, -3, -3));

    [Fact]
    public void A_fin_is_found_at_the_edge_that_it_stands_on()
    {
        Finding finding = Only(Rule, Faults(Sewn([Fin, .. Cube(10)])));

        Assert.Equal("G-SH-NM", finding.PdqCode);
        Assert.Equal((0, 0), (finding.Position!.Value.Y, finding.Position!.Value.Z));
    }

    [Fact]
    public void An_inner_wall_is_one_finding_and_no_hole()
    {
        Finding finding = Only(Rule, Faults(Sewn([.. Cube(10), .. Box(new(0, 0, 10), 10, 10, 10).Without(Bottom)])));

        Assert.Equal(10, finding.Position!.Value.Z, 1e-9);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(10, 0)]
    [InlineData(10, 10)]
    public void Bodies_may_touch_at_a_face_an_edge_or_a_corner(double x, double y) =>
        Assert.Empty(Faults(Sewn([.. Cube(10), .. Box(new(x, y, 10), 10, 10, 10)])));

    [Fact]
    public void A_hole_beside_a_touching_body_is_only_a_hole() =>
        Only("free-edge", Faults(Sewn([.. Cube(10), .. Box(new(10, 0, 10), 10, 10, 10).Without(Bottom)])));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_repeated_face_is_only_a_duplicate(bool isFlipped) =>
        Only("duplicate", Faults(Sewn([.. Cube(10), isFlipped ? Cube(10)[Top].Flip() : Cube(10)[Top]])));

    [Fact]
    public void A_stated_edge_of_three_faces_is_reported_on_the_fin()
    {
        PendingFace[] faces = [.. PendingFace.Of(CubeShell(Point3.Origin, 10), 0), new(6, Fin)];
        PendingCoedge root = faces[6].Coedges.Single(IsAlongX), along = faces[..6].SelectMany(face => face.Coedges).First(IsAlongX);
        along.Edge!.Add(root, isReversed: along.IsReversed == (along.Image.Start == root.Image.Start));
        CadModel model = Stated(new Shell(ShellBuilder.Tabulate(faces)));

        Finding finding = Only(Rule, Faults(model));

        Assert.Same(model.Entities[6], finding.Entity);
        Near.Equal(new Point3(5, 0, 0), finding.Position!.Value, 1e-9);

        static bool IsAlongX(PendingCoedge coedge) => Point3.Lerp(coedge.Image.Start, coedge.Image.End, 0.5) == new Point3(5, 0, 0);
    }
}
