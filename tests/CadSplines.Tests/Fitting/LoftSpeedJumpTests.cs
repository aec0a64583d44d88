namespace CadSplines.Tests.Fitting;

/// <summary>Lofts through sections whose tangent runs on at a joint while their speed jumps.</summary>
public class LoftSpeedJumpTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(10)]
    [InlineData(300)]
    public void A_slot_between_circles_gives_no_crease(double length) =>
        Assert.Empty(Creases(Loft(Circle(-8), Slot(length, 0), Circle(8))));

    [Fact]
    public void A_slot_gives_no_crease_towards_a_pole_or_a_periodic_spline()
    {
        NurbsCurve ring = NurbsCurve.Periodic(3, [new(-9, -9, -8), new(9, -8, -8), new(12, 0, -8), new(8, 9, -8), new(-9, 7, -8)]);
        NurbsSurface loft = Loft(ring, Slot(10, 0), NurbsCurve.Bezier([new(0, 0, 9), new(0, 0, 9)]));

        Assert.Empty(Creases(loft));
        Near.Equal(new Point3(0, 0, 9), loft.PointAt(loft.DomainU.At(0.3), 1));
    }

    [Fact]
    public void Twisted_slots_give_no_crease_and_keep_their_joints_matched()
    {
        NurbsCurve Twisted(int i) => Slot(6 + (3 * i), 4 * i).Transform(Transform3.Rotation(Vec3.UnitZ, 0.1 * i));
        NurbsCurve[] slots = [.. Enumerable.Range(0, 12).Select(Twisted)];
        NurbsSurface loft = Loft(slots);

        Assert.Empty(Creases(loft));
        Assert.InRange(loft.DegreeU, 4, 7);
        Assert.All(slots[0].Knots.Breaks(), u => Near.Equal(slots[5].PointAt(u), loft.PointAt(u, 5 / 11.0), 1e-11));
    }

    [Fact]
    public void Joints_that_match_but_for_rounding_leave_no_sliver()
    {
        NurbsCurve slot = Slot(10, 0).WithDomain(Interval.Unit), circle = Circle(8).WithDomain(Interval.Unit);
        double[] knots = [.. circle.Knots.Select(t => t is > 0 and < 1 ? Math.BitIncrement(t) : t)];
        NurbsSurface loft = Loft(slot, new NurbsCurve(2, knots, circle.ControlPoints, circle.Weights));

        double[] breaks = loft.KnotsU.Breaks();
        Assert.InRange(breaks.Zip(breaks[1..], (start, end) => end - start).Min(), 0.01, 1);
        Assert.Empty(Creases(loft));
    }

    [Fact]
    public void Polynomial_pieces_give_no_crease_at_a_joint_or_at_the_seam_and_stay_polynomial()
    {
        // The speed rises at both joints, so no stretching of the two domains could make it continuous.
        NurbsCurve Egg(double z) => Join(
            NurbsCurve.Bezier([new(0, -5, z), new(9, -5, z), new(3, 5, z), new(0, 5, z)]),
            NurbsCurve.Bezier([new(0, 5, z), new(-8, 5, z), new(-2, -5, z), new(0, -5, z)]));
        NurbsCurve ring = NurbsCurve.Periodic(3, [new(-6, -6, 5), new(2, -9, 5), new(9, 0, 5), new(0, 9, 5), new(-9, 2, 5)]);
        NurbsSurface loft = Loft(Egg(0), ring, Egg(10));

        Assert.Empty(Creases(loft));
        Assert.Equal((6, false), (loft.DegreeU, loft.IsRational));
    }

    [Fact]
    public void Straight_polylines_and_curves_that_come_to_rest_give_no_crease()
    {
        NurbsCurve uneven = NurbsCurve.Polyline([new(0, 0, 0), new(1, 0, 0), new(10, 0, 0)]).WithDomain(Interval.Unit);
        NurbsCurve resting = Join(
            NurbsCurve.Bezier([new(0, 10, 0), new(4, 10, 0), new(4, 10, 0)]),
            NurbsCurve.Bezier([new(4, 10, 0), new(7, 10, 0), new(10, 10, 2)]));

        Assert.Empty(Creases(Loft(uneven, NurbsCurve.Bezier([new(0, 5, 0), new(2, 5, 6), new(10, 5, 3)]), resting)));
    }

    [Fact]
    public void Corners_stay_corners_and_stay_matched()
    {
        NurbsCurve Hook(double length, double z, double turn) => Join(
            Line(new(-length, 9, z), new(-length, -5, z)),
            Line(new(-length, -5, z), new(0, -5, z)),
            NurbsCurve.Arc(new(0, -5, z), new Point3(5, 0, z), new Point3(0, 5, z)).WithDomain(Interval.Unit))
            .Transform(Transform3.Rotation(Vec3.UnitZ, turn));
        NurbsCurve[] hooks = [Hook(4, 0, 0), Hook(30, 10, 0.4), Hook(8, 20, 0)];
        NurbsSurface loft = Loft(hooks);

        Assert.Equal([1], Creases(loft));
        Assert.All(new[] { 0, 1, 2 }, i => Near.Equal(hooks[i].ControlPoints[2], loft.PointAt(1, i / 2.0), 1e-12));
    }

    [Fact]
    public void Sections_that_give_no_crease_are_matched_at_equal_fractions_in_their_own_degree()
    {
        NurbsCurve[] slots = [Slot(4, 0), Slot(30, 10), Slot(9, 20)];
        NurbsSurface loft = Loft(slots);

        Assert.Empty(Creases(loft));
        Assert.True(loft.KnotsU.SequenceEqual(slots[0].Knots));
        Assert.All(Shapes.Parameters(loft.DomainU, 30), u => Near.Equal(slots[1].PointAt(u), loft.PointAt(u, 0.5), 1e-12));
    }

    [Fact]
    public void Fine_polylines_keep_their_degree()
    {
        NurbsCurve Fine(int count, double z) =>
            NurbsCurve.Polyline([.. Enumerable.Range(0, count).Select(i => new Point3(i, i * i / 400.0, z))]);

        Assert.Equal(1, Loft(Fine(40, 0), Fine(47, 10)).DegreeU);
    }

    [Fact]
    public void A_slight_corner_of_a_polyline_is_a_corner()
    {
        NurbsCurve bent = NurbsCurve.Polyline([new(0, 0, 0), new(1, 0, 0), new(10, 0.05, 0)]);

        Assert.Equal(1, Loft(bent, Line(new(0, 5, 0), new(10, 5, 8))).DegreeU);
    }

    private static NurbsCurve Circle(double z) =>
        NurbsCurve.Circle(new(0, 0, z), Vec3.UnitZ, 7).Transform(Transform3.Rotation(Vec3.UnitZ, -2));

    private static NurbsCurve Line(Point3 from, Point3 to) => NurbsCurve.Bezier([from, to]);

    private static NurbsCurve Join(params NurbsCurve[] pieces) => NurbsCurve.Join(pieces, 1e-9);

    private static NurbsCurve Slot(double length, double z)
    {
        double x = length / 2;
        return Join(
            Line(new(-x, -5, z), new(x, -5, z)),
            NurbsCurve.Arc(new(x, -5, z), new Point3(x + 5, 0, z), new Point3(x, 5, z)).WithDomain(Interval.Unit),
            Line(new(x, 5, z), new(-x, 5, z)),
            NurbsCurve.Arc(new(-x, 5, z), new Point3(-x - 5, 0, z), new Point3(-x, -5, z)).WithDomain(Interval.Unit));
    }

    /// <summary>The loft at even steps in v, which is checked to meet each section.</summary>
    private static NurbsSurface Loft(params NurbsCurve[] sections)
    {
        double[] vs = Shapes.Parameters(Interval.Unit, sections.Length);
        NurbsSurface loft = NurbsSurface.Loft(sections, parameters: vs);
        foreach ((NurbsCurve section, double v) in sections.Zip(vs))
        {
            NurbsCurve found = loft.CurveAtV(v);
            Assert.All(Shapes.Parameters(found.Domain, 41), u => Near.Equal(0, section.ClosestPoint(found.PointAt(u)).Distance, 1e-9));
            Near.Equal(section.Length(), found.Length(), 1e-6);
        }

        return loft;
    }

    /// <summary>The knots in u, and the seam, across which the normals differ. They are taken from points of the surface alone.</summary>
    private static double[] Creases(NurbsSurface loft)
    {
        const double Step = 1e-7;
        double[] breaks = loft.KnotsU.Breaks();
        bool isClosed = loft.PointAt(breaks[0], 0.3).DistanceTo(loft.PointAt(breaks[^1], 0.3)) < 1e-9;
        return [.. breaks[1..(isClosed ? ^0 : ^1)].Where(u => new[] { 0.07, 0.29, 0.63, 0.9 }.Any(v => Angle(u, v) > 1e-3))];

        double Angle(double u, double v) => Normal(u, v, -Step).AngleTo(Normal(u == breaks[^1] ? breaks[0] : u, v, Step));

        Vec3 Normal(double u, double v, double step) =>
            ((loft.PointAt(u + step, v) - loft.PointAt(u, v)) / step).Cross(loft.PointAt(u, v + Step) - loft.PointAt(u, v - Step));
    }
}
