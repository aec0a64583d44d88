namespace CadSplines.Tests;

public class RingEdgeTests
{
    [Theory]
    [InlineData(6, 1)]
    [InlineData(1, 0)]
    public void An_edge_with_one_vertex_is_its_whole_curve_only_if_that_goes_round(double sweep, int pieces)
    {
        NurbsCurve arc = NurbsCurve.Arc(Point3.Origin, Vec3.UnitZ, 1, 0, sweep);

        NurbsCurve[] edge = CurveTrimming.Between(arc, arc.EndPoint, arc.EndPoint, resolution: 1e-9);

        Assert.Equal(pieces, edge.Length);
        Near.Equal(pieces * sweep, edge.Sum(piece => piece.Length()), 1e-9);
    }
}
