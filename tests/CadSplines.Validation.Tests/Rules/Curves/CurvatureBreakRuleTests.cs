namespace CadSplines.Validation.Tests;

public class CurvatureBreakRuleTests() : CurveRuleTest("curvature-break")
{
    [Fact]
    public void The_jump_is_a_fraction_of_the_larger_curvature()
    {
        Finding finding = Assert.Single(Find(Parabolas(0.89)));

        Assert.Equal((Severity.Info, "G-CU-NS", 1), (finding.Severity, finding.PdqCode, finding.Parameter));
        Near.Equal(0.11, finding.Value.Value);
        Near.Equal(2, Assert.Single(Find(Parabolas(-1))).Value.Value);
        Assert.Empty(Find(Parabolas(0.91)));
    }

    [Fact]
    public void A_surface_is_measured_across_the_knot_line_however_skew_its_parameters()
    {
        NurbsSurface skew = NurbsSurface.Extrude(Parabolas(0.89), new Vec3(7, 0, 10));

        Near.Equal(0.11, Assert.Single(Find(skew)).Value.Value);
        Near.Equal(0.11, Assert.Single(Find(skew.Transpose())).Value.Value);
        Assert.Empty(Find(Wall(Parabolas(0.91))));
    }

    [Fact]
    public void Double_knots_of_round_shapes_and_the_round_off_of_straight_ones_are_no_break()
    {
        Assert.Empty(Find(NurbsCurve.Ellipse(Point3.Origin, new Vec3(9, 0, 0), new Vec3(0, 4, 0))));
        Assert.Empty(Find(NurbsSurface.Torus(Point3.Origin, Vec3.UnitZ, 30, 10)));
        Assert.Empty(Find(NurbsCurve.PolyBezier(2, Points(-10, 1e-6, -5, 0, 0, 0, 5, 0, 10, -1e-6))));
    }

    /// <summary>y = x² / 10 up to the origin, and a multiple of that beyond.</summary>
    private static NurbsCurve Parabolas(double factor) => NurbsCurve.PolyBezier(2, Points(-10, 10, -5, 0, 0, 0, 5, 0, 10, 10 * factor));
}
