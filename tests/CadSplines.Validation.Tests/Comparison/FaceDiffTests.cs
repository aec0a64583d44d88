using static CadSplines.Validation.EntityFate;
using static CadSplines.Validation.Tests.Comparisons;

namespace CadSplines.Validation.Tests;

public class FaceDiffTests
{
    [Fact]
    public void Swapped_reversed_and_refined_parameters_are_proven_the_same() => Shapes.Surfaces.ForAll(
        surface =>
        {
            NurbsSurface copy = surface.Transpose().Reverse(SurfaceDirection.V).WithDomain(new(0, 2), new(5, 6));

            EntityDiff result = Assert.Single(Diff([new FaceEntity(surface)], [new FaceEntity(copy)]).Entities);

            Assert.Equal((Kept, false), (result.Fate, result.IsMeasured));
        },
        iterations: 15);

    [Fact]
    public void A_flipped_face_and_one_with_its_holes_in_another_order_are_the_same()
    {
        FaceEntity plate = Plate((3, 3), (7, 6));

        EntityDiff flipped = Assert.Single(Diff([plate], [new FaceEntity(plate.Face.Flip())]).Entities);

        Assert.Equal((Kept, false), (flipped.Fate, flipped.IsMeasured));
        Assert.True(Diff([plate], [Plate((7, 6), (3, 3))]).AreSame);
    }

    [Fact]
    public void Seams_and_poles_are_not_boundaries()
    {
        FaceEntity ball = new(NurbsSurface.Sphere(Point3.Origin, 2)), tube = new(NurbsSurface.Cylinder(Point3.Origin, Vec3.UnitZ, 2));

        DiffReport report = Diff(
            [ball, tube], [tube.Transform(Transform3.Rotation(Vec3.UnitZ, 1)), ball.Transform(Transform3.Rotation(new(1, 2, 3), 1))]);

        Assert.True(report.AreSame);
        Assert.All(report.Entities, entity => Assert.True(entity.IsMeasured));
    }

    [Fact]
    public void A_face_is_the_same_on_a_larger_surface()
    {
        NurbsSurface larger = NurbsSurface.Plane(Point3.Origin, Vec3.UnitX, Vec3.UnitY, new(-50, 70), new(-9, 30));

        Assert.True(Diff([Plate()], [new FaceEntity(new TrimmedSurface(larger, TrimLoop.Rectangle(new(0, 10), new(0, 10))))]).AreSame);
    }

    [Theory]
    [InlineData(0.5 * Tolerance, Kept)]
    [InlineData(10 * Tolerance, Moved)]
    [InlineData(2.5, Moved)]
    public void A_moved_hole_deviates_by_its_move(double move, EntityFate fate)
    {
        EntityDiff result = Assert.Single(Diff([Plate((4, 5))], [Plate((4 + move, 5))]).Entities);

        Assert.Equal(fate, result.Fate);
        Assert.InRange(result.Deviation.Value, 0.99 * move, 1.02 * move);
    }

    [Fact]
    public void Stacked_plates_that_differ_only_in_their_holes_keep_their_own_counterparts()
    {
        double[] places = [2, 2.5, 3, 3.5, 4];

        DiffReport report = Diff(places.Select(x => Plate((x, 5))), places.Select(x => Plate((x + (10 * Tolerance), 5))).Reverse());

        Assert.Equal(5, report.Count(Moved));
        Assert.InRange(report.MaxDeviation, 9.9 * Tolerance, 10.2 * Tolerance);
    }

    [Theory]
    [InlineData(9, -10 * Tolerance, false, Moved)]
    [InlineData(10, 10 * Tolerance, false, Moved)]
    [InlineData(9, 10 * Tolerance, true, Moved)]
    [InlineData(9, -0.5 * Tolerance, false, Kept)]
    [InlineData(9, 0.5 * Tolerance, true, Kept)]
    public void An_edited_trim_counts_though_the_region_stays(double side, double move, bool inSpace, EntityFate fate)
    {
        // On this plane (u, v) is (x, y). The first edge's end slides along it, or off the surface.
        Point3[] corners = [new(1, 1, 0), new(side, 1, 0), new(side, 9, 0), new(1, 9, 0)];
        NurbsCurve[] lines = [.. corners.Select((corner, i) => NurbsCurve.Line(corner, corners[(i + 1) % 4]))];
        NurbsCurve edited = lines[0].WithControlPoint(1, new(side + move, 1, 0));
        EntityDiff result = Assert.Single(
            Diff([Face(new(lines[0], lines[0]))], [Face(inSpace ? new(lines[0], edited) : new(edited, lines[0]))]).Entities);
        Assert.Equal(fate, result.Fate);
        Near.Equal(fate == Moved ? Math.Abs(move) : 0, result.Deviation.Value, fate == Moved ? 1e-12 : Tolerance);

        FaceEntity Face(TrimEdge first) =>
            new(new TrimmedSurface(Plate().Surface, new TrimLoop([first, .. lines.Skip(1).Select(line => new TrimEdge(line, line))])));
    }

    [Fact]
    public void A_hole_with_another_seam_is_no_edit()
    {
        NurbsCurve turned = NurbsCurve.Arc(new(4, 5, 0), Vec3.UnitZ, 1, 1, 2 * Math.PI);
        Assert.True(Diff([Plate((4, 5))], [new FaceEntity(new TrimmedSurface(Plate().Surface, holes: [new TrimLoop(turned)]))]).AreSame);
    }

    [Fact]
    public void A_filled_hole_is_a_difference() => Assert.Equal([Moved], Diff([Plate((3, 3), (7, 6))], [Plate((3, 3))]).Fates());

    [Fact]
    public void A_moved_control_point_has_a_proven_bound()
    {
        // The middle biquadratic Bernstein polynomial peaks at 1/4.
        NurbsSurface flat = Plate().Surface.ElevateDegree(SurfaceDirection.U).ElevateDegree(SurfaceDirection.V);

        EntityDiff result = Assert.Single(
            Diff([new FaceEntity(flat)], [new FaceEntity(flat.WithControlPoint(1, 1, new(5, 5, 10 * Tolerance)))]).Entities);

        Assert.Equal((Moved, false), (result.Fate, result.IsMeasured));
        Assert.InRange(result.Deviation.Value, 2.5 * Tolerance, 2.55 * Tolerance);
    }
}
