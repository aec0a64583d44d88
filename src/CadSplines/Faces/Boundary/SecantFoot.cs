namespace CadSplines;

/// <summary>The foot of a point on a nearly straight path: the point is projected on the line through the last two guesses.</summary>
internal static class SecantFoot
{
    /// <summary>A step of this fraction of the distance changes the distance by half the square of that.</summary>
    private const double ConvergedStep = 1e-3;

    private const int MaxSteps = 16;

    /// <summary>The second guess is this fraction of the path from a lone first one.</summary>
    private const double FirstStep = 1e-4;

    /// <summary>A path in space, from the fraction 0 to 1.</summary>
    public interface IPath
    {
        Point3 PointAt(double fraction);
    }

    /// <summary>The nearest place that is found from one guess, or the first that is near enough.</summary>
    public static (double Fraction, Point3 Point) Of<TPath>(TPath path, Point3 point, double guess, double nearEnough)
        where TPath : IPath
    {
        (double Fraction, Point3 Point) first = (guess, path.PointAt(guess));
        double beside = guess < 0.5 ? guess + FirstStep : guess - FirstStep;
        return point.DistanceTo(first.Point) <= nearEnough ? first : Of(path, point, (beside, path.PointAt(beside)), first, nearEnough);
    }

    /// <summary>The same from two guesses, of which the second is the better.</summary>
    public static (double Fraction, Point3 Point) Of<TPath>(
        TPath path, Point3 point, (double Fraction, Point3 Point) previous, (double Fraction, Point3 Point) current, double nearEnough)
        where TPath : IPath
    {
        (double Fraction, Point3 Point) best = current;
        for (int i = 0; i < MaxSteps && point.DistanceTo(best.Point) > nearEnough; i++)
        {
            Vec3 secant = current.Point - previous.Point;
            double step = (point - current.Point).Dot(secant) / secant.LengthSquared;
            double next = Interval.Unit.Clamp(current.Fraction + (step * (current.Fraction - previous.Fraction)));
            bool hasConverged = Math.Abs(step) * secant.Length <= ConvergedStep * point.DistanceTo(current.Point);
            if (!Real.IsFinite(step) || next == current.Fraction || hasConverged)
            {
                break;
            }

            previous = current;
            current = (next, path.PointAt(next));
            if (point.DistanceTo(current.Point) < point.DistanceTo(best.Point))
            {
                best = current;
            }
        }

        return best;
    }
}
