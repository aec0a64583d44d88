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
    public static List<TrimArc> Of(NurbsCurve pcurve, NurbsSurface surface)
    {
        PatchGrid grid = pcurve.Patches;
        KnotVector knots = pcurve.Knots;
        List<TrimArc> arcs = new(((knots.PointCount - 2) / knots.Degree) + 1);
        for (int span = knots.Degree; span < knots.PointCount; span++)
        {
            if (knots[span] < knots[span + 1])
            {
                AddWithEvenWeights(grid.Over(new Interval(knots[span], knots[span + 1]), Interval.Unit), arcs, 0);
            }
        }

        UvBox domain = surface.Domain;
        bool leavesDomain = false;
        foreach (TrimArc arc in arcs)
        {
            leavesDomain |= !domain.Contains(arc.Start) || !domain.Contains(arc.End);
        }

        arcs = leavesDomain ? Cut(arcs, [domain.U.Start, domain.U.End], [domain.V.Start, domain.V.End]) : arcs;

        // The round-off of a control point that is very far away can exceed the domain, and the arcs near it are then noise.
        bool isNoisy = pcurve.Net.Resolution > Math.Max(domain.U.Length, domain.V.Length);
        for (int i = 0; i < arcs.Count; i++)
        {
            Uv start = domain.Clamp(arcs[i].Start), end = domain.Clamp(arcs[i].End);
            if (isNoisy || start != arcs[i].Start || end != arcs[i].End)
            {
                arcs[i] = TrimArc.Straight(start, end, arcs[i].Piece.DomainU);
            }
        }

        return arcs;
    }

    /// <summary>The arcs in parts that each lie in one cell of a grid.</summary>
    public static List<TrimArc> Cut(IEnumerable<TrimArc> arcs, double[] us, double[] vs)
    {
        List<TrimArc> inColumns = [], inCells = [];
        foreach (TrimArc arc in arcs)
        {
            inColumns.Clear();
            arc.CutAt(SurfaceDirection.U, us, inColumns);
            foreach (TrimArc part in inColumns)
            {
                part.CutAt(SurfaceDirection.V, vs, inCells);
            }
        }

        return inCells;
    }

    /// <summary>The arcs in parts that each lie on one polynomial patch of a surface.</summary>
    public static List<TrimArc> CutAtKnots(IEnumerable<TrimArc> arcs, NurbsSurface surface) =>
        Cut(arcs, surface.KnotsU.Spans.Breaks, surface.KnotsV.Spans.Breaks);

    private static void AddWithEvenWeights(BezierPatch piece, List<TrimArc> arcs, int depth)
    {
        if (piece.WeightRatio <= MaxWeightRatio || depth == MaxDepth)
        {
            AddBetweenTurningPoints(piece, arcs);
            return;
        }

        (BezierPatch before, BezierPatch after) = piece.Halve(SurfaceDirection.U);
        AddWithEvenWeights(before, arcs, depth + 1);
        AddWithEvenWeights(after, arcs, depth + 1);
    }

    private static void AddBetweenTurningPoints(BezierPatch piece, List<TrimArc> arcs)
    {
        TrimArc rest = new(piece, Uv.Of(piece.ControlPoint(0, 0)), Uv.Of(piece.ControlPoint(piece.DegreeU, 0)));
        double done = 0;
        foreach (double turn in HasMonotonePolygon(piece) ? [] : TurningPoints(piece))
        {
            (TrimArc before, rest) = rest.Split((turn - done) / (1 - done));
            done = turn;
            arcs.Add(before);
        }

        arcs.Add(rest);
    }

    /// <summary>A curve turns back no more often than its control polygon does, and most polygons never do.</summary>
    private static bool HasMonotonePolygon(BezierPatch piece)
    {
        Lane4 leastLeg = default, greatestLeg = default;
        Vec3 previous = piece.Points[0].Project();
        for (int i = 1; i < piece.Points.Length; i++)
        {
            Vec3 point = piece.Points[i].Project();
            leastLeg = Lane4.Min(leastLeg, Lane4.Of(point - previous, 0));
            greatestLeg = Lane4.Max(greatestLeg, Lane4.Of(point - previous, 0));
            previous = point;
        }

        return (leastLeg.X == 0 || greatestLeg.X == 0) && (leastLeg.Y == 0 || greatestLeg.Y == 0);
    }

    /// <summary>The fractions at which u or v turns back, rising.</summary>
    private static double[] TurningPoints(BezierPatch piece)
    {
        double heaviest = 0, reachU = 0, reachV = 0;
        foreach (Lane4 point in piece.Points)
        {
            heaviest = Math.Max(heaviest, point.W);
            reachU = Math.Max(reachU, Math.Abs(point.Project().X));
            reachV = Math.Max(reachV, Math.Abs(point.Project().Y));
        }

        List<double> turns = [];
        Lane4[] slope = SlopeNumerator(piece);
        double roundOff = RoundOffSteps * Real.Epsilon * heaviest * heaviest;
        FindSignChanges(slope, SurfaceDirection.U, roundOff * reachU, turns);
        FindSignChanges(slope, SurfaceDirection.V, roundOff * reachV, turns);
        turns.Sort();
        return turns.Count > 1 ? [.. turns.Distinct()] : [.. turns];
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
    private static void FindSignChanges(Lane4[] polynomial, SurfaceDirection direction, double roundOff, List<double> changes)
    {
        int previousSign = 0;
        Visit([.. polynomial], 0, 0);

        void Visit(Span<Lane4> part, double start, int depth)
        {
            bool above = false, below = false;
            foreach (Lane4 lane in part)
            {
                double coefficient = direction == SurfaceDirection.U ? lane.X : lane.Y;
                above |= coefficient > roundOff;
                below |= coefficient < -roundOff;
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
                // The split leaves the second half in place.
                Span<Lane4> before = part.Length <= Scratch.Lanes / MaxDepth ? stackalloc Lane4[part.Length] : new Lane4[part.Length];
                Bernstein.Split(part, before, part.Length - 1, stride: 1, 0.5);
                Visit(before, start, depth + 1);
                Visit(part, start + (0.5 / (1 << depth)), depth + 1);
            }
        }
    }
}
