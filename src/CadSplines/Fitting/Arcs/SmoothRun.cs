namespace CadSplines;

/// <summary>A part of a curve that has no corner, and is straight throughout or nowhere.</summary>
/// <param name="Part">Its parameters.</param>
/// <param name="Leaving">The direction in which it starts.</param>
/// <param name="Arriving">The direction in which it ends.</param>
/// <param name="IsStraight">Whether it is a line.</param>
internal sealed record SmoothRun(Interval Part, Vec3 Leaving, Vec3 Arriving, bool IsStraight)
{
    // Files round their control points, which leaves small kinks where the designer meant none.
    private const double CornerAngle = 1e-3, StraightAngle = 1e-6;

    public bool StartsAtCorner { get; private init; } = true;

    public bool EndsAtCorner { get; private init; } = true;

    /// <summary>The runs of a curve without breaks, in order. Two that meet at no corner share one direction there.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="shortestLine">A straight part that is shorter counts as curved.</param>
    public static List<SmoothRun> Of(NurbsCurve curve, double shortestLine)
    {
        List<SmoothRun> runs = [];
        List<CurvePiece> pieces = CurvePiece.Of(curve).FindAll(piece => piece.Length > curve.Net.DefaultTolerance);
        for (int first = 0, next; first < pieces.Count; first = next)
        {
            next = EndOfStraight(pieces, first);
            bool isStraight = next > first && pieces[first].Start.DistanceTo(pieces[next - 1].End) >= shortestLine;
            next = Math.Max(next, first + 1);
            Vec3 chord = pieces[next - 1].End - pieces[first].Start;
            Interval part = new(
                first == 0 ? curve.Domain.Start : pieces[first].Patch.DomainU.Start,
                next == pieces.Count ? curve.Domain.End : pieces[next].Patch.DomainU.Start);
            Vec3 leaving = isStraight ? chord : pieces[first].EndTangent(atStart: true).Direction;
            Vec3 arriving = isStraight ? chord : pieces[next - 1].EndTangent(atStart: false).Direction;
            Append(runs, new(part, leaving, arriving, isStraight));
        }

        if (runs.Count > 0 && curve.IsClosed && SharedDirection(runs[^1], runs[0]) is Vec3 seam)
        {
            runs[0] = runs[0] with { Leaving = seam, StartsAtCorner = false };
            runs[^1] = runs[^1] with { Arriving = seam, EndsAtCorner = false };
        }

        return runs;
    }

    /// <summary>The first piece whose tangents leave the direction of a given one; that piece itself if it is curved.</summary>
    private static int EndOfStraight(List<CurvePiece> pieces, int first)
    {
        Vec3 direction = pieces[first].Direction;
        int next = first;
        while (next < pieces.Count && pieces[next].Cone + pieces[next].Direction.AngleTo(direction) <= StraightAngle)
        {
            next++;
        }

        return next;
    }

    private static void Append(List<SmoothRun> runs, SmoothRun run)
    {
        if (runs.Count == 0 || SharedDirection(runs[^1], run) is not Vec3 shared)
        {
            runs.Add(run);
        }
        else if (run.IsStraight || runs[^1].IsStraight)
        {
            runs[^1] = runs[^1] with { Arriving = shared, EndsAtCorner = false };
            runs.Add(run with { Leaving = shared, StartsAtCorner = false });
        }
        else
        {
            runs[^1] = runs[^1] with { Part = runs[^1].Part with { End = run.Part.End }, Arriving = run.Arriving };
        }
    }

    /// <summary>Null at a corner. A line has no choice of direction, so its neighbour takes the line's.</summary>
    private static Vec3? SharedDirection(SmoothRun before, SmoothRun after)
    {
        if (before.Arriving.AngleTo(after.Leaving) > CornerAngle || (before.IsStraight && after.IsStraight))
        {
            return null;
        }

        return before.IsStraight ? before.Arriving : after.Leaving;
    }
}
