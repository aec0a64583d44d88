using CadSplines.Topology;
using static CadSplines.Interchange.Tests.Iges.BrepSample;

namespace CadSplines.Interchange.Tests.Iges;

public class IgesTopologyTests
{
    private readonly BrepSample _file = new();

    [Theory]
    [InlineData(1e-3, 0)]
    [InlineData(1, 1e6)]
    [InlineData(1e6, 0)]
    public void A_cube_keeps_its_vertices_edges_name_and_origin(double side, double corner)
    {
        int solid = _file.Add($"186,{_file.Shell(_file.Cube(side, corner))},1,0", label: "die");
        ReadResult read = _file.Read();
        SolidBody body = Assert.Single(read.Model.Solids);
        Shell shell = AssertClosed(body.Solid.Outer, euler: 2, tolerance: 1e-9 * (side + corner));
        Assert.Equal((8, 12, 6), (shell.Vertices.Count, shell.Edges.Count, shell.Faces.Count));
        Assert.Equal(("die", solid), (body.Name, body.Origin.DirectoryNumber));
        Assert.All(shell.Vertices, vertex => Assert.Contains(vertex.Point.X, new[] { corner, corner + side }));
        Assert.All(shell.Edges, edge => Assert.Equal((edge.Start.Point, edge.End.Point), (edge.Curve.StartPoint, edge.Curve.EndPoint)));
        AssertOnItsEntities(body, read.Model);
        Assert.Null(Assert.Single(read.Report.Outcomes).Reason);
    }

