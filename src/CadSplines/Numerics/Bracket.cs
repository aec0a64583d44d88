namespace CadSplines;

/// <summary>Roots between two arguments. Only ratios are used, so that the scale of neither arguments nor values matters.</summary>
internal static class Bracket
{
    private const int MaxSteps = 200;

    /// <summary>Where a rising function passes zero between 0 and 1, or else the end at which it comes nearest.</summary>
    public static double Rising(Func<double, double> function) => function(0) >= 0 ? 0 : function(1) <= 0 ? 1 : Root(function, 0, 1);

    /// <summary>A root by Chandrupatla's method. Where the ends have the same sign, the end with the smaller value.</summary>
    public static double Root(Func<double, double> function, double start, double end)
    {
        (double At, double Value) last = (start, function(start)), opposite = (end, function(end)), dropped;
        double step = last.Value / (last.Value - opposite.Value);
        double resolution = 2 * Real.Epsilon * Math.Max(Math.Abs(start), Math.Abs(end));
        for (int i = 0; i < MaxSteps && Math.Sign(last.Value) * Math.Sign(opposite.Value) < 0; i++)
        {
            double least = resolution / Math.Abs(opposite.At - last.At);
            if (least > 0.5)
            {
                break;
            }

            double at = Real.Lerp(last.At, opposite.At, Real.Clamp(step, least, 1 - least)), value = function(at);
            (dropped, opposite) = Math.Sign(value) == Math.Sign(last.Value) ? (last, opposite) : (opposite, last);
            last = (at, value);

            // Inverse quadratic interpolation where the parabola through the three is monotone, and otherwise bisection.
            (double a, double b, double c) = (value, opposite.Value, dropped.Value);
            double place = (at - opposite.At) / (dropped.At - opposite.At), height = (a - b) / (c - b);
            step = height * height < place && (1 - height) * (1 - height) < 1 - place
                ? (a / (b - a) * (c / (b - c))) + ((dropped.At - at) / (opposite.At - at) * (a / (c - a)) * (b / (c - b)))
                : 0.5;
        }

        return Math.Abs(last.Value) <= Math.Abs(opposite.Value) ? last.At : opposite.At;
    }
}
