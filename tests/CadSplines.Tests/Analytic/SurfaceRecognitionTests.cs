using System.Globalization;

namespace CadSplines.Tests;

public class SurfaceRecognitionTests
{
    private const SurfaceDirection U = SurfaceDirection.U, V = SurfaceDirection.V;

    private static readonly Point3 Centre = new(1.5, -2, 0.5);
    private static readonly Vec3 Axis = new Vec3(2, -1, 2) / 3;

    /// <summary>Each is about <see cref="Axis"/> through <see cref="Centre"/>, with its normal outwards.</summary>
    private static readonly Dictionary<string, AnalyticSurface> Forms = new()
    {
        ["plane"] = new AnalyticPlane(Frame.About(Centre, Axis)),
        ["cylinder"] = new AnalyticCylinder(Frame.About(Centre, Axis), 3),
        ["cone"] = new AnalyticCone(Frame.About(Centre, Axis), 3, 0.5),
        ["sphere"] = new AnalyticSphere(Frame.About(Centre, Axis), 3),
        ["torus"] = new AnalyticTorus(Frame.About(Centre, Axis), 5, 2),
    };

    public static TheoryData<string> Kinds => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_form_is_found_in_any_parameterisation_with_its_sense(string kind)
    {
        NurbsSurface whole = NurbsOf(kind);
        (NurbsSurface Surface, bool IsReversed)[] variants =
        [
            (whole, false),
            (whole.Transpose(), true),
            (whole.Reverse(U), true),
            (whole.Reverse(U).Reverse(V), false),
            (whole.ElevateDegree(U, 2).ElevateDegree(V, 2), false),
            (whole.Refine(U, [whole.DomainU.At(0.1), whole.DomainU.At(0.7)]).Refine(V, [whole.DomainV.At(0.4)]), false),
            (Part(whole, 0.1, 0.45), false),
            (Part(whole, 0.6, 0.61), false),
            (whole.WithDomain(new(-1e3, 1e5), new(0, 1e-4)), false),
        ];

        foreach ((NurbsSurface surface, bool isReversed) in variants)
        {
            RecognisedSurface found = Assert.IsType<RecognisedSurface>(SurfaceRecognition.Of(surface));
            AssertSame(Forms[kind], found.Surface, 1e-7);
            Assert.InRange(found.Deviation, 0, 1e-12);
            Assert.Equal(isReversed, kind == "plane" ? found.Surface.Frame.Z.Dot(Axis) < 0 : found.IsReversed);
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_form_is_found_at_any_scale_and_place(string kind)
    {
        foreach ((double scale, double offset) in new (double, double)[] { (1e-3, 0), (1e6, 0), (1e-30, 0), (1e30, 0), (1, 1e7) })
        {
            Transform3 map = Transform3.Translation(new(offset, -offset, offset)) * Transform3.Scaling(scale);
            RecognisedSurface? found = SurfaceRecognition.Of(Part(NurbsOf(kind), 0.1, 0.4).Transform(map));

            Assert.IsType(Forms[kind].GetType(), found?.Surface);
            Assert.InRange(found!.Deviation / scale, 0, 1e-12 + (1e-14 * offset));
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_form_is_found_in_the_digits_that_files_have_and_its_deviation_is_true(string kind)
    {
        foreach (int digits in new[] { 6, 7, 9 })
        {
            NurbsSurface surface = Rounded(Part(NurbsOf(kind), 0.05, 0.7).ElevateDegree(U).ElevateDegree(V), digits);
            RecognisedSurface found = Assert.IsType<RecognisedSurface>(SurfaceRecognition.Of(surface));

            AssertSame(Forms[kind], found.Surface, 200 * Math.Pow(10, -digits));
            double sampled = Shapes.Parameters(surface.DomainU, 61)
                .SelectMany(u => Shapes.Parameters(surface.DomainV, 61), surface.PointAt)
                .Max(point => Math.Abs(found.Surface.SignedDistanceTo(point)));
            Assert.InRange(sampled, 0, 1.1 * found.Deviation);
        }
    }

    [Fact]
    public void Round_dimensions_come_back_round()
    {
        NurbsSurface bore = NurbsSurface.Cylinder(new(10, 20, 0), 7 * Vec3.UnitZ, 2.5);

        AnalyticCylinder found = Assert.IsType<AnalyticCylinder>(SurfaceRecognition.Of(bore)?.Surface);

        Assert.Equal((2.5, 10, 20, 1), (found.Radius, found.Frame.Origin.X, found.Frame.Origin.Y, Math.Abs(found.Frame.Z.Z)));
    }

    [Fact]
    public void An_oblique_extrusion_of_an_ellipse_can_be_a_cylinder()
    {
        NurbsCurve section = NurbsCurve.Ellipse(Point3.Origin, new(2, 0, 3), new(0, 2, 0));

        Assert.Equal(2, Assert.IsType<AnalyticCylinder>(SurfaceRecognition.Of(NurbsSurface.Extrude(section, Vec3.UnitZ))?.Surface).Radius);
    }

    [Fact]
    public void A_revolved_line_is_a_plane_a_cylinder_or_a_cone_however_slight_its_draft()
    {
        Assert.IsType<AnalyticPlane>(Revolved(NurbsCurve.Line(new(0, 0, 1), new(4, 0, 1))));
        Assert.IsType<AnalyticCylinder>(Revolved(NurbsCurve.Line(new(4, 0, 0), new(4 + 1e-7, 0, 3))));
        AnalyticCone drafted = Assert.IsType<AnalyticCone>(Revolved(NurbsCurve.Line(new(100, 0, 0), new(100.001, 0, 1))));
        Near.Equal(Math.Atan(1e-3), drafted.HalfAngle, 1e-9);
        Assert.Null(Revolved(NurbsCurve.Line(new(4, -1, 0), new(4, 1, 3))));
    }

    [Theory]
    [InlineData(1000, 0.05)]
    [InlineData(1, 2)]
    [InlineData(-1, 2)]
    public void A_thin_fillet_an_apple_and_a_lemon_are_tori(double major, double minor)
    {
        NurbsCurve profile = NurbsCurve.EllipticArc(new(major, 0, 0), minor * Vec3.UnitX, minor * Vec3.UnitZ, -0.3, 1.2);

        AnalyticTorus torus = Assert.IsType<AnalyticTorus>(Revolved(profile));

        Near.Equal(major, torus.MajorRadius, 1e-8);
        Near.Equal(minor, torus.MinorRadius, 1e-8);
    }

    [Theory]
    [InlineData(1e-1)]
    [InlineData(1e-2)]
    [InlineData(1e-3)]
    [InlineData(1e-4)]
    public void A_nearly_flat_spline_is_no_huge_cylinder_sphere_or_torus(double bend)
    {
        foreach (double across in new[] { 0, bend, bend / 3, -bend })
        {
            Assert.Null(SurfaceRecognition.Of(Paraboloid(bend, across)));
        }
    }

    [Theory]
    [InlineData("cylinder")]
    [InlineData("cone")]
    [InlineData("sphere")]
    [InlineData("torus")]
    public void A_stretch_takes_the_form_away(string kind) =>
        Assert.Null(SurfaceRecognition.Of(NurbsOf(kind).Transform(Transform3.Scaling(1.001, 1, 1))));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_dent_between_the_first_samples_takes_the_form_away(string kind)
    {
        NurbsSurface whole = NurbsOf(kind);
        NurbsSurface fine = whole.Refine(U, Crowded(whole.DomainU)).Refine(V, Crowded(whole.DomainV));
        Point3 place = fine.PointAt(fine.DomainU.At(0.3), fine.DomainV.At(0.3));
        Point3[] points = fine.ControlPoints.ToArray();
        int nearest = Array.IndexOf(points, points.MinBy(place.DistanceTo));
        points[nearest] += 2e-3 * Forms[kind].NormalNear(place);

        Assert.NotNull(SurfaceRecognition.Of(fine));
        Assert.Null(SurfaceRecognition.Of(new NurbsSurface(fine.KnotsU, fine.KnotsV, points, fine.Weights)));

        static double[] Crowded(Interval domain) => [.. Enumerable.Range(-4, 9).Select(i => domain.At(0.3 + (0.005 * i)))];
    }

    [Fact]
    public void A_long_thin_elliptic_rod_is_no_cylinder() => Assert.Null(
        SurfaceRecognition.Of(NurbsSurface.Extrude(NurbsCurve.Ellipse(Point3.Origin, Vec3.UnitX, 1.02 * Vec3.UnitY), 1e4 * Vec3.UnitZ)));

    [Fact]
    public void A_surface_without_area_has_no_form()
    {
        Point3[,] onLine = { { new(0, 0, 0), new(1, 0, 0) }, { new(2, 0, 0), new(3, 0, 0) } };

        Assert.Null(SurfaceRecognition.Of(new NurbsSurface(1, 1, [0, 0, 1, 1], [0, 0, 1, 1], onLine)));
        Assert.Null(SurfaceRecognition.Of(new NurbsSurface(1, 1, [0, 0, 1, 1], [0, 0, 1, 1], new Point3[2, 2])));
    }

    [Fact]
    public void A_random_surface_has_no_form() => Shapes.Surfaces.ForAll(surface => Assert.Null(SurfaceRecognition.Of(surface)));

    [Fact]
    public void A_face_has_the_form_of_the_part_that_it_uses()
    {
        NurbsCurve throughAxis = NurbsCurve.Line(new(-1, 0, -1), new(2, 0, 2));
        NurbsSurface bothNappes = NurbsSurface.Revolve(throughAxis, Point3.Origin, Vec3.UnitZ);
        Interval upper = new(bothNappes.DomainU.At(0.5), bothNappes.DomainU.End);

        Assert.Null(new TrimmedSurface(bothNappes).Analytic);
        RecognisedSurface? found = new TrimmedSurface(bothNappes, TrimLoop.Rectangle(upper, bothNappes.DomainV)).Analytic;
        Near.Equal(Math.PI / 4, Assert.IsType<AnalyticCone>(found?.Surface).HalfAngle);
    }

    private static NurbsSurface NurbsOf(string kind) => Forms[kind].ToNurbs(new Extent([], new UvBox(new(0, 4), new(0, 4))));

    private static NurbsSurface Part(NurbsSurface surface, double from, double to) =>
        surface.Trim(new Interval(surface.DomainU.At(from), surface.DomainU.At(to)), new(surface.DomainV.At(from), surface.DomainV.At(to)));

    private static AnalyticSurface? Revolved(NurbsCurve profile) =>
        SurfaceRecognition.Of(NurbsSurface.Revolve(profile, Point3.Origin, Vec3.UnitZ))?.Surface;

    /// <summary>z = a x² + b y² over the square from −1 to 1.</summary>
    private static NurbsSurface Paraboloid(double a, double b)
    {
        Point3[,] points = new Point3[3, 3];
        for (int k = 0; k < 9; k++)
        {
            (int i, int j) = (k / 3, k % 3);
            points[i, j] = new Point3(i - 1, j - 1, (i == 1 ? -a : a) + (j == 1 ? -b : b));
        }

        return new NurbsSurface(2, 2, [0, 0, 0, 1, 1, 1], [0, 0, 0, 1, 1, 1], points);
    }

    private static NurbsSurface Rounded(NurbsSurface surface, int digits)
    {
        Point3[] points = [.. surface.ControlPoints.ToArray().Select(point => new Point3(Round(point.X), Round(point.Y), Round(point.Z)))];
        return new NurbsSurface(surface.KnotsU, surface.KnotsV, points, [.. surface.Weights.ToArray().Select(Round)]);

        double Round(double value) =>
            double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }

    /// <summary>Two surfaces of one kind are the same if all of one lies on the other.</summary>
    private static void AssertSame(AnalyticSurface expected, AnalyticSurface actual, double tolerance)
    {
        Assert.IsType(expected.GetType(), actual);
        NurbsSurface whole = expected.ToNurbs(new Extent([], new UvBox(new(0, 4), new(0, 4))));
        foreach (Point3 point in Shapes.Parameters(whole.DomainU, 7).SelectMany(u => Shapes.Parameters(whole.DomainV, 7), whole.PointAt))
        {
            Near.Equal(0, actual.SignedDistanceTo(point), tolerance);
        }
    }
}
