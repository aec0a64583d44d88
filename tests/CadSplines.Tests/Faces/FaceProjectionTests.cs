namespace CadSplines.Tests;

public class FaceProjectionTests
{
    private const double Tolerance = 1e-7;

    private static readonly NurbsSurface Sphere = NurbsSurface.Sphere(Point3.Origin, 2);
    private static readonly NurbsSurface Cylinder = NurbsSurface.Cylinder(Point3.Origin, new Vec3(0, 0, 5), 2);
    private static readonly NurbsSurface Torus = NurbsSurface.Torus(Point3.Origin, Vec3.UnitZ, 5, 1);

    [Theory]
    [InlineData(0, 0, 1, 4)]
    [InlineData(1, 2.5, 1, 4)]
    [InlineData(0, 2, 0, 5)]
    public void TwoCirclesBoundACylinder(double firstStart, double secondStart, double low, double high)
    {
        NurbsCurve[][] loops = [[Parallel(2, low, firstStart)], [Parallel(2, high, secondStart)]];
        TrimmedSurface face = Assert.Single(Check(4 * Math.PI * (high - low), Cylinder, LoopRoles.FirstIsOuter, loops));
        Assert.All(face.Outer.Edges, edge => Assert.Equal(1, edge.Curve.Degree));
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1e-5, 2)]
    [InlineData(2, 2)]
    public void AStatedSeamIsTakenOnBothSides(double angle, int parts)
    {
        NurbsCurve low = Parallel(2, 1, angle), high = Parallel(2, 4, angle), seam = NurbsCurve.Line(low.StartPoint, high.StartPoint);
        int found = Check(12 * Math.PI, Cylinder, LoopRoles.FirstIsOuter, [low, seam, high.Reverse(), seam.Reverse()]).Count;
        Assert.Equal(parts, found);
    }

    [Theory]
    [InlineData(2e-6, 0)]
    [InlineData(2e-6, 1)]
    [InlineData(1e-5, 0)]
    [InlineData(1e-5, 1)]
    [InlineData(1e-3, 0.5)]
    public void AStatedSeamClosesASurfaceThatFallsJustShort(double missingAngle, double seamInGap)
    {
        double sweep = (2 * Math.PI) - missingAngle;
        NurbsCurve low = NurbsCurve.Arc(Point3.Origin, Vec3.UnitZ, 2, 0, sweep);
        Vec3 up = 5 * Vec3.UnitZ;
        Point3 foot = Point3.Lerp(low.StartPoint, low.EndPoint, seamInGap);
        NurbsCurve seam = NurbsCurve.Line(foot, foot + up), high = low.Transform(Transform3.Translation(up));

        FaceProjection face = FaceProjection.Of(
            NurbsSurface.Extrude(low, up), [[low, seam, high.Reverse(), seam.Reverse()]], LoopRoles.FirstIsOuter, Tolerance);

        Near.Equal(10 * sweep, Assert.Single(face.Parts).Area(), 1e-6);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.1)]
    [InlineData(Math.PI)]
    [InlineData(-2)]
    public void TwoRimsOfOneLoopMayRunTheSameWay(double angle)
    {
        NurbsCurve low = Parallel(2, 1, angle), high = Parallel(2, 4, angle), seam = NurbsCurve.Line(low.StartPoint, high.StartPoint);
        NurbsCurve[] halves = [Parallel(2, 4, angle, Math.PI), Parallel(2, 4, angle + Math.PI, Math.PI)];
        Check(12 * Math.PI, Cylinder, LoopRoles.FirstIsOuter, [low, seam, high, seam.Reverse()]);
        Check(12 * Math.PI, Cylinder, LoopRoles.FirstIsOuter, [seam, .. halves, seam.Reverse(), low]);
        Check(12 * Math.PI, Cylinder, LoopRoles.FaceToTheLeft, [low.Reverse(), seam, high.Reverse(), seam.Reverse()]);
    }

    [Theory]
    [InlineData(0, 2, 21)]
    [InlineData(8, 1, 26)]
    public void ACircleAtTheEndOfASlitMayRunEitherWay(double centre, double radius, double areaOverPi)
    {
        NurbsSurface sheet = NurbsSurface.Extrude(NurbsCurve.Line(new(-9, -9, 0), new(12, -9, 0)), new Vec3(0, 18, 0));
        NurbsCurve outline = Parallel(5, 0);
        NurbsCurve circle = NurbsCurve.Arc(new Point3(centre, 0, 0), Vec3.UnitZ, radius, centre > 0 ? Math.PI : 0, 2 * Math.PI);
        NurbsCurve slit = NurbsCurve.Line(outline.StartPoint, circle.StartPoint);
        Check(areaOverPi * Math.PI, sheet, LoopRoles.FirstIsOuter, [outline, slit, circle, slit.Reverse()]);
        Check(areaOverPi * Math.PI, sheet, LoopRoles.FirstIsOuter, [circle.Reverse(), slit.Reverse(), outline, slit]);
    }

    [Theory]
    [InlineData(Math.PI)]
    [InlineData(-Math.PI)]
    public void HalfACylinderTakesItsOwnSideOfTheSeam(double sweep)
    {
        NurbsCurve low = Parallel(2, 1, 0, sweep), high = Parallel(2, 4, 0, sweep);
        NurbsCurve[] loop =
            [low, NurbsCurve.Line(low.EndPoint, high.EndPoint), high.Reverse(), NurbsCurve.Line(high.StartPoint, low.StartPoint)];
        Near.Equal(Math.Sign(sweep), Assert.Single(Check(6 * Math.PI, Cylinder, LoopRoles.FirstIsOuter, loop)).Bounds().Centre.Y, 1e-6);
    }

    [Fact]
    public void ACapIsChosenBySeamThenDirectionThenSize()
    {
        NurbsCurve rim = Parallel(Math.Sqrt(3), 1), down = NurbsCurve.Arc(rim.StartPoint, new(2, 0, 0), new(0, 0, -2));
        Check(4 * Math.PI, Sphere, LoopRoles.FirstIsOuter, [rim.Reverse()]);
        Check(4 * Math.PI, Sphere, LoopRoles.FaceToTheLeft, [rim]);
        Check(12 * Math.PI, Sphere, LoopRoles.FaceToTheLeft, [rim.Reverse()]);
        Check(12 * Math.PI, Sphere, LoopRoles.FirstIsOuter, [rim, down, down.Reverse()]);
    }

    [Fact]
    public void AConeKeepsItsApex()
    {
        NurbsSurface cone = NurbsSurface.Cone(Point3.Origin, new Vec3(0, 0, 8), 6);
        Check(15 * Math.PI, cone, LoopRoles.FirstIsOuter, [Parallel(3, 4, 1)]);
        Check(60 * Math.PI, cone, LoopRoles.FirstIsOuter, [Parallel(6, 0)]);
        foreach (double start in new[] { 0, 1, -0.5 })
        {
            NurbsCurve arc = Parallel(3, 4, start, 2);
            Point3 apex = new(0, 0, 8);
            Check(15, cone, LoopRoles.FirstIsOuter, [arc, NurbsCurve.Line(arc.EndPoint, apex), NurbsCurve.Line(apex, arc.StartPoint)]);
        }
    }

    [Fact]
    public void ACircleAcrossTheSeamIsAHoleOrTwoParts()
    {
        NurbsCurve circle = NurbsCurve.Circle(new Point3(1.8, 0, 0), Vec3.UnitX, Math.Sqrt(4 - 3.24));
        double cap = 0.8 * Math.PI;
        Assert.Equal(2, Check(cap, Sphere, LoopRoles.FirstIsOuter, [circle]).Count);
        Assert.Single(Check((16 * Math.PI) - cap, Sphere, LoopRoles.Holes, [circle]));
        NurbsCurve[][] belt = [[Parallel(Math.Sqrt(3), 1)], [Parallel(Math.Sqrt(3), -1)], [circle]];
        Assert.Single(Check((8 * Math.PI) - cap, Sphere, LoopRoles.FirstIsOuter, belt));
    }

    [Fact]
    public void AnyCircleOnASphereHasItsCapToTheLeft()
    {
        Random random = new(19);
        for (int round = 0; round < 15; round++)
        {
            Vec3 normal = (Shapes.Point(random) - Point3.Origin).Normalized();
            double height = round % 3 == 0 ? 2 * normal.Z : (3.8 * random.NextDouble()) - 1.9;
            NurbsCurve circle = NurbsCurve.Circle(Point3.Origin + (height * normal), normal, Math.Sqrt(4 - (height * height)));
            Check(4 * Math.PI * (2 - height), Sphere, LoopRoles.FaceToTheLeft, [circle]);
        }
    }

    [Fact]
    public void AWholeSphereIsAllSeam()
    {
        NurbsCurve seam = Sphere.CurveAtU(0);
        Check(16 * Math.PI, Sphere, LoopRoles.FirstIsOuter, [seam, seam.Reverse()]);
    }

    [Fact]
    public void BandsOfATorusMayLieOnOrAcrossItsOtherSeam()
    {
        Check(2 * Math.PI * ((2.5 * Math.PI) + 1), Torus, LoopRoles.FaceToTheLeft, [Parallel(6, 0)], [Parallel(5, 1).Reverse()]);
        Check(2 * Math.PI * ((5 * Math.PI) + 2), Torus, LoopRoles.FaceToTheLeft, [Parallel(5, -1)], [Parallel(5, 1).Reverse()]);
        Check(2 * Math.PI * ((5 * Math.PI) - 2), Torus, LoopRoles.FaceToTheLeft, [Parallel(5, -1).Reverse()], [Parallel(5, 1)]);
    }

    [Fact]
    public void LoopsOnAPlaneNestAndTheirDistanceIsReported()
    {
        NurbsCurve[][] loops = [[Parallel(1, 0.01)], [Parallel(3, 0)]];
        Assert.Single(Assert.Single(Check(8 * Math.PI, Faces.Sheet, LoopRoles.FirstIsOuter, loops)).Holes);
        Near.Equal(0.01, FaceProjection.Of(Faces.Sheet, loops, LoopRoles.FirstIsOuter, Tolerance).Distance);
    }

    [Fact]
    public void AnEdgeWhoseFeetAreNoiseGetsFewPoints()
    {
        // A point on the tube's centre line is equally near to a whole circle of the torus.
        NurbsCurve centreLine = Parallel(5, 0);
        SurfaceChart chart = new(Torus, Tolerance, Tolerance);

        List<ProjectedPiece> pieces = CurveProjection.Of(chart, centreLine.Transform(Transform3.Scaling(1, 1 + 1e-9, 1)), Tolerance, true);

        Assert.InRange(pieces.Sum(piece => piece.Pcurve.ControlPoints.Length), 2, 5000);
        Assert.All(pieces, piece => Near.Equal(1, piece.Distance, 1e-6));
    }

    [Fact]
    public void AnEdgeAlongASpikeGetsFewPoints()
    {
        // One wild control point draws the surface out to a needle, whose two sides are nearer to each other than the tolerance.
        Point3[] rim = [new(0, 2, 1), new(0.6, 2, 1), new(1.4, 1.4, 1), new(1e4, 0.6, 1), new(2, 0, 1)];
        Point3[] neck = [new(0, 1, 1), new(0.3, 1, 1), new(0.7, 0.7, 1), new(1, 0.3, 1), new(1, 0, 1)];
        ControlNet net = new([.. neck.Select(point => point - Vec3.UnitZ), .. neck, .. rim], null);
        NurbsSurface spiked = new(KnotVector.Clamped(2, 3), KnotVector.Clamped(3, 5), net);
        NurbsCurve edge = new(spiked.KnotsV, new ControlNet(rim, null));
        double tolerance = SurfaceTolerance.Of(spiked);

        List<ProjectedPiece> pieces = CurveProjection.Of(new SurfaceChart(spiked, tolerance, tolerance), edge, tolerance, isEdge: true);

        Assert.InRange(pieces.Sum(piece => piece.Pcurve.ControlPoints.Length), 2, 3000);
    }

    [Fact]
    public void AnEdgeThatLeavesForTheFarDistanceGetsFewPoints()
    {
        NurbsCurve vast = NurbsCurve.Arc(new Point3(2, 1e9, 1), new Vec3(1, 0, 2), 1e9, 0, 6);

        List<ProjectedPiece> pieces = CurveProjection.Of(new SurfaceChart(Torus, Tolerance, Tolerance), vast, Tolerance, isEdge: true);

        Assert.InRange(pieces.Sum(piece => piece.Pcurve.ControlPoints.Length), 2, 200);
        Assert.InRange(pieces.Max(piece => piece.Distance), 1.9e9, 2.1e9);
    }

    private static NurbsCurve Parallel(double radius, double z, double start = 0, double sweep = 2 * Math.PI) =>
        NurbsCurve.Arc(new Point3(0, 0, z), Vec3.UnitZ, radius, start, sweep);

    private static IReadOnlyList<TrimmedSurface> Check(double area, NurbsSurface surface, LoopRoles roles, params NurbsCurve[][] loops)
    {
        FaceProjection face = FaceProjection.Of(surface, loops, roles, Tolerance);
        Assert.InRange(face.Deviation, 0, Tolerance);
        Near.Equal(area, face.Parts.Sum(part => part.Area()), Tolerance * loops.SelectMany(loop => loop).Sum(curve => curve.Length()));
        foreach (IReadOnlyList<TrimEdge> edges in face.Parts.SelectMany(part => part.Loops).Select(loop => loop.Edges))
        {
            for (int i = 0; i < edges.Count; i++)
            {
                Near.Equal(edges[i].Curve.EndPoint, edges[(i + 1) % edges.Count].Curve.StartPoint, 1e-6);
            }
        }

        return face.Parts;
    }
}
