namespace CadSplines.Tests;

public class CurveClosestPointTests
{
    private static readonly NurbsCurve Circle = NurbsCurve.Circle(Point3.Origin, Vec3.UnitZ, 2);

    /// <summary>y = x² for x from −2 to 2, with x as the parameter.</summary>
    private static readonly NurbsCurve Parabola = new(2, [-2, -2, -2, 2, 2, 2], [new(-2, 4, 0), new(0, -4, 0), new(2, 4, 0)]);

    [Fact]
    public void NoneOfTenThousandIsBeatenByBruteForce()
    {
        Random random = new(1);
        for (int shape = 0; shape < 250; shape++)
        {
            int degree = 1 + (shape % 9);
            NurbsCurve curve = Shapes.Curve(random, degree, degree + 1 + random.Next(20), shape % 4 > 0, (KnotStyle)random.Next(5));
            Func<Point3, double> bruteForce = BruteForce.DistanceTo(curve);
            for (int query = 0; query < 40; query++)
            {
                Point3 on = curve.PointAt(curve.Domain.At(random.NextDouble()));
                Point3 point = on + ((Shapes.Point(random) - Point3.Origin) * Math.Pow(10, (query % 5) - 3));
                CurvePoint closest = curve.ClosestPoint(point);
                Assert.Equal(curve.PointAt(closest.Parameter).DistanceTo(point), closest.Distance);
                Assert.InRange(closest.Distance, 0, Math.Min(bruteForce(point), on.DistanceTo(point)) + 1e-11);
            }
        }
    }

    [Theory]
    [InlineData(1, 0, 0, 0)]
    [InlineData(1e-6, 0, 0, 0)]
    [InlineData(1e6, 0, 0, 0)]
    [InlineData(1e90, 0, 0, 0)]
    [InlineData(1e-90, 0, 0, 0)]
    [InlineData(1, 1e6, 0, 0)]
    [InlineData(1, 0, 1e3, 0)]
    [InlineData(1, 0, 0, 4)]
    public void InvertsItsOwnPointsAtEveryScale(double size, double offset, double firstKnot, double weightDigits)
    {
        Random random = new(2);
        for (int shape = 0; shape < 40; shape++)
        {
            NurbsCurve unit = Shapes.Curve(random, 1 + (shape % 5), 12, rational: true);
            double[] weights = [.. unit.Weights.ToArray().Select(weight => weight * Math.Pow(10, weightDigits * random.NextDouble()))];
            NurbsCurve curve = new NurbsCurve(unit.Knots, unit.ControlPoints, weights).WithDomain(new Interval(firstKnot, firstKnot + 1))
                .Transform(Transform3.Translation(new Vec3(offset, offset, offset)) * Transform3.Scaling(size));
            foreach (double t in Shapes.Parameters(curve.Domain, 23))
            {
                Assert.True(curve.TryGetParameter(curve.PointAt(t), (1e-12 * size) + (1e-14 * offset), out double found));
                Near.Equal(t, found, 1e-8);
            }
        }
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(-1e-11)]
    [InlineData(1e-11)]
    public void DecidesANearTie(double lean)
    {
        // From (0, 1.5) both (−1, 1) and (1, 1) are closest.
        CurvePoint closest = Parabola.ClosestPoint(new Point3(lean, 1.5, 0));
        Near.Equal(Math.Sign(lean), closest.Parameter, Math.Abs(lean));
    }

