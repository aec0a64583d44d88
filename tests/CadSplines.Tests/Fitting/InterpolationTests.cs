namespace CadSplines.Tests.Fitting;

public class InterpolationTests
{
    private static readonly double[] Parameters = [0, 0.1, 0.25, 0.3, 0.5, 0.65, 0.8, 1];

    public static TheoryData<int> Degrees => [1, 2, 3, 4, 5, 7];

    [Theory]
    [MemberData(nameof(Degrees))]
    public void Reproduces_a_polynomial_of_its_degree(int degree)
    {
        Point3 At(double t) => new(Math.Pow(t, degree), Math.Pow(1 - t, degree), 2);
        EndCondition Exact(double t, int order)
        {
            double factor = Enumerable.Range(degree - order + 1, order).Aggregate(1.0, (product, i) => product * i);
            return new(order, new Vec3(Math.Pow(t, degree - order), Math.Pow(-1, order) * Math.Pow(1 - t, degree - order), 0) * factor);
        }

        NurbsCurve curve = Interpolation.Open(
            SplineInterpolation.KnotsAt(degree, Parameters),
            Parameters,
            [.. Parameters.Select(At)],
            [.. Enumerable.Range(1, degree / 2).Select(order => Exact(0, order))],
            [.. Enumerable.Range(1, (degree - 1) / 2).Select(order => Exact(1, order))]);

        Assert.All(Enumerable.Range(0, 51), i => Near.Equal(At(i / 50.0), curve.PointAt(i / 50.0)));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(5)]
    public void A_periodic_curve_is_smooth_across_its_seam(int degree)
    {
        Point3[] points = [.. Parameters.Select(t => new Point3(Math.Cos(Math.Tau * (t % 1)), Math.Sin(Math.Tau * (t % 1)), t * (1 - t)))];
        NurbsCurve curve = Interpolation.Periodic(SplineInterpolation.KnotsAt(degree, Parameters), Parameters, points);

        Assert.All(Parameters.Zip(points), pair => Near.Equal(pair.Second, curve.PointAt(pair.First)));
        Assert.All(Enumerable.Range(1, degree - 1), order =>
            Near.Equal(curve.DerivativeAt(0, order), curve.DerivativeAt(1, order), 1e-10 * curve.DerivativeAt(0, order).Length));
    }

    [Fact]
    public void Equal_parameters_determine_no_curve() =>
        Assert.Null(Interpolation.Open(new KnotVector(2, [0, 0, 0, 1, 1, 1]), [0, 0.5, 0.5], [new(0, 0, 0), new(1, 0, 0), new(2, 0, 0)]));

    [Fact]
    public void Too_few_conditions_are_the_callers_mistake() =>
        Assert.Throws<ArgumentException>(
            () => Interpolation.Open(SplineInterpolation.KnotsAt(3, [0, 1]), [0, 1], [new(0, 0, 0), new(1, 0, 0)]));
}
