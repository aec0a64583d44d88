using CadSplines.Topology;

namespace CadSplines.Tests.Topology;

public class EdgeCoverTests
{
    private const double Reach = 0.1;

    [Fact]
    public void A_rough_pole_does_not_cover_the_edge_that_ends_in_it()
    {
        NurbsCurve edge = NurbsCurve.Line(Point3.Origin, new(10, 0, 0));
        NurbsCurve speck = NurbsCurve.Polyline([.. new[] { 1, 4, 3, 2, 1 }.Select(step => new Point3(10 - (1e-4 * step), 0, 0))]);

        Assert.InRange(edge.PointAt(RangeOf(speck, edge).Start).X, 9.999, 10);
    }

    [Fact]
    public void A_path_that_starts_just_before_the_vertex_of_a_closed_edge_covers_it_from_its_start()
    {
        NurbsCurve edge = NurbsCurve.Circle(Point3.Origin, Vec3.UnitZ, 5);
        NurbsCurve path = NurbsCurve.Arc(Point3.Origin, Vec3.UnitZ, 5, startAngle: -1e-3, sweep: 6);

        Assert.Equal(edge.Domain.Start, RangeOf(path, edge).Start);
    }

    /// <summary>The path is taken at equal steps of its parameter, or from corner to corner if it is a polyline.</summary>
    private static Interval RangeOf(NurbsCurve path, NurbsCurve edge)
    {
        EdgeCover cover = new(new StatedCoedge(1, edge, edge.StartPoint, edge.EndPoint, IsReversed: false));
        return cover.Locate(coedge: null, PointAt, Reach).Value.Place.Range;

        Point3 PointAt(double fraction) =>
            path.Degree == 1 ? path.Net.Points[(int)(fraction * (path.Net.Points.Length - 1))] : path.PointAt(path.Domain.At(fraction));
    }
}
