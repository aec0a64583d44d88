using CadSplines.Validation.Reporting;

namespace CadSplines.Validation.Tests;

public class WireframeTests
{
    [Fact]
    public void A_face_is_its_boundary_and_isocurves_that_stop_at_its_holes()
    {
        Point3 centre = new(5, 3, 0);
        NurbsSurface plate = NurbsSurface.Plane(Point3.Origin, Vec3.UnitX, Vec3.UnitY, new Interval(0, 10), new Interval(0, 6));
        FaceEntity face = new(new TrimmedSurface(plate, null, [new TrimLoop(NurbsCurve.Circle(centre, Vec3.UnitZ, 2))]));

        Stroke[] strokes = EntityStrokes.Of(face, tolerance: 1e-5, isocurves: 1);

        Assert.Equal(32 + 4 * Math.PI, strokes.Where(stroke => !stroke.IsFaint).Sum(Length), 1e-3);
        Assert.Equal(10 - 4 + 6 - 4, strokes.Where(stroke => stroke.IsFaint).Sum(Length), 1e-9);
    }

    [Fact]
    public void A_mesh_is_its_edges_with_the_inner_ones_faint()
    {
        TriangleMesh rectangle = new([new(0, 0, 0), new(4, 0, 0), new(4, 3, 0), new(0, 3, 0)], [new(0, 1, 2), new(0, 2, 3)]);

        Stroke[] strokes = EntityStrokes.Of(new MeshEntity(rectangle), 1, 0);

        Assert.Equal((14, 5), (strokes.Where(edge => !edge.IsFaint).Sum(Length), strokes.Where(edge => edge.IsFaint).Sum(Length)));
    }

    [Theory]
    [InlineData(100_000, false)]
    [InlineData(5_000, true)]
    public void A_large_model_gets_coarse_and_then_partial_but_keeps_the_entities_with_findings(int vertices, bool partial)
    {
        CadEntity[] circles =
            [.. Enumerable.Range(0, 3000).Select(i => new CurveEntity(NurbsCurve.Circle(new(3 * i, 0, 0), Vec3.UnitZ, 1)))];

        Wireframe wireframe = Wireframe.Of(new CadModel(LengthUnit.Unitless, circles), circles[^50..], vertices, null, default);

        Assert.InRange(wireframe.Figures.Sum(EntityStrokes.CountVertices), 1, vertices);
        Assert.Equal((partial, 3000), (wireframe.LeftOut > 0, wireframe.LeftOut + wireframe.Figures.Count));
        Assert.All(circles[^50..], circle => Assert.Equal(
            1, wireframe.Figures[wireframe.FigureOf(circle)!.Value][0].Points[1].DistanceTo(circle.Bounds().Centre), 1e-6));
        Assert.All(circles.Chunk(100), stretch => Assert.Contains(stretch, circle => wireframe.FigureOf(circle) is not null));
    }

    [Fact]
    public void One_curve_of_too_many_corners_is_thinned_and_keeps_its_ends()
    {
        Point3[] zigzag = [.. Enumerable.Range(0, 5000).Select(i => new Point3(i, i % 2, 0))];

        CadModel model = new(LengthUnit.Unitless, [new CurveEntity(NurbsCurve.Polyline(zigzag))]);
        Wireframe wireframe = Wireframe.Of(model, [], 500, null, default);

        Point3[] points = Assert.Single(Assert.Single(wireframe.Figures)).Points;
        Assert.InRange(points.Length, 450, 500);
        Assert.Equal((zigzag[0], zigzag[^1], 1), (points[0], points[^1], wireframe.Thinned));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-90)]
    [InlineData(1e90)]
    public void Geometry_of_any_size_is_drawn(double size)
    {
        Point3 a = Point3.Origin, b = new(size, size, 0), c = new(size, 0, size);
        NurbsSurface patch = NurbsSurface.Bezier(new[,] { { a, b }, { c, a } });
        CadEntity[] entities = [new PointEntity(a), new CurveEntity(NurbsCurve.Bezier([a, b, c])), new FaceEntity(patch)];

        Assert.Equal(3, Wireframe.Of(new CadModel(LengthUnit.Unitless, entities), [], 10_000, null, default).Figures.Count);
    }

    private static double Length(Stroke stroke) => stroke.Points.Zip(stroke.Points.Skip(1), (from, to) => from.DistanceTo(to)).Sum();
}
