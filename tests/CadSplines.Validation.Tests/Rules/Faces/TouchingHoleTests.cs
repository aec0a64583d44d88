using static CadSplines.Validation.Tests.SampleFaces;

namespace CadSplines.Validation.Tests;

public class TouchingHoleTests
{
    [Theory]
    [InlineData("hole-touches-seam")]
    [InlineData("loop-beyond-range")]
    [InlineData("range-rounding")]
    public void ASoundFileHasNoFinding(string name) =>
        Assert.Empty(Validator.Validate(CadFile.Read(TestData.PathOf($"reported/iges/{name}.igs"))).Findings);

    [Fact]
    public void AHoleAlongTheOuterLoopCrossesNothingButOneAcrossItDoes()
    {
        TrimLoop frame = Polygon(10, 2, 90, 2, 90, 8, 10, 8);

        Assert.Empty(Findings("crossing-loops", Face(frame, Polygon(80, 4, 90, 4, 90, 6, 80, 6))));
        Assert.Single(Findings("crossing-loops", Face(frame, Polygon(80, 4, 95, 4, 95, 6, 80, 6))));
    }
}
