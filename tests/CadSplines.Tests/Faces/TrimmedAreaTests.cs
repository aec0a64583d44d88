using static CadSplines.Tests.Faces;

namespace CadSplines.Tests;

public class TrimmedAreaTests
{
    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e-7)]
    [InlineData(1e-11)]
    public void ARingOnAParaboloidIsWithinTheReportedError(double tolerance)
    {
        Estimate area = new TrimmedSurface(Bowl, Disc(0, 0, 1.5), [Disc(0, 0, 0.5)]).MeasureArea(tolerance);
        Near.Equal(Math.PI / 6 * (Math.Pow(10, 1.5) - Math.Pow(2, 1.5)), area.Value, area.Error);
        Assert.InRange(area.Error, 0, 1.1 * tolerance);
    }

    [Theory]
    [InlineData(1e-6, 0, 0)]
    [InlineData(1e6, 0, 0)]
    [InlineData(1, 1e6, 0)]
    [InlineData(1, 0, 1e6)]
    public void ScaleAndPlaceDoNotMatter(double scale, double offset, double knots)
    {
        NurbsSurface bowl = Bowl.WithDomain(new(knots - 2, knots + 2), new(knots - 2, knots + 2));
        TrimmedSurface face = new TrimmedSurface(bowl, Disc(knots, knots, 1))
            .Transform(Transform3.Translation(new Vec3(offset, offset, offset)) * Transform3.Scaling(scale));
        Near.Equal(Math.PI / 6 * (Math.Pow(5, 1.5) - 1), face.Area() / scale / scale, 1e-7);
        Near.Equal(3, face.Bounds().Diagonal / scale, 1e-7);
        Near.Equal(1, face.ClosestPoint(new Point3(offset + (2 * scale), offset, offset + scale)).Distance / scale, 1e-7);
    }

    [Fact]
    public void GapsAreClosedAndWhatLeavesTheDomainIsCutOff()
    {
        Near.Equal(6, new TrimmedSurface(Sheet, new TrimLoop(Line(0, 0, 3, 0), Line(3, 2, 0, 2))).Area());
        Near.Equal(Math.PI, new TrimmedSurface(Sheet, Disc(5, 5, 2)).Area(), 1e-9);
        Near.Equal(100 - (2 * Math.PI), new TrimmedSurface(Sheet, Disc(0, 0, 9), [Disc(-5, 1, 2)]).Area(), 1e-8);
    }

    [Fact]
    public void AFaceAndTheRestMakeTheWholeSurface()
    {
        Random random = new(5);
        for (int round = 0; round < 6; round++)
        {
            NurbsSurface surface = Shapes.Surface(random, 1 + (round % 3), 2, 4, 4, rational: round % 2 == 0);
            TrimLoop loop = Oval(surface).Outer;
            double whole = surface.Area(), tolerance = 1e-6 * whole;
            double inside = new TrimmedSurface(surface, loop).MeasureArea(tolerance).Value;
            Near.Equal(whole, inside + new TrimmedSurface(surface, null, [loop]).MeasureArea(tolerance).Value, 4 * tolerance);
        }
    }

    [Fact]
    public void SteepWeightsHideNoArea()
    {
        KnotVector knots = KnotVector.Bezier(1);
        NurbsSurface square = new(knots, knots, [new(0, 0, 0), new(0, 1, 0), new(1, 0, 0), new(1, 1, 0)], [1, 1, 1e7, 1e7]);
        Near.Equal(0.5, new TrimmedSurface(square, TrimLoop.Rectangle(Interval.Unit, new(0.25, 0.75))).MeasureArea(1e-4).Value, 1e-4);
    }
}
