using BenchmarkDotNet.Attributes;

namespace CadSplines.Benchmarks;

/// <summary>Times and allocations of the kernel's calls, for tuning.</summary>
[MemoryDiagnoser]
public class KernelBenchmarks
{
    private const int Points = 10_000, Side = 100, Queries = 100;

    private readonly Point3[] _results = new Point3[Points];
    private readonly Vec3[] _vectors = new Vec3[Points];
    private NurbsCurve _curve = Workloads.Curve();
    private NurbsSurface _surface = Workloads.Surface();
    private double[] _ordered = [], _scattered = [], _side = [];
    private Point3[] _nearCurve = [], _nearSurface = [];

    [Params(2, 3, 5, 9)]
    public int Degree { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        (_curve, _surface) = (Workloads.Curve(Degree), Workloads.Surface(Degree));
        (_ordered, _scattered) = (Workloads.Ordered(_curve.Domain, Points), Workloads.Scattered(_curve.Domain, Points));
        _side = Workloads.Ordered(_surface.DomainU, Side);
        (_nearCurve, _nearSurface) = (Workloads.PointsAround(_curve.Bounds(), Queries), Workloads.PointsAround(_surface.Bounds(), Queries));
    }

    [Benchmark(OperationsPerInvoke = Points)]
    public void OrderedBatch() => _curve.PointsAt(_ordered, _results);

    [Benchmark(OperationsPerInvoke = Points)]
    public double OrderedOneByOne() => Sum(_ordered, _curve, static (curve, t) => curve.PointAt(t).X);

    [Benchmark(OperationsPerInvoke = Points)]
    public double ScatteredOneByOne() => Sum(_scattered, _curve, static (curve, t) => curve.PointAt(t).X);

    [Benchmark(OperationsPerInvoke = Points)]
    public double Derivative() => Sum(_scattered, _curve, static (curve, t) => curve.DerivativeAt(t).X);

    [Benchmark(OperationsPerInvoke = Points)]
    public void DerivativeBatch() => _curve.FirstDerivativesAt(_ordered, _vectors);

    [Benchmark(OperationsPerInvoke = Side * Side)]
    public void NormalGrid() => _surface.NormalsOnGrid(_side, _side, _vectors);

    [Benchmark(OperationsPerInvoke = Side * Side)]
    public void Grid() => _surface.PointsOnGrid(_side, _side, _results);

    [Benchmark(OperationsPerInvoke = Side)]
    public double Normal() => Sum(_side, _surface, static (surface, t) => surface.NormalAt(t, t).X);

    [Benchmark(OperationsPerInvoke = Queries)]
    public double ClosestOnCurve() => Sum(_nearCurve, _curve, static (curve, point) => curve.ClosestPoint(point).Distance);

    [Benchmark(OperationsPerInvoke = Queries)]
    public double ClosestOnSurface() => Sum(_nearSurface, _surface, static (surface, point) => surface.ClosestPoint(point).Distance);

    [Benchmark]
    public NurbsCurve Refine() => _curve.Refine(_scattered.AsSpan(0, 100));

    [Benchmark]
    public NurbsCurve ElevateDegree() => _curve.ElevateDegree();

    private static double Sum<TItem, TGeometry>(TItem[] items, TGeometry geometry, Func<TGeometry, TItem, double> work)
    {
        double sum = 0;
        foreach (TItem item in items)
        {
            sum += work(geometry, item);
        }

        return sum;
    }
}
