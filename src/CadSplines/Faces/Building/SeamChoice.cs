namespace CadSplines;

/// <summary>Chooses the seam of a face that goes right round a revolved surface, so that the face stays in one piece.</summary>
/// <remarks>
/// It starts at a vertex of both rims, or else of one. Of those the nearest to the surface's own seam is taken, even if that leads through
/// a hole. Other programs put theirs there, and where a format cannot mark a seam, any other place would look like a new border.
/// </remarks>
internal static class SeamChoice
{
    private const double OwnSeam = 0;

    /// <summary>An edge that turns by more than this is a ring by itself.</summary>
    private const double LeastTurnOfRing = 0.999 * UnitArc.FullTurn;

    /// <summary>An angle is clear of the edges if it lies within this fraction of a gap, about the gap's middle.</summary>
    private const double ClearFraction = 0.98;

    /// <summary>Each vertex is compared with every edge, so only so many are tried.</summary>
    private const int MostVertices = 16;

    /// <summary>A seam grazes a hole if it is within this fraction of the hole's width from its side.</summary>
    private const double GrazingFraction = 0.02;

    /// <summary>Of two vertices that lie alike about the surface's own seam, that after it is taken, whatever the round-off.</summary>
    private const double TieBreak = 1e-6;

    /// <summary>The two curves of a seam may be rounded apart by so many times the tolerance.</summary>
    private const double SeamToleranceFactor = 10;

    /// <summary>The angle of the stated seam; failing that, one that no edge reaches; failing that, the best vertex of a rim.</summary>
    /// <param name="direction">The angle that goes round.</param>
    /// <param name="loops">Each loop's curves.</param>
    /// <param name="edges">Their images, in one list.</param>
    /// <param name="gaps">The angles that no edge reaches, the widest stretch first.</param>
    /// <param name="tolerance">The distance in space within which an edge ends at an angle.</param>
    /// <param name="mayWind">Whether a <see cref="WindingFace"/> can be made of a band that overhangs the seam.</param>
    public static double Of(
        SurfaceDirection direction, NurbsCurve[][] loops, NaturalImage[] edges, List<Interval> gaps, double tolerance, bool mayWind)
    {
        if (StatedSeam(direction, loops, edges, tolerance) is double stated)
        {
            return stated;
        }

        if (gaps.Count > 0)
        {
            bool isOwnSeamClear = gaps.Exists(gap => Angles.Between(OwnSeam, gap.Middle) < ClearFraction * gap.Length / 2);
            return isOwnSeamClear ? OwnSeam : gaps[0].Middle;
        }

        (bool[] isOnRim, int rims) = FindRims(direction, loops, edges);
        bool hasRim = rims > 0;

        // A lone rim closes at a pole, and may be cut once.
        if (rims == 1 && CostAt(OwnSeam) <= 1)
        {
            return OwnSeam;
        }

        // Two rims that touch are one loop, which goes round nothing. The seam is where they touch, at the vertex of the ring.
        bool hasRing = Array.FindAll(edges, GoesRound).Length == 1;
        List<double> vertices = [];
        for (int i = 0; i < edges.Length; i++)
        {
            if (isOnRim[i] || (!hasRim && (!hasRing || GoesRound(edges[i]))))
            {
                vertices.Add(edges[i].Start[direction]);
            }
        }

        (double Angle, int Cost) best = (OwnSeam, int.MaxValue);
        double[] nearestFirst = [.. vertices.OrderBy(angle => Angles.Between(angle, OwnSeam + TieBreak))];

        // A ring has only one vertex, which the other rim may share however far round it is.
        IEnumerable<double> ofRings = edges.Where((edge, i) => isOnRim[i] && GoesRound(edge)).Select(ring => ring.Start[direction]);
        foreach (double angle in nearestFirst.Take(MostVertices).Concat(ofRings.Take(MostVertices)))
        {
            int cost = CostAt(angle);
            best = cost < best.Cost ? (angle, cost) : best;
        }

        return best.Angle;

        bool GoesRound(NaturalImage edge) => Math.Abs(edge.End[direction] - edge.Start[direction]) > LeastTurnOfRing;

        // It is 0 if no rim is cut, 1 if the face stays in one piece all the same, and more if a piece may be cut off.
        int CostAt(double angle)
        {
            int first = 0, ofRims = 0, ofHoles = 0;
            foreach (NurbsCurve[] loop in loops)
            {
                ReadOnlySpan<NaturalImage> own = edges.AsSpan(first, loop.Length);
                if (hasRim && loop.Length > 0 && !isOnRim[first])
                {
                    ofHoles += CutsOfHole(own, direction, angle, tolerance);
                }
                else
                {
                    ofRims = Math.Max(ofRims, CutsOfRim(own, direction, angle, tolerance, hasRim));
                }

                first += loop.Length;
            }

            bool mayOverhang = mayWind && rims == 2 && loops.Length == 2;
            return (mayOverhang ? Math.Min(ofRims, 1) : ofRims) + ofHoles;
        }
    }

