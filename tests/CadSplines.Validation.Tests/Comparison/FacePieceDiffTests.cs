using static CadSplines.Validation.EntityFate;
using static CadSplines.Validation.Tests.Comparisons;

namespace CadSplines.Validation.Tests;

public class FacePieceDiffTests
{
    private static readonly FaceEntity Tube = new(NurbsSurface.Cylinder(Point3.Origin, new Vec3(0, 0, 5), 2));

    [Fact]
    public void A_cylinder_is_its_two_halves_either_way_round()
    {
        FaceEntity[] halves = Staves(0.4, 0.4 + Math.PI);
        DiffReport split = Diff([Tube], halves), joined = Diff(halves, [Tube]);

        Assert.True(split.AreSame && joined.AreSame);
        Assert.Equal(halves, split.Entities[0].Counterparts);
        Assert.All(joined.Entities, half => Assert.Equal([Tube], half.Counterparts));
        Assert.True(split.Entities[0].IsMeasured);
        Assert.InRange(split.MaxDeviation, 0, Tolerance / 10);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(0.01)]
    public void Halves_are_thirds_that_are_cut_elsewhere(double turn) =>
        Assert.Equal([Kept, Kept], Diff(Staves(0, Math.PI), Staves(turn, turn + 2, Math.PI + turn)).Fates());

    [Theory]
    [InlineData(1e-3, 0)]
    [InlineData(1, 1e6)]
    [InlineData(1e6, 0)]
    public void A_sphere_is_its_halves_about_another_axis_at_any_scale(double radius, double distance)
    {
        NurbsSurface sphere = NurbsSurface.Sphere(new Point3(distance, 0, 0), radius);
        NurbsSurface turned = sphere.Transform(Transform3.Rotation(new Vec3(1, 2, 0), 1, new Point3(distance, 0, 0)));
        (Interval u, Interval v) = (turned.DomainU, turned.DomainV);
        TrimmedSurface south = new(turned, TrimLoop.Rectangle(u, new Interval(v.Start, v.At(0.4))));
        TrimmedSurface north = new(turned, TrimLoop.Rectangle(u, new Interval(v.At(0.4), v.End)));

        Assert.True(ModelDiff.Compare(Model(new FaceEntity(sphere)), Model(new FaceEntity(south.Flip()), new FaceEntity(north))).AreSame);
    }

    [Fact]
    public void A_plate_is_a_drilled_one_and_the_plug()
    {
        FaceEntity plug = new(SampleSolids.Disc(new Point3(3, 3, 0), 1, startAngle: 2));
        Assert.True(Diff([Plate()], [Plate((3, 3)), plug]).AreSame);
    }

    [Fact]
    public void Pieces_that_moved_give_their_distance()
    {
        DiffReport report = Diff([Tube], Staves(radius: 2 + (20 * Tolerance), [0, 2, 4]));

        Assert.Equal([Moved], report.Fates());
        Assert.InRange(report.MaxDeviation, 19.9 * Tolerance, 21 * Tolerance);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(0.02)]
    public void A_missing_piece_is_a_difference_with_its_place(double angle)
    {
        FaceEntity[] staves = Staves(1, 1 + angle, 4)[1..];
        DiffReport lacking = Diff([Tube], staves), gaining = Diff(staves, [Tube]);

        Assert.Equal([Missing], lacking.Fates());
        Assert.Equal([Kept, Kept, Added], gaining.Fates());
        Point3 place = lacking.Entities[0].Position.Value;
        Assert.InRange(Math.Atan2(place.Y, place.X), 1 - 1e-6, 1 + angle + 1e-6);
    }

    [Fact]
    public void A_pinhole_in_a_piece_is_a_difference()
    {
        TrimLoop pinhole = new(NurbsCurve.Circle(new Point3(7.03, 2.11, 0), Vec3.UnitZ, 0.005));
        TrimmedSurface right = new(Plate().Surface, TrimLoop.Rectangle(new(4, 10), new(0, 10)), [pinhole]);
        DiffReport report = Diff([Plate()], [Strip(0, 4), new FaceEntity(right)]);

        Assert.Equal([Missing], report.Fates());
        Near.Equal(new Point3(7.03, 2.11, 0), report.Entities[0].Position.Value, 0.0051);
    }

    [Fact]
    public void Pieces_that_overlap_reach_beyond_or_are_there_twice_are_differences()
    {
        FaceEntity beyond = new(SampleSolids.Parallelogram(new Point3(4, 0, 0), new Vec3(6.05, 0, 0), new Vec3(0, 10, 0)));

        Assert.False(Diff([Plate()], [Strip(0, 4.05), Strip(4, 10)]).AreSame);
        Assert.False(Diff([Plate()], [Strip(0, 4), beyond]).AreSame);
        Assert.False(Diff([Plate()], [Strip(0, 4), Strip(4, 4.01), Strip(4, 4.01), Strip(4.01, 10)]).AreSame);
    }

    [Fact]
    public void Coincident_faces_keep_their_own_pieces_and_a_recoloured_piece_is_a_change()
    {
        FaceEntity[] both = [Plate(), Plate() with { Layer = "other" }];
        FaceEntity[] cut = [Strip(0, 4), Strip(4, 10), Strip(0, 7) with { Layer = "other" }, Strip(7, 10) with { Layer = "other" }];
        DiffReport recoloured = Diff([Plate()], [Strip(0, 4), Strip(4, 10) with { Colour = new Colour(255, 0, 0) }]);

        Assert.True(Diff(both, cut).AreSame);
        Assert.Equal([Kept], recoloured.Fates());
        Assert.Equal(AttributeKind.Colour, Assert.Single(recoloured.Entities[0].Changes).Kind);
    }

    private static FaceEntity Strip(double from, double to) =>
        new(new TrimmedSurface(Plate().Surface, TrimLoop.Rectangle(new(from, to), new(0, 10))));

    private static FaceEntity[] Staves(params double[] cuts) => Staves(radius: 2, cuts);

    /// <summary>The tube cut at rising angles, each piece on a surface of its own.</summary>
    private static FaceEntity[] Staves(double radius, double[] cuts) =>
    [
        .. cuts.Zip([.. cuts[1..], cuts[0] + (2 * Math.PI)], (from, to) => Ring(radius, from, to - from).Curve)
            .Select(arc => new FaceEntity(NurbsSurface.Extrude(arc, new Vec3(0, 0, 5)))),
    ];
}
