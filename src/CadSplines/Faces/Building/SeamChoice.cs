namespace CadSplines;

/// <summary>Chooses the seam of a face that goes right round a revolved surface, so that as few edges as possible are cut.</summary>
/// <remarks>Of equally good places, the nearest to the surface's own seam is taken: other programs put theirs there.</remarks>
internal static class SeamChoice
{
    private const double OwnSeam = 0;

    /// <summary>An edge that turns by more than this is a ring by itself.</summary>
    private const double LeastTurnOfRing = 0.999 * UnitArc.FullTurn;

    /// <summary>An angle is clear of the edges if it lies within this fraction of a gap, about the gap's middle.</summary>
    private const double ClearFraction = 0.98;

    /// <summary>Each vertex is compared with every edge, so only so many are tried.</summary>
    private const int MostVertices = 16;

    /// <summary>The two curves of a seam may be rounded apart by so many times the tolerance.</summary>
    private const double SeamToleranceFactor = 10;

    /// <summary>The angle of the stated seam; failing that, one that no edge reaches; failing that, the best vertex of a rim.</summary>
    /// <param name="direction">The angle that goes round.</param>
    /// <param name="loops">Each loop's curves.</param>
    /// <param name="edges">Their images, in one list.</param>
    /// <param name="gaps">The angles that no edge reaches, the widest stretch first.</param>
    /// <param name="tolerance">The distance in space within which an edge ends at an angle.</param>
    public static double Of(SurfaceDirection direction, NurbsCurve[][] loops, NaturalImage[] edges, List<Interval> gaps, double tolerance)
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
        if (rims == 1 && CutsAt(OwnSeam) <= 1)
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

        (double Angle, int Cuts) best = (OwnSeam, int.MaxValue);
        foreach (double angle in vertices.OrderBy(angle => Angles.Between(angle, OwnSeam)).Take(MostVertices))
        {
            int cuts = CutsAt(angle);
            best = cuts < best.Cuts ? (angle, cuts) : best;
        }

        return best.Angle;

        bool GoesRound(NaturalImage edge) => Math.Abs(edge.End[direction] - edge.Start[direction]) > LeastTurnOfRing;

        // A seam may meet a rim at a vertex. It should neither run along an edge nor touch a hole.
        int CutsAt(double angle)
        {
            int cuts = 0;
            for (int i = 0; i < edges.Length; i++)
            {
                ref readonly NaturalImage edge = ref edges[i];
                Interval range = edge.Range[direction];
                double slack = tolerance / edge.Speed[direction], beyond = Angles.Between(angle, range.Middle) - (range.Length / 2);
                bool mayTouch = (isOnRim[i] || !hasRim) && edge.FixedDirection != direction;
                cuts += beyond < (mayTouch ? -slack : slack + edge.Margin[direction]) ? 1 : 0;
            }

            return cuts;
        }
    }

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
