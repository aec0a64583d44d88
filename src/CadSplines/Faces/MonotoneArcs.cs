namespace CadSplines;

/// <summary>Cuts curves in (u, v) into <see cref="TrimArc"/>s.</summary>
internal static class MonotoneArcs
{
    /// <summary>A turn missed by 2^-30 of a piece overshoots by the square of that, which is below rounding.</summary>
    private const int MaxDepth = 30;

    /// <summary>A loop as a chain without gaps inside a surface's domain.</summary>
    public static IEnumerable<TrimArc> Of(TrimLoop loop, NurbsSurface surface)
    {
        TrimArc[] arcs = [.. loop.Edges.SelectMany(edge => Of(edge.Curve, surface))];
        Point3 previous = arcs[^1].End;
        foreach (TrimArc arc in arcs)
        {
            Vec3 gap = arc.Start - previous;
            bool meets =
                Math.Abs(gap.X) <= surface.RoundOffAlong(SurfaceDirection.U) && Math.Abs(gap.Y) <= surface.RoundOffAlong(SurfaceDirection.V);
            if (!meets)
            {
                yield return TrimArc.Straight(previous, arc.Start, Interval.Unit);
            }

            yield return meets ? arc with { Start = previous } : arc;
            previous = arc.End;
        }
    }

    /// <summary>A curve clamped to a surface's domain. What lay outside runs straight along the border.</summary>
    public static IEnumerable<TrimArc> Of(NurbsCurve curve, NurbsSurface surface)
    {
        double[] sidesU = [surface.DomainU.Start, surface.DomainU.End], sidesV = [surface.DomainV.Start, surface.DomainV.End];
        foreach (TrimArc arc in Cut(curve.Patches.All().SelectMany(piece => Even(piece, 0)).SelectMany(AtTurns), sidesU, sidesV))
        {
            (Point3 start, Point3 end) = (surface.IntoDomain(arc.Start), surface.IntoDomain(arc.End));
            yield return start == arc.Start && end == arc.End ? arc : TrimArc.Straight(start, end, arc.Piece.DomainU);
        }
    }

    /// <summary>The arcs in parts that each lie in one cell of a grid.</summary>
    public static IEnumerable<TrimArc> Cut(IEnumerable<TrimArc> arcs, double[] us, double[] vs) =>
        arcs.SelectMany(arc => arc.CutAt(SurfaceDirection.U, us)).SelectMany(arc => arc.CutAt(SurfaceDirection.V, vs));

    /// <summary>The arcs in parts that each lie on one polynomial patch of a surface.</summary>
    public static IEnumerable<TrimArc> CutAtKnots(IEnumerable<TrimArc> arcs, NurbsSurface surface) =>
        Cut(arcs, surface.KnotsU.Spans.Breaks, surface.KnotsV.Spans.Breaks);

    /// <summary>Halves a piece until its weights are alike, so that quadrature and sampling can follow it.</summary>
    private static IEnumerable<BezierPatch> Even(BezierPatch piece, int depth)
    {
        if (piece.WeightRatio <= 4 || depth == MaxDepth)
        {
            return [piece];
        }

        (BezierPatch before, BezierPatch after) = piece.Halve(SurfaceDirection.U);
        return Even(before, depth + 1).Concat(Even(after, depth + 1));
    }

    private static IEnumerable<TrimArc> AtTurns(BezierPatch piece)
    {
        List<double> turns = [];
        if (piece.DegreeU > 1)
        {
            Lane4[] slope = SlopeNumerator(piece);
            double noise = 64 * Real.Epsilon * piece.Points.Max(point => point.W) * piece.Points.Max(point => point.W);
            FindSignChanges(slope, lane => lane.X, noise * piece.Points.Max(point => Math.Abs(point.Project().X)), turns);
            FindSignChanges(slope, lane => lane.Y, noise * piece.Points.Max(point => Math.Abs(point.Project().Y)), turns);
            turns.Sort();
        }

        TrimArc rest = new(piece, piece.Corner(0), piece.Corner(2));
        double done = 0;
        foreach (double turn in turns.Distinct())
        {
            double fraction = (turn - done) / (1 - done);
            (TrimArc before, rest) = rest.Split(fraction, rest.At(fraction).Point);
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
    private static void FindSignChanges(Lane4[] polynomial, Func<Lane4, double> coordinate, double noise, List<double> changes)
    {
        int previous = 0;
        Visit(polynomial, 0, 0);

        void Visit(Lane4[] part, double start, int depth)
        {
            bool above = false, below = false;
            foreach (Lane4 lane in part)
            {
                (above, below) = (above || coordinate(lane) > noise, below || coordinate(lane) < -noise);
            }

            if (above != below)
            {
                if (previous == (above ? -1 : 1))
                {
                    changes.Add(start);
                }

                previous = above ? 1 : -1;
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
