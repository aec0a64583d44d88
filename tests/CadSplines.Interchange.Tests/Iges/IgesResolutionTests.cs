using static CadSplines.Interchange.Tests.Iges.IgesSample;

namespace CadSplines.Interchange.Tests.Iges;

public class IgesResolutionTests
{
    [Theory]
    [InlineData("iges/resolution.igs", LengthUnit.Millimetre, 0.05)]
    [InlineData("iges/resolution.igs", LengthUnit.Metre, 0.00005)]
    [InlineData("tool/loose-box.igs", LengthUnit.Millimetre, 0.01)]
    public void A_copy_states_the_resolution_of_its_source(string name, LengthUnit unit, double resolution) =>
        Near.Equal(resolution, Through(CadFormat.Iges, ReadReported(name).Model.ConvertTo(unit)).Resolution, 1e-15);

    [Theory]
    [InlineData(0.02, 0, 0.02)]
    [InlineData(0, 0.03, 0.03)]
    [InlineData(0.002, 0.03, 0.03)]
    public void The_resolution_covers_gaps_and_3d_curves_off_their_pcurves(double gap, double bulge, double widest)
    {
        CadModel copy = Through(CadFormat.Iges, Triangle(gap, bulge));
        Assert.InRange(copy.Resolution, widest, 1.2 * widest);
        Assert.Equal(copy.Resolution, Through(CadFormat.Iges, copy).Resolution);
    }

    [Fact]
    public void Exact_geometry_gets_a_resolution_far_below_its_size() =>
        Assert.InRange(Through(CadFormat.Iges, Triangle(0, 0)).Resolution, 1e-12, 1e-7);

    [Fact]
    public void Raising_the_resolution_of_the_source_is_reported()
    {
        CadModel understated = new(LengthUnit.Millimetre, Triangle(0.02, 0).Entities) { Resolution = 0.001 };
        ConversionReport report = CadFile.Write(understated, new MemoryStream(), CadFormat.Iges);
        Assert.Contains("from 0.001 to 0.022", Assert.Single(report.Diagnostics).Message);
    }

    [Fact]
    public void A_gross_misfit_is_reported_instead_of_covered()
    {
        MemoryStream file = new();
        Assert.Equal(Severity.Warning, Assert.Single(CadFile.Write(Triangle(0, 2), file, CadFormat.Iges).Diagnostics).Severity);
        Assert.InRange(Read(file.ToArray()).Model.Resolution, 1e-12, 1e-7);
    }

    [Fact]
    public void The_resolution_covers_what_reading_approximated()
    {
        CadModel read = new IgesSample().Add(Segment).Read().Model;
        Dictionary<EntityOrigin, double> moved = new() { [read.Entities[0].Origin!] = 0.004 };
        Assert.InRange(Through(CadFormat.Iges, new(read.Unit, read.Entities) { Approximations = moved }).Resolution, 0.004, 0.005);
    }

    [Fact]
    public void The_resolution_covers_what_converting_approximated()
    {
        MemoryStream file = new();
        WriteOptions options = new() { Curves = CurveOutput.Polylines, Tolerance = 0.01 };
        CadModel circle = new IgesSample().Add("100,0,0,0,5,0,5,0;").Read().Model;
        double deviation = CadFile.Write(circle, file, CadFormat.Iges, options).MaxDeviation;
        Assert.InRange(deviation, 0.001, 0.01);
        Assert.InRange(Read(file.ToArray()).Model.Resolution, deviation, 1.2 * deviation);
    }

    /// <summary>A face on the surface (u, v, 0). Its last edge stops short by a gap, and its first 3D curve rises by a bulge.</summary>
    private static CadModel Triangle(double gap, double bulge)
    {
        FaceSample file = new();
        file.Sheet();
        Point3 a = Point3.Origin, b = new(9, 0, 0), c = new(0, 9, 0);
        NurbsCurve parabola = NurbsCurve.Bezier([a, new Point3(3, 0, 2 * bulge), b]);
        NurbsCurve side = NurbsCurve.Line(b, c), last = NurbsCurve.Line(c, new Point3(0, gap, 0));
        TrimLoop loop = new([new TrimEdge(NurbsCurve.Line(a, b), parabola), new TrimEdge(side, side), new TrimEdge(last)]);
        return new CadModel(LengthUnit.Millimetre, [new FaceEntity(new TrimmedSurface(file.Face().Surface, loop))]);
    }
}
