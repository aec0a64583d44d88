namespace CadSplines.Tests;

public class BoundsTests
{
    [Fact]
    public void A_tilted_sphere_and_a_turned_circle_fill_their_unit_boxes()
    {
        Box3 sphere = Textbook.UnitSphere.Transform(Transform3.Rotation(new Vec3(1, 2, 3), 1)).Bounds();
        Box3 circle = Textbook.UnitCircle.Transform(Transform3.Rotation(Vec3.UnitZ, 0.3)).Bounds(1e-12);
        Near.Equal(new Point3(-1, -1, -1), sphere.Min, 1e-8);
        Near.Equal(new Point3(1, 1, 1), sphere.Max, 1e-8);
        Near.Equal(new Point3(-1, -1, 0), circle.Min, 2e-12);
        Near.Equal(new Point3(1, 1, 0), circle.Max, 2e-12);
    }

    [Fact]
    public void A_widening_wave_of_many_spans_has_the_box_of_its_last_crests()
    {
        // Parabolic arches, alternately up and down. Each rises half as far as its middle control point.
        const int Arches = 500;
        double[] knots = [0, .. Enumerable.Range(0, (2 * Arches) + 2).Select(i => (double)(i / 2)), Arches];
        Point3[] points = [.. Enumerable.Range(0, (2 * Arches) + 1).Select(i => new Point3(i, (i % 2) * (i % 4 == 1 ? i : -i), 0))];
        Box3 box = new NurbsCurve(2, knots, points).Bounds(1e-9);
        Near.Equal(new Point3(0, -499.5, 0), box.Min, 1e-9);
        Near.Equal(new Point3(1000, 498.5, 0), box.Max, 1e-9);
    }

    [Fact]
    public void A_curve_is_inside_its_box_and_touches_every_side() => Shapes.Curves.ForAll(curve =>
    {
        double[] parameters = [.. Shapes.Parameters(curve.Domain, 20_000), .. curve.Knots.Breaks()];
        var points = new Point3[parameters.Length];
        curve.PointsAt(parameters, points);
        AssertTight(curve.Bounds(), points, 2e-3);
    }, 80);

    [Fact]
    public void A_surface_is_inside_its_box_and_touches_every_side() => Shapes.Surfaces.ForAll(surface =>
    {
        double[] us = [.. Shapes.Parameters(surface.DomainU, 400), .. surface.KnotsU.Breaks()];
        double[] vs = [.. Shapes.Parameters(surface.DomainV, 400), .. surface.KnotsV.Breaks()];
        var points = new Point3[us.Length * vs.Length];
        surface.PointsOnGrid(us, vs, points);
        AssertTight(surface.Bounds(), points, 0.1);
    }, 30);

    private static void AssertTight(Box3 box, Point3[] samples, double samplingError)
    {
        Box3 sampled = Box3.Around(samples);
        Assert.True(
            box.Inflate(1e-12).Contains(sampled.Min) && box.Inflate(1e-12).Contains(sampled.Max), $"{box} misses part of {sampled}.");
        Near.Equal(sampled.Min, box.Min, samplingError);
        Near.Equal(sampled.Max, box.Max, samplingError);
    }
}
