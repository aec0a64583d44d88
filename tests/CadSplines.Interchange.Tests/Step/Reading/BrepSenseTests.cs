using CadSplines.Topology;
using static CadSplines.Interchange.Tests.Step.BrepSample;

namespace CadSplines.Interchange.Tests.Step;

/// <summary>The flags and orders that say which side of its bounds a face is on, and which side of it is outside.</summary>
public class BrepSenseTests
{
    private readonly BrepSample _file = new();

    public static TheoryData<bool, bool, bool, bool> AllFlags()
    {
        TheoryData<bool, bool, bool, bool> flags = [];
        for (int bits = 0; bits < 16; bits++)
        {
            flags.Add((bits & 1) == 0, (bits & 2) == 0, (bits & 4) == 0, (bits & 8) == 0);
        }

        return flags;
    }

    [Theory]
    [MemberData(nameof(AllFlags))]
    public void Every_way_to_state_a_cap_gives_that_cap(bool edgeSense, bool boundSense, bool faceSense, bool shellSense)
    {
        // A ball of radius 5 above the height 3. Each flag that is false is made up for by another.
        int ring = _file.Ring(4, 3, edgeSense);
        int loop = _file.Loop(boundSense == faceSense ? ring : -ring);
        int dome = _file.Face(_file.Surface("SPHERICAL_SURFACE", "5."), faceSense, boundSense ? loop : -loop);
        int listedDome = _file.Add($"ORIENTED_FACE('',*,#{dome},{Flag(faceSense == shellSense)})");
        int shell = _file.Shell(listedDome, _file.Disc(ring, 3, facesUp: !shellSense));
        int listedShell = _file.Add($"ORIENTED_CLOSED_SHELL('',*,#{shell},{Flag(shellSense)})");
        SolidAssert.IsSound(_file.Read(_file.Add($"MANIFOLD_SOLID_BREP('',#{listedShell})")), Math.PI * 4 * (15 - 2) / 3);
    }

    [Theory]
    [InlineData(true, 0.25)]
    [InlineData(false, 0.75)]
    public void The_sense_of_an_edge_picks_the_arc_between_its_vertices(bool sameSense, double turns)
    {
        (Point3 start, Point3 end) = (new(2, 0, 0), new(0, 2, 0));
        int arc = _file.Edge(start, end, _file.Circle(Point3.Origin, Vec3.UnitZ, 2), sameSense);
        int loop = _file.Loop(arc, _file.Line(end, Point3.Origin), _file.Line(Point3.Origin, start));
        ReadResult read = _file.Read(_file.Face(_file.Plane(Point3.Origin, Vec3.UnitZ), sameSense, loop));
        FaceEntity sector = Assert.IsType<FaceEntity>(Assert.Single(read.Model.Entities));
        Near.Equal(turns * 4 * Math.PI, sector.Face.Area(), 1e-6);
        Near.Equal(sameSense ? 1 : -1, sector.Surface.NormalAt(sector.Surface.DomainU.Middle, sector.Surface.DomainV.Middle).Z);
    }

    [Theory]
    [InlineData("FACE_BOUND", "FACE_BOUND")]
    [InlineData("FACE_OUTER_BOUND", "FACE_OUTER_BOUND")]
    [InlineData("FACE_OUTER_BOUND", "FACE_BOUND")]
    public void A_hole_that_comes_first_is_a_hole_however_it_is_marked(string typeOfHole, string typeOfRim)
    {
        string bounds = List(_file.Bound(_file.Loop(-_file.Ring(1, 0)), typeOfHole), _file.Bound(_file.Loop(_file.Ring(3, 0)), typeOfRim));
        ReadResult read = _file.Read(_file.Add($"ADVANCED_FACE('',{bounds},#{_file.Plane(Point3.Origin, Vec3.UnitZ)},.T.)"));
        Near.Equal(8 * Math.PI, ModelSummary.Of(read.Model).Area, 1e-6);
    }

    [Fact]
    public void Edges_may_be_out_of_order_and_a_planar_loop_may_run_the_wrong_way()
    {
        Point3[][] sides = SidesOfBox(Point3.Origin, new Point3(1, 2, 3));
        int[] bottom = _file.Lines(sides[0]);
        int shuffled = _file.Face(_file.Plane(Point3.Origin, -Vec3.UnitZ), true, _file.Loop(bottom[2], bottom[0], bottom[3], bottom[1]));
        int backwards = _file.Face(_file.Plane(sides[1][0], Vec3.UnitZ), true, -_file.Loop(_file.Lines(sides[1])));
        SolidAssert.IsSound(_file.Read(_file.Solid([shuffled, backwards, .. sides.Skip(2).Select(_file.Polygon)])), 6);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_cap_that_disagrees_with_its_neighbours_does_not_become_the_rest_of_its_sphere(bool sameSense)
    {
        // The loop is wrong for the one sense. For the other it is right, and the face is flipped.
        (int bottom, int top) = (_file.Ring(4, 0), _file.Ring(4, 3));
        int wall = _file.Face(_file.Surface("CYLINDRICAL_SURFACE", "4."), true, _file.Loop(bottom), _file.Loop(-top));
        int cap = _file.Face(_file.Surface("SPHERICAL_SURFACE", "5."), sameSense, _file.Loop(-top));
        ReadResult read = _file.Read(_file.Solid(cap, wall, _file.Disc(bottom, 0, facesUp: false)));
        MassProperties mass = Assert.Single(read.Model.Solids).Solid.Measure(1e-7);
        Near.Equal(Math.PI * (48 + (52.0 / 3)), mass.Volume.Value, 1e-3);
        Assert.Equal(sameSense ? 0 : 1, mass.FlippedFaces);
        Assert.Equal(sameSense, read.Diagnostics.Any(diagnostic => diagnostic.Code == "flag-mismatch"));
    }

    [Theory]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    [InlineData(false, false)]
    public void A_void_takes_volume_away_whatever_its_flag_says(bool facesOutwards, bool flag)
    {
        Point3[][] sides = SidesOfBox(new Point3(1, 1, 1), new Point3(2, 2, 3));
        int cavity = _file.Shell([.. sides.Select(side => _file.Polygon(facesOutwards ? side : [.. Enumerable.Reverse(side)]))]);
        int listed = _file.Add($"ORIENTED_CLOSED_SHELL('',*,#{cavity},{Flag(flag)})");
        ReadResult read = _file.Read(_file.Add($"BREP_WITH_VOIDS('',#{_file.Shell(_file.Cube(0, 4))},(#{listed}))"));
        Assert.Single(SolidAssert.IsSound(read, 62).Voids);
    }
}
