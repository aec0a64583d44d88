using static CadSplines.Validation.Tests.Comparisons;

namespace CadSplines.Validation.Tests;

public class SolidDiffTests
{
    private static readonly TrimmedSurface[] Cube = SampleSolids.Cube(2), Can = SampleSolids.Cylinder(new Point3(9, 0, 0), 1, 3);

    [Fact]
    public void Solids_are_paired_by_their_faces_in_any_order_and_unit()
    {
        DiffReport report = ModelDiff.Compare(Loose([.. Cube, .. Can]).Sew(), Loose([.. Can, .. Cube]).Sew().ConvertTo(LengthUnit.Inch));

        Assert.True(report.AreSame);
        Assert.Equal([SolidFate.Kept, SolidFate.Kept], FatesOf(report));
        Near.Equal(8, report.Solids[0].SecondVolume.Value, 1e-9);
        Near.Equal(3 * Math.PI, report.Solids[1].SecondVolume.Value, report.Solids[1].VolumeTolerance.Value);
    }

    [Fact]
    public void A_core_is_not_confused_with_the_void_that_it_fills()
    {
        TrimmedSurface[] core = SampleSolids.Box(new Point3(0.5, 0.5, 0.5), 1, 1, 1), hollow = [.. Cube, .. core];
        DiffReport report = ModelDiff.Compare(SewnInTurn(hollow, core), SewnInTurn(core, hollow));

        Assert.True(report.AreSame);
        Assert.Equal([7, 1], report.Solids.Select(solid => Math.Round(solid.SecondVolume.Value, 9)));
    }

    [Fact]
    public void A_solid_against_its_loose_faces_is_no_difference_though_sewing_flipped_them()
    {
        CadModel loose = Loose([.. Cube, .. Can]);
        DiffReport lost = ModelDiff.Compare(loose.Sew(), loose), gained = ModelDiff.Compare(loose, loose.Sew());

        Assert.True(lost.AreSame && gained.AreSame);
        Assert.Equal([SolidFate.Loose, SolidFate.Loose], FatesOf(lost));
        Assert.All(gained.Solids, solid => Assert.Equal((SolidFate.Loose, null), (solid.Fate, solid.First)));
    }

    [Fact]
    public void A_solid_that_no_longer_closes_is_a_difference_though_its_faces_are_kept()
    {
        TrimmedSurface[] cracked = [Cube[0].Transform(Transform3.Translation(new Vec3(0, 0, -Tolerance / 2))), .. Cube[1..]];
        DiffReport report = ModelDiff.Compare(Loose(Cube).Sew(), Loose(cracked).Sew(Tolerance / 10), new() { Tolerance = Tolerance });

        Assert.All(report.Entities, entity => Assert.True(entity.IsSame));
        Assert.Equal([SolidFate.Missing], FatesOf(report));
        Assert.False(report.AreSame);
    }

    [Fact]
    public void A_void_that_became_a_solid_changes_the_count_and_the_volume()
    {
        TrimmedSurface[] core = SampleSolids.Box(new Point3(0.5, 0.5, 0.5), 1, 1, 1);
        DiffReport report = ModelDiff.Compare(Loose([.. Cube, .. core]).Sew(), SewnInTurn(Cube, core));

        Assert.Equal([SolidFate.Changed, SolidFate.Added], FatesOf(report));
        Near.Equal(7, report.Solids[0].FirstVolume.Value);
        Near.Equal(8, report.Solids[0].SecondVolume.Value);
        Assert.False(report.AreSame);
    }

    [Theory]
    [InlineData(0.9, SolidFate.Kept)]
    [InlineData(5, SolidFate.Changed)]
    public void A_volume_may_differ_by_the_tolerance_times_the_area(double tolerances, SolidFate fate)
    {
        CadModel ball = Loose(SampleSolids.Sphere(Point3.Origin, 1)).Sew();
        CadModel swollen = Loose(SampleSolids.Sphere(Point3.Origin, 1 + (tolerances * Tolerance))).Sew();

        Assert.Equal([fate], FatesOf(ModelDiff.Compare(ball, swollen, new() { Tolerance = Tolerance })));
    }

    [Theory]
    [InlineData(CadFormat.Json)]
    [InlineData(CadFormat.Iges)]
    public void A_round_trip_brings_solids_back_closed(CadFormat via)
    {
        CadModel model = Model([Ring(1), .. Loose([.. Cube, .. Can, .. SampleSolids.Torus(new Point3(0, 9, 0), 2, 1)]).Entities]).Sew();
        RoundTripReport report = RoundTrip.Run(model, new() { Via = via });

        Assert.True(report.Passed);
        Assert.Equal(model.Solids, report.Solids.Select(solid => solid.First));
        Near.Equal(8 + (3 * Math.PI) + (4 * Math.PI * Math.PI), report.Solids.Sum(solid => solid.SecondVolume.Value), 1e-7);
    }

    [Fact]
    public void A_round_trip_through_a_format_without_faces_loses_the_solid() =>
        Assert.Equal(SolidFate.Missing, Assert.Single(RoundTrip.Run(Loose(Cube).Sew(), new() { Via = CadFormat.Dxf }).Solids).Fate);

    private static CadModel Loose(TrimmedSurface[] faces) => Model(faces.Select(face => new FaceEntity(face)));

    private static CadModel SewnInTurn(TrimmedSurface[] first, TrimmedSurface[] second)
    {
        CadModel sewn = Loose(first).Sew();
        return new CadModel(sewn.Unit, [.. sewn.Entities, .. Loose(second).Entities]) { Bodies = sewn.Bodies }.Sew();
    }

    private static SolidFate[] FatesOf(DiffReport report) => [.. report.Solids.Select(solid => solid.Fate)];
}
