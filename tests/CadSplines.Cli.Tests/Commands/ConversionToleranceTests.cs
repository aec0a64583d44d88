namespace CadSplines.Cli.Tests;

/// <summary>A part's accuracy does not depend on what else is in its file, and no tolerance fills the memory.</summary>
public class ConversionToleranceTests : ToolTest
{
    [Theory]
    [InlineData("arcs", "mm", 0.01)]
    [InlineData("polylines", "mm", 0.01)]
    [InlineData("cubic", "mm", 0.01)]
    [InlineData("arcs", "in", 0.01 / 25.4)]
    public void An_ellipse_on_a_large_sheet_is_within_a_hundredth_of_a_millimetre(string curves, string unit, double cap)
    {
        string sheet = TestData.PathOf("reported/dxf/10-sheet-tolerance.dxf");

        Assert.InRange(MaxDeviation(sheet, "out.dxf", "--curves", curves, "--units", unit), double.Epsilon, cap);
    }

    [Fact]
    public void A_stray_point_does_not_change_a_mesh()
    {
        string withPoint = TestData.PathOf("reported/tool/stray-face.json");
        CadModel model = CadFile.Read(withPoint).Model;

        Assert.Equal(MaxDeviation(Save([.. model.Entities.OfType<FaceEntity>()]), "alone.obj"), MaxDeviation(withPoint, "both.obj"));
    }

    [Fact]
    public void A_stray_point_neither_widens_a_stroke_nor_flattens_a_curve()
    {
        CurveEntity ramp = new(NurbsCurve.Line(Point3.Origin, new(60, 80, 0.001)));

        Outcome outcome = Run("convert", Save(ramp, new PointEntity(new(3e6, 3e6, 0))), PathOf("out.svg"));

        Assert.Contains("not flat in XY", outcome.Output);
        Assert.Contains("stroke-width=\"0.1\"", File.ReadAllText(PathOf("out.svg")));
    }

    [Theory]
    [InlineData(1, 1e-3)]
    [InlineData(1000, 1 / 3464.0)]
    [InlineData(10_000, 1e-4)]
    public void A_long_line_leaves_a_sphere_within_its_caps(double radius, double fractionOfDiagonal)
    {
        FaceEntity ball = new(NurbsSurface.Sphere(Point3.Origin, radius));
        string model = Save(ball, new CurveEntity(NurbsCurve.Line(Point3.Origin, new(4e6, 0, 0))));

        // Near the cap as well: a finer mesh would be a waste.
        double cap = fractionOfDiagonal * 2 * Math.Sqrt(3) * radius;
        Assert.InRange(MaxDeviation(model, "out.stl"), cap / 2, cap);
    }

    [Fact]
    public void A_small_face_on_a_vast_surface_goes_by_its_own_size()
    {
        NurbsSurface plane = NurbsSurface.Plane(Point3.Origin, Vec3.UnitX, Vec3.UnitY, new(-1e5, 1e5), new(-1e5, 1e5));
        FaceEntity disc = new(new TrimmedSurface(plane, new TrimLoop(NurbsCurve.Circle(Point3.Origin, Vec3.UnitZ, 1))));
        string model = Save(disc, new CurveEntity(NurbsCurve.Line(Point3.Origin, new(4e6, 0, 0))));

        Assert.InRange(MaxDeviation(model, "out.stl"), 0, 1e-3 * 2 * Math.Sqrt(2));
    }

    [Fact]
    public void A_tolerance_out_of_reach_costs_no_more_vertices_than_the_finest_within_reach()
    {
        string circle = Save(new CurveEntity(NurbsCurve.Circle(Point3.Origin, Vec3.UnitZ, 1)));

        Outcome outcome = Run("convert", circle, PathOf("out.obj"), "--tolerance", "1e-15");

        // A unit circle takes pi / sqrt(2 t) chords. The finest t lies between 1e-9 and 1e-10.
        Assert.Contains("out of reach", outcome.Error);
        Assert.InRange(File.ReadLines(PathOf("out.obj")).Count(line => line.StartsWith('v')), 70_000, 222_000);
    }

    [Fact]
    public void Millions_of_vertices_are_refused()
    {
        Point3[] zigzag = [.. Enumerable.Range(0, 2000).Select(i => new Point3(i * 1e-3, i % 2, 0))];
        NurbsCurve scribble = new(2, [0, 0, .. Enumerable.Range(0, 1999).Select(i => (double)i), 1998, 1998], zigzag);

        AssertRefused(
            Run("convert", Save(new CurveEntity(scribble)), PathOf("out.dxf"), "--curves", "polylines", "--tolerance", "1e-9"),
            "more than 2,000,000 vertices; state a wider one");
        Assert.False(File.Exists(PathOf("out.dxf")));
    }

    private string Save(params CadEntity[] entities)
    {
        CadFile.Write(new CadModel(LengthUnit.Millimetre, entities), PathOf("model.json"));
        return PathOf("model.json");
    }

    private double MaxDeviation(string input, string output, params string[] options) =>
        Run(["convert", input, PathOf(output), .. options, "--json"]).Json().GetProperty("maxDeviation").GetDouble();
}
