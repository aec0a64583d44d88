using static CadSplines.Interchange.Tests.Dxf.Drawing;

namespace CadSplines.Interchange.Tests.Dxf;

public class SplineClosureTests
{
    private const int Planar = 8;

    private static readonly string Clamped = "71 2" + Values(40, 0, 0, 0, 1, 2, 2, 2) + Points(10, (0, 0), (4, 0), (0, 3), (0, 0));

    private static readonly string Wrapped =
        "71 2" + Values(40, 0, 1, 2, 3, 4, 5, 6, 7) + Points(10, (0, 0), (4, 0), (0, 3), (0, 0), (4, 0));

    [Theory]
    [InlineData("04-loop-flagged-open", CurveOutput.Keep, 8)]
    [InlineData("04-loop-flagged-open", CurveOutput.Cubic, 8)]
    [InlineData("05-periodic", CurveOutput.Keep, 2059)]
    public void A_drawings_loop_keeps_the_flags_by_which_others_draw_it(string name, CurveOutput curves, int flags) =>
        Assert.Equal([flags], Written.Of(Written.Reported(name), new() { Curves = curves }).Numbers("SPLINE", 70));

    [Theory]
    [InlineData(0, 0, 0)]
    [InlineData(1, 1, 3)]
    [InlineData(3, 3, 3)]
    [InlineData(2049, 1, 2051)]
    [InlineData(3107, 3, 2051)]
    public void Flags_come_through_as_far_as_the_geometry_bears_them_out(int stated, int ofClamped, int ofWrapped)
    {
        Assert.Equal(ofClamped, Rewritten($"70 {stated} {Clamped}"));
        Assert.Equal(ofWrapped, Rewritten($"70 {stated} {Wrapped}"));
        Assert.Equal(0, Rewritten($"70 {stated} {Arch}"));
    }

    [Theory]
    [InlineData(1e-7, 3)]
    [InlineData(1e-4, 0)]
    public void Only_a_gap_of_rounded_digits_leaves_a_spline_closed(double gap, int flags) =>
        Assert.Equal(flags, Rewritten("70 3 71 2" + Values(40, 0, 0, 0, 1, 2, 2, 2) + Points(10, (0, 0), (4, 0), (0, 3), (0, gap))));

    [Theory]
    [InlineData(CadFormat.Json, 0, 0, 0)]
    [InlineData(CadFormat.Json, 1, 1, 3)]
    [InlineData(CadFormat.Json, 3, 3, 3)]
    [InlineData(CadFormat.Json, 2049, 1, 2051)]
    [InlineData(CadFormat.Iges, 0, 0, 0)]
    [InlineData(CadFormat.Iges, 1, 1, 3)]
    [InlineData(CadFormat.Iges, 3, 3, 3)]
    [InlineData(CadFormat.Iges, 2049, 1, 3)]
    public void Flags_pass_through_other_formats(CadFormat via, int stated, int ofClamped, int ofWrapped)
    {
        Assert.Equal([ofClamped, ofWrapped, 0], new[] { Clamped, Wrapped, Arch }.Select(spline => FlagsOf(Sent($"70 {stated} {spline}"))));

        CadModel Sent(string spline) => CadFile.Read(new MemoryStream(Written.Of(ModelOf(spline), format: via).Bytes)).Model;
    }

    [Fact]
    public void The_flag_that_IGES_lacks_is_counted() =>
        Assert.Contains("2048", Assert.Single(Written.Of(ModelOf($"70 2049 {Wrapped}"), format: CadFormat.Iges).Losses));

    [Fact]
    public void JSON_leaves_out_flags_that_follow_from_the_numbers() =>
        Assert.DoesNotContain("closed", Written.Of(ModelOf($"70 1 {Clamped}"), format: CadFormat.Json).Text);

    private static CadModel ModelOf(string spline) => Read("0 SPLINE " + spline).Model;

    private static int FlagsOf(CadModel model) => (int)Written.Of(model).Numbers("SPLINE", 70)[0] - Planar;

    private static int Rewritten(string spline) => FlagsOf(ModelOf(spline));
}
