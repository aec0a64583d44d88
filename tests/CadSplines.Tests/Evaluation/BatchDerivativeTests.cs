namespace CadSplines.Tests;

public class BatchDerivativeTests
{
    [Fact]
    public void Derivatives_equal_single_ones_bit_for_bit_in_any_order() => Shapes.CurvesWithBreaks.ForAll((curve, random) =>
    {
        double[] sorted = [.. Shapes.Parameters(curve.Domain, 150).Concat(curve.Knots.Breaks()).Order()], shuffled = [.. sorted];
        random.Shuffle(shuffled);
        foreach (double[] parameters in new[] { sorted, shuffled, [.. Enumerable.Reverse(sorted)] })
        {
            Assert.Equal(parameters.Select(t => curve.DerivativeAt(t)), Derivatives(curve, parameters));
        }
    });

    [Fact]
    public void Derivatives_of_a_rational_circle_are_those_of_its_formula()
    {
        // ((1 − t²) / (1 + t²), 2t / (1 + t²))
        NurbsCurve arc = new(2, [0, 0, 0, 1, 1, 1], [new(1, 0, 0), new(1, 1, 0), new(0, 1, 0)], [1, 1, 2]);
        double[] ts = Shapes.Parameters(arc.Domain, 103);
        foreach ((double t, Vec3 derivative) in ts.Zip(Derivatives(arc, ts)))
        {
            Near.Equal(new Vec3(-4 * t, 2 * (1 - (t * t)), 0) / Math.Pow(1 + (t * t), 2), derivative, 1e-14);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1e-70)]
    [InlineData(1e70)]
    public void Normals_of_a_sphere_point_away_from_its_centre_even_at_and_beside_the_poles(double radius)
    {
        NurbsSurface sphere = Textbook.UnitSphere.Transform(Transform3.Scaling(radius));
        double[] us = Shapes.Parameters(sphere.DomainU, 9), vs = [1e-13, .. Shapes.Parameters(sphere.DomainV, 701), 2 - 1e-13];
        Vec3[] normals = Normals(sphere, us, vs);
        for (int k = 0; k < normals.Length; k++)
        {
            Near.Equal(DeBoor.PointAt(Textbook.UnitSphere, us[k / vs.Length], vs[k % vs.Length]) - Point3.Origin, normals[k], 1e-12);
        }
    }

    [Fact]
    public void Normals_agree_with_single_ones_in_any_order() => Shapes.Surfaces.ForAll((surface, random) =>
    {
        double[] us = [.. Shapes.Parameters(surface.DomainU, 4), .. surface.KnotsU.Breaks()];
        double[] vs = [.. Shapes.Parameters(surface.DomainV, 31), .. surface.KnotsV.Breaks()];
        random.Shuffle(vs.AsSpan(20));
        AssertSingle(surface, us, vs);
    }, 80);

    [Fact]
    public void Normals_agree_with_single_ones_beside_a_pole_in_u_and_at_the_highest_degree()
    {
        AssertSingle(Textbook.UnitSphere.Transpose(), [0, 1e-12, 1e-9, 0.5, 2 - 1e-9, 2], [0, 0.1, 0.2, 0.3, 0.4, 4]);
        NurbsSurface high = Shapes.Surface(new Random(3), 2, KnotVector.MaxDegree, 3, KnotVector.MaxDegree + 1, rational: true);
        AssertSingle(high, Shapes.Parameters(high.DomainU, 2), Shapes.Parameters(high.DomainV, 6));
    }

    [Fact]
    public void On_a_crease_the_normal_is_that_of_the_span_after_it()
    {
        Point3[,] net = { { new(0, 0, 0), new(0, 1, 0), new(0, 1, 1) }, { new(1, 0, 0), new(1, 1, 0), new(1, 1, 1) } };
        NurbsSurface fold = new(1, 1, [0, 0, 1, 1], [0, 0, 1, 2, 2], net);
        Assert.Equal([Vec3.UnitZ, Vec3.UnitZ, -Vec3.UnitY, -Vec3.UnitY], Normals(fold, [0.5], [0, 0.5, 1, Math.BitIncrement(2)]));
    }

    [Fact]
    public void A_surface_without_area_has_no_normals()
    {
        Point3[,] net = { { new(0, 0, 0), new(1, 0, 0) }, { new(2, 0, 0), new(3, 0, 0) } };
        NurbsSurface line = new(1, 1, [0, 0, 1, 1], [0, 0, 1, 1], net);
        Assert.Throws<InvalidOperationException>(() => Normals(line, [0.5], [0, 0.2, 0.4, 0.6]));
    }

    [Fact]
    public void Nothing_is_written_beyond_the_results()
    {
        var normals = new Vec3[8];
        Textbook.UnitSphere.NormalsOnGrid([1], [], normals);
        Textbook.UnitSphere.NormalsOnGrid([], [1], normals);
        Textbook.UnitSphere.NormalsOnGrid([1], [0.1, 0.2, 0.3, 0.4, 0.5], normals);
        Assert.Equal(new Vec3[3], normals[5..]);
    }

    [Fact]
    public void Bad_parameters_and_too_little_room_are_refused()
    {
        Expect.Refusal("parameters[5] is NaN", () => Derivatives(Textbook.UnitCircle, [0, 0.1, 0.2, 0.3, 0.4, double.NaN, 0.6, 0.7, 0.8]));
        Expect.Refusal("us[1] is 5", () => Normals(Textbook.UnitSphere, [0, 5], [1]));
        Expect.Refusal("vs[2] is -1", () => Normals(Textbook.UnitSphere, [0], [1, 1, -1]));
        Assert.Throws<ArgumentException>(() => Textbook.UnitCircle.FirstDerivativesAt([0, 1], new Vec3[1]));
        Assert.Throws<ArgumentException>(() => Textbook.UnitSphere.NormalsOnGrid([0, 1], [0, 1], new Vec3[3]));
    }

    [Fact]
    public void Batches_allocate_nothing_even_at_poles()
    {
        double[] ts = Shapes.Parameters(new Interval(0, 2), 30);
        var results = new Vec3[ts.Length * ts.Length];
        Assert.Equal(0, Allocation.Of(() =>
        {
            Textbook.UnitCircle.FirstDerivativesAt(ts, results);
            Textbook.UnitSphere.NormalsOnGrid(ts, ts, results);
        }));
    }

    private static void AssertSingle(NurbsSurface surface, double[] us, double[] vs)
    {
        Vec3[] normals = Normals(surface, us, vs);
        for (int k = 0; k < normals.Length; k++)
        {
            Near.Equal(surface.NormalAt(us[k / vs.Length], vs[k % vs.Length]), normals[k], 1e-9);
        }
    }

    private static Vec3[] Derivatives(NurbsCurve curve, double[] parameters)
    {
        var derivatives = new Vec3[parameters.Length];
        curve.FirstDerivativesAt(parameters, derivatives);
        return derivatives;
    }

    private static Vec3[] Normals(NurbsSurface surface, double[] us, double[] vs)
    {
        var normals = new Vec3[us.Length * vs.Length];
        surface.NormalsOnGrid(us, vs, normals);
        return normals;
    }
}
