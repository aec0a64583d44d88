namespace CadSplines;

/// <summary>The search for about the longest step along a curve that one segment can stand for.</summary>
/// <param name="Tolerance">The deviation to keep within.</param>
/// <param name="Order">The power of the step with which the deviation grows.</param>
/// <param name="Deviation">The deviation of the segment between two parameters; infinite if there is no such segment.</param>
internal sealed record LongestStep(double Tolerance, int Order, Func<double, double, double> Deviation)
{
    private const int MaxTries = 200;

    // A step is long enough if it uses this fraction of the tolerance, or has this fraction of a length that failed. More would save
    // few segments for many tries.
    private const double EnoughOfTolerance = 0.9, EnoughOfFailedStep = 0.95;

    /// <summary>Each try aims at this fraction of the tolerance, so that a small error in the power law still passes.</summary>
    private const double Aim = 0.96;

    /// <summary>Limits the extrapolation from a step that deviates next to nothing.</summary>
    private const double MostGrowth = 4;

    /// <summary>Every so many tries bisect, which makes the bracket shrink whatever the power law says.</summary>
    private const int TriesPerBisection = 3;

    /// <summary>Always advances: where even the shortest step is beyond the tolerance, it is taken.</summary>
    public (double End, double Deviation) From(double start, double stop, double guess)
    {
        double good = start, goodDeviation = 0, bad = double.PositiveInfinity, end = start + guess;
        double shortest = Math.Max(2 * Real.Epsilon * Math.Abs(start), double.Epsilon);
        for (int tries = 1; ; tries++)
        {
            end = Math.Min(Math.Max(end, start + shortest), stop);
            double deviation = Deviation(start, end);
            bool cannotShrink = good == start && (end <= start + shortest || tries == MaxTries);
            if (deviation <= Tolerance || cannotShrink)
            {
                good = end;
                goodDeviation = deviation;
            }
            else
            {
                bad = end;
            }

            bool isLongEnough = goodDeviation >= EnoughOfTolerance * Tolerance || good - start >= EnoughOfFailedStep * (bad - start);
            if (good == stop || isLongEnough || tries == MaxTries)
            {
                return (good, goodDeviation);
            }

            double growth = Math.Min(MostGrowth, Math.Pow(Aim * Tolerance / deviation, 1.0 / Order));
            end = start + ((end - start) * growth);
            bool leavesBracket = end <= good || end >= bad;
            if (Real.IsFinite(bad) && (leavesBracket || tries % TriesPerBisection == 0))
            {
                end = Real.Lerp(good, bad, 0.5);
            }
        }
    }
}
