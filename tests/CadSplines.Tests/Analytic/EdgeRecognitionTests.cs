namespace CadSplines.Tests;

public class EdgeRecognitionTests
{
    private const double Tolerance = 1e-6;

    private static readonly Vec3 Normal = new Vec3(2, -1, 2) / 3;

    [Fact]
    public void A_straight_cubic_is_a_line_between_its_own_ends()
    {
        NurbsCurve curve = new(3, [0, 0, 0, 0, 1, 1, 1, 1], [new(0, 0, 0), new(1, 1e-7, 0), new(1.5, 0, 0), new(4, 0, 0)]);

        (AnalyticCurve found, double deviation) = EdgeRecognition.Of(curve, isClosed: false, Tolerance);

        Assert.Equal(new AnalyticLine(new(0, 0, 0), new(4, 0, 0)), found);
        Assert.InRange(deviation, 4.0 / 9 * 1e-7, 1.01e-7);
    }

    [Theory]
    [InlineData(0.05)]
    [InlineData(Math.PI)]
    [InlineData(6)]
    [InlineData(2 * Math.PI)]
    public void An_arc_of_any_degree_is_found_with_its_direction(double sweep)
    {
        NurbsCurve curve = NurbsCurve.Arc(new(1, 2, 3), Normal, 2.5, 0.4, sweep).ElevateDegree(2);

        AnalyticArc arc = Assert.IsType<AnalyticArc>(EdgeRecognition.Of(curve, isClosed: sweep == 2 * Math.PI, Tolerance).Value);

        Near.Equal(new Point3(1, 2, 3), arc.Centre, 1e-10);
        Near.Equal(Normal, arc.Normal, 1e-10);
        Near.Equal(sweep, arc.Sweep, 1e-10);
    }

    [Theory]
    [InlineData(1.001)]
    [InlineData(4)]
    public void An_ellipse_is_one_however_near_it_is_to_a_circle(double major)
    {
        NurbsCurve curve = NurbsCurve.EllipticArc(Point3.Origin, Vec3.UnitX, major * Vec3.UnitY, 0, 3);

        AnalyticArc arc = Assert.IsType<AnalyticArc>(EdgeRecognition.Of(curve, isClosed: false, Tolerance).Value);

        Near.Equal(major, arc.Radius);
        Near.Equal(1 / major, arc.Ratio);
    }

    [Fact]
    public void Other_curves_stay_as_they_are()
    {
        NurbsCurve half = NurbsCurve.Arc(Point3.Origin, Normal, 1, 0, Math.PI);
        NurbsCurve[] curves =
        [
            NurbsCurve.EllipticArc(Point3.Origin, Vec3.UnitX, 1e-3 * Vec3.UnitY, 0, 3),
            NurbsCurve.Parabola(Point3.Origin, 100 * Vec3.UnitX, 100 * Vec3.UnitY, new(-0.01, 0.01)),
            NurbsCurve.Join([half, half.Reverse().Trim(new Interval(half.Domain.Start, half.Domain.At(0.2)))], 1e-9),
            NurbsCurve.Arc(Point3.Origin, Normal, 1, 0, (2 * Math.PI) - 1e-7),
        ];

        Assert.All(curves, curve => Assert.Equal(new FreeFormCurve(curve), EdgeRecognition.Of(curve, isClosed: false, Tolerance).Value));
    }
}
