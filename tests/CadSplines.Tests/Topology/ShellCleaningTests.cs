using CadSplines.Topology;

namespace CadSplines.Tests;

public class ShellCleaningTests
{
    private static readonly NurbsSurface Sheet = NurbsSurface.Plane(Point3.Origin, Vec3.UnitX, Vec3.UnitY, new(-1, 11), new(-1, 11));

    [Fact]
    public void A_sound_shell_stays_as_it_is() => Assert.All(
        [SampleSolids.Cube(1), SampleSolids.Cone(Point3.Origin, 1, 2), SampleSolids.Sphere(Point3.Origin, 1)],
        faces =>
        {
            Shell shell = Sewing.Sew(faces).Solids[0].Outer;
            Assert.Same(shell, ShellCleaning.Of(shell));
        });

    [Theory]
    [InlineData(0, 5)]
    [InlineData(1e-3, 4)]
    public void A_short_edge_goes_only_if_the_gaps_at_its_ends_are_as_wide(double gap, int edges)
    {
        Point3[] corners = [new(0, 0, 0), new(10, 0, 0), new(10, 1e-3, 0), new(10, 10, 0), new(0, 10, 0)];
        Point3[] vertices = [.. corners];
        vertices[1] += gap * Vec3.UnitZ;

        Shell cleaned = ShellCleaning.Of(OneFace(vertices, corners, [0, 1, 2, 3, 4]));

        Assert.Equal((edges, edges), (cleaned.Edges.Count, cleaned.Vertices.Count));
        Assert.Equal(5, cleaned.Faces[0].Loops[0].Count);
    }

    [Theory]
    [InlineData(0.01, 5)]
    [InlineData(1, 7)]
    public void A_slit_goes_if_it_is_short_and_its_root_stays_in_place(double step, int edges)
    {
        Point3[] corners = [new(0, 0, 0), new(5, 0, 0), new(5, step, 0), new(5, 2 * step, 0), new(10, 0, 0), new(10, 10, 0), new(0, 10, 0)];

        Shell cleaned = ShellCleaning.Of(OneFace(corners, corners, [0, 1, 2, 3, 2, 1, 4, 5, 6]));

        Assert.Equal(edges, cleaned.Edges.Count);
        Near.Equal(edges == 5 ? 2 * step : 0, cleaned.Vertices.Single(vertex => vertex.Point == corners[1]).Tolerance);
    }

    [Fact]
    public void The_border_of_a_surface_that_folds_back_is_no_slit()
    {
        const double Flap = 0.05;
        NurbsCurve profile = NurbsCurve.Polyline([new(0, 0, 0), new(10, 0, 0), new(10, Flap, 0), new(10, 0, 0), new(20, 0, 0)]);
        Shell sewn = Sewing.Sew([new TrimmedSurface(NurbsSurface.Extrude(profile, 10 * Vec3.UnitZ))]).Shells[0];

        Shell cleaned = ShellCleaning.Of(sewn);

        Assert.Contains(sewn.Edges, edge => !edge.IsFree);
        Assert.All(cleaned.Edges, edge => Assert.True(edge.IsFree));
        Near.Equal(60 + (4 * Flap), cleaned.Edges.Sum(edge => edge.Curve.Length()), 1e-9);
    }

    /// <summary>A polygon that visits corners by index. A side that it runs along twice is one edge.</summary>
    private static Shell OneFace(Point3[] vertices, Point3[] corners, int[] path)
    {
        List<EdgeRow> edges = [];
        CoedgeRow[] loop = [.. path.Select((from, i) => Side(from, path[(i + 1) % path.Length]))];
        TrimmedSurface face = new(Sheet, new TrimLoop(loop.Select(side => side.Pcurve)));
        return new Shell(new ShellTables(vertices, [.. edges], [new FaceRow(face, [loop])]));

        CoedgeRow Side(int from, int to)
        {
            int back = edges.IndexOf(new EdgeRow(to, from, null));
            if (back < 0)
            {
                edges.Add(new EdgeRow(from, to, null));
            }

            return new CoedgeRow(NurbsCurve.Line(corners[from], corners[to]), from, back < 0 ? edges.Count - 1 : back, back >= 0);
        }
    }
}
