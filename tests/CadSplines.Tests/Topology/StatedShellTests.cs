using CadSplines.Topology;

namespace CadSplines.Tests.Topology;

public class StatedShellTests
{
    private static readonly Point3[] Square = [new(0, 0, 0), new(4, 0, 0), new(4, 4, 0), new(0, 4, 0)];

    [Theory]
    [InlineData(0.5)]
    [InlineData(1e-9)]
    [InlineData(0)]
    [InlineData(-1e-9)]
    public void A_plate_stays_closed_where_the_wall_beside_a_hole_has_no_thickness(double wall)
    {
        Point3[] hole = [new(1, wall, 0), new(1, 2, 0), new(3, 2, 0), new(3, wall, 0)];

        Shell shell = new(StatedShell.Join(Prism(Square, hole)).Tables);

        Assert.True(shell.IsClosed && shell.IsOriented);
        Assert.Equal(16 - (2 * (2 - wall)), new Solid(shell, []).Volume(), 1e-7);
    }

    [Fact]
    public void The_edges_round_a_lost_face_stay_free()
    {
        Assert.Equal(4, StatedShell.Join(Prism(Square)[..^1]).FreeEdges.Count);
    }

    [Fact]
    public void Edges_that_differ_in_their_last_digits_need_no_coedge_between_them()
    {
        Shell shell = new(StatedShell.Join(Prism(Square, slip: 1e-11)).Tables);

        Assert.All(shell.Faces, face => Assert.Equal(4, face.Coedges.Count()));
        Assert.All(shell.Edges, edge => Assert.InRange(edge.Tolerance, 0, 3e-11));
    }

    [Theory]
    [InlineData(1e-7)]
    [InlineData(1e-2)]
    public void The_tolerance_of_an_edge_is_its_distance_from_its_face(double offset)
    {
        Frame frame = Frame.About(Point3.Origin, Vec3.UnitZ);
        NurbsCurve[] rims =
            [NurbsCurve.Arc(Point3.Origin, frame.Z, 3 + offset, 1, 2 * Math.PI), NurbsCurve.Circle(new(0, 0, 2), -frame.Z, 3)];
        BuiltFace wall = FaceBuilder.Build(
            StatedSurface.Of(new AnalyticCylinder(frame, 3)), rims.Select(rim => new StatedLoop([], [rim])), LoopRoles.FaceToTheLeft);
        StatedCoedge[] uses = [.. rims.Select((rim, i) => new StatedCoedge(i, rim, rim.StartPoint, rim.EndPoint, IsReversed: false))];

        Shell shell = new(StatedShell.Join([new StatedFace(wall.Parts, uses, [])]).Tables);

        Assert.All(
            shell.Edges.Where(edge => edge.IsFree),
            edge => Assert.Equal(edge.Start.Point.Z < 1 ? offset : 0, edge.Tolerance, 1e-3 * offset));
    }

    /// <summary>The faces of a prism of height 1. Each edge's curve starts a slip away from its vertex.</summary>
    private static StatedFace[] Prism(Point3[] outline, Point3[]? hole = null, double slip = 0)
    {
        Point3[][] loops = hole is null ? [outline] : [outline, hole];
        Dictionary<(Point3, Point3), StatedCoedge> edges = [];
        IEnumerable<StatedFace> walls =
            from loop in loops
            from side in Sides(loop)
            select Face([[side.From, side.To, side.To + Vec3.UnitZ, side.From + Vec3.UnitZ]]);
        return
        [
            Face([.. loops.Select(loop => Enumerable.Reverse(loop).ToArray())]),
            Face([.. loops.Select(loop => Array.ConvertAll(loop, corner => corner + Vec3.UnitZ))]),
            .. walls,
        ];

        static IEnumerable<(Point3 From, Point3 To)> Sides(Point3[] loop) => loop.Select((from, i) => (from, loop[(i + 1) % loop.Length]));

        StatedFace Face(Point3[][] polygons)
        {
            StatedCoedge[][] uses = Array.ConvertAll(polygons, polygon => Sides(polygon).Select(Use).ToArray());
            StatedLoop[] stated = Array.ConvertAll(
                uses, loop => new StatedLoop([], [.. loop.Select(use => use.IsReversed ? use.Curve.Reverse() : use.Curve)]));
            Point3[] outer = polygons[0];
            AnalyticPlane plane = new(Frame.About(outer[0], (outer[1] - outer[0]).Cross(outer[2] - outer[1]).Normalized()));
            BuiltFace built = FaceBuilder.Build(StatedSurface.Of(plane), stated, LoopRoles.FaceToTheLeft);
            return new StatedFace(built.Parts, [.. uses.SelectMany(loop => loop)], []);
        }

        StatedCoedge Use((Point3 From, Point3 To) side)
        {
            if (edges.TryGetValue((side.To, side.From), out StatedCoedge? known))
            {
                return known.Reverse();
            }

            NurbsCurve line = NurbsCurve.Line(side.From + new Vec3(slip, slip, slip), side.To);
            return edges[side] = new StatedCoedge(edges.Count, line, side.From, side.To, IsReversed: false);
        }
    }
}
