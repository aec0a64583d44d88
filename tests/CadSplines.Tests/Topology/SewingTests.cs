using CadSplines.Topology;
using static System.Math;
using static CadSplines.Testing.SampleSolids;

namespace CadSplines.Tests.Topology;

public class SewingTests
{
    private static readonly Point3 Origin = Point3.Origin;

    [Fact]
    public void A_cube_has_twelve_edges_and_normals_that_point_away_from_its_centre()
    {
        Shell shell = Assert.Single(Sewing.Sew(Cube(2)).Solids).Outer;

        Assert.Equal((6, 12, 8), (shell.Faces.Count, shell.Edges.Count, shell.Vertices.Count));
        Assert.All(shell.Faces, face => Near.Equal(face.Geometry.Surface.PointAt(0.5, 0.5) - new Point3(1, 1, 1), NormalOf(face)));
    }

    [Fact]
    public void Surfaces_do_not_move_and_faces_that_are_right_stay_the_same_objects()
    {
        TrimmedSurface[] outwards = [.. Sewing.Sew(DrilledPlate(10, 2, 3)).Solids[0].Faces.Select(face => face.Geometry)];

        Assert.Equal(outwards, Sewing.Sew(outwards).Solids[0].Faces.Select(face => face.Geometry));
    }

    [Fact]
    public void The_edges_of_a_pile_stay_free_and_are_not_cut_at_each_other()
    {
        const int Copies = 40;
        TrimmedSurface[] pile = [.. Enumerable.Range(0, Copies).Select(i => Parallelogram(new(0.01 * i, 0, 0), Vec3.UnitX, Vec3.UnitY))];

        Assert.Equal(4 * Copies, FreeEdgesOf(Sewing.Sew(pile)));
    }

    [Fact]
    public void A_face_whose_derivatives_overflow_is_sewn()
    {
        TrimmedSurface[] faces = Cube(1e10);
        Point3[,] corners = { { Origin, new(0, 1e10, 0) }, { new(1e10, 0, 0), new(1e10, 1e10, 0) } };
        faces[0] = new(new NurbsSurface(1, 1, [0, 0, 1e-300, 1e-300], [0, 0, 1, 1], corners));

        Assert.Equal(0, FreeEdgesOf(Sewing.Sew(faces)));
    }

    [Theory]
    [InlineData(0.004, null, 1)]
    [InlineData(0.04, null, 0)]
    [InlineData(0.04, 0.05, 1)]
    [InlineData(0.004, 0.003, 0)]
    public void A_gap_is_closed_up_to_the_bound_and_is_measured(double gap, double? tolerance, int solids)
    {
        TrimmedSurface[] faces = Cube(10);
        faces[1] = faces[1].Transform(Transform3.Translation(gap * Vec3.UnitZ));

        SewingResult sewn = Sewing.Sew(faces, tolerance);

        Assert.Equal(solids, sewn.Solids.Count);
        Near.Equal(solids * gap, sewn.WidestGap, 1e-9);
        Assert.Equal(solids == 1 ? 0 : 8, FreeEdgesOf(sewn));
        Assert.All(sewn.Solids, solid => Near.Equal(gap, solid.Outer.Edges.Max(edge => edge.Tolerance), 1e-9));
        Assert.All(sewn.Solids, solid => Near.Equal(gap / 2, solid.Outer.Vertices.Max(vertex => vertex.Tolerance), 1e-9));
    }

    [Fact]
    public void Circles_that_do_not_quite_close_are_joined_the_right_way_round()
    {
        for (int seed = 0; seed < 40; seed++)
        {
            TrimmedSurface ring = Roughened(Torus(Point3.Origin, 10, 3)[0], 1e-4, seed);

            Assert.False(ring.Surface.IsClosed(SurfaceDirection.U));
            Near.Equal(180 * Math.PI * Math.PI, Assert.Single(Sewing.Sew([ring]).Solids).Volume(), 0.5);
        }
    }

    [Fact]
    public void A_wide_tolerance_leaves_fine_detail_as_it_is()
    {
        SewingResult sewn = Sewing.Sew([.. Box(Origin, 10, 10, 1e-3), .. Box(new(0, 0, 2e-3), 10, 10, 1e-3)], tolerance: 0.5);

        Assert.Equal([12, 12], sewn.Solids.Select(solid => solid.Outer.Edges.Count));
        Near.Equal(0, sewn.WidestGap);
        Assert.All(sewn.Solids, solid => Near.Equal(0.1, solid.Volume(), 1e-9));
    }

