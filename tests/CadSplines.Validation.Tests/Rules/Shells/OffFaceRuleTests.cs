using CadSplines.Topology;
using static CadSplines.Validation.Tests.SampleBodies;

namespace CadSplines.Validation.Tests;

public class OffFaceRuleTests
{
    [Fact]
    public void A_sound_file_has_no_finding() => Assert.Empty(Validator.Validate(new StatedCube().Read()).Findings);

    [Fact]
    public void A_vertex_off_its_faces_is_one_finding()
    {
        ReadResult read = new StatedCube { VertexShift = new(-0.02, -0.02, -0.01) }.Read();
        Finding finding = Only("vertex-off-face", Faults(Validator.Validate(read)));

        Assert.Equal("G-FA-VG", finding.PdqCode);
        Assert.Equal(0.03, finding.Value!.Value, 1e-9);
        Assert.Equal(new Point3(-0.02, -0.02, -0.01), finding.Position);
        Assert.Empty(Faults(Validator.Validate(read, new() { Tolerance = 0.04 })));
    }

    [Fact]
    public void A_vertex_within_the_stated_resolution_passes_unless_the_tolerance_is_finer()
    {
        ShellTables tables = CubeShell(Point3.Origin, 10).Tables;
        Point3 raised = tables.Vertices[0] + new Vec3(0, 0, 0.004);
        CadModel moved = Stated(new Shell(tables with { Vertices = [raised, .. tables.Vertices[1..]] }));
        CadModel coarse = new(moved.Unit, moved.Entities) { Bodies = moved.Bodies, Resolution = 0.005 };

        Only("vertex-off-face", Faults(moved));
        Assert.Empty(Faults(coarse));
        Only("vertex-off-face", Faults(coarse, new() { Tolerance = 0.001 }));
    }

    [Fact]
    public void An_edge_off_its_faces_in_a_file_is_reported_once_for_each()
    {
        ValidationReport report = Validator.Validate(new StatedCube { EdgeShift = new(0, -0.01, -0.01) }.Read());

        Assert.Equal(2, report.Findings.Count(finding => finding.PdqCode == "G-FA-EG" && finding.Value is > 0.009 and < 0.015));
    }

    [Fact]
    public void An_edge_is_measured_even_if_its_faces_have_no_curves_in_space()
    {
        ShellTables tables = CubeShell(Point3.Origin, 10).Tables;
        (Point3 start, Point3 end) = (tables.Vertices[tables.Edges[0].Start], tables.Vertices[tables.Edges[0].End]);
        Vec3 bulge = 0.2 * (end - start).AnyPerpendicular();
        EdgeRow bent = tables.Edges[0] with { Curve = NurbsCurve.Bezier([start, Point3.Lerp(start, end, 0.5) + bulge, end]) };

        Finding[] findings = Faults(Stated(new Shell(tables with { Edges = [bent, .. tables.Edges[1..]] })));

        Assert.Equal(["edge-mismatch", "edge-mismatch"], findings.Select(finding => finding.Rule));
        Assert.All(findings, finding => Assert.Equal(bulge.Length / 2, finding.Value!.Value, 1e-6));
    }
}
