namespace CadSplines.Tests;

public class CoreExamples
{
    [Fact]
    public void MakeAndEvaluate()
    {
        // <example>
        Point3[] points = [new(1, 0, 0), new(1, 1, 0), new(0, 1, 0)];
        var quarter = new NurbsCurve(degree: 2, knots: [0, 0, 0, 1, 1, 1], points, weights: [1, Math.Sqrt(0.5), 1]);
        Point3 middle = quarter.PointAt(0.5);
        Vec3 velocity = quarter.DerivativeAt(0.5);
        var samples = new Point3[3];
        quarter.PointsAt([0, 0.5, 1], samples);                      // on vector instructions, without allocation
        var velocities = new Vec3[3];
        quarter.FirstDerivativesAt([0, 0.5, 1], velocities);

        Point3[,] net = { { new(0, 0, 0), new(0, 1, 0) }, { new(1, 0, 0), new(1, 1, 1) } };   // [u, v]
        var saddle = new NurbsSurface(1, 1, [0, 0, 1, 1], [0, 0, 1, 1], net);
        var grid = new Point3[2 * 3];
        saddle.PointsOnGrid([0, 1], [0, 0.5, 1], grid);              // grid[i * 3 + j]
        var normals = new Vec3[2 * 3];
        saddle.NormalsOnGrid([0, 1], [0, 0.5, 1], normals);          // at a pole, the limit, as with NormalAt
        // </example>
        Near.Equal(new Point3(Math.Sqrt(0.5), Math.Sqrt(0.5), 0), middle);
        Near.Equal(0, velocity.Dot(middle - Point3.Origin));
        Assert.Equal((middle, new Point3(1, 0.5, 0.5)), (samples[1], grid[4]));
        Assert.Equal((velocity, Vec3.UnitZ), (velocities[1], normals[0]));
    }

    [Fact]
    public void EditAndMeasure()
    {
        // <example>
        var circle = NurbsCurve.Circle(Point3.Origin, Vec3.UnitZ, radius: 1);
        var finer = circle.InsertKnot(0.5).Refine([1, 2, 2.5]).ElevateDegree();   // Boehm, Oslo, one degree up
        var (upper, lower) = finer.Split(Math.PI);
        Estimate length = upper.MeasureLength(tolerance: 1e-9);                    // Value is π; Error is estimated
        Box3 box = lower.Bounds();                                                 // tight, not the control points'
        double moved = circle.DeviationFrom(finer);                                // a proven bound: here, rounding
        // </example>
        Near.Equal(Math.PI, length.Value, 1e-9);
        Near.Equal(new Point3(-1, -1, 0), box.Min, 1e-8);
        Near.Equal(0, moved);
    }

    [Fact]
    public void Blend()
    {
        // <example>
        var inner = NurbsCurve.Circle(Point3.Origin, Vec3.UnitZ, radius: 1);
        var outer = NurbsCurve.Circle(Point3.Origin, Vec3.UnitZ, radius: 2);
        var washer = NurbsSurface.Ruled(inner, outer);
        var lifted = washer.Transform(Transform3.Translation(Vec3.UnitZ));
        var tube = NurbsVolume.Blend(KnotVector.Bezier(1), [washer, lifted]);
        // </example>
        Near.Equal(3 * Math.PI, washer.Area(), 1e-8);
        Near.Equal(new Point3(1.5, 0, 0.25), tube.PointAt(0, 0.5, 0.25));
    }
}
