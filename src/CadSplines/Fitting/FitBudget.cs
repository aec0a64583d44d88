namespace CadSplines;

/// <summary>Divides a tolerance between a fit and what comes on top of it: rounding, and repeats that were left out.</summary>
internal readonly struct FitBudget(ReadOnlySpan<Point3> points, double slack)
{
    private readonly double _overhead = slack + new ControlNet(points.ToArray(), null).Resolution;

    /// <summary>What is left for the fit.</summary>
    public double Allowed(double tolerance) =>
        Guard.Tolerance(tolerance) > 2 * _overhead ? tolerance - _overhead : throw TooFine(tolerance, 0);

    public Approximation<T> Report<T>(T result, ControlNet net, double error, double tolerance = double.PositiveInfinity)
    {
        // At a high degree control points can swing far beyond the data, and then it is their rounding that counts.
        if (net.Resolution > 4 * _overhead)
        {
            error += net.Resolution;
        }

        return error <= tolerance - _overhead ? new(result, Math.Min(tolerance, error + _overhead)) : throw TooFine(tolerance, error);
    }

    private ArgumentOutOfRangeException TooFine(double tolerance, double error) => GeometryRefusal.OutOfRange(
        nameof(tolerance), tolerance, Invariant($"more than {error + (2 * _overhead):G3}, which rounding leaves at these coordinates"));
}
