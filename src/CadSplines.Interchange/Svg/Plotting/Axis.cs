using System.Globalization;

namespace CadSplines.Interchange.Svg;

/// <summary>A ruled axis with round numbers.</summary>
/// <param name="Values">The values at its left and right, or at its bottom and top.</param>
/// <param name="Length">Its length on the page.</param>
internal readonly record struct Axis(Interval Values, double Length)
{
    // In the page's units.
    private const double Tick = 4;
    private const double Weight = 0.6;
    private const double WidestSpacing = 110;
    private const int MostTicks = 20;

    // Rounding a step down to 1, 2 or 5 shrinks it by up to this factor, which the spacing must allow for.
    private const double LargestShrinkage = 2.5;

    // A short upright axis still gets a tick or two, since their spacing is at most this fraction of it.
    private const double WidestSpacingOfUpright = 0.6;

    /// <summary>The largest of 1, 2 and 5 times a power of ten that does not exceed a value.</summary>
    public static double RoundBelow(double value)
    {
        double decade = Page.PowerOfTenBelow(value);
        if (value >= 5 * decade)
        {
            return 5 * decade;
        }

        return value >= 2 * decade ? 2 * decade : decade;
    }

    /// <summary>A multiple of a step, with the digits that the step needs and a true minus sign.</summary>
    public static string Label(double value, double step)
    {
        // Keeps a step that is a power of ten, less round-off, out of the decade below.
        const double Headroom = 1.5;
        const double SmallestPlainStep = 1e-5, SmallestExponentStep = 1e7;
        double rounded = double.Parse(Page.Number(value, Page.PowerOfTenBelow(Headroom * step)), CultureInfo.InvariantCulture);
        string format = step is >= SmallestPlainStep and < SmallestExponentStep ? "0.######" : "0.##############e0";
        return rounded.ToString(format, CultureInfo.InvariantCulture).Replace('-', '−');
    }

    /// <summary>Draws it to the right of a corner. Long numbers get fewer ticks.</summary>
    public void DrawAcross(SvgDocument svg, Point2 corner)
    {
        svg.Rule(PlotColours.Black, Weight, corner, corner.Moved(Length, 0));
        double widest = Ticks(WidestSpacing).Select(tick => tick.Label.Length + 2).DefaultIfEmpty().Max() * Annotation.LetterWidth;
        foreach ((double offset, string label) in Ticks(Math.Max(WidestSpacing, LargestShrinkage * widest)))
        {
            svg.Rule(PlotColours.Black, Weight, corner.Moved(offset, 0), corner.Moved(offset, Tick));
            svg.Caption(corner.Moved(offset, Tick + 9), label);
        }
    }

    /// <summary>Draws it upwards from a corner.</summary>
    public void DrawUp(SvgDocument svg, Point2 corner)
    {
        svg.Rule(PlotColours.Black, Weight, corner, corner.Moved(0, -Length));
        foreach ((double offset, string label) in Ticks(Math.Min(WidestSpacing, WidestSpacingOfUpright * Length)))
        {
            svg.Rule(PlotColours.Black, Weight, corner.Moved(0, -offset), corner.Moved(-Tick, -offset));
            svg.Caption(corner.Moved(-Tick - 3, -offset), label, "end");
        }
    }

    /// <summary>The room that its numbers need beside it.</summary>
    public double LabelWidth() =>
        (Ticks(WidestSpacing).Select(tick => tick.Label.Length).DefaultIfEmpty().Max() * Annotation.LetterWidth) + 12;

    private IEnumerable<(double Offset, string Label)> Ticks(double widestSpacing)
    {
        double step = RoundBelow(Values.Length * widestSpacing / Length);
        double first = Math.Ceiling(Values.Start / step);
        for (int i = 0; i < MostTicks; i++)
        {
            double value = (first + i) * step;
            double offset = Values.FractionOf(value) * Length;
            bool isOnAxis = offset <= Length + Annotation.Quantum;
            if (!isOnAxis)
            {
                yield break;
            }

            yield return (offset, Label(value, step));
        }
    }
}
