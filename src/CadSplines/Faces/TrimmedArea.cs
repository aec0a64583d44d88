using static CadSplines.SurfaceDirection;

namespace CadSplines;

/// <summary>The area of a face by Green's theorem: ∬ J du dv = ∮ (∫ J du) dv, where J = |Su × Sv|.</summary>
/// <remarks>
/// J is smooth only between knots, so each arc answers for the strip from itself to the left side of its own cell. What it owes the
/// cells further left is rectangles, and those of all arcs are summed first: most cancel, or merge into whole cells.
/// </remarks>
internal static class TrimmedArea
{
    /// <summary>Integrates until the error is within <paramref name="absolute"/> plus <paramref name="relative"/> times the area.</summary>
    public static Estimate Of(TrimmedSurface face, double absolute, double relative)
    {
        NurbsSurface surface = face.Surface;
        AdaptiveIntegral<Strip> integral = new(strip => Measure(surface, strip), Halve);
        double gross = 0;
        foreach (Strip strip in Strips(face))
        {
            gross += Math.Abs(integral.Add(strip));
        }

        // A strip's width is a difference of parameters, and carries their rounding.
        double noise = gross * SurfaceDirections.Both.Sum(axis => surface.RoundOffAlong(axis) / surface.DomainAlong(axis).Length);
        Estimate area = integral.Refine(absolute, relative, noise);
        return area with { Error = area.Error + noise };
    }

    private static (Estimate Area, SurfaceDirection Worse) Measure(NurbsSurface surface, Strip strip)
    {
        int across = Math.Min(surface.DegreeU + 3, 20), along = Math.Min(surface.DegreeV + strip.Arc.Piece.DegreeU + 2, 20);
        double coarse = Integrate(surface, strip, across, along);
        double gainAcross = Integrate(surface, strip, across + 3, along) - coarse;
        double gainAlong = Integrate(surface, strip, across, along + 3) - coarse;
        Estimate area = new(coarse + gainAcross + gainAlong, Math.Abs(gainAcross) + Math.Abs(gainAlong));
        return (area, Math.Abs(gainAcross) >= Math.Abs(gainAlong) ? U : V);
    }

    private static (Strip Before, Strip After) Halve(Strip strip, SurfaceDirection direction)
    {
        Interval whole = direction == U ? strip.Across : strip.Along;
        return (Over(whole with { End = whole.Middle }), Over(whole with { Start = whole.Middle }));

        Strip Over(Interval half) => direction == U ? strip with { Across = half } : strip with { Along = half };
    }

    private static IEnumerable<Strip> Strips(TrimmedSurface face)
    {
        double[] us = GridLines(face, U), vs = GridLines(face, V);
        IEnumerable<TrimArc> arcs = MonotoneArcs.Cut(face.Region.Arcs, us, vs).Where(arc => arc.Start.Y != arc.End.Y && us.Length > 1);
        foreach (IGrouping<int, TrimArc> row in arcs.GroupBy(arc => CellOf(vs, arc.Range(V))))
        {
            ILookup<int, TrimArc> cells = row.ToLookup(arc => CellOf(us, arc.Range(U)));

            // The values of v at which the winding number changes, along the right side of the present cell.
            SortedDictionary<double, int> steps = [];
            for (int column = cells.Max(cell => cell.Key); column >= 0; column--)
            {
                (int winding, double previous, double right) = (0, 0, us[column + 1]);
                foreach (KeyValuePair<double, int> step in steps.Where(step => step.Value != 0))
                {
                    if (winding != 0)
                    {
                        TrimArc side = TrimArc.Straight(new(right, previous, 0), new(right, step.Key, 0), Interval.Unit);
                        yield return new Strip(side, us[column], winding);
                    }

                    (winding, previous) = (winding + step.Value, step.Key);
                }

                foreach (TrimArc arc in cells[column])
                {
                    Step(steps, arc.Start.Y, 1);
                    Step(steps, arc.End.Y, -1);
                    if (arc.Range(U).End > us[column])
                    {
                        yield return new Strip(arc, us[column], 1);
                    }
                }
            }
        }
    }

    private static void Step(SortedDictionary<double, int> steps, double v, int by) =>
        steps[v] = by + (steps.TryGetValue(v, out int old) ? old : 0);

    private static int CellOf(double[] lines, Interval range) =>
        Math.Max(Math.Min(Sorted.CountUpTo(lines, range.Middle), lines.Length - 1), 1) - 1;

    /// <summary>The knots within the region. Steep weights crowd a span's area towards its ends, so lines are then added there.</summary>
    private static double[] GridLines(TrimmedSurface face, SurfaceDirection axis)
    {
        double steepness = face.Surface.Net.Weights is { } weights ? weights.Max() / weights.Min() : 1;
        SpanIndex spans = face.Surface.KnotsAlong(axis).Spans;
        List<double> lines = [.. spans.Breaks];
        for (double fraction = 1.0 / 16; fraction * steepness > 1 && fraction > Real.Epsilon; fraction /= 16)
        {
            for (int piece = 0; piece < spans.Count; piece++)
            {
                lines.AddRange([spans.DomainOf(piece).At(fraction), spans.DomainOf(piece).At(1 - fraction)]);
            }
        }

        Interval range = new(face.Region.Box.Min.Along(axis), face.Region.Box.Max.Along(axis));
        return [.. lines.Select(range.Clamp).Distinct().OrderBy(t => t)];
    }

    private static double Integrate(NurbsSurface surface, Strip strip, int nodesAcross, int nodesAlong)
    {
        GaussRule across = GaussRule.Of(nodesAcross), along = GaussRule.Of(nodesAlong);
        int spanU = surface.KnotsU.SpanAt(strip.Left), spanV = surface.KnotsV.SpanAt(strip.Arc.Range(V).Middle);
        double sum = 0;
        for (int a = 0; a < nodesAlong; a++)
        {
            (Point3 point, Vec3 slope) = strip.Arc.At(strip.Along.At(along.Nodes[a]));
            double width = point.X - strip.Left;
            for (int b = 0; b < nodesAcross; b++)
            {
                double u = strip.Left + (width * strip.Across.At(across.Nodes[b]));
                (_, Vec3 alongU, Vec3 alongV) = surface.Evaluator.Tangents(spanU, spanV, u, point.Y);

                // Scaled first, since over a short domain the tangents are too long to multiply.
                double element = (width * alongU).Cross(slope.Y * alongV).LengthOfAnySize;
                sum += along.Weights[a] * across.Weights[b] * (width < 0 == slope.Y < 0 ? element : -element);
            }
        }

        return sum * strip.Count * strip.Along.Length * strip.Across.Length;
    }

    /// <summary>The part of a cell between a line u = Left and an arc, counted some number of times; or fractions of it.</summary>
    private sealed record Strip(TrimArc Arc, double Left, int Count)
    {
        public Interval Along { get; init; } = Interval.Unit;

        public Interval Across { get; init; } = Interval.Unit;
    }
}