    [Fact]
    public void A_far_face_does_not_widen_the_bound_beyond_the_faces_own_size()
    {
        TrimmedSurface[] faces = [.. Cube(10), Parallelogram(new(1e6, 0, 0), Vec3.UnitX, Vec3.UnitY)];
        faces[1] = faces[1].Transform(Transform3.Translation(0.5 * Vec3.UnitZ));

        Assert.Empty(Sewing.Sew(faces).Solids);
    }

    [Fact]
    public void A_foil_is_turned_outwards_although_its_sides_nearly_cancel()
    {
        Transform3 flatten = Transform3.Translation(new Vec3(0, 0, 3)) * Transform3.Scaling(1, 1, 1e-5);
        TrimmedSurface[] faces = [.. Cylinder(Origin, 5, 1).Select(face => face.Transform(flatten))];

        Solid foil = Assert.Single(Sewing.Sew(faces).Solids);

        Near.Equal(-Vec3.UnitZ, NormalOf(foil.Outer.Faces[1]));
        Near.Equal(Vec3.UnitZ, NormalOf(foil.Outer.Faces[2]));
    }

    [Fact]
    public void Loops_of_one_pcurve_are_cut_at_their_corners()
    {
        Point3[] square = [new(0.5, 0, 0), new(1, 0, 0), new(1, 1, 0), new(0, 1, 0), new(0, 0, 0), new(0.5, 0, 0)];
        TrimLoop loop = new(new NurbsCurve(KnotVector.Clamped(1, square.Length), square));

        Solid cube = Assert.Single(Sewing.Sew(Cube(2).Select(face => new TrimmedSurface(face.Surface, loop))).Solids);

        Near.Equal(8, cube.Volume(), 1e-9);
    }

    [Theory]
    [InlineData(1e-3, 0)]
    [InlineData(1e-6, 0)]
    [InlineData(1e-5, 1e-4)]
    [InlineData(1e-9, 1e-4)]
    public void A_sliver_leaves_no_free_edge(double width, double jitter)
    {
        TrimmedSurface[] cube = Cube(10);
        TrimmedSurface[] faces =
        [
            .. cube.Where((_, i) => i != 1),
            Parallelogram(new(0, 0, 10), 4 * Vec3.UnitX, 10 * Vec3.UnitY),
            Parallelogram(new(4, 0, 10), width * Vec3.UnitX, 10 * Vec3.UnitY),
            Parallelogram(new(4 + width, 0, 10), (6 - width) * Vec3.UnitX, 10 * Vec3.UnitY),
        ];
        Assert.All(Enumerable.Range(0, 20), seed =>
        {
            SewingResult sewn = Sewing.Sew(Scrambled.Loosen(faces, new Random(seed), jitter));

            Near.Equal(1000, Assert.Single(sewn.Solids).Volume(), 1e-6 + (600 * jitter));
            Assert.Equal(0, FreeEdgesOf(sewn));
        });
    }

    [Fact]
    public void A_cone_whose_tip_misses_its_axis_by_a_little_is_closed()
    {
        TrimmedSurface side = new(NurbsSurface.Cone(Origin, 6 * Vec3.UnitZ, baseRadius: 4, topRadius: 1e-4));

        Near.Equal(32 * PI, Assert.Single(Sewing.Sew([side, Disc(Origin, 4, 1)]).Solids).Volume(), 0.01);
    }

    [Fact]
    public void A_small_hole_in_a_sheet_stays_open()
    {
        TrimLoop pinhole = new(NurbsCurve.Circle(new(0.5, 0.5, 0), Vec3.UnitZ, 1e-4));
        TrimmedSurface[] faces = Cube(10);
        faces[0] = new TrimmedSurface(faces[0].Surface, null, [pinhole]);

        Assert.Equal(1, FreeEdgesOf(Sewing.Sew(faces)));
    }

