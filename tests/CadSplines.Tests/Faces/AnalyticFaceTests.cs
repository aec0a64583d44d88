namespace CadSplines.Tests;

/// <summary>Faces that are stated as an analytic surface and 3D curves alone.</summary>
public class AnalyticFaceTests
{
    private const double Turn = 2 * Math.PI, Quarter = Math.PI / 2;

    private static readonly Frame Tilted = Frame.About(new Point3(40, -7, 12), new Vec3(1, 2, 2) / 3);

    public static TheoryData<string, double, double> Rectangles()
    {
        (double, double)[] angles = [(0, Math.PI), (-0.4, 1), (3, 0.5), (2, 5.5), (1, 6.27), (1, 1e-4)];
        TheoryData<string, double, double> rectangles = [];
        foreach (string kind in (string[])["cylinder", "cone", "narrowing cone", "sphere", "torus", "apple", "lemon"])
        {
            foreach ((double start, double sweep) in angles)
            {
                rectangles.Add(kind, start, sweep);
            }
        }

        return rectangles;
    }

    [Theory]
    [MemberData(nameof(Rectangles))]
    public void A_face_between_two_meridians_and_two_parallels_is_exact(string kind, double start, double sweep)
    {
        Shape shape = Shape.Of(kind);
        (Interval u, Interval v) = (new Interval(start, start + sweep), new Interval(-0.3, 0.6));

        TrimmedSurface face = Exact(shape, shape.Area(u, v), shape.Rectangle(u, v));

        Assert.Equal(4, face.Boundary.Trims.Count());
        Assert.All(face.Outer.Edges, edge => Assert.True(edge.Curve.IsSegment && edge.SpaceCurve is not null));
    }

    [Theory]
    [InlineData("cylinder", 1, 1, 4)]
    [InlineData("cylinder", 1, 4, 5)]
    [InlineData("cone", -2, 0, 5)]
    [InlineData("sphere", 3, 3, 4)]
    [InlineData("torus", 0, Math.PI, 5)]
    [InlineData("apple", 5, 5, 4)]
    public void Two_rims_get_a_seam_at_a_vertex(string kind, double lowerStart, double upperStart, int trims)
    {
        Shape shape = Shape.Of(kind);
        NurbsCurve lower = shape.Parallel(-0.3, lowerStart, Turn), upper = shape.Parallel(0.6, upperStart, -Turn);

        TrimmedSurface face = Exact(shape, shape.Area(new Interval(0, Turn), new Interval(-0.3, 0.6)), [upper], [lower]);

        Assert.Equal(trims, face.Boundary.Trims.Count());
    }

    [Theory]
    [InlineData("cylinder")]
    [InlineData("cone")]
    [InlineData("sphere")]
    [InlineData("torus")]
    public void A_stated_seam_is_the_seam_and_keeps_its_curve(string kind)
    {
        Shape shape = Shape.Of(kind);
        NurbsCurve seam = shape.Meridian(2, -0.3, 0.9);
        NurbsCurve[] loop = [shape.Parallel(-0.3, 2, Turn), seam, shape.Parallel(0.6, 2, -Turn), seam.Reverse()];

        TrimmedSurface face = Exact(shape, shape.Area(new Interval(0, Turn), new Interval(-0.3, 0.6)), loop);

        Assert.Equal(loop.Length, face.Outer.Edges.Count);
        Assert.All(loop, curve => Assert.Contains(face.Outer.Edges, edge => edge.SpaceCurve == curve));
    }

    [Theory]
    [InlineData("cone", -1)]
    [InlineData("narrowing cone", 1)]
    [InlineData("sphere", 1)]
    [InlineData("sphere", -1)]
    [InlineData("apple", 1)]
    [InlineData("lemon", -1)]
    public void A_lone_rim_closes_at_the_pole_on_its_left(string kind, int sense)
    {
        Shape shape = Shape.Of(kind);
        Interval v = sense > 0 ? new Interval(0.2, shape.Pole) : new Interval(-shape.Pole, 0.2);

        Exact(shape, shape.Area(new Interval(0, Turn), v), [shape.Parallel(0.2, 1, sense * Turn)]);
    }

