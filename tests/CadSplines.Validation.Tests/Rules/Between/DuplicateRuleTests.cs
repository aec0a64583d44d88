namespace CadSplines.Validation.Tests;

public class DuplicateRuleTests() : CurveRuleTest("duplicate")
{
    private static readonly NurbsCurve Wave = NurbsCurve.Bezier(Points(0, 0, 5, 9, 10, -9, 15, 0));

    [Fact]
    public void Each_copy_of_a_point_names_the_first()
    {
        PointEntity[] points = [.. Points(0, 0, 5, 5, 0, 0.009, 0.001, 0, 5, 5.011).Select(point => new PointEntity(point))];

        Finding[] findings = Find(points);

        Assert.Equal([points[2], points[3]], findings.Select(finding => finding.Entity));
        Assert.All(findings, finding => Assert.Same(points[0], finding.Other));
    }

    [Fact]
    public void A_curve_is_repeated_whatever_its_direction_degree_and_knots()
    {
        NurbsCurve disguised = Wave.Reverse().ElevateDegree().InsertKnot(0.3).WithDomain(new(2, 7));

        Finding finding = Assert.Single(Find(new CurveEntity(Wave), new CurveEntity(Raised(disguised, 0.009))));

        Assert.Equal(("The curve repeats entity 0, reversed.", "G-CU-EM"), (finding.Message, finding.PdqCode));
        Near.Equal(0.009, finding.Value.Value, 1e-6);
        Assert.Empty(Find(new CurveEntity(Wave), new CurveEntity(Raised(disguised, 0.011))));
    }

    [Fact]
    public void A_circle_is_repeated_wherever_it_starts() => Assert.Single(Find(
        new CurveEntity(NurbsCurve.Circle(Point3.Origin, Vec3.UnitZ, 5)),
        new CurveEntity(NurbsCurve.Arc(Point3.Origin, Vec3.UnitZ, 5, 1, 2 * Math.PI))));

    [Fact]
    public void The_same_box_or_a_shared_part_is_no_duplicate() => Assert.Empty(Find(
        Line(0, 0, 9, 9), Line(0, 9, 9, 0), Line(0, 0, 5, 5), new CurveEntity(NurbsCurve.Polyline(Points(0, 0, 9, 9, 9, 0)))));

    [Fact]
    public void Lines_shorter_than_the_threshold_repeat_their_copies_but_not_their_neighbours()
    {
        CurveEntity[] run = [.. Enumerable.Range(0, 20).Select(i => Line(i * 0.004, 0, (i + 1) * 0.004, 0))];

        Assert.Empty(Find(run));
        Assert.Same(run[3], Assert.Single(Find([.. run, run[3] with { }])).Other);
    }

    [Fact]
    public void A_face_is_repeated_with_its_parameters_exchanged_or_on_a_larger_surface()
    {
        FaceEntity face = new(Wall(Wave));

        Assert.Single(Find(face, new FaceEntity(Wall(Wave.Reverse()).Transpose())));
        Assert.Single(Find(new FaceEntity(Wall(Wave.Trim(new(0.2, 0.6)))), Part(Wall(Wave), new(0.2, 0.6))));
        Assert.Empty(Find(face, new FaceEntity(Wall(Raised(Wave, 0.011)))));
    }

    [Fact]
    public void Faces_with_opposite_normals_are_a_contact() =>
        Assert.Empty(Find(new FaceEntity(Wall(Wave)), new FaceEntity(Wall(Wave).Transpose())));

    [Fact]
    public void A_seam_may_lie_anywhere() => Assert.Single(Find(
        new FaceEntity(Wall(NurbsCurve.Circle(Point3.Origin, Vec3.UnitZ, 5))),
        new FaceEntity(Wall(NurbsCurve.Arc(Point3.Origin, Vec3.UnitZ, 5, 1, 2 * Math.PI)))));

    [Fact]
    public void A_small_hole_tells_two_faces_apart()
    {
        FaceEntity pierced = new(new TrimmedSurface(Wall(Wave), holes: [TrimLoop.Rectangle(new(0.2, 0.21), new(0.2, 0.21))]));

        Assert.Empty(Find(new FaceEntity(Wall(Wave)), pierced));
        Assert.Single(Find(pierced, pierced));
    }

    private static NurbsCurve Raised(NurbsCurve curve, double by) => curve.Transform(Transform3.Translation(new Vec3(0, 0, by)));
}
