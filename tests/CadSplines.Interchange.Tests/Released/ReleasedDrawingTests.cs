using static CadSplines.Interchange.Tests.Released.ReleasedFiles;

namespace CadSplines.Interchange.Tests.Released;

public class ReleasedDrawingTests
{
    private const string R12 = "drawing-r12.dxf", R2000 = "drawing-r2000.dxf", Iges = "drawing.igs", Circle = "Bohrung Ø6 Ω";

    private const double Exact = 1e-11;

    /// <summary>The tolerance with which the R12 file was written.</summary>
    private const double FittedWithArcs = 0.01;

    public static TheoryData<string> Files => [R12, R2000, "drawing-r2018.dxf", "drawing-binary.dxf", Iges, "drawing.json"];

    public static TheoryData<string> FilesWithMeshes => [R12, R2000, "drawing-r2018.dxf", "drawing-binary.dxf", "drawing.json"];

    [Theory]
    [MemberData(nameof(Files))]
    public void The_point_line_arc_circle_and_polyline_are_exact(string file)
    {
        CadModel model = ReadWhole(file);

        Near.Equal(new Point3(1, 2, 3), model.Named<PointEntity>("datum").Point);
        AssertCurve(model, "line", CurveForm.Line, t => new(3 * t, 4 * t, 12 * t), Exact);
        AssertCurve(model, "arc", CurveForm.Arc, Arc(new(10, 0, 1), new(2, 0, 0), new(0, 1.2, 1.6), turns: 0.25), Exact);
        AssertCurve(model, Circle, CurveForm.Circle, Arc(new(20, 0, 0), new(3, 0, 0), new(0, 3, 0), turns: 1), Exact);
        AssertCurve(model, "polyline", CurveForm.Polyline, RoundedCorner, Exact);
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void The_ellipse_and_the_splines_are_exact_but_in_R12(string file)
    {
        CadModel model = ReadWhole(file);
        double tolerance = file == R12 ? FittedWithArcs : Exact;
        CurveForm spline = file == R12 ? CurveForm.Polyline : CurveForm.Spline;

        // In IGES an ellipse is a 126, which release 0.1.0 reads as a spline.
        CurveEntity ellipse = model.Named<CurveEntity>("ellipse");
        Assert.True(ellipse.Form == CurveForm.Ellipse || file is R12 or Iges);
        AssertTraces(Arc(new(30, 0, 0), new(3, 4, 0), new(-1.6, 1.2, 0), turns: 1), ellipse.Curve, tolerance);
        AssertCurve(model, "hyperbola", spline, t => new(0.5 + (1.5 * t), 1 / (0.5 + (1.5 * t)), 0), tolerance);
        AssertCurve(model, "periodic", spline, PeriodicCubic, tolerance);
    }

    [Theory]
    [MemberData(nameof(FilesWithMeshes))]
    public void The_mesh_is_a_tetrahedron_that_faces_outwards(string file)
    {
        TriangleMesh mesh = ReadWhole(file).Named<MeshEntity>("tetrahedron").Mesh;
        Vec3[] corners = [.. mesh.Vertices.ToArray().Select(point => point - new Point3(40.25, 0.5, 0.75))];

        Assert.Equal([new(40, 0, 0), new(41, 0, 0), new(40, 2, 0), new(40, 0, 3)], mesh.Vertices.ToArray());
        Assert.Equal(4, mesh.Triangles.Length);
        Near.Equal(1 + 1.5 + 3 + 3.5, mesh.Area());

        // Each face and the centroid enclose a quarter of the volume, which is 1.
        Assert.All(mesh.Triangles.ToArray(), face => Near.Equal(0.25, corners[face.A].Dot(corners[face.B].Cross(corners[face.C])) / 6));
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void The_unit_names_layers_colours_and_visibility_are_read(string file)
    {
        CadModel model = ReadWhole(file);
        (string Name, string Layer)[] entities =
        [
            ("datum", "GUIDES"), ("line", "CUT"), ("arc", "CUT"), (Circle, "CUT"), ("ellipse", "0"), ("polyline", "CUT"),
            ("hyperbola", "0"), ("periodic", "0"), ("tetrahedron", "0"),
        ];

        Assert.Equal(file == R12 ? LengthUnit.Unitless : LengthUnit.Inch, model.Unit);
        Assert.Equal(file == Iges ? entities[..^1] : entities, model.Entities.Select(entity => (entity.Name, entity.Layer)));
        Assert.Equal(["GUIDES"], model.Layers.Where(layer => !layer.IsVisible).Select(layer => layer.Name));
        Assert.Equal(file == R12 ? [] : ["periodic"], model.Entities.Where(entity => !entity.IsVisible).Select(entity => entity.Name));
        Assert.Equal(["#0000ff", "#ff0000", "#00ff00"], model.Entities.Take(3).Select(entity => $"{model.ColourOf(entity)}"));
        if (file is not (R12 or R2000))
        {
            Assert.Equal("#123456", $"{model.Named<CurveEntity>(Circle).Colour}");
        }
    }

    private static void AssertCurve(CadModel model, string name, CurveForm form, Func<double, Point3> formula, double tolerance)
    {
        CurveEntity entity = model.Named<CurveEntity>(name);
        Assert.Equal(form, entity.Form);
        AssertTraces(formula, entity.Curve, tolerance);
    }

    /// <summary>4 along x, a quarter circle of radius 2 to the left, and 3 along y.</summary>
    private static Point3 RoundedCorner(double t) => (3 * t) switch
    {
        < 1 => new(12 * t, 10, 0),
        < 2 => Arc(new(4, 12, 0), new(0, -2, 0), new(2, 0, 0), turns: 0.25)((3 * t) - 1),
        _ => new(6, 6 + (9 * t), 0),
    };

    /// <summary>The closed uniform cubic B-spline on four points at a distance of 6 from (20, 20).</summary>
    private static Point3 PeriodicCubic(double t)
    {
        int span = Math.Min((int)(4 * t), 3);
        double s = (4 * t) - span, r = 1 - s;
        double[] basis = [r * r * r, (3 * s * s * s) - (6 * s * s) + 4, (3 * r * r * r) - (6 * r * r) + 4, s * s * s];
        return new(20 + Blend(Math.Cos), 20 + Blend(Math.Sin), 0);

        // The basis functions' divisor of 6 cancels the distance.
        double Blend(Func<double, double> coordinate) => basis.Select((weight, i) => weight * coordinate((span + i) * Math.PI / 2)).Sum();
    }
}
