namespace CadSplines.Interchange.Step;

/// <summary>A conic in the XY plane of a frame.</summary>
internal abstract class StepConic(Frame frame) : StepCurve
{
    /// <summary>A vertex is so near to its curve that two or three steps reach rounding.</summary>
    private const int MostSteps = 8;

    protected Frame Frame => frame;

    public override Vec3 TangentAt(double t) => DerivativeAt(t).Normalized();

    /// <summary>Gauss-Newton steps from the estimate, which on a slender conic is far from the foot of a point beside it.</summary>
    public override double ParameterOf(Point3 point)
    {
        double t = Estimate((point - frame.Origin).Dot(frame.X), (point - frame.Origin).Dot(frame.Y));
        Vec3 miss = point - PointAt(t);
        for (int i = 0; i < MostSteps; i++)
        {
            Vec3 derivative = DerivativeAt(t);
            double next = t + (miss.Dot(derivative) / derivative.LengthSquared);
            Vec3 nextMiss = point - PointAt(next);

            // A smaller gain is not worth the digits of an estimate that is exact, such as a right angle.
            if (!(nextMiss.LengthSquared < miss.LengthSquared / 2))
            {
                break;
            }

            (t, miss) = (next, nextMiss);
        }

        return t;
    }

    /// <summary>The parameter of a point that lies on the conic, from its coordinates in the frame.</summary>
    protected abstract double Estimate(double x, double y);

    protected abstract Vec3 DerivativeAt(double t);

    protected Vec3 InPlane(double x, double y) => (x * frame.X) + (y * frame.Y);
}
