namespace CadSplines.Tests;

public class AnalyticSurfaceTests
{
    private static readonly Point3 O = new(10, -20, 5);
    private static readonly Vec3 X = new Vec3(3, -6, 2) / 7, Y = new Vec3(6, 2, -3) / 7, Z = new Vec3(2, 3, 6) / 7;
    private static readonly Frame Tilted = new(O, X, Y, Z);
    private static readonly double[] Angles = [0, 0.3, Math.PI / 2, 2, 4.4, 2 * Math.PI];

    [Fact]
    public void A_frame_takes_its_x_from_the_reference_and_is_right_handed()
    {
        Frame frame = Frame.About(O, Z, (2 * X) + (5 * Z)).Value;
        Near.Equal(X, frame.X);
        Near.Equal(Y, frame.Y);
        Assert.Null(Frame.About(O, Vec3.UnitZ, -3 * Vec3.UnitZ));
    }

    [Fact]
    public void A_frame_without_a_reference_is_orthonormal()
    {
        Frame frame = Frame.About(O, Z);
        Near.Equal(1, frame.X.Length);
        Near.Equal(0, frame.X.Dot(Z));
        Near.Equal(Z, frame.X.Cross(frame.Y));
    }

    [Fact]
    public void A_plane_has_its_natural_points() =>
        AssertPoints(new AnalyticPlane(Tilted), [-4, 0, 7], [-1, 2.5], (u, v) => O + (u * X) + (v * Y));

    [Fact]
    public void A_cylinder_has_its_natural_points() =>
        AssertPoints(new AnalyticCylinder(Tilted, 3), Angles, [-2, 0, 9], (u, v) => O + (3 * Radial(u)) + (v * Z));

    [Theory]
    [InlineData(3, 0.75)]
    [InlineData(3, -0.25)]
    [InlineData(0, 2)]
    public void A_cone_has_its_natural_points(double radius, double slope) => AssertPoints(
        new AnalyticCone(Tilted, radius, Math.Atan(slope)),
        Angles,
        [0, 1, 9],
        (u, v) => O + ((radius + (slope * v)) * Radial(u)) + (v * Z));

    [Fact]
    public void A_sphere_has_its_natural_points() => AssertPoints(
        new AnalyticSphere(Tilted, 2),
        Angles,
        [-Math.PI / 2, -1, 0, 0.4, Math.PI / 2],
        (u, v) => O + (2 * Math.Cos(v) * Radial(u)) + (2 * Math.Sin(v) * Z));

    [Fact]
    public void A_torus_has_its_natural_points() => AssertPoints(
        new AnalyticTorus(Tilted, 5, 2), Angles, Angles, (u, v) => O + ((5 + (2 * Math.Cos(v))) * Radial(u)) + (2 * Math.Sin(v) * Z));

    [Fact]
    public void In_a_left_handed_frame_angles_run_clockwise() => AssertPoints(
        new AnalyticCylinder(Tilted.WithYReversed(), 3), Angles, [0, 1], (u, v) => O + (3 * Radial(-u)) + (v * Z));

    [Fact]
    public void Normals_point_outwards()
    {
        AnalyticSurface[] surfaces = [new AnalyticCylinder(Tilted, 3), new AnalyticSphere(Tilted, 3), new AnalyticTorus(Tilted, 5, 2)];
        foreach (AnalyticSurface surface in surfaces)
        {
            Assert.True(surface.ToNurbs(Extent.Nominal).TryGetNormal(surface.MapU.Apply(2), 0, out Vec3 normal));
            Near.Equal(Radial(2), normal);
        }
    }

    [Fact]
    public void The_piece_of_an_unbounded_surface_holds_the_extent_and_little_more()
    {
        Interval heights = new AnalyticCylinder(Tilted, 3).ToNurbs(Around(O + (3 * X) + (40 * Z), O + (3 * Y) + (50 * Z))).DomainV;
        Assert.InRange(heights.Start, 39, 39.99);
        Assert.InRange(heights.End, 50.01, 51);
    }

