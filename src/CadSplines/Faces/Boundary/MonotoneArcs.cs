namespace CadSplines;

/// <summary>Cuts pcurves into <see cref="TrimArc"/>s.</summary>
internal static class MonotoneArcs
{
    /// <summary>A turning point missed by 2^-30 of a piece overshoots by the square of that, which is below round-off.</summary>
    private const int MaxDepth = 30;

    /// <summary>Beyond this ratio of weights a piece's speed varies too much for quadrature and sampling to follow it.</summary>
    private const double MaxWeightRatio = 4;

    /// <summary>The units in the last place that a coefficient of the derivative may lose.</summary>
    private const double RoundOffSteps = 64;

    /// <summary>A pcurve clamped to a surface's domain. What lay outside runs straight along the domain's side.</summary>
    public static IEnumerable<TrimArc> Of(NurbsCurve pcurve, NurbsSurface surface)
    {
        UvBox domain = surface.Domain;
        IEnumerable<TrimArc> monotone = pcurve.Patches.All().SelectMany(piece => WithEvenWeights(piece, 0)).SelectMany(CutAtTurningPoints);
        foreach (TrimArc arc in Cut(monotone, [domain.U.Start, domain.U.End], [domain.V.Start, domain.V.End]))
        {
            Uv start = domain.Clamp(arc.Start), end = domain.Clamp(arc.End);
            bool isInside = start == arc.Start && end == arc.End;
            yield return isInside ? arc : TrimArc.Straight(start, end, arc.Piece.DomainU);
        }
    }

    /// <summary>The arcs in parts that each lie in one cell of a grid.</summary>
    public static IEnumerable<TrimArc> Cut(IEnumerable<TrimArc> arcs, double[] us, double[] vs) =>
        arcs.SelectMany(arc => arc.CutAt(SurfaceDirection.U, us)).SelectMany(arc => arc.CutAt(SurfaceDirection.V, vs));

    /// <summary>The arcs in parts that each lie on one polynomial patch of a surface.</summary>
    public static IEnumerable<TrimArc> CutAtKnots(IEnumerable<TrimArc> arcs, NurbsSurface surface) =>
        Cut(arcs, surface.KnotsU.Spans.Breaks, surface.KnotsV.Spans.Breaks);

    private static IEnumerable<BezierPatch> WithEvenWeights(BezierPatch piece, int depth)
    {
        if (piece.WeightRatio <= MaxWeightRatio || depth == MaxDepth)
        {
            return [piece];
        }

        (BezierPatch before, BezierPatch after) = piece.Halve(SurfaceDirection.U);
        return WithEvenWeights(before, depth + 1).Concat(WithEvenWeights(after, depth + 1));
    }

    private static IEnumerable<TrimArc> CutAtTurningPoints(BezierPatch piece)
    {
        List<double> turns = [];
        if (piece.DegreeU > 1)
        {
            Lane4[] slope = SlopeNumerator(piece);
            double heaviest = piece.Points.Max(point => point.W), roundOff = RoundOffSteps * Real.Epsilon * heaviest * heaviest;
            FindSignChanges(slope, lane => lane.X, roundOff * piece.Points.Max(point => Math.Abs(point.Project().X)), turns);
            FindSignChanges(slope, lane => lane.Y, roundOff * piece.Points.Max(point => Math.Abs(point.Project().Y)), turns);
            turns.Sort();
        }

        TrimArc rest = new(piece, Uv.Of(piece.ControlPoint(0, 0)), Uv.Of(piece.ControlPoint(piece.DegreeU, 0)));
        double done = 0;
        foreach (double turn in turns.Distinct())
        {
            (TrimArc before, rest) = rest.Split((turn - done) / (1 - done));
            done = turn;
            yield return before;
        }

        yield return rest;
    }

    /// <summary>A positive multiple of the derivative of A / w, namely A' w − A w', in Bernstein form.</summary>
    private static Lane4[] SlopeNumerator(BezierPatch piece)
    {
        Lane4[] points = piece.Points;
        int degree = piece.DegreeU;
        double[] own = Bernstein.Binomials(degree), product = Bernstein.Binomials((2 * degree) - 2);
        Lane4[] slope = new Lane4[product.Length];
        for (int i = 0; i < degree; i++)
        {
            for (int j = i + 1; j <= degree; j++)
            {
                slope[i + j - 1] +=
                    ((points[j] * points[i].W) - (points[i] * points[j].W)) * ((j - i) * own[i] / product[i + j - 1] * own[j]);
            }
        }

        return slope;
    }

    /// <summary>Halves the polynomial until each part has coefficients of one sign, and notes where the sign changes.</summary>
    private static void FindSignChanges(Lane4[] polynomial, Func<Lane4, double> coordinate, double roundOff, List<double> changes)
    {
        int previousSign = 0;
        Visit(polynomial, 0, 0);

        void Visit(Lane4[] part, double start, int depth)
        {
            bool above = false, below = false;
            foreach (Lane4 lane in part)
            {
                above |= coordinate(lane) > roundOff;
                below |= coordinate(lane) < -roundOff;
            }

            if (above != below)
            {
                int sign = above ? 1 : -1;
                if (previousSign == -sign)
                {
                    changes.Add(start);
                }

                previousSign = sign;
            }
            else if (above && depth < MaxDepth)
            {
                Lane4[] before = new Lane4[part.Length], after = [.. part];
                Bernstein.Split(after, before, part.Length - 1, stride: 1, 0.5);
                Visit(before, start, depth + 1);
                Visit(after, start + (0.5 / (1 << depth)), depth + 1);
            }
        }
    }
}
