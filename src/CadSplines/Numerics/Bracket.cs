namespace CadSplines;

/// <summary>Roots between two arguments. Only ratios are used, so that the scale of neither arguments nor values matters.</summary>
internal static class Bracket
{
    private const int MaxSteps = 200;

    /// <summary>Where a rising function passes zero between 0 and 1, or else the end at which it comes nearest.</summary>
    public static double Rising(Func<double, double> function)
    {
        if (function(0) >= 0)
        {
            return 0;
        }

        return function(1) <= 0 ? 1 : Root(function, 0, 1);
    }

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

            double at = Real.Lerp(last.At, opposite.At, Real.Clamp(step, least, 1 - least));
            double value = function(at);
            if (Math.Sign(value) == Math.Sign(last.Value))
            {
                dropped = last;
            }
            else
            {
                dropped = opposite;
                opposite = last;
            }

            last = (at, value);
            step = NextStep(last, opposite, dropped);
        }

        return Math.Abs(last.Value) <= Math.Abs(opposite.Value) ? last.At : opposite.At;
    }

    /// <summary>
    /// The fraction of the bracket to go: by inverse quadratic interpolation where that parabola is monotone, and otherwise half.
    /// </summary>
    private static double NextStep((double At, double Value) last, (double At, double Value) opposite, (double At, double Value) dropped)
    {
        double a = last.Value, b = opposite.Value, c = dropped.Value;
        double place = (last.At - opposite.At) / (dropped.At - opposite.At);
        double height = (a - b) / (c - b);
        bool isMonotone = height * height < place && (1 - height) * (1 - height) < 1 - place;
        return isMonotone
            ? (a / (b - a) * (c / (b - c))) + ((dropped.At - last.At) / (opposite.At - last.At) * (a / (c - a)) * (b / (c - b)))
            : 0.5;
    }
}