    [Theory]
    [InlineData("cone", 1)]
    [InlineData("cone", Math.PI)]
    [InlineData("sphere", Quarter)]
    [InlineData("sphere", 5)]
    [InlineData("lemon", 2)]
    public void A_sector_ends_at_its_pole(string kind, double sweep)
    {
        Shape shape = Shape.Of(kind);
        (Interval u, Interval v) = (new Interval(2.5, 2.5 + sweep), new Interval(-shape.Pole, 0));

        TrimmedSurface face = Exact(shape, shape.Area(u, v), shape.Rectangle(u, v, withBottom: false));

        Assert.Single(face.Boundary.Trims, trim => trim.IsSingular);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(Math.PI)]
    [InlineData(5)]
    public void The_directions_of_two_circles_tell_which_part_of_a_torus_is_meant(double sweep)
    {
        Shape torus = Shape.Of("torus");
        Interval part = new(2, 2 + sweep), whole = new(0, Turn);

        Exact(torus, torus.Area(whole, part), [torus.Parallel(part.Start, 0, Turn)], [torus.Parallel(part.End, 1, -Turn)]);
        Exact(torus, torus.Area(part, whole), [torus.Meridian(part.Start, 0, -Turn)], [torus.Meridian(part.End, 1, Turn)]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(Math.PI)]
    [InlineData(5)]
    public void The_directions_of_two_meridians_tell_which_lune_is_meant(double sweep)
    {
        Shape sphere = Shape.Of("sphere");

        Exact(sphere, 2 * sweep * 9, [sphere.Meridian(1, Quarter, -Math.PI), sphere.Meridian(1 + sweep, -Quarter, Math.PI)]);
    }

    [Theory]
    [InlineData("sphere", 4 * Math.PI * 9)]
    [InlineData("torus", Turn * Turn * 5 * 2)]
    public void A_clockwise_loop_is_a_hole_in_a_closed_surface(string kind, double whole)
    {
        Shape shape = Shape.Of(kind);
        (Interval u, Interval v) = (new Interval(-0.5, 1), new Interval(-0.3, 0.6));
        NurbsCurve[] hole = [.. Enumerable.Reverse(shape.Rectangle(u, v)).Select(curve => curve.Reverse())];

        Exact(shape, whole - shape.Area(u, v), hole);
    }

    [Fact]
    public void A_seam_starts_at_the_vertex_of_a_rim_even_if_it_then_cuts_a_hole()
    {
        Shape cylinder = Shape.Of("cylinder");
        (Interval u, Interval v) = (new Interval(-0.5, 0.5), new Interval(1, 2));
        NurbsCurve[] hole = [.. Enumerable.Reverse(cylinder.Rectangle(u, v)).Select(curve => curve.Reverse())];

        TrimmedSurface face =
            Exact(cylinder, (Turn * 3 * 3) - 3, hole, [cylinder.Parallel(0, 0, Turn)], [cylinder.Parallel(3, 2, -Turn)]);

        Assert.Empty(face.Holes);
        Assert.Equal(0, face.Surface.PointAt(face.Surface.DomainU.Start, 0).DistanceTo(cylinder.Parallel(0, 0, Turn).StartPoint), 1e-9);
    }

    [Fact]
    public void A_slanted_section_is_fitted_and_says_so()
    {
        Shape cylinder = Shape.Of("cylinder");
        NurbsCurve ellipse = NurbsCurve.Ellipse(Tilted.Origin + (4 * Tilted.Z), (3 * Tilted.X) + (2 * Tilted.Z), -3 * Tilted.Y);

        BuiltFace built = Build(cylinder.Surface, [cylinder.Parallel(0, 1, Turn)], [ellipse]);

        Assert.Equal(FaceNoteKind.SpaceCurvesProjected, Assert.Single(built.Notes).Kind);
        Assert.Equal(Turn * 3 * 4, Assert.Single(built.Parts).Area(), 1e-4);
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(25.4)]
    [InlineData(-1e6)]
    public void The_stated_surface_follows_flips_and_maps_that_keep_shapes(double scale)
    {
        Transform3 map = Transform3.Rotation(new Vec3(3, 1, 2), 0.7) * Transform3.Scaling(scale);
        NurbsCurve circle = NurbsCurve.Circle(Tilted.Origin, Tilted.Z, 2);
        TrimmedSurface disc = Assert.Single(Build(new AnalyticPlane(Tilted), [circle]).Parts);
        foreach (TrimmedSurface face in ((string[])["cylinder", "narrowing cone", "sphere", "lemon"]).Select(Patch).Append(disc))
        {
            Assert.All([face, face.Flip(), face.Transform(map), face.Flip().Transform(map)], AssertLiesOnStatedSurface);
            Assert.Null(face.Transform(Transform3.Scaling(1, 1, 1.001)).StatedAnalytic);
        }

        static TrimmedSurface Patch(string kind) =>
            Build(Shape.Of(kind).Surface, Shape.Of(kind).Rectangle(Interval.Unit, new Interval(0, 0.5))).Parts[0];
    }

    [Fact]
    public void A_face_beyond_the_apex_is_not_said_to_lie_on_the_stated_nappe()
    {
        Shape cone = Shape.Of("cone");

        TrimmedSurface face = Assert.Single(Build(cone.Surface, cone.Rectangle(Interval.Unit, new Interval(-9, -6))).Parts);

        Assert.Null(face.StatedAnalytic);
        Assert.Equal(-cone.Area(Interval.Unit, new Interval(-9, -6)), face.Area(), 1e-5);
    }

    [Fact]
    public void Another_form_of_a_stated_surface_is_not_taken_for_the_analytic_one()
    {
        StatedSurface sphere = StatedSurface.Of(Shape.Of("sphere").Surface);

        Assert.Null((sphere with { Nurbs = NurbsSurface.Sphere(Point3.Origin, 1) }).Analytic);
    }

    private static void AssertLiesOnStatedSurface(TrimmedSurface face)
    {
        RecognisedSurface stated = face.StatedAnalytic!;
        Uv middle = face.Surface.Domain.Centre;
        Point3 point = face.Surface.PointAt(middle);
        Assert.True(face.Surface.TryGetNormal(middle.U, middle.V, out Vec3 normal));
        Assert.True(stated.Surface.Frame.IsRightHanded && stated.Surface is not AnalyticCone { HalfAngle: < 0 });
        Assert.Equal(0, stated.Surface.SignedDistanceTo(point), face.Surface.Net.DefaultTolerance);
        Assert.Equal(stated.IsReversed ? -1 : 1, stated.Surface.NormalNear(point).Dot(normal), 1e-9);
    }

    private static BuiltFace Build(AnalyticSurface surface, params NurbsCurve[][] loops) => FaceBuilder.Build(
        StatedSurface.Of(surface), loops.Select(curves => new StatedLoop([], curves) { HasSharedEdges = true }), LoopRoles.FaceToTheLeft);

    private static TrimmedSurface Exact(Shape shape, double area, params NurbsCurve[][] loops)
    {
        BuiltFace built = Build(shape.Surface, loops);
        TrimmedSurface face = Assert.Single(built.Parts);
        Assert.Empty(built.Notes);
        Assert.Equal(area, face.Area(), 1e-8 * area);
        Assert.DoesNotContain(face.Boundary.Trims, trim => !trim.IsStated);
        Assert.Equal(RecognisedSurface.Exactly(shape.Surface), face.Analytic);
        return face;
    }

    /// <summary>A surface by its textbook formula. Its meridian is a line of some slope, or a circle of some radius.</summary>
    private sealed record Shape(AnalyticSurface Surface, double Radius, double Slope = 0, double Tube = 0)
    {
        /// <summary>The size of v at which the radius is 0.</summary>
        public double Pole => Tube > 0 ? Math.Acos(-Radius / Tube) : Radius / Math.Abs(Slope);

        public static Shape Of(string kind) => kind switch
        {
            "cylinder" => new(new AnalyticCylinder(Tilted, 3), 3),
            "cone" => new(new AnalyticCone(Tilted, 3, Math.Atan(0.75)), 3, Slope: 0.75),
            "narrowing cone" => new(new AnalyticCone(Tilted, 3, -Math.Atan(0.75)), 3, Slope: -0.75),
            "sphere" => new(new AnalyticSphere(Tilted, 3), 0, Tube: 3),
            "torus" => new(new AnalyticTorus(Tilted, 5, 2), 5, Tube: 2),
            "apple" => new(new AnalyticTorus(Tilted, 1, 2), 1, Tube: 2),
            _ => new(new AnalyticTorus(Tilted, -1, 2), -1, Tube: 2),
        };

        /// <summary>By Pappus's theorem.</summary>
        public double Area(Interval u, Interval v) => u.Length * (Tube > 0
            ? Tube * ((Radius * v.Length) + (Tube * (Math.Sin(v.End) - Math.Sin(v.Start))))
            : RadiusAt(v.Middle) * v.Length * Math.Sqrt(1 + (Slope * Slope)));

        public NurbsCurve Parallel(double v, double start, double sweep) =>
            NurbsCurve.EllipticArc(CentreAt(v), RadiusAt(v) * Tilted.X, RadiusAt(v) * Tilted.Y, start, sweep);

        public NurbsCurve Meridian(double u, double start, double sweep)
        {
            Vec3 outwards = (Math.Cos(u) * Tilted.X) + (Math.Sin(u) * Tilted.Y);
            return Tube > 0
                ? NurbsCurve.EllipticArc(Tilted.Origin + (Radius * outwards), Tube * outwards, Tube * Tilted.Z, start, sweep)
                : NurbsCurve.Line(PointAt(start), PointAt(start + sweep));

            Point3 PointAt(double v) => CentreAt(v) + (RadiusAt(v) * outwards);
        }

        public NurbsCurve[] Rectangle(Interval u, Interval v, bool withBottom = true)
        {
            NurbsCurve[] rest =
                [Meridian(u.End, v.Start, v.Length), Parallel(v.End, u.End, -u.Length), Meridian(u.Start, v.End, -v.Length)];
            return withBottom ? [Parallel(v.Start, u.Start, u.Length), .. rest] : rest;
        }

        private double RadiusAt(double v) => Radius + (Slope * v) + (Tube * Math.Cos(v));

        private Point3 CentreAt(double v) => Tilted.Origin + ((Tube > 0 ? Tube * Math.Sin(v) : v) * Tilted.Z);
    }
}
