namespace CadSplines.Interchange.Svg;

/// <summary>Turns a line type's pattern into a stroke-dasharray for flat caps: dashes and gaps in turn, starting with a dash.</summary>
internal static class DashArray
{
    /// <summary>Far more than a real pattern has. Each element repeats its pattern, so a longer one is cut.</summary>
    public const int MostLengths = 100;

    /// <summary>A dot becomes a dash of up to a stroke's width, at the cost of the gap after it.</summary>
    public static List<double> Of(IEnumerable<double> pattern, double strokeWidth)
    {
        List<double> lengths = [0];
        List<int> dots = [];
        foreach (double length in pattern)
        {
            bool endsInGap = lengths.Count % 2 == 0;
            if ((length < 0) != endsInGap)
            {
                lengths.Add(0);
            }

            lengths[^1] += Math.Abs(length);
            if (length == 0)
            {
                dots.Add(lengths.Count - 1);
            }
        }

        // SVG repeats a list of odd length with dashes and gaps exchanged.
        if (lengths.Count % 2 == 1)
        {
            lengths.Add(0);
        }

        foreach (int dot in dots.Where(dot => lengths[dot] == 0))
        {
            // A dot at the pattern's end has no gap after it, and takes from the one before.
            int gap = lengths[dot + 1] > 0 || dot == 0 ? dot + 1 : dot - 1;
            lengths[dot] = Math.Min(strokeWidth, lengths[gap] / 4);
            lengths[gap] -= lengths[dot];
        }

        return lengths;
    }
}
