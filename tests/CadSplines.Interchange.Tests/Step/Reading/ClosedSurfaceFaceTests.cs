using CadSplines.Topology;

namespace CadSplines.Interchange.Tests.Step;

/// <summary>Faces on cylinders, cones, spheres and tori, which come without pcurves and mostly without seams.</summary>
public class ClosedSurfaceFaceTests
{
    private static readonly (CadFormat, SolidOutput)[] Outputs =
        [(CadFormat.Step, SolidOutput.Brep), (CadFormat.Iges, SolidOutput.Brep), (CadFormat.Iges, SolidOutput.Faces)];

    private readonly BrepSample _file = new();

    [Theory]
    [InlineData("SPHERICAL_SURFACE", "3.", 36 * Math.PI)]
    [InlineData("TOROIDAL_SURFACE", "2.,1.", 4 * Math.PI * Math.PI)]
    public void A_vertex_loop_alone_is_the_whole_surface(string type, string dimensions, double volume)
    {
        int face = _file.Face(_file.Surface(type, dimensions), true, _file.VertexLoop(new Point3(0, 3, 0)));
        SolidAssert.IsSound(_file.Read(_file.Solid(face)), volume);
    }

    [Theory]
    [InlineData(0, 0, 1, 0, -1, 0)]
    [InlineData(0, 0, 1, 0.6, 0.8, 0)]
    [InlineData(0, 1, 0, 0, 0, 1)]
    [InlineData(0, 1, 0, 0, 0, -1)]
    [InlineData(0, 0.6, 0.8, 0, 0.8, -0.6)]
    [InlineData(0, 0.6, 0.8, 0, -0.8, 0.6)]
    [InlineData(0, 1, 0, 1, 0, 0)]
    [InlineData(1, 0, 0, 0, 0.6, 0.8)]
    public void A_half_circle_there_and_back_is_the_whole_sphere(double x, double y, double z, double nx, double ny, double nz)
    {
        Vec3 pole = 3 * new Vec3(x, y, z);
        int meridian = _file.Edge(Point3.Origin - pole, Point3.Origin + pole, _file.Circle(Point3.Origin, new Vec3(nx, ny, nz), 3));
        int face = _file.Face(_file.Surface("SPHERICAL_SURFACE", "3."), true, _file.Loop(meridian, -meridian));
        SolidAssert.IsSound(_file.Read(_file.Solid(face)), 36 * Math.PI);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_directions_of_two_rings_say_which_half_of_a_torus_is_meant(bool isUpper)
    {
        (int inner, int outer) = (_file.Ring(4, 0), _file.Ring(6, 0));
        int[] loops = isUpper ? [_file.Loop(-inner), _file.Loop(outer)] : [_file.Loop(inner), _file.Loop(-outer)];
        int half = _file.Face(_file.Surface("TOROIDAL_SURFACE", "5.,1."), true, loops);
        int flat = _file.Face(_file.Plane(Point3.Origin, Vec3.UnitZ), !isUpper, -loops[0], -loops[1]);
        Point3 centroid = SolidAssert.IsSound(_file.Read(_file.Solid(half, flat)), 5 * Math.PI * Math.PI).Measure(1e-6).Centroid;
        Near.Equal((isUpper ? 4 : -4) / (3 * Math.PI), centroid.Z, 1e-5);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_cylinder_may_have_a_seam_or_just_its_rims(bool hasSeam)
    {
        (int bottom, int top) = (_file.Ring(5, 0), _file.Ring(5, 2));
        int seam = _file.Line(new Point3(3, 4, 0), new Point3(3, 4, 2));
        int[] loops = hasSeam ? [_file.Loop(bottom, seam, -top, -seam)] : [_file.Loop(-top), _file.Loop(bottom)];
        int wall = _file.Face(_file.Surface("CYLINDRICAL_SURFACE", "5."), true, loops);
        ReadResult read = _file.Read(_file.Solid(wall, _file.Disc(bottom, 0, facesUp: false), _file.Disc(top, 2, facesUp: true)));
        Assert.Equal(3, SolidAssert.IsSound(read, 50 * Math.PI).Faces.Count());
    }

    [Theory]
    [InlineData(0, 3e-4)]
    [InlineData(-2e-4, 3e-4)]
    [InlineData(4e-4, -1e-4)]
    public void A_seam_that_misses_its_vertices_cuts_no_sliver_off(double below, double above)
    {
        (int bottom, int top) = (_file.Ring(5, 0), _file.Ring(5, 2));
        (Point3 start, Point3 end, Vec3 sideways) = (new(3, 4, 0), new(3, 4, 2), new(-0.8, 0.6, 0));
        string corners = BrepSample.List(_file.Point(start + (below * sideways)), _file.Point(end + (above * sideways)));
        int seam = _file.Edge(start, end, _file.Add($"POLYLINE('',{corners})"));
        int wall = _file.Face(_file.Surface("CYLINDRICAL_SURFACE", "5."), true, _file.Loop(bottom, seam, -top, -seam));
        ReadResult read = _file.Read(_file.Solid(wall, _file.Disc(bottom, 0, facesUp: false), _file.Disc(top, 2, facesUp: true)));
        Assert.Equal(3, Assert.Single(read.Model.Solids).Solid.Faces.Count());
        Near.Equal(50 * Math.PI, read.Model.Solids[0].Solid.Volume(), 1e-2);
    }

    [Fact]
    public void Rims_go_round_a_spline_surface_that_is_not_quite_closed()
    {
        // A square tube, whose last row of control points misses the first.
        Point3[] low = [new(0, 0, 0), new(2, 0, 0), new(2, 2, 0), new(0, 2, 0)], high = [.. low.Select(corner => corner + Vec3.UnitZ)];
        Point3[] profile = [.. low, new(0, 2e-4, 0)];
        string rows = string.Join(",", profile.Select(corner => BrepSample.List(_file.Point(corner), _file.Point(corner + Vec3.UnitZ))));
        int tube = _file.Add($"QUASI_UNIFORM_SURFACE('',1,1,({rows}),.UNSPECIFIED.,.T.,.F.,.F.)");
        int wall = _file.Face(tube, true, _file.Loop(_file.Lines(low)), -_file.Loop(_file.Lines(high)));
        ReadResult read = _file.Read(_file.Solid(wall, _file.Polygon([.. Enumerable.Reverse(low)]), _file.Polygon(high)));
        Near.Equal(4, Assert.Single(read.Model.Solids).Solid.Volume(), 1e-3);
    }

    [Theory]
    [InlineData(-0.3, 0.4, true)]
    [InlineData(0, 0.4, false)]
    public void The_seam_leads_through_a_window_but_not_along_its_side(double from, double to, bool keepsSeam)
    {
        int[] bottom = Halves(0), top = Halves(4);
        int[] loops = [_file.Loop(bottom), -_file.Loop(top), -Window(from, to, 1, 2)];
        int wall = _file.Face(_file.Surface("CYLINDRICAL_SURFACE", "5."), true, loops);
        ReadResult read = _file.Read(_file.Add($"OPEN_SHELL('',(#{wall}))"));

        TrimmedSurface face = ((FaceEntity)Assert.Single(read.Model.Entities)).Face;
        Near.Equal(5 * ((4 * Math.Tau) - (to - from)), face.Area(), 1e-6);
        Near.Equal(keepsSeam ? 5 : -5, face.Surface.PointAt(face.Surface.DomainU.Start, face.Surface.DomainV.Middle).X, 1e-9);

        int[] Halves(double height) => [Arc(0, Math.PI, height), Arc(Math.PI, 0, height)];
    }

    [Fact]
    public void The_seam_joins_a_ring_to_the_one_vertex_of_many_that_faces_its_own()
    {
        double[] angles = [.. Enumerable.Range(0, 24).Select(i => i * Math.Tau / 24)];
        int[] rim = [.. angles.Select((angle, i) => Arc(angle, angles[(i + 1) % angles.Length], 2))];
        int ring = Arc(Math.PI, Math.PI, 0);
        int wall = _file.Face(_file.Surface("CYLINDRICAL_SURFACE", "5."), true, _file.Loop(ring), -_file.Loop(rim));

        Assert.Equal(25, Assert.Single(_file.Read(_file.Add($"OPEN_SHELL('',(#{wall}))")).Model.Shells).Shell.Vertices.Count);
    }

    [Fact]
    public void The_seam_may_continue_a_step_in_a_rim()
    {
        // The upper rim is 3 high from 0.5 to 2 radians, and 2 high elsewhere. The lower one has its vertex further round.
        int[] rim = [Arc(0.5, 2, 3), _file.Line(At(2, 3), At(2, 2)), Arc(2, 0.5, 2), _file.Line(At(0.5, 2), At(0.5, 3))];
        int wall = _file.Face(_file.Surface("CYLINDRICAL_SURFACE", "5."), true, _file.Loop(_file.Ring(5, 0)), -_file.Loop(rim));
        ReadResult read = _file.Read(_file.Add($"OPEN_SHELL('',(#{wall}))"));

        Shell shell = Assert.Single(read.Model.Shells).Shell;
        Near.Equal(5 * ((2 * Math.Tau) + 1.5), Assert.Single(shell.Faces).Geometry.Area(), 1e-6);
        Edge seam = Assert.Single(shell.Edges, edge => !edge.IsFree);
        Near.Equal(2, seam.Curve.Length(), 1e-6);
        Near.Equal(0.5, Math.Atan2(seam.Start.Point.Y, seam.Start.Point.X), 1e-6);
    }

    [Fact]
    public void A_hole_goes_to_its_own_turn_of_a_winding_face()
    {
        // A staircase of arcs and rulings, which goes round by 9 radians. The hole is above its first step, a turn further on.
        int[] outline =
        [
            Arc(0, 4, 0), Up(4, 0, 2), Arc(4, 9, 2), Up(9, 2, 5), -Arc(7, 9, 5), Up(7, 5, 3), -Arc(3, 7, 3), Up(3, 3, 1),
            -Arc(0, 3, 1), Up(0, 1, 0),
        ];
        int wall = _file.Face(_file.Surface("CYLINDRICAL_SURFACE", "5."), true, _file.Loop(outline), -Window(1, 2, 3.5, 4.5));
        ReadResult read = _file.Read(_file.Add($"OPEN_SHELL('',(#{wall}))"));

        TrimmedSurface face = ((FaceEntity)Assert.Single(read.Model.Entities)).Face;
        Assert.Single(face.Holes);
        Near.Equal(5 * (4 + 1 + 6 + 4 - 1), face.Area(), 1e-6);
    }

    [Fact]
    public void A_shank_that_runs_out_into_a_thread_is_one_face_with_one_seam()
    {
        // The upper rim is 1 high, and has a tail that goes round by 8 radians, and so over every angle.
        int[] rim =
        [
            Arc(2, 1, 1), Up(1, 1, 3), Arc(1, 4, 3), Up(4, 3, 5), Arc(4, 9, 5), Up(9, 5, 4), -Arc(5, 9, 4), Up(5, 4, 2),
            -Arc(2, 5, 2), Up(2, 2, 1),
        ];
        int wall = _file.Face(_file.Surface("CYLINDRICAL_SURFACE", "5."), true, _file.Loop(_file.Ring(5, 0)), -_file.Loop(rim));
        CadModel model = _file.Read(_file.Add($"OPEN_SHELL('',(#{wall}))")).Model;
        using MemoryStream copy = new();
        CadFile.Write(model, copy, CadFormat.Step);

        foreach (CadModel each in (CadModel[])[model, CadFile.Read(new MemoryStream(copy.ToArray())).Model])
        {
            Shell shell = Assert.Single(each.Shells).Shell;
            Near.Equal(5 * (Math.Tau + 2 + 2 + 3 + 4), Assert.Single(shell.Faces).Geometry.Area(), 1e-6);
            Near.Equal(1, Assert.Single(shell.Edges, edge => !edge.IsFree).Curve.Length(), 1e-6);
        }
    }

    [Fact]
    public void The_seam_of_a_cap_is_that_of_its_sphere()
    {
        int ring = _file.Ring(4, 3);
        int dome = _file.Face(_file.Surface("SPHERICAL_SURFACE", "5."), true, _file.Loop(ring));
        ReadResult read = _file.Read(_file.Solid(dome, _file.Disc(ring, 3, facesUp: false)));
        Assert.Contains(Assert.Single(read.Model.Solids).Solid.Outer.Vertices, vertex => vertex.Point.DistanceTo(new(4, 0, 3)) < 1e-6);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_lone_ring_on_a_cone_closes_at_the_apex(bool marksApex)
    {
        int rim = _file.Ring(3, 3);
        int[] loops = marksApex ? [_file.VertexLoop(Point3.Origin), _file.Loop(-rim)] : [_file.Loop(-rim)];
        int cone = _file.Face(_file.Surface("CONICAL_SURFACE", "0.,0.785398163397448"), true, loops);
        SolidAssert.IsSound(_file.Read(_file.Solid(cone, _file.Disc(rim, 3, facesUp: true))), 9 * Math.PI);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    public void Strips_that_wind_round_a_cylinder_close_a_solid(int turns)
    {
        // As on a screw with two starts, each strip lies between two helices, which are half a turn apart.
        const double Radius = 2, Height = 5;
        (Point3 a, Point3 b, Vec3 up) = (new(Radius, 0, 0), new(-Radius, 0, 0), new(0, 0, Height));
        (int first, int second) = (Helix(a), Helix(b));
        (int low, int high) = (_file.Circle(Point3.Origin, Vec3.UnitZ, Radius), _file.Circle(Point3.Origin + up, Vec3.UnitZ, Radius));
        int[] bottom = [_file.Edge(a, b, low), _file.Edge(b, a, low)];
        int[] top = [_file.Edge(a + up, b + up, high), _file.Edge(b + up, a + up, high)];
        int cylinder = _file.Surface("CYLINDRICAL_SURFACE", "2.");
        int solid = _file.Solid(
            _file.Face(cylinder, true, _file.Loop(bottom[0], second, -top[0], -first)),
            _file.Face(cylinder, true, _file.Loop(bottom[1], first, -top[1], -second)),
            _file.Face(_file.Plane(Point3.Origin, Vec3.UnitZ), false, -_file.Loop(bottom)),
            _file.Face(_file.Plane(Point3.Origin + up, Vec3.UnitZ), true, _file.Loop(top)));
        ReadResult read = _file.Read(solid);
        Assert.Equal(4, SolidAssert.IsSound(read, Math.PI * Radius * Radius * Height).Faces.Count());

        // Each strip stays one face of half the wall, also on the way through a file.
        foreach ((CadFormat format, SolidOutput solids) in Outputs)
        {
            using MemoryStream copy = new();
            CadFile.Write(read.Model, copy, format, new WriteOptions { Solids = solids });
            FaceEntity[] faces = [.. CadFile.Read(new MemoryStream(copy.ToArray())).Model.Entities.Cast<FaceEntity>()];
            Assert.Equal(4, faces.Length);
            Assert.All(faces[..2], strip => Near.Equal(Math.PI * Radius * Height, strip.Face.Area(), 1e-3));
        }

        // An interpolant, which leaves the cylinder a little, as those of real threads do.
        int Helix(Point3 start)
        {
            int steps = 32 * turns;
            Point3[] points = [.. Enumerable.Range(0, steps + 1).Select(step => PointOf(start, (double)step / steps))];
            NurbsCurve helix = NurbsCurve.Interpolate(points);
            string controls = BrepSample.List([.. helix.ControlPoints.ToArray().Select(_file.Point)]);
            IGrouping<double, double>[] knots = [.. helix.Knots.GroupBy(knot => knot)];
            string counts = string.Join(",", knots.Select(knot => knot.Count()));
            string values = string.Join(",", knots.Select(knot => FormattableString.Invariant($"{knot.Key:E16}")));
            int curve = _file.Add($"B_SPLINE_CURVE_WITH_KNOTS('',3,{controls},.UNSPECIFIED.,.F.,.F.,({counts}),({values}),.UNSPECIFIED.)");
            return _file.Edge(start, start + up, curve);
        }

        Point3 PointOf(Point3 start, double fraction) =>
            new(start.X * Math.Cos(Math.Tau * turns * fraction), start.X * Math.Sin(Math.Tau * turns * fraction), Height * fraction);
    }

    /// <summary>A point of the cylinder of radius 5.</summary>
    private static Point3 At(double angle, double height) => new(5 * Math.Cos(angle), 5 * Math.Sin(angle), height);

    private int Arc(double from, double to, double height) =>
        _file.Edge(At(from, height), At(to, height), _file.Circle(new Point3(0, 0, height), Vec3.UnitZ, 5));

    private int Up(double angle, double from, double to) => _file.Line(At(angle, from), At(angle, to));

    /// <summary>An anticlockwise loop of two arcs and two rulings.</summary>
    private int Window(double from, double to, double low, double high) => _file.Loop(
        Arc(from, to, low), _file.Line(At(to, low), At(to, high)), -Arc(from, to, high), _file.Line(At(from, high), At(from, low)));
}
