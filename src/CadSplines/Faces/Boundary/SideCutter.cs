namespace CadSplines;

/// <summary>Cuts edges wherever their kind can change, so that each piece is wholly a seam, wholly singular or neither.</summary>
/// <remarks>
/// One pcurve may run right round the domain, over seams and poles. And an edge along a seam is a seam only as far as the face
/// reaches the opposite side too: beside a notch it is a boundary.
/// </remarks>
internal sealed class SideCutter(NurbsSurface surface, SurfaceSides sides, TrimClassifier classifier)
{
    public LoopEdge[][] Cut(LoopEdge[][] loops)
    {
        loops = CutEach(loops, WhereSideChanges);
        ILookup<DomainSide?, NurbsCurve> bySide = loops.SelectMany(loop => loop, (_, edge) => edge.Pcurve).ToLookup(SideOf);
        Dictionary<DomainSide, double[]> oppositeEnds = [];
        foreach (DomainSide seam in sides.All.Where(side => side.IsSeam))
        {
            SurfaceDirection running = seam.FixedDirection.Other;
            IEnumerable<NurbsCurve> opposite = bySide[sides.Opposite(seam)];
            oppositeEnds[seam] = [.. opposite.SelectMany(pcurve => (double[])[pcurve.StartUv[running], pcurve.EndUv[running]])];
            Array.Sort(oppositeEnds[seam]);
        }

        return CutEach(
            loops, pcurve => SideOf(pcurve) is { IsSeam: true } seam ? WhereLevelsArePassed(pcurve, seam, oppositeEnds[seam]) : []);
    }

    private static LoopEdge[][] CutEach(LoopEdge[][] loops, Func<NurbsCurve, List<double>> cutsOf) =>
        Array.ConvertAll(loops, loop => loop.SelectMany(edge => edge.CutAt(cutsOf(edge.Pcurve))).ToArray());

    private DomainSide? SideOf(NurbsCurve pcurve) => sides.SeamOrPoleAlong(pcurve.UvHull);

    /// <summary>The corners at which a pcurve joins or leaves a seam or a pole.</summary>
    private List<double> WhereSideChanges(NurbsCurve pcurve)
    {
        List<double> cuts = [];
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
                cuts.Add(spans.Breaks[first]);
            }

            previous = side;
            first = last + 1;
        }

        return cuts;
    }

    /// <summary>The parameters at which a pcurve along a seam passes some rising values of the coordinate that runs along it.</summary>
    private List<double> WhereLevelsArePassed(NurbsCurve pcurve, DomainSide seam, double[] levels)
    {
        SurfaceDirection running = seam.FixedDirection.Other;
        double from = pcurve.StartUv[running], to = pcurve.EndUv[running];
        double reached = Math.Min(from, to), last = Math.Max(from, to);
        SortedSet<double> cuts = [];
        for (int i = Sorted.CountUpTo(levels, reached); i < levels.Length && levels[i] < last; i++)
        {
            double level = levels[i];
            if (IsLong(reached, level) && IsLong(level, last))
            {
                cuts.Add(Bracket.Root(t => pcurve.UvAt(t)[running] - level, pcurve.Domain.Start, pcurve.Domain.End));
                reached = level;
            }
        }

        return [.. cuts.Where(t => t > pcurve.Domain.Start && t < pcurve.Domain.End)];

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
