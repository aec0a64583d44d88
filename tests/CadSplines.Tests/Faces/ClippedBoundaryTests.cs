using static CadSplines.Tests.Faces;

namespace CadSplines.Tests;

/// <summary>Holes that reach or cross other loops. Every query must see the same face, without material of no width.</summary>
public class ClippedBoundaryTests
{
    private const double Turn = 2 * Math.PI;

    private static readonly NurbsSurface Plate = NurbsSurface.Plane(Point3.Origin, Vec3.UnitX, Vec3.UnitY, new(0, 10), new(0, 10));

    [Theory]
    [InlineData(1e17)]
    [InlineData(1e50)]
    [InlineData(-9e99)]
    public void ALoopWithACornerFarOutsideIsClippedToTheSurface(double far)
    {
        TrimmedSurface disc = SampleSolids.Disc(Point3.Origin, 2, startAngle: 2.5);
        NurbsCurve rim = disc.Outer.Edges[0].Curve;
        Point3[] points = [.. rim.ControlPoints];
        points[1] = new Point3(points[1].X, far, 0);
        TrimLoop loop = new(new NurbsCurve(rim.Knots, new ControlNet(points, rim.Net.Weights)));

        Assert.InRange(new TrimmedSurface(disc.Surface, loop).Area(), 0, 36);
    }

    [Fact]
    public void AScribbleThatLeavesTheSurfaceIsTangled()
    {
        // A star in which each of 101 sides crosses 98 others.
        Point3[] star = [.. Enumerable.Range(0, 102).Select(i => Turn * (50 * i % 101) / 101).Select(OnRim)];

        Assert.True(new TrimmedSurface(Plate, new TrimLoop(NurbsCurve.Polyline(star))).StatedBoundary.IsTangled);

        static Point3 OnRim(double angle) => new(5 + (5.1 * Math.Cos(angle)), 5 + (5.1 * Math.Sin(angle)), 0);
    }

