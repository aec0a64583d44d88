namespace CadSplines.Tests;

public class SurfaceClosestPointTests
{
    private static readonly NurbsSurface Sphere = NurbsSurface.Sphere(Point3.Origin, 2);

    [Fact]
    public void NoneOfTenThousandIsBeatenByBruteForce()
    {
        Random random = new(1);
        for (int shape = 0; shape < 200; shape++)
        {
            int p = 1 + (shape % 4), q = 1 + random.Next(5);
            (KnotStyle styleU, KnotStyle styleV) = ((KnotStyle)random.Next(5), (KnotStyle)random.Next(5));
            (int countU, int countV) = (p + 1 + random.Next(4), q + 1 + random.Next(4));
            NurbsSurface surface = Shapes.Surface(random, p, q, countU, countV, shape % 3 > 0, styleU, styleV);
            Func<Point3, double> bruteForce = BruteForce.DistanceTo(surface);
            for (int query = 0; query < 50; query++)
            {
                Point3 on = surface.PointAt(surface.DomainU.At(random.NextDouble()), surface.DomainV.At(random.NextDouble()));
                Point3 point = on + ((Shapes.Point(random) - Point3.Origin) * Math.Pow(10, (query % 5) - 3));
                SurfacePoint closest = surface.ClosestPoint(point);
                Assert.Equal(surface.PointAt(closest.U, closest.V).DistanceTo(point), closest.Distance);
                Assert.InRange(closest.Distance, 0, Math.Min(bruteForce(point), on.DistanceTo(point)) + 1e-11);
            }
        }
    }

    [Theory]
    [InlineData(1, 0, 0, 0)]
    [InlineData(1e-6, 0, 0, 0)]
    [InlineData(1e6, 0, 0, 0)]
    [InlineData(1e90, 0, 0, 0)]
    [InlineData(1, 1e6, 0, 0)]
    [InlineData(1, 0, 1e3, 0)]
    [InlineData(1, 0, 0, 4)]
    public void InvertsItsOwnPointsAtEveryScale(double size, double offset, double firstKnot, double weightDigits)
    {
        Random random = new(2);
        Interval domain = new(firstKnot, firstKnot + 1);
        for (int shape = 0; shape < 24; shape++)
        {
            NurbsSurface unit = Shapes.Surface(random, 1 + (shape % 3), 1 + (shape % 4), 6, 6, rational: true);
            double[] weights = [.. unit.Weights.ToArray().Select(weight => weight * Math.Pow(10, weightDigits * random.NextDouble()))];
            NurbsSurface surface = new NurbsSurface(unit.KnotsU, unit.KnotsV, unit.ControlPoints, weights).WithDomain(domain, domain)
                .Transform(Transform3.Translation(new Vec3(offset, offset, offset)) * Transform3.Scaling(size));
            for (int k = 0; k < 49; k++)
            {
                (double u, double v) = (domain.At(k / 7 / 6.0), domain.At(k % 7 / 6.0));
                double tolerance = (1e-12 * size) + (1e-14 * offset);
                Assert.True(surface.TryGetParameters(surface.PointAt(u, v), tolerance, out double atU, out double atV));
                Near.Equal(u, atU, 1e-7);
                Near.Equal(v, atV, 1e-7);
            }
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-11)]
    [InlineData(1e-5)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    public void IsRightOnASphereNearItsCentreItsPolesAndItsSeam(double radius)
    {
        foreach (double fromPole in (double[])[0, 1e-12, 1e-8, 1e-5, 1e-2, 1, Math.PI / 2, Math.PI - 1e-6, Math.PI])
        {
            foreach (double around in (double[])[0, 1e-9, -1e-9, 1, Math.PI / 2, 4])
            {
                Vec3 direction = new(Math.Sin(fromPole) * Math.Cos(around), Math.Sin(fromPole) * Math.Sin(around), Math.Cos(fromPole));
                SurfacePoint closest = Sphere.ClosestPoint(Point3.Origin + (radius * direction));
                Near.Equal(Math.Abs(radius - 2), closest.Distance, 1e-13);
                if (radius >= 1)
                {
                    // Off the surface and δ from a pole, turning about the axis changes the distance by δ² only, which rounding blurs.
                    double delta = Math.Sin(fromPole), blur = radius == 2 ? 0 : Math.Min(4 * delta, 1e-14 / delta);
                    Near.Equal(Point3.Origin + (2 * direction), closest.Point, 1e-13 + blur);
                }
            }
        }
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 0.7)]
    [InlineData(1e-9, 0.7)]
    [InlineData(3, 0)]
    [InlineData(3, 1e-9)]
    public void IsRightWhereAWholeCircleOfATorusTies(double aside, double height)
    {
        NurbsSurface torus = NurbsSurface.Torus(Point3.Origin, Vec3.UnitZ, 3, 1);
        double expected = Math.Abs(Math.Sqrt(((3 - aside) * (3 - aside)) + (height * height)) - 1);
        Near.Equal(expected, torus.ClosestPoint(new Point3(0.6 * aside, 0.8 * aside, height)).Distance, 1e-13);
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(-1e-7)]
    [InlineData(1e-11)]
    [InlineData(-1e-11)]
    public void DecidesANearTieWithinOnePatch(double lean)
    {
        // The trough y = x². From x = 0 and y = 1.5 both x = −1 and x = 1 are closest.
        NurbsCurve parabola = new(2, [-2, -2, -2, 3, 3, 3], [new(-2, 4, 0), new(0.5, -6, 0), new(3, 9, 0)]);
        foreach (NurbsCurve profile in (NurbsCurve[])[parabola, parabola.ElevateDegree(), parabola.Reverse()])
        {
            Point3 closest = NurbsSurface.Extrude(profile, Vec3.UnitZ).ClosestPoint(new Point3(lean, 1.5, 0.3)).Point;
            Near.Equal(new Point3(Math.Sign(lean), 1, 0.3), closest, 2 * Math.Abs(lean));
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-12)]
    [InlineData(-1e-7)]
    [InlineData(1e-4)]
    public void FindsAFootOnOrBesideTheLinesWherePatchesAreHalved(double aside)
    {
        // A sphere is convex, so the foot of a normal outside it is the closest point.
        NurbsSurface sphere = Sphere.Transform(Transform3.Rotation(new Vec3(1, 2, 3), 1));
        for (int k = 0; k < 15 * 7; k++)
        {
            (double u, double v) = (((k / 7) + 1) / 16.0, ((k % 7) + 1) / 8.0);
            Point3 foot = sphere.PointAt(sphere.DomainU.At(u + aside), sphere.DomainV.At(v - aside));
            Near.Equal(foot, sphere.ClosestPoint(Point3.Lerp(Point3.Origin, foot, 3)).Point, 1e-13);
        }
    }

