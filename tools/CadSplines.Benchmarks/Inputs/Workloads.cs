namespace CadSplines.Benchmarks;

/// <summary>The inputs of every benchmark, the same on each run.</summary>
internal static class Workloads
{
    /// <summary>A rational curve that winds its way along X.</summary>
    public static NurbsCurve Curve(int degree = 3, int count = 100, int seed = 1, bool rational = true)
    {
        Random random = new(seed);
        Point3[] points = [.. Enumerable.Range(0, count)
            .Select(i => new Point3(i + random.NextDouble(), 10 * random.NextDouble(), 5 * random.NextDouble()))];
        return new NurbsCurve(KnotVector.Clamped(degree, count), points, rational ? Weights(random, count) : []);
    }

    /// <summary>A rational surface over a square, with bumps of about a cell's height.</summary>
    public static NurbsSurface Surface(int degree = 3, int count = 20, int seed = 2)
    {
        Random random = new(seed);
        Point3[] points =
        [
            .. Enumerable.Range(0, count * count).Select(k => new Point3(
                (k / count) + (0.3 * random.NextDouble()), (k % count) + (0.3 * random.NextDouble()), 2 * random.NextDouble())),
        ];
        KnotVector knots = KnotVector.Clamped(degree, count);
        return new NurbsSurface(knots, knots, points, Weights(random, points.Length));
    }

    public static double[] Ordered(Interval domain, int count) => [.. Enumerable.Range(0, count).Select(i => domain.At(i / (count - 1.0)))];

    public static double[] Scattered(Interval domain, int count, int seed = 3)
    {
        Random random = new(seed);
        return [.. Enumerable.Range(0, count).Select(_ => domain.At(random.NextDouble()))];
    }

    /// <summary>Points anywhere in a box and up to one unit outside it.</summary>
    public static Point3[] PointsAround(Box3 box, int count)
    {
        (Point3 min, Point3 max) = box.Inflate(1);
        double[] xs = Scattered(new(min.X, max.X), count, 4);
        double[] ys = Scattered(new(min.Y, max.Y), count, 5);
        double[] zs = Scattered(new(min.Z, max.Z), count, 6);
        return [.. xs.Select((x, i) => new Point3(x, ys[i], zs[i]))];
    }

    /// <summary>Cubics of 8 to 20 points, side by side. 20,000 of them make a DXF of 27 MB.</summary>
    public static CadModel Splines(int count) => Tiled(count, i => new CurveEntity(Curve(count: 8 + (i % 13), seed: i, rational: false)));

    /// <summary>Bicubic faces with a round hole each, side by side.</summary>
    public static CadModel TrimmedFaces(int count) => Tiled(count, i =>
    {
        NurbsSurface surface = Surface(count: 5, seed: i);
        TrimLoop hole = new(NurbsCurve.Circle(new Point3(1, 1, 0), Vec3.UnitZ, radius: 0.5));
        return new FaceEntity(new TrimmedSurface(surface, TrimLoop.Rectangle(surface.DomainU, surface.DomainV), [hole]));
    });

    /// <summary>A spiral, as a scanner or a tool path gives one.</summary>
    public static CadModel LongCurve(int count)
    {
        IEnumerable<double> radii = Enumerable.Range(0, count).Select(i => 100 + (i / 200.0));
        Point3[] points = [.. radii.Select(r => new Point3(r * Math.Cos(r), r * Math.Sin(r), 0))];
        return new CadModel(LengthUnit.Millimetre, [new CurveEntity(new NurbsCurve(KnotVector.Clamped(3, count), points))]);
    }

    private static CadModel Tiled(int count, Func<int, CadEntity> make)
    {
        int side = (int)Math.Ceiling(Math.Sqrt(count));
        return new CadModel(
            LengthUnit.Millimetre,
            Enumerable.Range(0, count)
                .Select(i => make(i).Transform(Transform3.Translation(new Vec3(30 * (i % side), 15 * (i / side), 0)))));
    }

    private static double[] Weights(Random random, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => 0.5 + (1.5 * random.NextDouble()))];
}
