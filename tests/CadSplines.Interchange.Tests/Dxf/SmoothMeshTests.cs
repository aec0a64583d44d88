using static CadSplines.Interchange.Tests.Dxf.Drawing;

namespace CadSplines.Interchange.Tests.Dxf;

/// <summary>POLYLINE meshes that are the control nets of smooth surfaces.</summary>
public class SmoothMeshTests
{
    private const int ControlPoint = 80, Fitted = 72, Plain = 64;

    [Fact]
    public void A_cubic_net_of_four_by_four_is_one_Bezier_patch()
    {
        ReadResult read = CadFile.Read(TestData.PathOf("reported/dxf/08-bspline-surface.dxf"));

        Assert.Equal(Fidelity.Approximated, Assert.Single(read.Report.Outcomes).Fidelity);
        Assert.Equal(49, MeshOf(read).Vertices.Length);
        Assert.All(MeshOf(read).Vertices.ToArray(), point => Near.Equal(10 * Hump(point.X / 30) * Hump(point.Y / 30), point.Z));

        static double Hump(double t) => 3 * t * (1 - t);
    }

    // The middle of five points is raised by 1, so the height halfway is the value of the middle basis function.
    [Theory]
    [InlineData(5, ControlPoint, 3.0 / 4)]
    [InlineData(6, ControlPoint, 1.0 / 2)]
    [InlineData(6, Plain, 1.0 / 2)]
    [InlineData(8, ControlPoint, 6.0 / 16)]
    public void Each_type_has_its_basis(int type, int vertexFlags, double height)
    {
        string net = Grid(5, 2, vertexFlags, (i, j) => new(i, j, i == 2 ? 1 : 0));
        TriangleMesh mesh = MeshOf(Read($"0 POLYLINE 70 20 71 5 72 2 73 3 74 4 75 {type} {net} 0 SEQEND"));

        Assert.Equal((12, 12), (mesh.Vertices.Length, mesh.Triangles.Length));
        Near.Equal(new Point3(2, 1.0 / 3, height), mesh.Vertices[5]);
    }

    // At its knots a periodic cubic is at (P0 + 4 P1 + P2) / 6, and a quadratic at (P0 + P1) / 2.
    [Theory]
    [InlineData(6, false, 2.0 / 3)]
    [InlineData(6, true, 2.0 / 3)]
    [InlineData(5, true, 0.7071067811865476)]
    public void A_closed_direction_is_periodic(int type, bool closedInN, double radius)
    {
        string head = closedInN ? "70 52 71 2 72 4 73 2 74 4" : "70 21 71 4 72 2 73 4 74 2";
        string net = closedInN ? Grid(2, 4, ControlPoint, (i, j) => OnTube(j, i)) : Grid(4, 2, ControlPoint, OnTube);
        TriangleMesh mesh = MeshOf(Read($"0 POLYLINE {head} 75 {type} {net} 0 SEQEND"));

        Assert.All(mesh.Vertices.ToArray(), point => Near.Equal(radius, double.Hypot(point.X, point.Y)));
        Near.Equal(4 * Math.Sqrt(2) * radius, mesh.Area());
    }

    [Fact]
    public void A_closed_Bezier_returns_to_its_first_point()
    {
        TriangleMesh mesh = MeshOf(Read($"0 POLYLINE 70 21 71 4 72 2 73 4 74 2 75 8 {Grid(4, 2, ControlPoint, OnTube)} 0 SEQEND"));
        Near.Equal(new Point3(1, 0, 0), mesh.Vertices[0]);
        Near.Equal(new Point3((1 - 6 + 1) / 16.0, 0, 0), mesh.Vertices[4]);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Fitted_vertices_are_what_is_drawn(bool withNet)
    {
        string net = withNet ? Grid(2, 2, ControlPoint, (i, j) => new(i, j, 9)) : "";
        ReadResult read = Read($"0 POLYLINE 70 20 71 2 72 2 73 3 74 4 75 6 {net} {Grid(3, 4, Fitted, (i, j) => new(i, j, 0))} 0 SEQEND");
        Near.Equal(6, MeshOf(read).Area());
        Assert.Equal(Fidelity.Exact, Assert.Single(read.Report.Outcomes).Fidelity);
    }

    [Fact]
    public void Too_few_fitted_vertices_give_way_to_the_net()
    {
        string vertices = Grid(2, 2, ControlPoint, (i, j) => new(i, j, 0)) + Grid(1, 2, Fitted, (i, j) => new(i, j, 5));
        ReadResult read = Read($"0 POLYLINE 70 20 71 2 72 2 73 3 74 4 75 6 {vertices} 0 SEQEND");
        Near.Equal(1, MeshOf(read).Area());
        read.OnlyDiagnostic(Severity.Warning, "stated-count");
    }

    [Theory]
    [InlineData("70 16 75 6")]
    [InlineData("70 20 75 0")]
    public void A_net_that_is_only_half_declared_is_an_approximation(string head)
    {
        ReadResult read = Read($"0 POLYLINE {head} 71 2 72 2 {Grid(2, 2, Plain, (i, j) => new(i, j, 0))} 0 SEQEND");
        Assert.Equal(4, MeshOf(read).Vertices.Length);
        Assert.Equal(Fidelity.Approximated, Assert.Single(read.Report.Outcomes).Fidelity);
    }

    [Fact]
    public void A_vast_density_meets_the_limits_before_it_is_evaluated()
    {
        string mesh = $"0 POLYLINE 70 20 71 2 72 2 73 32767 74 32767 75 6 {Grid(2, 2, ControlPoint, (i, j) => new(i, j, 0))} 0 SEQEND";
        Assert.Contains("--limit", Assert.Throws<CadFileException>(() => Read(mesh)).Message);
    }

    private static Point3 OnTube(int round, int along) => new(Math.Cos(round * Math.PI / 2), Math.Sin(round * Math.PI / 2), along);

    private static TriangleMesh MeshOf(ReadResult read) => Assert.IsType<MeshEntity>(Assert.Single(read.Model.Entities)).Mesh;

    private static string Grid(int rows, int columns, int flags, Func<int, int, Point3> pointAt) => string.Concat(
        Enumerable.Range(0, rows * columns).Select(k => pointAt(k / columns, k % columns))
            .Select(point => $" 0 VERTEX 70 {flags} {Points(10, (point.X, point.Y))} {Values(30, point.Z)}"));
}