    [Fact]
    public void FindsTheVertexFromItsCentreOfCurvature() => Near.Equal(0.5, Parabola.ClosestPoint(new Point3(0, 0.5, 0)).Distance, 1e-14);

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 5)]
    [InlineData(1e-11, 0)]
    [InlineData(1e-6, 0)]
    [InlineData(1e6, 0)]
    public void IsRightAtAndNearACirclesAxis(double aside, double height)
    {
        CurvePoint closest = Circle.ClosestPoint(new Point3(0.6 * aside, -0.8 * aside, height));
        Near.Equal(Math.Sqrt(((2 - aside) * (2 - aside)) + (height * height)), closest.Distance, 1e-14 * (2 + aside));
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(-1e-9)]
    [InlineData(1e-5)]
    [InlineData(-1e-5)]
    public void FindsTheRightSideOfASeamAndOfEveryKnot(double angle)
    {
        foreach (double knot in Circle.Knots.Breaks())
        {
            Point3 expected = Transform3.Rotation(Vec3.UnitZ, angle).Apply(Circle.PointAt(knot));
            Near.Equal(expected, Circle.ClosestPoint(Point3.Lerp(Point3.Origin, expected, 1.5)).Point, 1e-13);
        }
    }

    [Fact]
    public void StopsExactlyAtEndsAndCorners()
    {
        NurbsCurve bend = new(1, [3, 3, 4, 5, 5], [new(0, 0, 0), new(1, 0, 0), new(1, 1, 0)]);
        Assert.Equal(new CurvePoint(3, new(0, 0, 0), 5), bend.ClosestPoint(new Point3(-3, -4, 0)));
        Assert.Equal(new CurvePoint(4, new(1, 0, 0), 5), bend.ClosestPoint(new Point3(4, -4, 0)));
        Assert.Equal(new CurvePoint(5, new(1, 1, 0), 5), bend.ClosestPoint(new Point3(4, 5, 0)));
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(0)]
    [InlineData(1)]
    public void ReachesBothSidesOfABreak(double knot)
    {
        NurbsCurve dashes = new(1, [-2, -2, knot, knot, 2, 2], [new(0, 0, 0), new(1, 0, 0), new(5, 0, 0), new(6, 0, 0)]);
        CurvePoint before = dashes.ClosestPoint(new Point3(2, 0, 0));
        Assert.Equal(Math.BitDecrement(knot), before.Parameter);
        Near.Equal(new Point3(1, 0, 0), before.Point);
        Assert.Equal(new CurvePoint(knot, new(5, 0, 0), 1), dashes.ClosestPoint(new Point3(4, 0, 0)));
    }

    [Fact]
    public void CopesWhereTheCurveStandsStill()
    {
        NurbsCurve halting = new(3, [0, 0, 0, 0, 1, 1, 1, 1], [new(0, 0, 0), new(0, 0, 0), new(0, 0, 0), new(1, 0, 0)]);
        Near.Equal(1e-3, halting.ClosestPoint(new Point3(1e-9, 0, 0)).Parameter, 1e-9);
        Near.Equal(new Point3(1e-3, 0, 0), halting.ClosestPoint(new Point3(1e-3, 1, 0)).Point);
        NurbsCurve dot = new(1, [0, 0, 1, 1], [new(1, 2, 3), new(1, 2, 3)]);
        Assert.Equal(0, dot.ClosestPoint(new Point3(1, 2, 3)).Distance);
        Assert.Equal(3, dot.ClosestPoint(new Point3(1, 2, 0)).Distance);
    }

    [Theory]
    [InlineData(1.0)]
    [InlineData(1.01)]
    [InlineData(3.0)]
    public void FindsTheNearestSideOfPolylinesOfEveryLength(double growth)
    {
        // A spiral. Without growth its boxes lie on each other, and with much of it no split by place is even.
        for (int count = 2; count < 100; count++)
        {
            Point3[] corners =
                [.. Enumerable.Range(0, count).Select(i => Point3.Origin + (Math.Pow(growth, i) * new Vec3(Math.Cos(i), Math.Sin(i), 0)))];
            NurbsCurve polyline = new(KnotVector.Clamped(1, count), corners);
            foreach ((Point3 start, Point3 end) in corners.Zip(corners.Skip(1)))
            {
                double length = start.DistanceTo(end);
                Point3 above = Point3.Lerp(start, end, 0.3) + (0.01 * length * Vec3.UnitZ);
                Assert.InRange(polyline.ClosestPoint(above).Distance, 0.0099 * length, (0.01 * length) + (1e-14 * Math.Pow(growth, count)));
            }
        }
    }

    [Fact]
    public void ASeedKeepsToItsOwnValley()
    {
        NurbsCurve refined = Parabola.Refine([-1.5, -0.5, 0.3, 0.6, 1.2, 1.7]);
        Near.Equal(-1, refined.ClosestPointNear(new Point3(0, 1.5, 0), -0.1).Parameter);
        Near.Equal(1, refined.ClosestPointNear(new Point3(0, 1.5, 0), 2).Parameter);
    }

    [Fact]
    public void InversionRefusesAPointBeyondTheTolerance()
    {
        Assert.False(Parabola.TryGetParameter(new Point3(1, 1, 0.002), 0.001, out double t));
        Near.Equal(1, t);
    }

    [Fact]
    public void ThreadsAgreeAndQueriesAllocateNothing()
    {
        NurbsCurve curve = Shapes.Curve(new Random(3), 3, 100, rational: true);
        Point3 point = new(1, 2, 3);
        Assert.Single(ParallelEnumerable.Range(0, 64).Select(_ => curve.ClosestPoint(point)).Distinct());
        curve.ClosestPoint(point);
        long before = GC.GetAllocatedBytesForCurrentThread();
        curve.ClosestPoint(point);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void BadArgumentsAreNamed()
    {
        Assert.Throws<ArgumentOutOfRangeException>("point", () => Circle.ClosestPoint(new Point3(0, double.NaN, 0)));
        Assert.Throws<ArgumentOutOfRangeException>("point", () => Circle.ClosestPoint(new Point3(1e200, 0, 0)));
        Assert.Throws<ArgumentOutOfRangeException>("tolerance", () => Circle.TryGetParameter(Point3.Origin, 0, out _));
    }
}
