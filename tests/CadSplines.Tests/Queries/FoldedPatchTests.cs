namespace CadSplines.Tests;

/// <summary>Patches that fold back on themselves, so that their normals reverse.</summary>
public class FoldedPatchTests
{
    [Theory]
    [InlineData(300)]
    [InlineData(3000)]
    public void EveryPointOfALongThinPatchIsItsOwnClosestPoint(double length)
    {
        Random random = new(0);
        for (int round = 0; round < 30; round++)
        {
            KnotVector knots = KnotVector.Bezier(2 + (round % 3));
            int count = (knots.Degree + 1) * (knots.Degree + 1);
            Point3[] net = [.. Enumerable.Range(0, count).Select(_ => new Point3(length * Next(), Next(), Next()))];
            NurbsSurface patch = new NurbsSurface(knots, knots, net).Transform(Transform3.Rotation(new Vec3(1, 2, 3), round));
            for (int i = 0; i < 10; i++)
            {
                Near.Equal(0, patch.ClosestPoint(patch.PointAt(Next(), Next())).Distance, 1e-9 * length);
            }
        }

        double Next() => random.NextDouble();
    }

    [Fact]
    public void APatchThatClosesOnItselfIsNoFold()
    {
        NurbsCurve ring = NurbsCurve.Bezier([new(1, 0, 0), new(1, 1, 0), new(-1, 1, 0), new(-1, -1, 0), new(1, -1, 0), new(1, 0, 0)]);
        NurbsSurface tube = NurbsSurface.Extrude(ring, 2 * Vec3.UnitZ);
        foreach (Estimate area in new[] { tube.MeasureArea(1e-9), tube.Transpose().MeasureArea(1e-9) })
        {
            Near.Equal(2 * ring.Length(), area.Value, 1e-8);
            Assert.InRange(area.Error, 0, 1e-9);
        }
    }

    /// <summary>On the sheet ((u − a − b v)², v, 0) the area element is 2 |u − a − b v|.</summary>
    [Theory]
    [InlineData(0.004, 0)]
    [InlineData(0.251, 0)]
    [InlineData(0.001, 0.005)]
    [InlineData(0.13, 0.37)]
    [InlineData(0.4, 0.11)]
    public void TheAreaIsWithinTheReportedError(double a, double b)
    {
        KnotVector knots = KnotVector.Bezier(2);
        NurbsSurface sheet = new(knots, knots, [.. Enumerable.Range(0, 9).Select(k => ControlPoint(k / 3, k % 3))]);
        TrimmedSurface face = new(sheet, TrimLoop.Rectangle(Interval.Unit, Interval.Unit));
        double exact = 1 - (2 * a) - b + (2 * ((a * a) + (a * b) + (b * b / 3)));
        foreach (Estimate area in new[] { sheet.MeasureArea(1e-8), face.MeasureArea(1e-8) })
        {
            Near.Equal(exact, area.Value, area.Error + 1e-14);
            Assert.InRange(area.Error, 0, 1.1e-8);
        }

        // The coefficients of t are 0, 1/2 and 1, and those of t² are 0, 0 and 1.
        Point3 ControlPoint(int i, int j)
        {
            (double u, double v, double uu, double vv) = (i / 2.0, j / 2.0, i / 2, j / 2);
            return new(uu + (a * a) + (b * b * vv) - (2 * a * u) - (2 * b * u * v) + (2 * a * b * v), v, 0);
        }
    }
}
