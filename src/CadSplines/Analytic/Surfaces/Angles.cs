namespace CadSplines;

/// <summary>Arithmetic on angles in radians, where values a whole turn apart mean the same.</summary>
internal static class Angles
{
    /// <summary>The whole turns to add to an angle, for it to lie nearest to another.</summary>
    public static double TurnsTowards(double angle, double near) => UnitArc.FullTurn * Math.Round((near - angle) / UnitArc.FullTurn);

    /// <summary>An angle moved by whole turns to lie nearest to another.</summary>
    public static double Unwrap(double angle, double near) => angle + TurnsTowards(angle, near);

    /// <summary>The size of the smaller angle between two directions.</summary>
    public static double Between(double first, double second) => Math.Abs(Unwrap(first, second) - second);

    /// <summary>The stretches of a circle that some ranges leave uncovered, the widest first. The ranges are overwritten.</summary>
    public static List<Interval> Gaps(Interval[] ranges)
    {
        double reached = double.NegativeInfinity;
        for (int i = 0; i < ranges.Length; i++)
        {
            double turns = TurnsTowards(ranges[i].Start, 0);
            ranges[i] = new Interval(ranges[i].Start + turns, ranges[i].End + turns);
            reached = Math.Max(reached, ranges[i].End - UnitArc.FullTurn);
        }

        Array.Sort(ranges, (first, second) => first.Start.CompareTo(second.Start));
        List<Interval> gaps = [];
        foreach (Interval range in ranges)
        {
            if (range.Start > reached)
            {
                gaps.Add(new Interval(reached, range.Start));
            }

            reached = Math.Max(reached, range.End);
        }

        gaps.Sort((first, second) => second.Length.CompareTo(first.Length));
        return gaps;
    }
}
