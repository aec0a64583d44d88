using static CadSplines.SurfaceDirection;

namespace CadSplines;

/// <summary>The area of a face by Green's theorem: ∬ J du dv = ∮ (∫ J du) dv, where J = |Su × Sv|.</summary>
/// <remarks>
/// J is smooth only between knots, so the inner integral is taken from each arc to the left side of its own cell only. The rest of it
/// covers rectangles in the cells further left. Those of all arcs are summed first: most cancel, or merge into whole cells.
/// </remarks>
internal static class FaceArea
{
    /// <summary>Beyond this many Gauss nodes, halving a strip gains more than a higher rule.</summary>
    private const int MaxNodes = 20;

    /// <summary>The error is estimated from a rule with this many more nodes.</summary>
    private const int ExtraNodes = 3;

    /// <summary>Where weights are steep, each further grid line is this many times nearer to the end of its span.</summary>
    private const double GradingRatio = 16;

    /// <summary>Integrates until the error is within <paramref name="absolute"/> plus <paramref name="relative"/> times the area.</summary>
    public static Estimate Of(TrimmedSurface face, double absolute, double relative)
    {
        NurbsSurface surface = face.Surface;
        AdaptiveIntegral<Strip> integral = new(Measure, Halve);
        double gross = 0;
        foreach (Strip strip in Strips(face))
        {
            gross += Math.Abs(integral.Add(strip));
        }

        // A strip's width is a difference of parameters, and carries their round-off.
        double relativeRoundOff = (surface.RoundOffAlong(U) / surface.DomainU.Length) + (surface.RoundOffAlong(V) / surface.DomainV.Length);
        double roundOff = gross * relativeRoundOff;
        Estimate area = integral.Refine(absolute, relative, roundOff);

        // Loops that are not clipped count a hole's part outside the face as negative. So do those of a face that is all hole.
        double ofOverlaps = face.StatedBoundary.IsTangled ? gross : 0;
        return new Estimate(Math.Max(area.Value, 0), area.Error + roundOff + ofOverlaps);
    }

    private static (Estimate Area, SurfaceDirection Worse) Measure(Strip strip)
    {
        BezierPatch patch = strip.Cell.Patch;
        int across = AreaElement.WholeQuads(Math.Min(patch.DegreeU + 3, MaxNodes));
        int along = Math.Min(patch.DegreeV + strip.Arc.Piece.DegreeU + 2, MaxNodes);
        GaussRule coarseAcross = GaussRule.Of(across), fineAcross = GaussRule.Of(AreaElement.WholeQuads(across + ExtraNodes));
        (double coarse, double finerAcross) = Integrate(strip, GaussRule.Of(along), coarseAcross, fineAcross);
        double gainAcross = finerAcross - coarse;
        double gainAlong = Integrate(strip, GaussRule.Of(along + ExtraNodes), coarseAcross, otherAcross: null).Area - coarse;
        double ofRules = Math.Abs(gainAcross) + Math.Abs(gainAlong);
        SurfaceDirection worse = Math.Abs(gainAcross) >= Math.Abs(gainAlong) ? U : V;

        // Thousands of strips may share a patch, and nearly all are done at the first try.
        bool isHalved = strip.Along != Interval.Unit || strip.Across != Interval.Unit;
        (double ofFold, SurfaceDirection acrossFold) = isHalved || strip.Cell.IsFolded ? FoldErrorOf(strip) : default;
        return (new Estimate(coarse + gainAcross + gainAlong, ofRules + ofFold), ofFold > ofRules ? acrossFold : worse);
    }

    private static (double Error, SurfaceDirection Across) FoldErrorOf(Strip strip)
    {
        Span<Vec3> normals = stackalloc Vec3[FoldError.Samples * FoldError.Samples];
        for (int line = 0; line < FoldError.Samples; line++)
        {
            (double start, double width, _) = strip.MoveTo(line / (FoldError.Samples - 1.0));
            strip.Cell.Element.Normals(start, width, normals[(line * FoldError.Samples)..]);
        }

        return FoldError.Of(normals);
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
                Cell? cell = null;
                foreach (KeyValuePair<double, int> step in steps.Where(step => step.Value != 0))
                {
                    if (winding != 0)
                    {
                        TrimArc side = TrimArc.Straight(new Uv(right, previous), new Uv(right, step.Key), Interval.Unit);
                        yield return new Strip(cell ??= Cell.At(face.Surface, us[column], vs[row.Key]), side, winding);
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
                        yield return new Strip(cell ??= Cell.At(face.Surface, us[column], vs[row.Key]), arc, 1);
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

    /// <summary>The strip's area by one rule along the arc and one across, and by another across, which shares the lines.</summary>
    private static (double Area, double ByOther) Integrate(Strip strip, GaussRule along, GaussRule across, GaussRule? otherAcross)
    {
        AreaElement element = strip.Cell.Element;
        double area = 0, byOther = 0;
        for (int a = 0; a < along.Nodes.Length; a++)
        {
            (double start, double width, bool falls) = strip.MoveTo(along.Nodes[a]);
            double weight = falls ? -along.Weights[a] : along.Weights[a];
            area += weight * element.Integrate(start, width, across);
            byOther += otherAcross is null ? 0 : weight * element.Integrate(start, width, otherAcross);
        }

        return (area * strip.Count, byOther * strip.Count);
    }

    /// <summary>A cell of the grid: the patch that holds it, and the u of its left side.</summary>
    private sealed record Cell(BezierPatch Patch, AreaElement Element, double Left)
    {
        public bool IsFolded { get; } = FoldError.Of(Element).Error > 0;

        public static Cell At(NurbsSurface surface, double left, double bottom)
        {
            SpanIndex inU = surface.KnotsU.Spans, inV = surface.KnotsV.Spans;
            BezierPatch patch = surface.Patches.Over(inU.DomainOf(inU.PieceAt(left)), inV.DomainOf(inV.PieceAt(bottom)));
            return new Cell(patch, new AreaElement(patch), left);
        }
    }

    /// <summary>The part of a cell between its left side and an arc, counted some number of times; or fractions of it.</summary>
    private sealed record Strip(Cell Cell, TrimArc Arc, int Count)
    {
        public Interval Along { get; init; } = Interval.Unit;

        public Interval Across { get; init; } = Interval.Unit;

        /// <summary>Puts the cell's element on the line at a fraction of the way along, and gives the strip's part of that line.</summary>
        public (double Start, double Width, bool Falls) MoveTo(double fraction)
        {
            (BezierPatch patch, AreaElement element, double left) = Cell;
            (Uv point, Uv slope) = Arc.At(Along.At(fraction));
            element.MoveTo(patch.DomainV.FractionOf(point.V), rate: slope.V * Along.Length / patch.DomainV.Length);
            double wholeWidth = (point.U - left) / patch.DomainU.Length;
            return (patch.DomainU.FractionOf(left) + (wholeWidth * Across.Start), wholeWidth * Across.Length, slope.V < 0);
        }
    }
}
