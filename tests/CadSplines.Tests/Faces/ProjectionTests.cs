using static CadSplines.Tests.Faces;

namespace CadSplines.Tests;

public class ProjectionTests
{
    private static readonly NurbsSurface Sphere = NurbsSurface.Sphere(Point3.Origin, 2);
    private static readonly NurbsSurface Cylinder = NurbsSurface.Cylinder(Point3.Origin, new Vec3(0, 0, 5), 2);

    [Fact]
    public void OnAPlaneItIsExact()
    {
        var projection = Sheet.Project(NurbsCurve.Ellipse(new Point3(1, 1, 7), new Vec3(2, 0, 1), new Vec3(0, 2, 0)), 1e-3);
        Assert.Equal(0, projection.Deviation);
        Near.Equal(0, Assert.Single(projection.Value).DeviationFrom(Circle(1, 1, 2)));
    }

    [Theory]
    [InlineData(1, 0, 1e-3)]
    [InlineData(1, 0, 1e-8)]
    [InlineData(1e-6, 0, 1e-12)]
    [InlineData(1e6, 0, 1)]
    [InlineData(1, 1e6, 1e-6)]
    public void ACurveOffACylinderIsCutAtTheSeam(double scale, double offset, double tolerance)
    {
        Transform3 place = Transform3.Translation(new Vec3(offset, offset, offset)) * Transform3.Scaling(scale);
        NurbsCurve curve = NurbsCurve.Ellipse(new Point3(0, 0, 2.5), new Vec3(-1, 3, 1), new Vec3(-3, -1, 0.5));
        var pieces = Check(Cylinder.Transform(place), curve.Transform(place), tolerance, t => place.Apply(OnCylinder(curve.PointAt(t))));
        Assert.Equal(2, pieces.Count);
        Near.Equal(Cylinder.DomainU.End, pieces[0].EndPoint.X, 1e-6);
        Near.Equal(Cylinder.DomainU.Start, pieces[1].StartPoint.X, 1e-6);
    }

    [Fact]
    public void AMeridianIsCutAtThePoleIntoStraightLines()
    {
        NurbsCurve arc = NurbsCurve.EllipticArc(Point3.Origin, new Vec3(1.2, 1.6, 0), new Vec3(0, 0, 2), 0.2, 2.3);
        var pieces = Check(Sphere, arc, 1e-6, arc.PointAt);
        Assert.Equal(2, pieces.Count);
        Assert.All(pieces, piece => Near.Equal(piece.Net.Box.Min.X, piece.Net.Box.Max.X, 1e-7));
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(-1, 2 * Math.PI)]
    public void AStretchAlongTheSeamTakesTheSideOfWhatFollows(double y, double side)
    {
        NurbsCurve path = NurbsCurve.Polyline([new(2, 0, 1), new(2, 0, 3), new(2, y, 3)]);
        NurbsCurve piece = Assert.Single(Check(Cylinder, path, 1e-6, t => OnCylinder(path.PointAt(t))));
        Near.Equal(side, piece.StartPoint.X);
    }

    [Fact]
    public void AShortExcursionOverTheSeamIsFound()
    {
        NurbsCurve graze = NurbsCurve.Circle(new Point3(2, 0.9995, 2.5), Vec3.UnitX, 1)
            .Transform(Transform3.Rotation(Vec3.UnitX, 0.1, new Point3(2, 0.9995, 2.5)));
        Assert.Equal(3, Check(Cylinder, graze, 1e-7, t => OnCylinder(graze.PointAt(t))).Count);
    }

    [Fact]
    public void RandomCirclesOnASphereKeepToTheirDeviation()
    {
        Random random = new(17);
        for (int round = 0; round < 24; round++)
        {
            // Two in three pass through a pole or just beside it.
            Vec3 normal = (Shapes.Point(random) - Point3.Origin).Normalized();
            double miss = round % 3 == 1 ? 0 : Math.Pow(10, -1 - (round % 8));
            double height = round % 3 == 0 ? (3.8 * random.NextDouble()) - 1.9 : 2 * normal.Z * (1 - miss);
            NurbsCurve circle = NurbsCurve.Circle(Point3.Origin + (height * normal), normal, Math.Sqrt(4 - (height * height)));
            Check(Sphere, circle, Math.Pow(10, -2 - (round % 7)), circle.PointAt);
        }
    }

    [Fact]
    public void ACurveBeyondTheBorderFollowsIt()
    {
        NurbsCurve line = Line(0, 0, 9, 3);
        Check(Sheet, line, 1e-6, t => line.PointAt(t) with { X = Math.Min(line.PointAt(t).X, 5) });
    }

    [Fact]
    public void AFootThatJumpsStartsANewPiece()
    {
        var projection = Cylinder.Project(NurbsCurve.Line(new(0.3, 1, 1), new(-0.6, -2, 4)), 1e-6);
        Assert.InRange(projection.Deviation, 0, 1e-6);
        Assert.True(projection.Value.Count >= 2);
    }

    [Fact]
    public void ASmallBreakInTheCurveStartsANewPiece()
    {
        NurbsCurve step = new(1, [0, 0, 1, 1, 2, 2], [new(-3, 1, 1), new(-3, 2, 1), new(-3, 2, 1.1), new(-2, 3, 1.1)]);
        var (pieces, deviation) = Cylinder.Project(step, 1e-6);
        Assert.InRange(deviation, 0, 1e-6);
        Assert.Equal([new(0, 1), new(1, 2)], pieces.Select(piece => piece.Domain));
        Near.Equal(OnCylinder(new(-3, 2, 1)), Cylinder.PointAt(pieces[0].EndUv), 1e-6);
        Near.Equal(OnCylinder(new(-3, 2, 1.1)), Cylinder.PointAt(pieces[1].StartUv), 1e-6);
    }

    private static Point3 OnCylinder(Point3 point) => new Point3(0, 0, point.Z) + (2 * new Vec3(point.X, point.Y, 0).Normalized());

    private static IReadOnlyList<NurbsCurve> Check(NurbsSurface surface, NurbsCurve curve, double tolerance, Func<double, Point3> exact)
    {
        (IReadOnlyList<NurbsCurve> pieces, double deviation) = surface.Project(curve, tolerance);
        Near.Equal(curve.Domain.Length, pieces.Sum(piece => piece.Domain.Length));
        double measured =
            pieces.Max(piece => Shapes.Parameters(piece.Domain, 1500).Max(t => surface.PointAt(piece.UvAt(t)).DistanceTo(exact(t))));
        Assert.InRange(deviation, measured, tolerance);
        return pieces;
    }
}