    [Fact]
    public void Faces_are_joined_whatever_the_gap_which_becomes_the_tolerance()
    {
        _file.Solid(_file.Cube(1, lift: 0.3));
        Assert.All(OnlySolid(euler: 2, tolerance: 0.31).Edges, edge => Near.Equal(0.3, edge.Tolerance, 1e-6));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(90, 200)]
    [InlineData(1e-7, -1e-7)]
    [InlineData(1e-3, 359.9)]
    public void A_seam_is_inserted_and_cuts_the_rims_of_both_faces(double bottomVertex, double topVertex)
    {
        int bottom = _file.Circle(2, 0, bottomVertex), top = _file.Circle(2, 5, topVertex);
        int wall = _file.SolidFace(_file.Analytic(192, "2"), _file.EdgeLoop(bottom), _file.EdgeLoop(-top));
        _file.Solid(wall, -_file.Disc(bottom, 0), _file.Disc(top, 5));
        Shell shell = OnlySolid(euler: 2, tolerance: 1e-4);
        Near.Equal((8 * Math.PI) + 5, shell.Edges.Sum(edge => edge.Curve.Length()), 1e-4);
        Assert.Contains(OnCircle(2, topVertex, 5), shell.Vertices.Select(vertex => vertex.Point));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-4)]
    [InlineData(90)]
    [InlineData(217)]
    public void A_stated_seam_is_one_edge_wherever_the_surface_has_its_own(double angle)
    {
        int bottom = _file.Circle(2, 0, angle), top = _file.Circle(2, 5, angle);
        int seam = _file.Straight(OnCircle(2, angle, 0), OnCircle(2, angle, 5));
        int wall = _file.SolidFace(_file.Analytic(192, "2"), _file.EdgeLoop(bottom, seam, -top, -seam));
        _file.Solid(wall, -_file.Disc(bottom, 0), _file.Disc(top, 5));
        Shell shell = OnlySolid(euler: 2, tolerance: 1e-4);
        Assert.Single(shell.Edges, edge => edge.Curve.ClosestPoint(OnCircle(2, angle, 2.5)).Distance < 1e-9);
    }

    [Theory]
    [InlineData(1e-2, 1)]
    [InlineData(77, 1)]
    [InlineData(77, -1)]
    [InlineData(180, 1)]
    [InlineData(300, -1)]
    public void A_stated_seam_may_run_to_the_apex_of_a_cone_whichever_way_the_loop_goes(double angle, int sense)
    {
        int rim = _file.Circle(3, 3, angle), seam = _file.Straight(default, OnCircle(3, angle, 3));
        _file.Solid(_file.SolidFace(_file.Analytic(194, "0,45"), _file.EdgeLoop(seam, -sense * rim, -seam)), _file.Disc(rim, 3));
        OnlySolid(euler: 2, tolerance: 1e-4);
        Near.Equal(9 * Math.PI, _file.Read().Model.Solids[0].Solid.Measure().Volume.Value, 1e-4);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(48)]
    [InlineData(270)]
    public void A_whole_torus_may_state_its_seams_anywhere_round_its_axis(double angle)
    {
        Point3 vertex = OnCircle(7, angle, 0);
        Vec3 outwards = OnCircle(1, angle, 0) - Point3.Origin;
        int upright = _file.Add($"124,{outwards.X},0,{outwards.Y},{5 * outwards.X},{outwards.Y},0,{-outwards.X},{5 * outwards.Y},0,1,0,0");
        int equator = _file.Circle(7, 0, angle), meridian = _file.Edge(_file.Add($"100,0,0,0,2,0,2,0", matrix: upright), vertex, vertex);
        _file.Solid(_file.SolidFace(_file.Analytic(198, "5,2"), _file.EdgeLoop(equator, meridian, -equator, -meridian)));
        OnlySolid(euler: 0, tolerance: 1e-4);
        Near.Equal(40 * Math.PI * Math.PI, _file.Read().Model.Solids[0].Solid.Measure().Volume.Value, 1e-3);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_edge_that_is_shorter_than_the_gap_beside_it_joins_its_faces_all_the_same(bool runsBackwards)
    {
        // The base of a tetrahedron has pcurves. That of its tiny edge is a point, or runs the wrong way.
        Point3 a = new(0, 0, 0), b = new(4, 0, 0), c = new(0, 4, 0), nearB = new(4 - 1e-6, 0, 0), apex = new(0, 0, -4);
        int[] edges = [_file.Straight(a, nearB), _file.Straight(nearB, b), _file.Straight(b, c), _file.Straight(c, a)];
        int loop = _file.EdgeLoop(edges, [(0, 0), (4 + 1e-5, 0), (runsBackwards ? 4 : 4 + 1e-5, 0), (0, 4)]);
        int ofSide = _file.EdgeLoop(-edges[1], -edges[0], _file.Straight(a, apex), _file.Straight(apex, b));
        int side = _file.SolidFace(_file.Plane(a, -Vec3.UnitY), ofSide);
        _file.Solid(_file.SolidFace(_file.Sheet(), loop), side, _file.Facet(0, c, b, apex), _file.Facet(0, a, c, apex));
        OnlySolid(euler: 2, tolerance: 1e-4);
    }

    [Fact]
    public void A_hole_that_touches_the_outer_loop_cuts_the_edges_of_its_neighbours()
    {
        Point3[] square = [new(-1, -4, 0), new(4, -4, 0), new(4, 4, 0), new(-1, 4, 0)];
        Point3[] upper = Array.ConvertAll(square, corner => corner + Vec3.UnitZ);
        int bottom = _file.Circle(1, 0), top = _file.Circle(1, 1);
        int[] sides = [.. Enumerable.Range(0, 4).Select(i => _file.Facet(0, square[i], square[(i + 1) % 4], upper[(i + 1) % 4], upper[i]))];
        int bore = _file.SolidFace(_file.Analytic(192, "1"), _file.EdgeLoop(bottom), _file.EdgeLoop(-top));
        _file.Solid([.. sides, -Pierced(square, bottom), Pierced(upper, top), -bore]);
        Solid solid = Assert.Single(_file.Read().Model.Solids).Solid;
        Assert.True(solid.Outer.IsOriented);
        Near.Equal(40 - Math.PI, solid.Measure().Volume.Value, 1e-4);

        int Pierced(Point3[] corners, int hole)
        {
            int outer = _file.EdgeLoop([.. corners.Select((corner, i) => _file.Straight(corner, corners[(i + 1) % 4]))]);
            return _file.SolidFace(_file.Plane(corners[0], Vec3.UnitZ), outer, _file.EdgeLoop(-hole));
        }
    }

    [Fact]
    public void A_closed_pcurve_may_start_away_from_its_vertex()
    {
        int bottom = _file.Circle(2, 0, 90), top = _file.Circle(2, 5, 90);
        int flat = _file.Add($"508,1,0,{bottom},1,1,1,0,{_file.Arc(2)}", form: 1);
        int wall = _file.SolidFace(_file.Analytic(192, "2"), _file.EdgeLoop(bottom), _file.EdgeLoop(-top));
        _file.Solid(wall, -_file.SolidFace(_file.Sheet(), flat), _file.Disc(top, 5));
        OnlySolid(euler: 2, tolerance: 1e-4);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_apex_of_a_cone_is_a_vertex_whether_a_loop_or_an_edge_of_no_length_states_it(bool isVertexLoop)
    {
        Point3 apex = new(0, 0, 1e-9);
        int rim = _file.Circle(3, 3, 40);
        int tip = isVertexLoop ? _file.VertexLoop(apex) : _file.EdgeLoop(_file.Edge(_file.Line(apex, apex), apex, apex));
        _file.Solid(_file.SolidFace(_file.Analytic(194, "0,45"), _file.EdgeLoop(-rim), tip), _file.Disc(rim, 3));
        Point3 lowest = OnlySolid(euler: 2, tolerance: 1e-4).Vertices.MinBy(vertex => vertex.Point.Z).Point;
        Near.Equal(apex, lowest, isVertexLoop ? 0 : 1e-8);
    }

    [Theory]
    [InlineData(196, "2", 2)]
    [InlineData(198, "5,2", 0)]
    public void A_closed_surface_without_a_loop_is_a_solid(int type, string sizes, int euler)
    {
        _file.Solid(_file.Add($"510,{_file.Analytic(type, sizes)},0,0", form: 1));
        OnlySolid(euler, tolerance: 1e-4);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(30, 250)]
    public void Two_halves_of_a_torus_meet_along_its_equators(double innerVertex, double outerVertex)
    {
        int inner = _file.Circle(3, 0, innerVertex), outer = _file.Circle(7, 0, outerVertex);
        _file.Solid(
            _file.SolidFace(_file.Analytic(198, "5,2"), _file.EdgeLoop(outer), _file.EdgeLoop(-inner)),
            _file.SolidFace(_file.Analytic(198, "5,2"), _file.EdgeLoop(-outer), _file.EdgeLoop(inner)));
        OnlySolid(euler: 0, tolerance: 1e-4);
    }

    [Fact]
    public void A_void_points_into_itself()
    {
        _file.Add($"186,{_file.Shell(_file.Cube(3))},1,1,{_file.Shell(_file.Cube(1, corner: 1))},0");
        Solid solid = Assert.Single(_file.Read().Model.Solids).Solid;
        AssertCubeFaces(solid.Outer, outwards: true);
        AssertCubeFaces(Assert.Single(solid.Voids), outwards: false);
    }

    [Theory]
    [InlineData(true, 1, 1, -1)]
    [InlineData(true, -1, 1, 1)]
    [InlineData(true, -1, -1, -1)]
    [InlineData(false, -1, 1, 1)]
    [InlineData(false, 1, 1, -2)]
    public void Every_placed_copy_stays_right_side_out(bool isSolid, int ofShell, int ofSolid, int ofInstance)
    {
        int shell = _file.Shell(_file.Cube(1), ScalingOfX(ofShell));
        int body = isSolid ? _file.Add($"186,{shell},1,0", matrix: ScalingOfX(ofSolid)) : shell;
        int definition = _file.Add($"308,0,3Hdie,1,{body}");
        _file.Add($"408,{definition},0,0,7", matrix: ScalingOfX(ofInstance));
        _file.Add($"408,{definition},0,9,0", matrix: ScalingOfX(-ofInstance));
        CadModel model = _file.Read().Model;
        Assert.Equal((isSolid ? 2 : 0, 2), (model.Solids.Count, model.Bodies.Count));
        Assert.All(model.Bodies, placed =>
        {
            AssertCubeFaces(placed.Shells[0], outwards: true);
            AssertOnItsEntities(placed, model);
            Assert.Equal("die", placed.Name);
        });

        int ScalingOfX(int factor) => _file.Add($"124,{factor},0,0,2,0,1,0,0,0,0,1,0");
    }

    [Fact]
    public void Matrices_on_lists_loops_and_faces_move_their_edges()
    {
        // The rim is stated at z = 0. Its list lifts it by 1, and the cylinder's loop and the disc itself each by 1 more.
        int lift = _file.Add($"124,1,0,0,0,0,1,0,0,0,0,1,1"), vertices = _file.Add($"502,1,2,0,-1", form: 1, lift);
        int top = _file.Add($"504,1,{_file.Arc(2)},{vertices},1,{vertices},1", form: 1, lift), bottom = _file.Circle(2, 0);
        int wall = _file.SolidFace(_file.Analytic(192, "2"), _file.EdgeLoop(bottom), _file.Add($"508,1,0,{top},1,0,0", form: 1, lift));
        int lid = _file.Add($"510,{_file.Plane(new(0, 0, 1), Vec3.UnitZ)},1,1,{_file.EdgeLoop(top)}", form: 1, lift);
        _file.Solid(wall, -_file.Disc(bottom, 0), lid);
        Assert.Equal([0, 2], OnlySolid(euler: 2, tolerance: 1e-4).Vertices.Select(vertex => vertex.Point.Z).Order());
    }

    [Fact]
    public void A_face_that_is_stated_turned_stays_so()
    {
        int[] faces = _file.Cube(1);
        _file.Solid([-faces[0], .. faces[1..]]);
        Assert.False(Assert.Single(_file.Read().Model.Solids).Solid.Outer.IsOriented);
    }

    [Fact]
    public void An_edge_may_have_one_use_or_three_or_four()
    {
        Point3 low = new(0, 0, 0), high = new(0, 0, 1);
        int[] fins = [.. new[] { 0, 90, 180, 270 }.Select(angle => _file.Facet(0, low, high, OnCircle(1, angle, 0)))];
        _file.Shell(fins[..3]);
        _file.Shell(fins);
        ReadResult read = _file.Read();
        Assert.Equal(
            ["1,1,1,1,1,1,3", "1,1,1,1,1,1,1,1,4"],
            read.Model.Shells.Select(body => string.Join(',', body.Shell.Edges.Select(edge => edge.Coedges.Count).Order())));
        Assert.Empty(read.Diagnostics);
    }

    [Fact]
    public void Free_faces_that_share_edges_form_a_shell_and_others_stay_loose()
    {
        _file.Cube(1);
        _file.Disc(_file.Circle(1, 9), 9);
        _file.Cube(1, corner: 5);
        CadModel model = _file.Read().Model;
        Assert.Equal(["0,1,2,3,4,5", "7,8,9,10,11,12"], model.Shells.Select(body => string.Join(',', body.FaceIndices)));
        Assert.All(model.Shells, body => AssertCubeFaces(body.Shell, outwards: true));
    }

    [Fact]
    public void A_broken_face_leaves_a_shell_whose_free_edges_are_named()
    {
        int bottom = _file.Circle(2, 0), top = _file.Circle(2, 5);
        int wall = _file.SolidFace(_file.Analytic(192, "2"), _file.EdgeLoop(bottom), _file.EdgeLoop(-top));
        int solid = _file.Solid(wall, -_file.Disc(bottom, 0), _file.SolidFace(_file.Plane(default, Vec3.Zero), _file.EdgeLoop(top)));
        ReadResult read = _file.Read();
        SheetBody body = Assert.IsType<SheetBody>(Assert.Single(read.Model.Bodies));
        Assert.Equal((true, 2), (body.IsStatedClosed, body.FaceIndices.Count));
        Diagnostic warning = Assert.Single(read.Diagnostics, note => note.Code == "topology");
        Assert.Equal((Severity.Warning, solid), (warning.Severity, warning.Origin.DirectoryNumber));
        Assert.EndsWith($"1 free edge: edge 1 of D{top} from (2, 0, 5).", warning.Message);
    }

    [Fact]
    public void A_void_whose_outer_shell_is_lost_is_no_solid()
    {
        int outer = _file.Shell([_file.Add($"510,{_file.Analytic(196, "0")},0,0", form: 1)]);
        _file.Add($"186,{outer},1,1,{_file.Shell(_file.Cube(1))},0");
        Assert.IsType<SheetBody>(Assert.Single(_file.Read().Model.Bodies));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1.4142135623730951)]
    public void The_pcurves_of_a_cone_may_count_height_or_slant_length(double unit)
    {
        int bottom = _file.Circle(100, 0), top = _file.Circle(100.1, 0.1), seam = _file.Straight(new(100, 0, 0), new(100.1, 0, 0.1));
        int loop = _file.EdgeLoop([bottom, seam, -top, -seam], [(0, 0), (360, 0), (360, 0.1 * unit), (0, 0.1 * unit)]);
        _file.Solid(_file.SolidFace(_file.Analytic(194, "100,45"), loop), -_file.Disc(bottom, 0), _file.Disc(top, 0.1));
        OnlySolid(euler: 2, tolerance: 1e-9);
    }

    [Fact]
    public void A_face_may_lie_beyond_the_apex_of_its_cone()
    {
        int wide = _file.Circle(3, -4), narrow = _file.Circle(1, -2);
        _file.SolidFace(_file.Analytic(194, "1,45"), _file.EdgeLoop(wide), _file.EdgeLoop(-narrow));
        Near.Equal(8 * Math.Sqrt(2) * Math.PI, _file.Face().Area(), 1e-5);
    }

    [Fact]
    public void An_edge_overrules_a_pcurve_that_only_shares_its_ends()
    {
        Point3 centre = default, east = new(2, 0, 0), north = new(0, 2, 0);
        int[] edges = [_file.Straight(centre, east), _file.Edge(_file.Arc(2, 0, 0, 90), east, north), _file.Straight(north, centre)];
        _file.SolidFace(_file.Sheet(), _file.EdgeLoop(edges, [(0, 0), (2, 0), (0, 2)]));
        Near.Equal(Math.PI, _file.Face().Area(), 1e-7);
        Assert.Equal("trim", Assert.Single(_file.Read().Diagnostics).Code);
    }

    private static Shell AssertClosed(Shell shell, int euler, double tolerance)
    {
        Assert.All(shell.Edges, edge => Assert.Equal([false, true], edge.Coedges.Select(use => use.IsReversed).Order()));
        Assert.Equal(euler, shell.Vertices.Count - shell.Edges.Count + shell.Faces.Sum(face => 2 - face.Loops.Count));
        Assert.All(shell.Edges, edge => Assert.InRange(edge.Tolerance, 0, tolerance));
        Assert.All(shell.Vertices, vertex => Assert.InRange(vertex.Tolerance, 0, tolerance));
        return shell;
    }

    private static void AssertOnItsEntities(Body body, CadModel model) =>
        Assert.Equal(body.FaceIndices.Select(index => ((FaceEntity)model.Entities[index]).Face), body.Faces.Select(face => face.Geometry));

    private static void AssertCubeFaces(Shell cube, bool outwards)
    {
        Point3 centre = Box3.Around([.. AssertClosed(cube, euler: 2, tolerance: 1e-9).Vertices.Select(vertex => vertex.Point)]).Centre;
        Assert.All(cube.Faces, face =>
        {
            SurfacePoint foot = face.Geometry.ClosestPoint(centre);
            Assert.Equal(outwards, face.Geometry.Surface.NormalAt(foot.U, foot.V).Dot(foot.Point - centre) > 0);
        });
    }

    private Shell OnlySolid(int euler, double tolerance) =>
        AssertClosed(Assert.Single(_file.Read().Model.Solids).Solid.Outer, euler, tolerance);
}
