using static CadSplines.Interchange.Tests.Iges.IgesSample;

namespace CadSplines.Interchange.Tests.Iges;

public class IgesSplineTests
{
    private const string QuarterCircle = "126,2,2,0,0,0,0,0.,0.,0.,1.,1.,1.,1.,1.,2.,1.,0.,0.,1.,1.,0.,0.,1.,0.,";

    [Fact]
    public void The_last_weight_counts() =>
        Near.Equal(new Point3(0.6, 0.8, 0), OnlyCurve(new IgesSample().Add(QuarterCircle + "0.,1.,0.,0.,0.;").Read()).PointAt(0.5));

    [Fact]
    public void Flags_and_the_normal_are_only_hints()
    {
        ReadResult read = new IgesSample().Add(QuarterCircle.Replace("126,2,2,0,0,0,0", "126,2,2,1,1,1,1") + "0.,1.,0.,0.,0.;").Read();
        Near.Equal(new Point3(0.6, 0.8, 0), OnlyCurve(read).PointAt(0.5));
        StatedFlags stated = new() { Planar = true, Closed = true, Rational = false, Periodic = true };
        Assert.Equal(stated, read.Model.Entities[0].StatedFlags);
        Assert.Equal("flag-mismatch", Assert.Single(read.Diagnostics).Code);
    }

    [Theory]
    [InlineData("0.,.5;", 0, 0.5, false)]
    [InlineData(".25,.5;", 0.25, 0.5, false)]
    [InlineData(".5,1.0001;", 0.5, 1, true)]
    [InlineData("0.,0.;", 0, 1, true)]
    [InlineData("2.,3.;", 0, 1, true)]
    [InlineData("NaN,1.;", 0, 1, true)]
    [InlineData(";", 0, 1, true)]
    public void A_curve_is_the_part_within_its_range(string range, double start, double end, bool warns)
    {
        static Point3 OnCircle(double t) => new((1 - (t * t)) / (1 + (t * t)), 2 * t / (1 + (t * t)), 0);
        ReadResult read = new IgesSample().Add(QuarterCircle + range).Read();
        Assert.Equal(new Interval(start, end), OnlyCurve(read).Domain);
        Near.Equal(OnCircle(start), OnlyCurve(read).StartPoint);
        Near.Equal(OnCircle(end), OnlyCurve(read).EndPoint);
        Assert.Equal(warns, read.Diagnostics.Any(diagnostic => diagnostic.Code == "range"));
    }

    [Fact]
    public void Knots_that_decrease_by_noise_are_mended()
    {
        ReadResult read = new IgesSample()
            .Add(QuarterCircle.Replace("0.,0.,0.,1.,1.,1.,1.,", "0.,-3E-13,0.,1.,1.,1.,1.,") + "0.,1.;")
            .Add(Rectangle.Replace("0,0,0.,0.,1.,1.,", "0,0,0.,0.,1.,.9999999999999,") + ",0,1,0,1;").Read();
        Near.Equal((Math.PI / 2) + 6, ModelSummary.Of(read.Model).CurveLength + ModelSummary.Of(read.Model).Area, 1e-7);
        Assert.Equal(["knot-order", "knot-order"], read.Diagnostics.Select(diagnostic => diagnostic.Code));
    }

    [Fact]
    public void The_u_index_runs_fastest()
    {
        NurbsSurface surface = OnlySurface(new IgesSample()
            .Add("128,2,1,1,1,0,0,0,0,0,0,0,1,2,2,0,0,1,1,1,2,3,4,5,6,0,0,0,1,0,0,2,0,0,0,1,0,1,1,0,2,1,7,0,2,0,1;").Read());
        Assert.Equal((3, 2), (surface.CountU, surface.CountV));
        Assert.Equal((new Point3(2, 0, 0), 3.0), (surface.ControlPoint(2, 0), surface.WeightAt(2, 0)));
        Assert.Equal((new Point3(0, 1, 0), 4.0), (surface.ControlPoint(0, 1), surface.WeightAt(0, 1)));
    }

    [Theory]
    [InlineData(",0.,1.,0.,1.;", 6, false)]
    [InlineData(",.5,1.,0.,.25;", 0.75, false)]
    [InlineData(";", 6, true)]
    public void A_surface_is_the_part_within_its_ranges(string ranges, double area, bool warns)
    {
        ReadResult read = new IgesSample().Add(Rectangle + ranges).Read();
        Near.Equal(area, OnlySurface(read).Area(), 1e-9);
        Assert.Equal(warns, read.Diagnostics.Any(diagnostic => diagnostic.Code == "range"));
    }

    [Fact]
    public void A_last_knot_that_is_too_high_does_not_widen_the_domain()
    {
        NurbsSurface surface =
            OnlySurface(new IgesSample().Add(Rectangle.Replace("0,0,0.,0.,1.,1.,", "0,0,0.,0.,1.,2.,") + ",0.,2.,0.,1.;").Read());
        Assert.Equal((2.0, new Interval(0, 1)), (surface.KnotsU[3], surface.DomainU));
        Near.Equal(new Point3(2, 3, 0), surface.PointAt(1, 1));
    }

    [Fact]
    public void A_matrix_acts_before_the_matrix_that_it_points_to()
    {
        ReadResult read = new IgesSample()
            .Add(Segment, matrix: 5)
            .Add(Rectangle + ",0,1,0,1;", matrix: 7)
            .Add("124,1.,0.,0.,10.,0.,1.,0.,0.,0.,0.,1.,0.;", matrix: 7)
            .Add("124,0.,-1.,0.,0.,1.,0.,0.,0.,0.,0.,1.,5.;")
            .Read();
        Near.Equal(new Point3(0, 11, 5), ((CurveEntity)read.Model.Entities[0]).Curve.EndPoint);
        Near.Equal(new Point3(-3, 2, 5), ((FaceEntity)read.Model.Entities[1]).Surface.PointAt(1, 1));
        Assert.Equal(2, read.Report.Outcomes.Count);
    }
}
