using static CadSplines.SurfaceDirection;

namespace CadSplines;

/// <summary>Cuts a face into strips over which any integral can be summed, by Green's theorem: ∬ J du dv = ∮ (∫ J du) dv.</summary>
/// <remarks>
/// J is smooth only between knots, so the inner integral is taken from each arc to the left side of its own cell only. The rest of it
/// covers rectangles in the cells further left. Those of all arcs are summed first: most cancel, or merge into whole cells.
/// </remarks>
internal static class FaceStrips
{
    /// <summary>Where weights are steep, each further grid line is this many times nearer to the end of its span.</summary>
    private const double GradingRatio = 16;

    public static IEnumerable<Strip> Of(TrimmedSurface face)
    {
        double[] us = GridLines(face, U), vs = GridLines(face, V);
        IEnumerable<TrimArc> arcs = MonotoneArcs.Cut(face.Region.Arcs, us, vs).Where(arc => arc.Start.V != arc.End.V && us.Length > 1);
        foreach (IGrouping<int, TrimArc> row in arcs.GroupBy(arc => CellOf(vs, arc.Range(V))))
        {
            ILookup<int, TrimArc> cells = row.ToLookup(arc => CellOf(us, arc.Range(U)));

            // The values of v at which the winding number changes, along the right side of the present cell.
            SortedDictionary<double, int> steps = [];
            for (int column = cells.Max(arcsOfCell => arcsOfCell.Key); column >= 0; column--)
            {
                int winding = 0;
                double previous = 0, right = us[column + 1];
                StripCell? cell = null;
                foreach (KeyValuePair<double, int> step in steps.Where(step => step.Value != 0))
                {
                    if (winding != 0)
                    {
                        TrimArc side = TrimArc.Straight(new Uv(right, previous), new Uv(right, step.Key), Interval.Unit);
                        yield return new Strip(cell ??= StripCell.At(face.Surface, us[column], vs[row.Key]), side, winding);
                    }

                    winding += step.Value;
                    previous = step.Key;
                }

                foreach (TrimArc arc in cells[column])
                {
                    Step(steps, arc.Start.V, 1);
                    Step(steps, arc.End.V, -1);
                    if (arc.Range(U).End > us[column])
                    {
                        yield return new Strip(cell ??= StripCell.At(face.Surface, us[column], vs[row.Key]), arc, 1);
                    }
                }
            }
        }
    }

    /// <summary>A strip's width is a difference of parameters, and carries their round-off.</summary>
    public static double RelativeRoundOff(NurbsSurface surface) =>
        (surface.RoundOffAlong(U) / surface.DomainU.Length) + (surface.RoundOffAlong(V) / surface.DomainV.Length);

    private static void Step(SortedDictionary<double, int> steps, double v, int by) =>
        steps[v] = by + (steps.TryGetValue(v, out int old) ? old : 0);

    private static int CellOf(double[] lines, Interval range) =>
        Math.Max(Math.Min(Sorted.CountUpTo(lines, range.Middle), lines.Length - 1), 1) - 1;

    /// <summary>The knots within the region. Steep weights crowd a span's area towards its ends, so lines are then added there.</summary>
    private static double[] GridLines(TrimmedSurface face, SurfaceDirection direction)
    {
        double steepness = face.Surface.Net.Weights is { } weights ? weights.Max() / weights.Min() : 1;
        SpanIndex spans = face.Surface.KnotsAlong(direction).Spans;
        List<double> lines = [.. spans.Breaks];
        for (double fraction = 1 / GradingRatio; fraction * steepness > 1 && fraction > Real.Epsilon; fraction /= GradingRatio)
        {
            for (int piece = 0; piece < spans.Count; piece++)
            {
                lines.AddRange([spans.DomainOf(piece).At(fraction), spans.DomainOf(piece).At(1 - fraction)]);
            }
        }

        Interval range = face.Region.Box[direction];
        return [.. lines.Select(range.Clamp).Distinct().OrderBy(t => t)];
    }
}