    [Fact]
    public void A_knife_edge_between_tangent_faces_is_joined()
    {
        // The area between y = 0 and y = x² / 100 up to x = 10 is 10 / 3.
        NurbsCurve parabola = NurbsCurve.Bezier([Origin, new(5, 0, 0), new(10, 1, 0)]);
        NurbsCurve[] profile = [parabola, NurbsCurve.Line(new(10, 1, 0), new(10, 0, 0)), NurbsCurve.Line(new(10, 0, 0), Origin)];
        TrimmedSurface End(double z) =>
            new(NurbsSurface.Plane(new(0, 0, z), Vec3.UnitX, Vec3.UnitY, new(-1, 11), new(-1, 2)), new TrimLoop(profile));
        TrimmedSurface[] sides = [.. profile.Select(curve => new TrimmedSurface(NurbsSurface.Extrude(curve, 3 * Vec3.UnitZ)))];
        TrimmedSurface[] faces = [.. sides, End(0), End(3)];

        Near.Equal(10, Assert.Single(Sewing.Sew(faces).Solids).Volume(), 1e-8);
    }

    [Fact]
    public void Two_copies_of_a_sheet_enclose_nothing()
    {
        TrimmedSurface sheet = new(NurbsSurface.Cylinder(Origin, Vec3.UnitZ, 1));

        SewingResult sewn = Sewing.Sew([sheet, sheet.Flip()]);

        Assert.Empty(sewn.Solids);
        Assert.Equal(4, FreeEdgesOf(sewn));
    }

    [Fact]
    public void A_face_that_is_written_twice_is_left_over()
    {
        SewingResult sewn = Sewing.Sew([.. Cube(2), Cube(2)[3]]);

        Near.Equal(8, Assert.Single(sewn.Solids).Volume(), 1e-9);
        Assert.Single(Assert.Single(sewn.Shells).Faces);
    }

    [Fact]
    public void A_solid_that_is_written_twice_gives_two()
    {
        SewingResult sewn = Sewing.Sew(Scrambled.Loosen([.. Cube(2), .. Cube(2)], new Random(1), 0));

        Assert.Equal([6, 6], sewn.Solids.Select(solid => solid.Faces.Count()));
    }

    [Theory]
    [InlineData(2, 12)]
    [InlineData(1, 3)]
    public void Touching_solids_that_are_written_twice_give_four(double width, double volume)
    {
        TrimmedSurface[] both = [.. Cube(2), .. Box(new(0, 0, 2), width, width, 3)];

        SewingResult sewn = Sewing.Sew([.. both, .. both]);

        Assert.Equal(new[] { 8, 8, volume, volume }.Order(), sewn.Solids.Select(solid => Round(solid.Volume(), 6)).Order());
    }

    [Fact]
    public void Bodies_that_run_into_each_other_from_one_edge_stay_apart()
    {
        Transform3 turn = Transform3.Rotation(Vec3.UnitZ, 0.5);

        SewingResult sewn = Sewing.Sew([.. Cube(2), .. Box(Origin, 3, 3, 2).Select(face => face.Transform(turn))]);

        Assert.Equal([8, 18], sewn.Solids.Select(solid => Round(solid.Volume(), 6)));
    }

    [Fact]
    public void Touching_bodies_stay_apart_although_one_face_is_tilted_and_all_others_are_exact()
    {
        TrimmedSurface[] faces = [.. Cube(4), .. Box(new(0, 0, 4), 4, 4, 2)];
        faces[6] = faces[6].Transform(Transform3.Rotation(new Vec3(1, 1, 0), 1e-4, centre: new(1.88, 0, 4)));

        Assert.Equal([64, 32], Sewing.Sew(faces).Solids.Select(solid => Round(solid.Volume(), 1)));
    }

    [Fact]
    public void An_inner_wall_stays_apart_from_the_skin()
    {
        SewingResult sewn = Sewing.Sew([.. Cube(2), .. Box(new(0, 0, 2), 2, 2, 3).Skip(1)]);

        Near.Equal(20, Assert.Single(sewn.Solids).Volume(), 1e-9);
        Assert.Equal(1, sewn.IndexOf(Assert.Single(Assert.Single(sewn.Shells).Faces)));
    }

