using CadSplines.Meshing;
using CadSplines.Topology;

namespace CadSplines.Interchange.Tests.Conversion;

/// <summary>The sample places one plate twice, 12 mm above each other.</summary>
public class PlacedCopyTests
{
    private static CadModel Brackets() => CadFile.Read(TestData.PathOf("brackets.step")).Model;

    [Theory]
    [InlineData(LengthUnit.Millimetre)]
    [InlineData(LengthUnit.Inch)]
    public void A_part_is_meshed_once_and_each_copy_stands_in_its_place(LengthUnit unit)
    {
        int calls = 0;
        using MemoryStream file = new();
        CadFile.Write(Brackets(), file, CadFormat.Json, new()
        {
            Unit = unit,
            Surfaces = SurfaceOutput.Mesh,
            ShellMesher = (shell, toleranceOf, cancellation) =>
            {
                Interlocked.Increment(ref calls);
                return shell.ToMesh(toleranceOf, null, cancellation);
            },
        });
        file.Position = 0;
        TriangleMesh[] meshes = [.. CadFile.Read(file).Model.Entities.Cast<MeshEntity>().Select(entity => entity.Mesh)];

        Assert.Equal((1, 20), (calls, meshes.Length));
        foreach ((TriangleMesh lower, TriangleMesh upper) in meshes[..10].Zip(meshes[10..]))
        {
            IEnumerable<Vec3> moves = lower.Vertices.ToArray().Zip(upper.Vertices.ToArray(), (from, to) => to - from);
            Assert.All(moves, move => Assert.Equal(0, ((unit.Millimetres() * move) - new Vec3(0, 0, 12)).Length, 1e-9));
        }
    }

    [Fact]
    public void The_edges_and_trims_of_a_copy_are_in_its_place()
    {
        Solid[] solids = [.. Brackets().Solids.Select(body => body.Solid)];
        IEnumerable<NurbsCurve> CurvesOf(Solid solid) => solid.Outer.Edges.Select(edge => edge.Curve)
            .Concat(solid.Faces.SelectMany(face => face.Geometry.Outer.Edges, (_, edge) => edge.SpaceCurve).OfType<NurbsCurve>());

        Assert.All(
            CurvesOf(solids[0]).Zip(CurvesOf(solids[1])),
            pair => Assert.Equal(0, (pair.Second.StartPoint - pair.First.StartPoint - new Vec3(0, 0, 12)).Length, 1e-12));
        Assert.All(solids[1].Outer.Edges, edge => Assert.InRange(edge.Tolerance, 0, 1e-9));
    }

    [Fact]
    public void The_summary_of_a_copy_is_that_of_its_own_solid() => Assert.All(ModelSummary.Of(Brackets()).Bodies, body =>
    {
        MassProperties own = ((SolidBody)body.Body).Solid.Measure();

        Assert.Equal(own.Volume.Value, body.Volume.Value.Value, 1e-4);
        Assert.Equal(0, own.Centroid.DistanceTo(body.Centroid.Value), 1e-7);
    });

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.001)]
    public void The_mesh_of_stated_cylinders_and_cones_keeps_its_deviation(double tolerance)
    {
        Shell shell = Brackets().Solids[1].Solid.Outer;
        (ShellMesh mesh, double deviation) = shell.ToMesh(tolerance);

        Assert.InRange(deviation, 0, tolerance);
        Assert.All(shell.Faces, face =>
        {
            TriangleMesh own = mesh.MeshOf(face);
            Assert.All(own.Triangles.ToArray().Where((_, i) => i % 7 == 0), triangle =>
            {
                Point3 onSide = Point3.Lerp(own.Vertices[triangle.A], own.Vertices[triangle.B], 0.45);
                Assert.InRange(face.Geometry.ClosestPoint(onSide).Distance, 0, deviation);
            });
        });
    }
}
