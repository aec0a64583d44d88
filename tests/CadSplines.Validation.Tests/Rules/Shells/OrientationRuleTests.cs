using CadSplines.Topology;
using static CadSplines.Validation.Tests.SampleBodies;

namespace CadSplines.Validation.Tests;

public class OrientationRuleTests
{
    private static readonly Shell Outer = CubeShell(Point3.Origin, 10);

    [Fact]
    public void A_sound_solid_with_a_void_has_no_finding() => Assert.Empty(Faults(Stated(Outer, CubeShell(new(2, 2, 2), 3).Flip())));

    [Theory]
    [InlineData(0)]
    [InlineData(1, 4)]
    [InlineData(0, 2, 4)]
    [InlineData(1, 3, 5)]
    public void The_faces_that_are_turned_are_named(params int[] flipped)
    {
        CadModel model = Stated(Outer.Flip(flipped));
        Finding[] findings = Faults(model);

        Assert.All(findings, finding => Assert.Equal(("flipped-face", "G-SH-IT"), (finding.Rule, finding.PdqCode)));
        Assert.Equal(flipped.Select(face => model.Entities[face]), findings.Select(finding => finding.Entity));
    }

    [Fact]
    public void A_wrong_flag_in_a_file_is_found_in_the_middle_of_its_face()
    {
        Finding finding = Only("flipped-face", Faults(Validator.Validate(new StatedCube { Flipped = [1] }.Read())));

        Near.Equal(new Point3(5, 5, 10), finding.Position!.Value, 1e-9);
    }

    [Fact]
    public void An_open_sheet_may_point_to_either_side_but_not_to_both()
    {
        Shell channel = Sewing.Sew(SampleSolids.Cube(10)[..3]).Shells[0];

        Assert.Empty(Faults(Stated(channel.Flip())));
        Only("flipped-face", Faults(Stated(channel.Flip(faces: 2))));
    }

    [Fact]
    public void A_band_with_half_a_twist_has_one_side()
    {
        TrimmedSurface[] band = [.. Enumerable.Range(0, 8).Select(i => new TrimmedSurface(NurbsSurface.Ruled(Rung(i), Rung(i + 1))))];

        PendingFace[] faces = PendingFace.Of(Sewing.Sew(band).Shells[0], 0);
        PendingCoedge[] ends = [.. faces.SelectMany(face => face.Coedges).Where(coedge => coedge.IsFree && IsRung(coedge.Image))];
        PendingEdge joint = new(null);
        Array.ForEach(ends, end => joint.Add(end, isReversed: false));

        Assert.Contains("only one side", Only("flipped-face", Faults(Stated(new Shell(ShellBuilder.Tabulate(faces))))).Message);

        static bool IsRung(TrimImage image) => image.Start.DistanceTo(image.End) < 3;

        static NurbsCurve Rung(int i)
        {
            double angle = i * Math.PI / 4;
            Vec3 radial = new(Math.Cos(angle), Math.Sin(angle), 0);
            Vec3 half = (Math.Cos(angle / 2) * radial) + (Math.Sin(angle / 2) * Vec3.UnitZ);
            return NurbsCurve.Line(Point3.Origin + (10 * radial) - half, Point3.Origin + (10 * radial) + half);
        }
    }

    [Theory]
    [InlineData(1e-3, 0)]
    [InlineData(1, 1e6)]
    [InlineData(1e6, 0)]
    public void An_inside_out_solid_is_one_finding(double side, double x) =>
        Only("inside-out", Faults(Stated(CubeShell(new(x, 0, 0), side).Flip())));

    [Fact]
    public void An_inside_out_void_is_reported_on_one_of_its_faces()
    {
        CadModel model = Stated(Outer, CubeShell(new(2, 2, 2), 3));

        Assert.Same(model.Entities[6], Only("inside-out", Faults(model)).Entity);
    }

    [Theory]
    [InlineData(20, "lies outside")]
    [InlineData(8, "lies partly outside")]
    public void A_void_outside_its_solid_is_an_error(double x, string words)
    {
        Finding finding = Only("stray-void", Faults(Stated(Outer, CubeShell(new(x, 2, 2), 3).Flip())));

        Assert.Equal(Severity.Error, finding.Severity);
        Assert.Contains(words, finding.Message);
        Assert.True(finding.Position!.Value.X > 10);
    }

    [Fact]
    public void A_void_in_an_inside_out_solid_is_not_outside_it() =>
        Only("inside-out", Faults(Stated(Outer.Flip(), CubeShell(new(2, 2, 2), 3).Flip())));

    [Fact]
    public void The_pdq_profile_fails_a_turned_face() =>
        Assert.Equal(Verdict.Failed, Validator.Validate(Stated(Outer.Flip(faces: 0)), new() { Profile = ValidationProfile.Pdq }).Verdict);
}
