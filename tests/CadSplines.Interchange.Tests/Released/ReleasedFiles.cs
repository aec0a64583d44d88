namespace CadSplines.Interchange.Tests.Released;

/// <summary>Reads the files that release 0.1.0 wrote, and compares their curves with formulas.</summary>
internal static class ReleasedFiles
{
    private const int Samples = 96;

    /// <summary>The model of a file, which must be read without a loss or a remark.</summary>
    public static CadModel ReadWhole(string name)
    {
        ReadResult read = CadFile.Read(TestData.PathOf("released/0.1.0/" + name));
        Assert.Empty(read.Diagnostics);
        Assert.Equal(read.Model.Entities.Select(_ => Fidelity.Exact), read.Report.Outcomes.Select(outcome => outcome.Fidelity));
        return read.Model;
    }

    public static T Named<T>(this CadModel model, string name) =>
        Assert.IsType<T>(Assert.Single(model.Entities, each => each.Name == name));

    /// <summary>A curve and a formula on [0, 1] are within a distance of each other, both ways. If open, they run the same way.</summary>
    public static void AssertTraces(Func<double, Point3> formula, NurbsCurve curve, double tolerance)
    {
        foreach (double t in Fractions())
        {
            Near.Equal(0, curve.ClosestPoint(formula(t)).Distance, tolerance);
            Near.Equal(0, DistanceTo(formula, curve.PointAt(curve.Domain.At(t))), tolerance);
        }

        bool isClosed = formula(0).DistanceTo(formula(1)) < tolerance;
        Near.Equal(isClosed ? curve.EndPoint : formula(0), curve.StartPoint, tolerance);
        Near.Equal(isClosed ? curve.StartPoint : formula(1), curve.EndPoint, tolerance);
    }

    /// <summary>The formula of an elliptical arc that starts at the end of its first semi-axis.</summary>
    public static Func<double, Point3> Arc(Point3 centre, Vec3 first, Vec3 second, double turns) =>
        t => centre + (Math.Cos(Math.Tau * turns * t) * first) + (Math.Sin(Math.Tau * turns * t) * second);

    private static IEnumerable<double> Fractions() => Enumerable.Range(0, Samples + 1).Select(i => (double)i / Samples);

    /// <summary>A ternary search round each of the two nearest samples: on a closed curve the first and the last tie.</summary>
    private static double DistanceTo(Func<double, Point3> formula, Point3 point)
    {
        return Fractions().OrderBy(Distance).Take(2).Min(SearchRound);

        double Distance(double t) => formula(t).DistanceTo(point);

        double SearchRound(double t)
        {
            Interval range = new(Math.Max(0, t - (1.0 / Samples)), Math.Min(1, t + (1.0 / Samples)));
            for (int step = 0; step < 80; step++)
            {
                double early = range.At(1 / 3.0), late = range.At(2 / 3.0);
                range = Distance(early) < Distance(late) ? range with { End = late } : range with { Start = early };
            }

            return Distance(range.Middle);
        }
    }
}