    [Fact]
    public void AHoleAcrossTheSideOfTheSurfaceIsANotch()
    {
        TrimmedSurface notch = new(Plate, null, [Disc(10, 5, 2)]);

        Check(notch, area: 100 - Turn, perimeter: 36 + Turn);
        Near.Equal(2, notch.ClosestPoint(new Point3(10, 5, 0)).Distance, 1e-9);
        Near.Equal(Math.Sqrt(5), notch.ClosestPoint(new Point3(11, 5, 0)).Distance, 1e-9);
        Assert.False(notch.Contains(10, 5));
        Assert.True(notch.Contains(10, 7));
        Assert.Equal(2, notch.Isocurves(SurfaceDirection.U, 10).Count);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-15)]
    [InlineData(1e-12)]
    [InlineData(-1e-12)]
    [InlineData(1e-8)]
    [InlineData(-1e-8)]
    [InlineData(3)]
    public void AHoleAlongThreeSidesLeavesNothingOfThem(double beyond)
    {
        TrimmedSurface face = new(Plate, null, [TrimLoop.Rectangle(new(6, 10 + beyond), new(-beyond, 10 + beyond))]);

        Check(face, area: 60, perimeter: 32);
        Near.Equal(6, face.Bounds().Max.X, 1e-7);
        Near.Equal(0, new FaceDistance(1e-9).Between(face, new(Plate, TrimLoop.Rectangle(new(0, 6), new(0, 10)))), 1e-7);
        Assert.All(face.Wireframe(1e-6).Value, curve => Assert.InRange(curve.Bounds().Max.X, 0, 6 + 1e-7));
    }

    [Fact]
    public void AThinWallIsMaterial()
    {
        TrimmedSurface face = new(Plate, null, [TrimLoop.Rectangle(new(6, 10 - 1e-6), new(2, 8))]);
        Assert.True(face.Contains(10, 5));
        Assert.Same(face.StatedBoundary, face.Boundary);
    }

    [Fact]
    public void AHoleAcrossTheOuterLoopTakesOnlyWhatIsInside()
    {
        TrimmedSurface face = new(Plate, TrimLoop.Rectangle(new(1, 7), new(1, 9)), [Disc(7, 5, 2)]);

        Check(face, area: 48 - Turn, perimeter: 24 + Turn);
        Near.Equal(7, face.Bounds().Max.X, 1e-7);
        Near.Equal(Math.Sqrt(10.25), face.ClosestPoint(new Point3(9.5, 5, 0)).Distance, 1e-9);
    }

    [Fact]
    public void TwoHalfHolesAreAWindowOverASeam()
    {
        NurbsSurface tube = NurbsSurface.Cylinder(Point3.Origin, new(0, 0, 10), 3);
        Interval heights = new(0.3, 0.7);
        TrimmedSurface face =
            new(tube, null, [TrimLoop.Rectangle(new(0, Turn / 4), heights), TrimLoop.Rectangle(new(0.75 * Turn, Turn), heights)]);

        Check(face, area: (30 * Turn) - (6 * Turn), perimeter: (6 * Turn) + (3 * Turn) + 8 + (2 * 6));
        Near.Equal(2, face.ClosestPoint(new Point3(3, 0, 5)).Distance, 1e-9);
        Assert.Equal(4, face.Boundary.Trims.Count(trim => trim.Kind == TrimKind.Seam));
    }

    [Fact]
    public void AHoleMayTakeAwayAPole()
    {
        NurbsSurface ball = NurbsSurface.Sphere(Point3.Origin, 1);
        TrimmedSurface bowl = new(ball, null, [TrimLoop.Rectangle(ball.DomainU, new(0, Math.PI / 2))]);
        Near.Equal(0, bowl.Bounds().Max.Z, 1e-8);
        Near.Equal(Math.Sqrt(2), bowl.ClosestPoint(new Point3(0, 0, 1)).Distance, 1e-9);
    }

    [Fact]
    public void AHoleMayCutTheFaceInTwo() =>
        Check(new(Plate, null, [TrimLoop.Rectangle(new(4, 5), new(-1, 11))]), area: 90, perimeter: 58);

    [Fact]
    public void HolesThatShareASideAreOne()
    {
        TrimmedSurface face = new(Plate, null, [Polygon(2, 2, 5, 3, 4, 8), Polygon(5, 3, 8, 8, 4, 8)]);
        Check(face, area: 100 - 8 - 10, perimeter: 40 + Math.Sqrt(10) + Math.Sqrt(34) + 4 + Math.Sqrt(40));
        Assert.False(face.Contains(4.5, 5.5));
    }

    [Fact]
    public void AHoleCountsOnceAndOnlyInTheFace()
    {
        TrimLoop frame = TrimLoop.Rectangle(new(3, 9), new(1, 9));
        TrimLoop turned = new(NurbsCurve.Arc(new Point3(6, 5, 0), Vec3.UnitZ, 2, 1, Turn));
        TrimmedSurface face = new(Plate, frame, [Disc(6, 5, 2), turned, Disc(6, 5, 1), Disc(1, 5, 1), Disc(2, 8, 1), Disc(20, 5, 1)]);
        Check(face, area: 48 - (2 * Turn), perimeter: 28 + (2 * Turn));
    }

    [Fact]
    public void AHoleMayShareACurveWithTheOuterLoop()
    {
        NurbsCurve rim = NurbsCurve.Arc(new Point3(5, 5, 0), Vec3.UnitZ, 4, 0.3, 2);
        TrimLoop sector = new(rim, NurbsCurve.Polyline([rim.EndPoint, new(5, 5, 0), rim.StartPoint]));
        Check(new(Plate, Disc(5, 5, 4), [sector]), area: 8 * (Turn - 2), perimeter: (4 * (Turn - 2)) + 8);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.4)]
    public void AHoleThatOnlyTouchesStaysWhole(double angle)
    {
        TrimmedSurface face = new(Plate, Disc(5, 5, 4), [Disc(5 + (3 * Math.Cos(angle)), 5 + (3 * Math.Sin(angle)), 1)]);
        Check(face, area: 15 * Math.PI, perimeter: 5 * Turn);
    }

    [Fact]
    public void AnOuterLoopLeavesNoTailsAlongTheSideThatItOverruns()
    {
        TrimmedSurface face = new(Plate, Disc(12, 5, 4));
        Check(face, area: (16 * Math.PI / 3) - (2 * Math.Sqrt(12)), perimeter: (4 * Turn / 3) + (2 * Math.Sqrt(12)));
        Near.Equal(5 + Math.Sqrt(12), face.Bounds().Max.Y, 1e-7);
    }

    [Fact]
    public void AFaceThatIsAllHoleHasNoArea() => Assert.Equal(0, new TrimmedSurface(Plate, Disc(5, 5, 1), [Disc(5, 5, 3)]).Area());

    [Fact]
    public void ADiscLosesTheLensThatAnotherCovers()
    {
        Random random = new(2);
        for (int round = 0; round < 500; round++)
        {
            // Also within rounding of touching from the inside and from the outside.
            double r = 0.2 + (2.6 * random.NextDouble()), angle = random.Next(3) == 0 ? 0 : Turn * random.NextDouble();
            double rounding = (random.Next(3) - 1) * Math.Pow(10, -4 - (12 * random.NextDouble()));
            double d = random.GetItems([3 - r, 3 + r, 3 - r + (2 * r * random.NextDouble())], 1)[0] + rounding;
            TrimmedSurface face = new(Plate, Disc(5, 5, 3), [Disc(5 + (d * Math.Cos(angle)), 5 + (d * Math.Sin(angle)), r)]);

            double large = HalfAngle(3, r), small = HalfAngle(r, 3);
            double lens = (9 * (large - (Math.Sin(2 * large) / 2))) + (r * r * (small - (Math.Sin(2 * small) / 2)));
            Near.Equal((9 * Math.PI) - lens, face.Area(), 1e-7);
            Near.Equal((3 * (Turn - (2 * large))) + (2 * r * small), Perimeter(face), 1e-2);

            double HalfAngle(double own, double other) =>
                Math.Acos(Math.Clamp(((d * d) + (own * own) - (other * other)) / (2 * d * own), -1, 1));
        }
    }

    [Fact]
    public void RectanglesOnAGridLeaveTheCellsThatNoneCovers()
    {
        Random random = new(4);
        for (int round = 0; round < 500; round++)
        {
            UvBox[] holes = [.. Enumerable.Range(0, 1 + random.Next(6)).Select(_ => new UvBox(Range(), Range()))];
            Transform3 turn = Transform3.Rotation(Vec3.UnitZ, round % 2 * random.NextDouble());
            TrimmedSurface face = new(Sheet, Loop(new(new(-3, 3), new(-3, 3))), holes.Select(Loop));
            Uv[] cells = [.. Enumerable.Range(0, 36).Select(k => new Uv((k / 6) - 2.5, (k % 6) - 2.5)).Where(IsMaterial)];
            Uv[] steps = [new(1, 0), new(-1, 0), new(0, 1), new(0, -1)];
            if (cells.Length > 0)
            {
                Check(face, cells.Length, perimeter: cells.Sum(cell => steps.Count(step => !IsMaterial(cell + step))));
            }

            bool IsMaterial(Uv at) => Math.Abs(at.U) < 3 && Math.Abs(at.V) < 3 && !holes.Any(hole => hole.Contains(at));

            TrimLoop Loop(UvBox box) => TrimLoop.Rectangle(Rounded(box.U), Rounded(box.V)).Transform(turn, Transform3.Identity);
        }

        Interval Range()
        {
            int start = random.Next(-4, 3);
            return new(start, start + 1 + random.Next(4));
        }

        Interval Rounded(Interval range) => new(range.Start + Rounding(), range.End + Rounding());

        double Rounding() => (random.Next(3) - 1) * Math.Pow(10, -9 - (7 * random.NextDouble()));
    }

    private static double Perimeter(TrimmedSurface face) => face.Borders(1e-7).Value.Sum(curve => curve.Length());

    private static void Check(TrimmedSurface face, double area, double perimeter)
    {
        Near.Equal(area, face.Area(), 1e-6);
        Near.Equal(perimeter, Perimeter(face), 1e-5);
    }
}