    /// <summary>A seam may meet a rim at a vertex. It may follow a step in one, but no edge of a loop that goes round nothing.</summary>
    private static int CutsOfRim(ReadOnlySpan<NaturalImage> rim, SurfaceDirection direction, double angle, double tolerance, bool goesRound)
    {
        int cuts = 0;
        foreach (ref readonly NaturalImage edge in rim)
        {
            double slack = tolerance / edge.Speed[direction];
            bool mayTouch = goesRound || edge.FixedDirection != direction;
            cuts += Beyond(edge.Range[direction], angle) < (mayTouch ? -slack : slack) ? 1 : 0;
        }

        return cuts;
    }

    /// <summary>Going once through a hole costs nothing. Grazing it, following a side or crossing it again may cut a piece off.</summary>
    private static int CutsOfHole(ReadOnlySpan<NaturalImage> hole, SurfaceDirection direction, double angle, double tolerance)
    {
        double reached = hole[0].Start[direction], least = reached, most = reached;
        int met = 0, crossed = 0;
        bool followsSide = false;
        foreach (ref readonly NaturalImage edge in hole)
        {
            Interval range = edge.Range[direction];
            double slack = tolerance / edge.Speed[direction], beyond = Beyond(range, angle);
            bool isMet = beyond < slack + edge.Margin[direction];
            met += isMet ? 1 : 0;
            crossed += beyond < -slack ? 1 : 0;
            followsSide |= isMet && edge.FixedDirection == direction;

            double turns = Angles.TurnsTowards(edge.Start[direction], reached);
            (least, most) = (Math.Min(least, range.Start + turns), Math.Max(most, range.End + turns));
            reached = edge.End[direction] + turns;
        }

        Interval width = new(least, most);
        bool goesThrough = Beyond(width, angle) < -GrazingFraction * width.Length && crossed <= 2 && !followsSide;
        return goesThrough ? 0 : met;
    }

    /// <summary>How far an angle is outside a range; negative within it.</summary>
    private static double Beyond(Interval range, double angle) => Angles.Between(angle, range.Middle) - (range.Length / 2);

    /// <summary>The angle of an isocurve that a loop runs along and back again; null if there is none.</summary>
    private static double? StatedSeam(SurfaceDirection direction, NurbsCurve[][] loops, NaturalImage[] edges, double tolerance)
    {
        List<(NurbsCurve Curve, int Index)>? isocurves = null;
        int count = 0;
        foreach (NurbsCurve[] loop in loops)
        {
            for (int i = 0; i < loop.Length; i++, count++)
            {
                if (edges[count].FixedDirection == direction)
                {
                    (isocurves ??= []).Add((loop[i], count));
                }
            }
        }

        if (isocurves is not { Count: > 1 })
        {
            return null;
        }

        double reach = SeamToleranceFactor * tolerance;
        BoxTree boxes = new(isocurves.ConvertAll(isocurve => isocurve.Curve.Net.Box));
        foreach ((NurbsCurve curve, int index) in isocurves)
        {
            Point3 middle = curve.PointAt(curve.Domain.Middle);
            if (boxes.Any(new Box3(middle, middle).Inflate(reach), other => RunsBack(edges[isocurves[other].Index], edges[index])))
            {
                return edges[index].Start[direction];
            }
        }

        return null;

        bool RunsBack(in NaturalImage back, in NaturalImage forth) =>
            (back.End - back.Start)[direction.Other] * (forth.End - forth.Start)[direction.Other] < 0
            && forth.Speed[direction] * Angles.Between(back.Start[direction], forth.Start[direction]) <= reach;
    }

    /// <summary>For each edge, whether its loop goes round; and the number of such loops.</summary>
    private static (bool[] IsOnRim, int Count) FindRims(SurfaceDirection direction, NurbsCurve[][] loops, NaturalImage[] edges)
    {
        bool[] isOnRim = new bool[edges.Length];
        int first = 0, count = 0;
        foreach (NurbsCurve[] loop in loops)
        {
            double angle = 0;
            foreach (ref readonly NaturalImage edge in edges.AsSpan(first, loop.Length))
            {
                angle += edge.End[direction] - edge.Start[direction];
            }

            bool isRim = Math.Abs(angle) > Math.PI;
            isOnRim.AsSpan(first, loop.Length).Fill(isRim);
            count += isRim ? 1 : 0;
            first += loop.Length;
        }

        return (isOnRim, count);
    }
}