    [Theory]
    [InlineData(0.75)]
    [InlineData(-0.75)]
    public void The_piece_of_a_cone_ends_in_its_apex(double slope)
    {
        NurbsSurface cone = new AnalyticCone(Tilted, 3, Math.Atan(slope)).ToNurbs(Around(O + (3 * X), O - (3 * X)));
        double end = slope > 0 ? cone.DomainV.Start : cone.DomainV.End;
        Near.Equal(O - (3 / slope * Z), cone.PointAt(0, end));
        Assert.Single(cone.Isocurve(SurfaceDirection.V, end).ControlPoints.ToArray().Distinct());
    }

    [Fact]
    public void The_piece_of_a_nearly_cylindrical_cone_stops_short_of_its_apex() =>
        Assert.InRange(new AnalyticCone(Tilted, 3, 1e-6).ToNurbs(Around(O + (3 * X), O - (3 * X))).DomainV.Start, -1, 0);

    [Fact]
    public void An_unbounded_surface_under_a_map_keeps_its_parameters()
    {
        Transform3 stretch = Transform3.FromAxes(new Point3(100, 0, 0), 2 * Vec3.UnitX, Vec3.UnitY, 5 * Vec3.UnitZ);
        StatedSurface image = StatedSurface.Of(new AnalyticCylinder(Tilted, 3)).Transform(stretch);
        Point3 first = stretch.Apply(O + (3 * Radial(2)) + (40 * Z)), second = stretch.Apply(O + (3 * X) + (50 * Z));
        Uv place = image.ToNurbs(new Uv(2, 40));
        NurbsSurface piece = image.Unbounded.ToNurbs(Around(first, second));
        Assert.InRange(piece.DomainV.Length, 10, 11);
        Near.Equal(first, piece.PointAt(place.U, place.V), 1e-11);
    }

    [Fact]
    public void The_offset_of_a_cylinder_is_a_wider_cylinder()
    {
        AnalyticCylinder basis = new(Tilted, 3);
        Point3 point = O + (3.5 * Radial(2)) + (40 * Z);
        NurbsSurface piece = new UnboundedOffset(basis, 0.5).ToNurbs(Around(point, O + (3.5 * X)));
        Near.Equal(point, piece.PointAt(basis.MapU.Apply(2), 40), 1e-10);
    }

    [Fact]
    public void A_sphere_and_a_torus_are_bounded()
    {
        Assert.Null(StatedSurface.Of(new AnalyticSphere(Tilted, 2)).Unbounded);
        Assert.Null(StatedSurface.Of(new AnalyticTorus(Tilted, 5, 2)).Unbounded);
    }

    [Fact]
    public void An_angle_is_brought_into_the_domain_by_whole_turns()
    {
        ParameterMap degrees = new AnalyticSphere(Tilted, 1).MapV with { Scale = Math.PI / 180 };
        Interval latitudes = new(-Math.PI / 2, Math.PI / 2);
        Near.Equal(-360, degrees.TurnsInto(latitudes, 300));
        Assert.Equal(0, degrees.TurnsInto(latitudes, 45));
        Assert.Equal(0, degrees.TurnsInto(latitudes, 180));
    }

    private static Vec3 Radial(double angle) => (Math.Cos(angle) * X) + (Math.Sin(angle) * Y);

    private static Extent Around(params Point3[] points) => new(points, UvBox.Empty);

    private static void AssertPoints(AnalyticSurface surface, double[] us, double[] vs, Func<double, double, Point3> expected)
    {
        NurbsSurface nurbs = surface.ToNurbs(new Extent([], new UvBox(new(us[0], us[^1]), new(vs[0], vs[^1]))));
        foreach (double u in us)
        {
            foreach (double v in vs)
            {
                Near.Equal(expected(u, v), nurbs.PointAt(surface.MapU.Apply(u), surface.MapV.Apply(v)));
            }
        }
    }
}