    [Fact]
    public void FindsAFootJustInsideABoundary()
    {
        Random random = new(5);
        for (int shape = 0; shape < 300; shape++)
        {
            NurbsSurface surface = Shapes.Surface(random, 1 + (shape % 4), 1 + (shape % 3), 5, 4, rational: true);
            double u = Math.Pow(10, -8 - (3 * random.NextDouble())), v = 1 - Math.Pow(10, -8 - (3 * random.NextDouble()));
            Point3 point = DeBoor.PointAt(surface, surface.DomainU.At(u), surface.DomainV.At(v));
            Assert.InRange(surface.ClosestPoint(point).Distance, 0, 1e-12);
        }
    }

    [Fact]
    public void FinishesWhereTheTiesRunAskew()
    {
        // The surface is the segment x = u + v, so a whole diagonal of parameters is closest.
        NurbsSurface collapsed = new(KnotVector.Bezier(1), KnotVector.Bezier(1), [new(0, 0, 0), new(1, 0, 0), new(1, 0, 0), new(2, 0, 0)]);
        Near.Equal(new Point3(0.9, 0, 0), collapsed.ClosestPoint(new Point3(0.9, 1, 0)).Point);
    }

    [Fact]
    public void StopsExactlyAtBordersAndCorners()
    {
        NurbsSurface skew = new(KnotVector.Bezier(1), KnotVector.Bezier(1), [new(0, 0, 0), new(9, 1, 0), new(4, 0, 0), new(13, 1, 0)]);
        Assert.Equal(new SurfacePoint(0.25, 0, new(1, 0, 0), 5), skew.ClosestPoint(new Point3(1, -3, 4)));
        Assert.Equal(new SurfacePoint(1, 1, new(13, 1, 0), 5), skew.ClosestPoint(new Point3(16, 5, 0)));
    }

    [Fact]
    public void ASeedLeadsAcrossPatchesToTheFoot()
    {
        Random random = new(4);
        for (int query = 0; query < 500; query++)
        {
            (double u, double v) = (0.15 + (0.7 * random.NextDouble()), 0.15 + (0.7 * random.NextDouble()));
            Point3 foot = Sphere.PointAt(Sphere.DomainU.At(u), Sphere.DomainV.At(v));
            (u, v) = (u + (0.2 * random.NextDouble()) - 0.1, v + (0.2 * random.NextDouble()) - 0.1);
            Point3 point = Point3.Lerp(Point3.Origin, foot, 0.5 + random.NextDouble());
            Near.Equal(foot, Sphere.ClosestPointNear(point, Sphere.DomainU.At(u), Sphere.DomainV.At(v)).Point);
        }
    }

    [Fact]
    public void ASeedAtAPoleFindsTheFarSide()
    {
        SurfacePoint pole = Sphere.ClosestPoint(new Point3(0, 0, 2));
        foreach (Point3 point in (Point3[])[new(1.2, 0, 1.6), new(-1.2, 0, 1.6), new(0, 1.2, 1.6), new(0, -1.2, 1.6)])
        {
            Near.Equal(point, Sphere.ClosestPointNear(point, pole.U, pole.V).Point);
        }
    }

    [Fact]
    public void QueriesAllocateNothing()
    {
        NurbsSurface surface = Shapes.Surface(new Random(3), 3, 3, 20, 20, rational: true);
        surface.ClosestPoint(new Point3(1, 2, 3));
        long before = GC.GetAllocatedBytesForCurrentThread();
        surface.ClosestPoint(new Point3(1, 2, 3));
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void BadArgumentsAreNamed()
    {
        Assert.Throws<ArgumentOutOfRangeException>("point", () => Sphere.ClosestPoint(new Point3(0, 0, double.PositiveInfinity)));
        Assert.Throws<ArgumentOutOfRangeException>("tolerance", () => Sphere.TryGetParameters(Point3.Origin, -1, out _, out _));
    }
}
