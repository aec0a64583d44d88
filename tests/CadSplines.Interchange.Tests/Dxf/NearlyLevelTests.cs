using static CadSplines.Interchange.Tests.Dxf.Drawing;

namespace CadSplines.Interchange.Tests.Dxf;

/// <summary>Entities whose normal is −Z but for noise. By the arbitrary axis algorithm their X runs against the world's.</summary>
public class NearlyLevelTests
{
    private const string Bow = "0 LWPOLYLINE 38 -5 10 10 20 0 42 0.5 10 20 20 0 10 20 20 10";

    [Fact]
    public void An_arc_is_laid_level_for_a_cutter_and_the_move_is_reported()
    {
        WriteOptions options = new() { Curves = CurveOutput.Arcs, DxfVersion = DxfVersion.R12 };
        Written written = Written.Of(Written.Reported("09-nearly-level-arc"), options);

        Assert.Equal([-50, 0, 0, 10, 90, 180], written.Numbers("ARC", 10, 20, 30, 40, 50, 51, 210, 230));
        Near.Equal(60 * 1e-9, written.Report.MaxDeviation, 1e-15);
    }

    [Fact]
    public void A_polyline_is_laid_level_at_its_height()
    {
        Written written = Written.Of(Read($"{Bow} 210 1e-8 220 -1e-8 230 -1").Model, new() { Curves = CurveOutput.Arcs });
        double[] numbers = written.Numbers("LWPOLYLINE", 38, 10, 42, 230);
        Assert.Equal([5, -10, -20, -20, -0.5], numbers.Select(number => Math.Round(number, 6)));
    }

    [Theory]
    [InlineData("0 ARC 10 50 20 0 40 10 50 0 51 90", "ARC", 1e-9, CurveOutput.Keep)]
    [InlineData("0 ARC 10 50 20 0 40 10 50 0 51 90", "ARC", 1e-3, CurveOutput.Arcs)]
    [InlineData("0 ELLIPSE 10 50 20 0 11 0 21 9 40 0.5 41 0 42 2", "ELLIPSE", 1e-7, CurveOutput.Keep)]
    [InlineData(Bow, "LWPOLYLINE", 1e-7, CurveOutput.Keep)]
    public void What_may_not_move_is_stated_exactly_about_the_upward_normal(string entity, string type, double tilt, CurveOutput curves)
    {
        CadModel model = Read(entity + Values(210, tilt) + "220 0 230 -1").Model;
        Written written = Written.Of(model, new() { Curves = curves });

        Near.Equal(1, written.Numbers(type, 230)[0], 1e-6);
        Assert.Equal(Fidelity.Exact, Assert.Single(written.Report.Outcomes).Fidelity);
        Near.Equal(model.Entities[0].Bounds().Min, written.ReadBack().Entities[0].Bounds().Min, 1e-9);
        Near.Equal(model.Entities[0].Bounds().Max, written.ReadBack().Entities[0].Bounds().Max, 1e-9);
    }

    [Fact]
    public void A_finer_tolerance_than_the_noise_moves_nothing()
    {
        Written written = Written.Of(Written.Reported("09-nearly-level-arc"), new() { Curves = CurveOutput.Arcs, Tolerance = 1e-10 });
        Assert.Equal(0, written.Report.MaxDeviation);
    }
}
