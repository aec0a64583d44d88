using static CadSplines.Validation.Tests.SampleFaces;

namespace CadSplines.Validation.Tests;

public class FoldedSurfaceRuleTests
{
    [Fact]
    public void AFoldIsFoundAtAHighDegreeAndAmongManySpans()
    {
        NurbsCurve hairpin = NurbsCurve.Bezier([new(0, 0, 0), new(10, 0, 0), new(4, 0, 0)]);
        NurbsCurve[] curves = [hairpin.ElevateDegree(60), hairpin.Refine([.. Enumerable.Range(1, 999).Select(i => i / 1000.3)])];

        Assert.All(curves, curve =>
        {
            NurbsSurface surface = NurbsSurface.Extrude(curve, new Vec3(0, 10, 0)).Transpose();
            Assert.Equal(6.25, Assert.Single(Findings(Rule, new TrimmedSurface(surface))).Position!.Value.X, Tolerance);
        });
    }

    private const string Rule = "folded-surface";

    [Fact]
    public void ASheetThatDoublesBackIsFolded()
    {
        Finding finding = Assert.Single(Findings(Rule, new TrimmedSurface(Hairpin(0))));

        // x = 20 t − 16 t² is greatest at t = 5/8.
        Assert.Equal(Severity.Warning, finding.Severity);
        Assert.Equal(6.25, finding.Position!.Value.X, Tolerance);
    }

    [Fact]
    public void ATightBendIsNot() => Assert.Empty(Findings(Rule, new TrimmedSurface(Hairpin(0.5))));

    [Theory]
    [InlineData(60, 0)]
    [InlineData(80, 1)]
    public void OnlyAFoldWithinTheTrimsCounts(double to, int count) =>
        Assert.Equal(count, Findings(Rule, new TrimmedSurface(Hairpin(0), Polygon(0, 0, to, 0, to, 10, 0, 10))).Length);

    [Fact]
    public void ATwistedQuadrilateralIsFolded()
    {
        Point3[,] crossed = { { new(0, 0, 0), new(9, 9, 0) }, { new(9, 0, 0), new(2, 9, 0) } };

        Assert.Single(Findings(Rule, new TrimmedSurface(new NurbsSurface(1, 1, [0, 0, 1, 1], [0, 0, 1, 1], crossed))));
    }

    [Fact]
    public void PolesAndSharpCreasesAreNoFolds() => Assert.Empty(Findings(
        Rule,
        new TrimmedSurface(NurbsSurface.Sphere(Point3.Origin, 5)),
        new TrimmedSurface(NurbsSurface.Extrude(NurbsCurve.Polyline([new(0, 0, 0), new(10, 0, 0), new(0, 0, 2)]), new(0, 5, 0)))));

    private static NurbsSurface Hairpin(double opening) =>
        NurbsSurface.Extrude(NurbsCurve.Bezier([new(0, 0, 0), new(10, 0, 0), new(4, 0, opening)]), new(0, 5, 0));
}
