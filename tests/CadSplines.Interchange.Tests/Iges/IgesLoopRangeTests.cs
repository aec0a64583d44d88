namespace CadSplines.Interchange.Tests.Iges;

/// <summary>Loops that leave the range which their surface states, or whose 3D curves are not all there.</summary>
public class IgesLoopRangeTests
{
    private const double Turn = 2 * Math.PI;

    private readonly FaceSample _file = new();

    [Theory]
    [InlineData("hole-touches-seam", (1000 * Turn) - 400)]
    [InlineData("loop-beyond-range", 14 * 6)]
    [InlineData("space-loop-lacks-a-side", 80 + (12.5 * Math.PI), "in space lack a side, which leaves a gap of 10")]
    [InlineData("revolved-beyond-a-turn", 50 * Turn, "expected a rise of up to 2π")]
    [InlineData("range-rounding", 25)]
    public void A_file_gives_one_face_of_the_right_area(string name, double area, params string[] warnings)
    {
        ReadResult read = CadFile.Read(TestData.PathOf($"reported/iges/{name}.igs"));
        Near.Equal(area, FaceSample.OnlyFace(read).Face.Area(), 1e-6 * area);
        Assert.Equal(warnings, read.Diagnostics.Select(diagnostic => diagnostic.Message), (part, message) => message.Contains(part));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(8)]
    [InlineData(20.5)]
    [InlineData(32)]
    public void A_helical_strip_keeps_all_its_turns(double turns)
    {
        // On a cylinder of radius 5 and height 10, u is a fraction of the height and v is the angle.
        double width = 0.5 / (turns + 1), sweep = turns * Turn;
        int axis = _file.Line(default, new(0, 0, 10)), profile = _file.Line(new(5, 0, 0), new(5, 0, 10));
        int strip = _file.Polygon(new(0, 0, 0), new(width, 0, 0), new(1, sweep, 0), new(1 - width, sweep, 0));
        _file.Trimmed(_file.Add($"120,{axis},{profile},0,{Turn}"), strip);

        Near.Equal(5 * sweep * 10 * width, _file.Read().Model.Entities.Cast<FaceEntity>().Sum(part => part.Face.Area()), 1e-3);
    }

    [Fact]
    public void A_weight_that_leaves_no_pcurve_to_find_costs_its_face()
    {
        string text = File.ReadAllText(TestData.PathOf("reported/iges/hole-touches-seam.igs"))
            .Replace("\n0.7071067811865476,1.0,1.0,0.7071067811865476,1.0,  ", "\n0.7071067811865476,1.0,9E+99,0.7071067811865476,1.0,");

        ReadResult read = CadFile.Read(SampleFiles.Open(text));

        Assert.Empty(read.Model.Entities);
        Assert.Contains(read.Diagnostics, fault => fault.Severity == Severity.Error && fault.Message.Contains("factor above 1e12"));
    }

    [Fact]
    public void A_pcurve_that_winds_millions_of_times_costs_its_face()
    {
        string text = File.ReadAllText(TestData.PathOf("reported/iges/revolved-beyond-a-turn.igs"))
            .Replace("\n6.283185307179586,0.0,0.0,1.0", "\n6283185307.179586,0.0,0.0,1.0");

        ReadResult read = CadFile.Read(SampleFiles.Open(text));

        Assert.Empty(read.Model.Entities);
        Assert.Contains(read.Diagnostics, fault => fault.Severity == Severity.Error && fault.Message.Contains("1E+09 times round"));
    }

    [Theory]
    [InlineData(0, 180, 180, 360)]
    [InlineData(0, 180, 90, 270)]
    [InlineData(90, 180, -40, 100)]
    public void A_3D_loop_gets_the_part_of_a_cone_that_it_lies_on(double start, double end, double from, double to)
    {
        NurbsSurface cone = NurbsSurface.Revolve(NurbsCurve.Line(new(1, 0, 1), new(5, 0, 5)), default, Vec3.UnitZ);
        Interval range = new(double.DegreesToRadians(start), double.DegreesToRadians(end));
        _file.Trimmed(_file.Spline(cone, cone.DomainU, range), 0, OnCone(from, to));
        CheckOnCone(from, to);
    }

    [Theory]
    [InlineData(0, 1, 30, 200)]
    [InlineData(0, 1, -100, 20)]
    [InlineData(2, 3, -30, 30)]
    public void A_3D_loop_gets_the_angles_of_a_revolved_surface_that_it_lies_on(double start, double end, double from, double to)
    {
        int surface = _file.Add($"120,{_file.Line(default, new(0, 0, 1))},{_file.Line(new(1, 0, 1), new(5, 0, 5))},{start},{end}");
        _file.Trimmed(surface, 0, OnCone(from, to));
        CheckOnCone(from, to);
    }