    [Fact]
    public void Bodies_that_cross_or_fill_a_void_are_no_voids()
    {
        TrimmedSurface[] cavity = Box(new(1, 1, 1), 2, 2, 2);

        SewingResult sewn = Sewing.Sew([.. Cube(10), .. cavity, .. cavity, .. Sphere(new(7, 7, 9), 2)]);

        double[] volumes = [.. sewn.Solids.Select(solid => solid.Volume()).Order()];
        Assert.Equal([8, PI * 32 / 3, 992], volumes, (one, other) => Abs(one - other) < 1e-6);
    }

    [Fact]
    public void An_open_shell_keeps_its_side_if_its_faces_agree_and_is_turned_outwards_if_not()
    {
        TrimmedSurface[] inwards = [.. Sewing.Sew(Cube(2)).Solids[0].Faces.Skip(1).Select(face => face.Geometry.Flip())];

        Near.Equal(-Vec3.UnitZ, NormalOf(Sewing.Sew(inwards).Shells[0].Faces[0]));
        Near.Equal(Vec3.UnitZ, NormalOf(Sewing.Sew([.. inwards[..^1], inwards[^1].Flip()]).Shells[0].Faces[0]));
    }

    [Fact]
    public void A_twisted_band_keeps_one_cut()
    {
        const int Parts = 8;
        NurbsCurve Rung(int i)
        {
            double angle = 2 * PI * i / Parts;
            Vec3 radial = new(Cos(angle), Sin(angle), 0), across = (Cos(angle / 2) * radial) + (Sin(angle / 2) * Vec3.UnitZ);
            return NurbsCurve.Line(Origin + (5 * radial) - across, Origin + (5 * radial) + across);
        }

        SewingResult sewn = Sewing.Sew(
            Enumerable.Range(0, Parts).Select(i => new TrimmedSurface(NurbsSurface.Ruled(Rung(i), Rung(i + 1)))));

        Assert.True(Assert.Single(sewn.Shells).IsOriented);
        Assert.Equal((2 * Parts) + 2, FreeEdgesOf(sewn));
    }

    [Fact]
    public void Exact_3D_curves_join_faces_whose_pcurves_are_rough()
    {
        TrimmedSurface[] faces = Cube(10);
        NurbsSurface bottom = NurbsSurface.Plane(Origin, Vec3.UnitX, Vec3.UnitY, new(-1, 11), new(-1, 11));
        Point3[] corners = [Origin, new(10, 0, 0), new(10, 10, 0), new(0, 10, 0), Origin];
        TrimEdge[] edges = [.. corners.Zip(corners.Skip(1), NurbsCurve.Line).Select(line => new TrimEdge(line, line))];
        edges[0] = new TrimEdge(NurbsCurve.Bezier([Origin, new(5, 0.1, 0), new(10, 0, 0)]), edges[0].SpaceCurve);
        faces[0] = new TrimmedSurface(bottom, new TrimLoop(edges));

        SewingResult sewn = Sewing.Sew(faces);

        Assert.Single(sewn.Solids);
        Near.Equal(0.05, sewn.WidestGap, 1e-3);
        Assert.Empty(Sewing.Sew(faces, tolerance: 0.02).Solids);
    }

    [Fact]
    public void A_pile_of_copies_is_left_free() => Assert.Equal(400, FreeEdgesOf(Sewing.Sew(Enumerable.Repeat(Cube(1)[0], 100))));

    [Fact]
    public void Nothing_gives_nothing()
    {
        SewingResult sewn = Sewing.Sew([]);

        Assert.Equal((0, 0, 0.0), (sewn.Solids.Count, sewn.Shells.Count, sewn.WidestGap));
    }

    [Fact]
    public void Mistakes_and_cancellation_throw()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => Sewing.Sew(Cube(1), tolerance: 0));
        Assert.Throws<ArgumentException>(() => Sewing.Sew([null]));
        Assert.Throws<ArgumentException>(() => Sewing.Sew(Cube(1)).IndexOf(Sewing.Sew(Cube(1)).Solids[0].Outer.Faces[0]));
        Assert.Throws<OperationCanceledException>(() => Sewing.Sew(Cube(1), null, new CancellationToken(canceled: true)));
    }

    private static int FreeEdgesOf(SewingResult sewn) => sewn.Shells.Sum(shell => shell.Edges.Count(edge => edge.IsFree));

    private static Vec3 NormalOf(Face face) => face.Geometry.Surface.NormalAt(0.5, 0.5);
}
