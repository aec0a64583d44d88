using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>The argument checks that the constructions share. Indices in the messages are the caller's, not the result's.</summary>
internal static class ConstructionGuard
{
    public static void Points(
        ReadOnlySpan<Point3> points,
        int least,
        ReadOnlySpan<double> weights = default,
        [CallerArgumentExpression(nameof(points))] string? name = null)
    {
        if (points.Length < least)
        {
            throw GeometryRefusal.Invalid(Invariant($"There are {points.Length} points; expected at least {least}."), name);
        }

        SplineCheck check = default;
        check.Points(points, weights);
        check.ThrowIfFailed();
    }

    /// <summary>Two axes must span a plane.</summary>
    public static void Axes(
        Vec3 first,
        Vec3 second,
        [CallerArgumentExpression(nameof(first))] string? firstName = null,
        [CallerArgumentExpression(nameof(second))] string? secondName = null)
    {
        if (Guard.Direction(first, firstName).Cross(Guard.Direction(second, secondName)).Length <= 4 * Real.Epsilon)
        {
            throw GeometryRefusal.OutOfRange(secondName, second, $"a vector that is not parallel to {firstName}, {first}");
        }
    }

    /// <summary>Returns one increasing parameter for each point: those given, or else equal steps from 0.</summary>
    public static double[] Parameters(ReadOnlySpan<double> parameters, int count, double end)
    {
        if (parameters.IsEmpty)
        {
            return [.. Enumerable.Range(0, count).Select(i => end * i / (count - 1))];
        }

        Count(parameters.Length, count, nameof(parameters));
        for (int i = 0; i < count; i++)
        {
            if (!Real.IsFinite(parameters[i]) || (i > 0 && parameters[i] <= parameters[i - 1]))
            {
                throw GeometryRefusal.Invalid(
                    Invariant($"Parameter {i} is {parameters[i]}; expected a finite number above the one before it."), nameof(parameters));
            }
        }

        return parameters.ToArray();
    }

    public static void Weight(double weight, int index, string name)
    {
        if (weight is not (>= 1 / Real.Largest and <= Real.Largest))
        {
            throw GeometryRefusal.Invalid(
                Invariant($"Weight {index} is {weight}; expected a positive number, from 1e-100 to 1e100."), name);
        }
    }

    public static void Count(int count, int pointCount, string name)
    {
        if (count != pointCount)
        {
            throw GeometryRefusal.Invalid(Invariant($"There are {count} {name}; expected {pointCount}, one for each point."), name);
        }
    }
}
