using static CadSplines.Tests.Faces;

namespace CadSplines.Tests;

public class InsideTests
{
    private static readonly TrimmedSurface Ring =
        new(Sheet, new TrimLoop(Circle(0, 0, 4).Transform(Transform3.Rotation(Vec3.UnitZ, 0.3))), [Disc(0, 0, 1)]);

    [Fact]
    public void TheCurvesDecideToTwelveDigits()
    {
        (double, bool)[] cases = [(4 + 1e-12, false), (4, true), (4 - 1e-12, true), (1, true), (1 - 1e-12, false)];
        foreach (double angle in Shapes.Parameters(new Interval(0, 2 * Math.PI), 721))
        {
            foreach ((double radius, bool inside) in cases)
            {
                Assert.Equal(inside, Ring.Contains(radius * Math.Cos(angle), radius * Math.Sin(angle)));
            }
        }
    }

    [Fact]
    public void RaysThroughCornersAndAlongEdgesCountOnce()
    {
        NurbsCurve steps =
            NurbsCurve.Polyline([new(0, 0, 0), new(4, 0, 0), new(4, 1, 0), new(2, 1, 0), new(2, 2, 0), new(1, 3, 0), new(0, 2, 0)]);
        TrimmedSurface face = new(Sheet, new TrimLoop(steps));
        Assert.Equal([false, false, false, false], Enumerable.Range(0, 4).Select(v => face.Contains(-1, v)));
        Assert.Equal([true, true, true, false], Enumerable.Range(0, 4).Select(v => face.Contains(0.5, v)));
        Assert.Equal([new Interval(0, 4)], face.IntervalsInside(SurfaceDirection.V, 1));
        Assert.Equal([new Interval(0, 2)], face.IntervalsInside(SurfaceDirection.U, 0));
        Assert.Empty(face.IntervalsInside(SurfaceDirection.V, 3));
    }

    [Theory]
    [InlineData(SurfaceDirection.U)]
    [InlineData(SurfaceDirection.V)]
    public void AnIsolineIsCutAtTheLoops(SurfaceDirection direction)
    {
        double[] ends = [.. Ring.IntervalsInside(direction, 0.6).SelectMany(part => new[] { part.Start, part.End })];
        double outer = Math.Sqrt(16 - 0.36);
        Assert.Equal([-outer, -0.8, 0.8, outer], ends, (a, b) => Math.Abs(a - b) < 1e-13);
    }

    [Fact]
    public void RandomLoopsAgreeWithADensePolygon()
    {
        Random random = new(3);
        for (int round = 0; round < 18; round++)
        {
            TrimmedSurface face = new(
                NurbsSurface.Plane(Point3.Origin, Vec3.UnitX, Vec3.UnitY, new(-1e3, 1e3), new(-1e3, 1e3)),
                new TrimLoop(Shapes.Curve(random, 1 + (round % 6), 9, rational: round % 4 < 2)));
            NurbsCurve curve = face.Outer.Edges[0].Curve;
            Point3[] polygon = [.. Shapes.Parameters(curve.Domain, 4000).Select(curve.PointAt)];
            for (int i = 0; i < 40; i++)
            {
                Point3 point = Shapes.Point(random) with { Z = 0 };
                double turn = polygon.Select((corner, k) => (From: corner - point, To: polygon[(k + 1) % polygon.Length] - point))
                    .Sum(leg => Math.Atan2(leg.From.Cross(leg.To).Z, leg.From.Dot(leg.To)));
                Assert.Equal(turn > 1, face.Contains(point.X, point.Y));
            }
        }
    }
}