    [Theory]
    [InlineData(-0.05, Turn + 0.05, 0, Turn)]
    [InlineData(-1e-4, Turn + 1e-4, 0, Turn)]
    [InlineData(-1, 8, 1, 1 + Turn)]
    [InlineData(-0.05, Turn + 0.05, 3, Turn)]
    [InlineData(0, Turn, -1, 1)]
    [InlineData(0, 1, -0.5, 3)]
    public void A_revolved_surface_takes_in_the_angles_of_its_pcurves(double start, double end, double from, double to)
    {
        _file.Trimmed(_file.Revolved(start, end), _file.Box(0, 1, from, to));
        Near.Equal(20 * (to - from), _file.Face().Area(), 1e-7);
        Near.Equal(0, _file.Face().ClosestPoint(new Point3(2 * Math.Cos(to), 2 * Math.Sin(to), 5)).Distance, 1e-9);
    }

    [Fact]
    public void A_face_that_states_its_own_seam_stays_in_one_piece()
    {
        (Point3 low, Point3 high) = (new(2, 0, 2), new(2, 0, 7));
        int back = _file.Spline(NurbsCurve.Arc(new Point3(0, 0, 7), Vec3.UnitZ, 2, 0, Turn).Reverse());
        int loop = _file.Composite(_file.Arc(2, 2), _file.Line(low, high), back, _file.Line(high, low));
        _file.Trimmed(_file.Revolved(-0.05, Turn + 0.05), 0, loop);
        Near.Equal(10 * Turn, _file.Face().Area(), 1e-4);
    }

    [Theory]
    [InlineData(6, true)]
    [InlineData(6, false)]
    [InlineData(0.05, true)]
    [InlineData(0.05, false)]
    public void A_loop_that_is_moved_on_to_its_surface_is_not_exact(double beyond, bool isInSpace)
    {
        int loop = _file.Box(0, 10 + beyond, 0, 8);
        _file.Trimmed(_file.Sheet(), isInSpace ? 0 : loop, isInSpace ? loop : 0);
        EntityOutcome outcome = Assert.Single(_file.Read().Report.Outcomes);
        Assert.Equal(Fidelity.Approximated, outcome.Fidelity);
        Near.Equal(beyond, outcome.Deviation.Value, 1e-4);
    }

    [Theory]
    [InlineData(0, 1, true)]
    [InlineData(1, 2, true)]
    [InlineData(3, 2, true)]
    [InlineData(1, 2, false)]
    [InlineData(3, 2, false)]
    public void Pcurves_stand_where_the_3D_curves_lack_a_side(int lacking, int preference, bool isInPieces)
    {
        NurbsCurve[] sides =
        [
            NurbsCurve.Line(new(-2, 0, 0), new(-2, -3, 0)),
            NurbsCurve.Line(new(-2, -3, 0), new(2, -3, 0)),
            NurbsCurve.Line(new(2, -3, 0), new(2, 0, 0)),
            NurbsCurve.Arc(new(2, 0, 0), new(0, 2, 0), new Point3(-2, 0, 0)),
        ];
        int pcurves = isInPieces ? _file.Chain(sides) : _file.Spline(NurbsCurve.Join(sides, 1e-9));
        _file.Trimmed(_file.Sheet(), pcurves, _file.Chain(sides.Where((_, i) => i != lacking)), preference);

        Near.Equal(12 + Turn, _file.Face().Area(), 1e-8);
        Near.Equal(10 + Turn, _file.Face().Borders(1e-6).Value.Sum(curve => curve.Length()), 1e-8);
        Assert.Contains("lack a side", Assert.Single(_file.Read().Diagnostics).Message);
    }

    [Theory]
    [InlineData(-1e-9, Turn, false)]
    [InlineData(0, 6.28318531, false)]
    [InlineData(0, 6.28319, false)]
    [InlineData(0, 6.284, true)]
    [InlineData(-0.01, Turn, true)]
    public void A_range_may_overrun_the_knots_by_its_printed_digits(double start, double end, bool warns)
    {
        NurbsSurface tube = NurbsSurface.Cylinder(default, Vec3.UnitZ, 1);
        _file.Spline(tube, new(start, end), tube.DomainV);
        Assert.Equal(warns ? 1 : 0, _file.Read().Diagnostics.Count);
        Assert.Equal(tube.DomainU, _file.Face().Surface.DomainU);
    }

    /// <summary>A loop on the cone whose radius is its height, from 2 to 4, between angles in degrees.</summary>
    private int OnCone(double from, double to) => _file.Composite(
        _file.Arc(2, 2, from, to), _file.Line(At(to, 2), At(to, 4)), _file.Arc(4, 4, from, to), _file.Line(At(from, 4), At(from, 2)));

    private static Point3 At(double degrees, double z) => new(z * double.CosPi(degrees / 180), z * double.SinPi(degrees / 180), z);

    private void CheckOnCone(double from, double to)
    {
        Near.Equal(6 * Math.Sqrt(2) * double.DegreesToRadians(to - from), _file.Face().Area(), 1e-4);
        Near.Equal(0, _file.Face().ClosestPoint(At((from + to) / 2, 3)).Distance, 1e-6);
        Assert.Empty(_file.Read().Diagnostics);
    }
}
