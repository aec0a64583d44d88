namespace CadSplines.Tests;

public class CancellationTests
{
    private static readonly CancellationToken Cancelled = new(canceled: true);
    private static readonly NurbsCurve Circle = NurbsCurve.Circle(Point3.Origin, Vec3.UnitZ, radius: 1);
    private static readonly NurbsSurface Sphere = NurbsSurface.Sphere(Point3.Origin, radius: 2);

    [Fact]
    public void Fits_stop()
    {
        Point3[] wave = [.. Enumerable.Range(0, 50).Select(i => new Point3(i, Math.Sin(i), 0))];
        Point3[,] grid = { { new(0, 0, 0), new(0, 1, 0) }, { new(1, 0, 0), new(1, 1, 1) } };
        Stops(() => NurbsCurve.Approximate(wave, 1e-3, cancellation: Cancelled));
        Stops(() => NurbsSurface.Approximate(grid, 1e-3, cancellation: Cancelled));
    }

    [Fact]
    public void Distances_and_projections_stop()
    {
        Stops(() => Circle.DistanceFrom(Circle.Reverse(), 1e-6, Cancelled));
        Stops(() => Sphere.DistanceFrom(Sphere.Transpose(), 1e-6, Cancelled));
        Stops(() => Sphere.Project(Circle, 1e-6, Cancelled));
    }

    [Fact]
    public void Intersections_stop()
    {
        Stops(() => Circle.Intersect(Circle.Reverse(), 1e-6, Cancelled));
        Stops(() => Circle.Intersect(new Plane(Point3.Origin, Vec3.UnitX), 1e-6, Cancelled));
        Stops(() => Circle.SelfIntersections(1e-6, Cancelled));
    }

    [Fact]
    public void Fits_stop_during_the_work()
    {
        Point3[] scribble = Scribble(100_000);
        StopsMidway(cancellation => NurbsCurve.Approximate(scribble, 1e-3, degree: 25, cancellation: cancellation));

        Point3[,] grid = new Point3[300, 300];
        for (int k = 0; k < grid.Length; k++)
        {
            grid[k / 300, k % 300] = scribble[k];
        }

        StopsMidway(cancellation => NurbsSurface.Approximate(grid, 1e-3, degreeU: 25, degreeV: 25, cancellation: cancellation));
    }

    [Fact]
    public void Distances_and_projections_stop_during_the_work()
    {
        NurbsCurve tangle = NurbsCurve.Uniform(3, Scribble(30_000));
        NurbsSurface crumpled = new(KnotVector.Clamped(3, 60), KnotVector.Clamped(3, 60), Scribble(3600));
        StopsMidway(cancellation => tangle.DistanceFrom(tangle.Reverse(), 1e-9, cancellation));
        StopsMidway(cancellation => crumpled.DistanceFrom(crumpled.Transpose(), 1e-9, cancellation));
        StopsMidway(cancellation => Sphere.Project(tangle, 1e-9, cancellation));
    }

    [Fact]
    public void Intersections_stop_during_the_work()
    {
        NurbsCurve tangle = NurbsCurve.Polyline(Scribble(4000)), highDegree = NurbsCurve.Uniform(400, Scribble(20_000));
        StopsMidway(cancellation => tangle.Intersect(tangle.Reverse(), 1e-6, cancellation));
        StopsMidway(cancellation => tangle.SelfIntersections(1e-6, cancellation));
        StopsMidway(cancellation => highDegree.Intersect(new Plane(Point3.Origin, Vec3.UnitX), 1e-6, cancellation));
    }

    private static void Stops(Action call) => Assert.Equal(Cancelled, Assert.Throws<OperationCanceledException>(call).CancellationToken);

    /// <summary>
    /// The calls have no callback from which to cancel, so each is given many seconds of work and cancelled after a tenth of one.
    /// A call that looked at its token only on entry would run to its end. The thread is its own, since a busy pool delays a timer.
    /// </summary>
    private static void StopsMidway(Action<CancellationToken> call)
    {
        using CancellationTokenSource source = new();
        Thread canceller = new(() =>
        {
            Thread.Sleep(100);
            source.Cancel();
        });
        canceller.Start();
        Exception thrown = Record.Exception(() => call(source.Token));
        canceller.Join();
        Assert.Equal(source.Token, Assert.IsType<OperationCanceledException>(thrown).CancellationToken);
    }

    /// <summary>Random points in a square of the plane z = 1/2.</summary>
    private static Point3[] Scribble(int count)
    {
        Random random = new(1);
        return [.. Enumerable.Range(0, count).Select(_ => new Point3(random.NextDouble() - 0.5, random.NextDouble() - 0.5, 0.5))];
    }
}
