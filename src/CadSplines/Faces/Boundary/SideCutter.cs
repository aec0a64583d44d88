namespace CadSplines;

/// <summary>Cuts edges wherever their kind can change, so that each piece is wholly a seam, wholly singular or neither.</summary>
/// <remarks>
/// One pcurve may run right round the domain, over seams and poles. And an edge along a seam is a seam only as far as the face
/// reaches the opposite side too: beside a notch it is a boundary.
/// </remarks>
internal sealed class SideCutter(NurbsSurface surface, SurfaceSides sides, TrimClassifier classifier)
{
    /// <summary>The loops with their edges cut; the same array if none is.</summary>
    public LoopEdge[][] Cut(LoopEdge[][] loops)
    {
        loops = CutEach(loops, WhereSideChanges);
        return sides.ClosedDirections.Length == 0 ? loops : CutOppositeToEnds(loops);
    }

    /// <summary>Cuts each edge where a function says, which gives null for nowhere.</summary>
    private static LoopEdge[][] CutEach(LoopEdge[][] loops, Func<NurbsCurve, List<double>?> cutsOf)
    {
        LoopEdge[][] result = loops;
        for (int i = 0; i < loops.Length; i++)
        {
            List<LoopEdge>? parts = null;
            for (int k = 0; k < loops[i].Length; k++)
            {
                LoopEdge edge = loops[i][k];
                if (cutsOf(edge.Pcurve) is { Count: > 0 } cuts)
                {
                    (parts ??= [.. loops[i].AsSpan(0, k)]).AddRange(edge.CutAt(cuts));
                }
                else
                {
                    parts?.Add(edge);
                }
            }

            if (parts is not null)
            {
                result = result == loops ? [.. loops] : result;
                result[i] = [.. parts];
            }
        }

        return result;
    }

    /// <summary>Cuts the edges along each seam where those along the opposite side end.</summary>
    private LoopEdge[][] CutOppositeToEnds(LoopEdge[][] loops)
    {
        List<double>?[] endsOpposite = new List<double>?[sides.All.Length];
        foreach (LoopEdge[] loop in loops)
        {
            foreach (LoopEdge edge in loop)
            {
                if (SideOf(edge.Pcurve) is { IsSeam: true } seam)
                {
                    List<double> ends = endsOpposite[sides.IndexOf(sides.Opposite(seam))] ??= [];
                    ends.Add(edge.Pcurve.StartUv[seam.FixedDirection.Other]);
                    ends.Add(edge.Pcurve.EndUv[seam.FixedDirection.Other]);
                }
            }
        }

        double[][] levels = Array.ConvertAll(endsOpposite, ends => ends?.ToArray() ?? []);
        Array.ForEach(levels, Array.Sort);
        return CutEach(
            loops,
            pcurve => SideOf(pcurve) is { IsSeam: true } seam ? WhereLevelsArePassed(pcurve, seam, levels[sides.IndexOf(seam)]) : null);
    }

    private DomainSide? SideOf(NurbsCurve pcurve) => sides.SeamOrPoleAlong(pcurve.UvHull);

    /// <summary>The corners at which a pcurve joins or leaves a seam or a pole.</summary>
    private List<double>? WhereSideChanges(NurbsCurve pcurve)
    {
        if (pcurve.Knots.PointCount == pcurve.Degree + 1)
        {
            return null;
        }

        List<double>? cuts = null;
        SpanIndex spans = pcurve.Knots.Spans;
        DomainSide? previous = null;
        for (int first = 0, last = 0; last < spans.Count; last++)
        {
            // A smooth pcurve only approaches a side. It can join one where its knots allow a corner.
            bool endsSmoothly = last + 1 < spans.Count && spans.Spans[last + 1] - spans.Spans[last] < pcurve.Degree;
            if (endsSmoothly)
            {
                continue;
            }

            ReadOnlySpan<Point3> hull = pcurve.ControlPoints[(spans.Spans[first] - pcurve.Degree)..(spans.Spans[last] + 1)];
            DomainSide? side = sides.SeamOrPoleAlong(UvBox.Of(Box3.Around(hull)));
            if (first > 0 && side != previous)
            {
                (cuts ??= []).Add(spans.Breaks[first]);
            }

            previous = side;
            first = last + 1;
        }

        return cuts;
    }

    /// <summary>The parameters at which a pcurve along a seam passes some rising values of the coordinate that runs along it.</summary>
    private List<double>? WhereLevelsArePassed(NurbsCurve pcurve, DomainSide seam, double[] levels)
    {
        SurfaceDirection running = seam.FixedDirection.Other;
        double from = pcurve.StartUv[running], to = pcurve.EndUv[running];
        double reached = Math.Min(from, to), last = Math.Max(from, to);
        SortedSet<double>? cuts = null;
        for (int i = Sorted.CountUpTo(levels, reached); i < levels.Length && levels[i] < last; i++)
        {
            double level = levels[i];
            if (IsLong(reached, level) && IsLong(level, last))
            {
                (cuts ??= []).Add(Bracket.Root(t => pcurve.UvAt(t)[running] - level, pcurve.Domain.Start, pcurve.Domain.End));
                reached = level;
            }
        }

        return cuts?.Where(t => t > pcurve.Domain.Start && t < pcurve.Domain.End).ToList();

        // The two sides of a seam never end exactly alike, and that is no reason for a cut. The length is taken by way of the middle,
        // since the seam of a torus ends where it starts.
        bool IsLong(double start, double end)
        {
            Point3 middle = PointAt((start + end) / 2);
            return PointAt(start).DistanceTo(middle) + middle.DistanceTo(PointAt(end)) > classifier.SeamTolerance / 2;
        }

        Point3 PointAt(double value) => surface.PointAt(Uv.At(running, value, seam.Level));
    }
}
