using static CadSplines.Meshing.Tests.MeshMeasures;

namespace CadSplines.Meshing.Tests;

/// <summary>Places where thin triangles tend to lie face down.</summary>
public class FacingTests
{
    /// <summary>The trough z = y², on rows of control points that repeat but for an error in their last digits.</summary>
    [Theory]
    [InlineData(1e-5)]
    [InlineData(1e-4)]
    public void Where_a_parameter_rests_the_normal_is_that_of_the_shape(double error)
    {
        double[] xs = [0, -error, 0, 1];
        Point3[] net = [.. xs.SelectMany(x => new Point3[] { new(x, -1, 1), new(x, 0, -1), new(x, 1, 1) })];
        TriangleMesh mesh = Checked(new(new NurbsSurface(KnotVector.Bezier(3), KnotVector.Bezier(2), net)), 0.01);
        Assert.Equal(0, FaceDown(mesh));
        Assert.All(Enumerable.Range(0, mesh.Vertices.Length), i =>
            Assert.InRange(mesh.Normals[i].AngleTo(new(0, -2 * mesh.Vertices[i].Y, 1)), 0, 1e-6));
    }

    /// <summary>A narrow lip, a crease and a tight bend, swept along a parabola. The surface has no fold.</summary>
    [Theory]
    [InlineData(0.05, 0.005)]
    [InlineData(0.05, 0.003)]
    [InlineData(0.1, 0.003)]
    public void No_triangle_beside_a_bent_crease_is_face_down(double handle, double tolerance)
    {
        Point2[] profile = [new(-0.001, 0.001), new(-0.0005, 0.0005), new(0, 0), new(handle, 0), new(1, 0.3)];
        Point3[] net = [.. profile.SelectMany(p => new Point3[] { new(p.X, 0, p.Y), new(p.X + 1, 1, p.Y), new(p.X, 2, p.Y) })];
        NurbsSurface surface = new(new KnotVector(2, [0, 0, 0, 1, 1, 2, 2, 2]), KnotVector.Bezier(2), net);
        Assert.Equal(0, FaceDown(Checked(new(surface), tolerance)));
    }

    /// <summary>A quarter of a dome, whose control points at the pole are scattered by an error.</summary>
    [Theory]
    [InlineData(1e-8)]
    [InlineData(1e-6)]
    [InlineData(1e-5)]
    [InlineData(1e-4)]
    public void An_inexact_pole_meshes_as_well_as_an_exact_one(double error)
    {
        NurbsSurface exact = NurbsSurface.Sphere(Point3.Origin, 1).Trim(new Interval(0, Math.PI / 2), new Interval(0, Math.PI / 2));
        Point3[] net = exact.ControlPoints.ToArray();
        for (int i = 0; i < exact.CountU; i++)
        {
            net[((i + 1) * exact.CountV) - 1] += error * new Vec3(-i, i, 0);
        }

        foreach (double tolerance in new[] { 0.1, 0.01, 0.001 })
        {
            TriangleMesh mesh = Checked(new(new NurbsSurface(exact.KnotsU, exact.KnotsV, net, exact.Weights)), tolerance);
            Assert.Equal(0, FaceDown(mesh));
            Assert.InRange(mesh.Triangles.Length, 1, 1.2 * exact.ToMesh(tolerance).Value.Triangles.Length);
        }
    }

    [Fact]
    public void A_bead_as_thin_as_the_tolerance_gets_no_heap_of_tiny_triangles()
    {
        NurbsCurve profile = NurbsCurve.Arc(new(2, 0, 0), Vec3.UnitY, 0.01, 0, 3);
        TriangleMesh mesh = Checked(new(NurbsSurface.Revolve(profile, Point3.Origin, Vec3.UnitZ, 0, 2)), 0.01);
        Assert.Equal(0, FaceDown(mesh));
        Assert.All(Edges(mesh), edge => Assert.InRange(mesh.Vertices[edge.From].DistanceTo(mesh.Vertices[edge.To]), 1e-5, 4));
    }
}
