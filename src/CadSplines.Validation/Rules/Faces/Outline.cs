namespace CadSplines.Validation.Rules;

/// <summary>A face's loops as the kernel's queries see them, clamped to the domain and closed, and followed in space.</summary>
internal sealed class Outline
{
    private readonly NurbsSurface _surface;

    public Outline(TrimmedSurface face)
    {
        _surface = face.Surface;
        Loops = [.. face.Loops.Select(Follow)];
    }

    /// <summary>The outer loop and then the holes.</summary>
    public Loop[] Loops { get; }

    public BorderIndex Index => field ??= new BorderIndex([.. Loops.SelectMany(loop => loop.Edges).SelectMany(edge => edge.Spans)]);

    /// <summary>The outline of one of the model's faces, made once for all rules.</summary>
    public static Outline Of(int index, RuleContext context) =>
        context.Shared(static run => new Outline?[run.Model.Entities.Count])[index] ??=
            new(((FaceEntity)context.Model.Entities[index]).Face);

    /// <summary>How a message names one of <see cref="Loops"/>.</summary>
    public static string NameOf(int loop) => loop == 0 ? "the outer loop" : Invariant($"hole {loop}");

    /// <summary>
    /// The widest place of a region, as seen from some lines across it: twice the distance in space from a line's middle to the outline.
    /// Null if none is wider than a threshold.
    /// </summary>
    public (Point3 Parameters, double Width)? Widest(IEnumerable<ScanLine> lines, double threshold)
    {
        const int Measured = 32;
        (Point3, double)? widest = null;
        foreach (ScanLine line in lines.OrderByDescending(line => line.LengthOn(_surface)).Take(Measured))
        {
            double width = line.LengthOn(_surface) > threshold ? 2 * Index.DistanceBeyond(_surface.Lift(line.Middle), threshold / 2) : 0;
            if (width > 0)
            {
                (widest, threshold) = ((line.Middle, width), width);
            }
        }

        return widest;
    }

    private static double SizeOf(IEnumerable<BorderSpan> spans) =>
        spans.Aggregate(Box3.Empty, (box, span) => box.Union(span.Start).Union(span.End)).Diagonal;

    private Loop Follow(TrimLoop loop)
    {
        TrimArc[][] arcs = [.. loop.Edges.Select(edge => MonotoneArcs.Of(edge.Curve, _surface).ToArray())];
        (List<Edge> edges, List<Gap> gaps) = ([], []);
        (Point3 reached, TrimEdge before) = (arcs[^1][^1].End, loop.Edges[^1]);
        for (int i = 0; i < arcs.Length; i++)
        {
            foreach (TrimArc arc in arcs[i])
            {
                if (SurfaceDirections.Both.Any(axis => Math.Abs(arc.Start.Along(axis) - reached.Along(axis)) > _surface.RoundOffAlong(axis)))
                {
                    gaps.Add(new Gap(reached, arc.Start, before, loop.Edges[i]));
                    edges.Add(EdgeOf(null, [TrimArc.Straight(reached, arc.Start, Interval.Unit)]));
                }

                (reached, before) = (arc.End, loop.Edges[i]);
            }

            edges.Add(EdgeOf(loop.Edges[i], arcs[i]));
        }

        return new Loop([.. edges], [.. gaps], SizeOf(edges.SelectMany(edge => edge.Spans)));
    }

    private Edge EdgeOf(TrimEdge? source, TrimArc[] arcs)
    {
        List<BorderSpan> spans = [];
        foreach (TrimArc arc in MonotoneArcs.CutAtKnots(arcs, _surface))
        {
            BorderSpan.Cover(_surface, arc, spans);
        }

        return new Edge(source, arcs, [.. spans], SizeOf(spans));
    }

    /// <summary>A loop, with the diagonal of its box in space.</summary>
    public sealed record Loop(Edge[] Edges, Gap[] Gaps, double Size);

    /// <summary>An edge, or with no source the straight segment that closes a gap.</summary>
    public sealed record Edge(TrimEdge? Source, TrimArc[] Arcs, BorderSpan[] Spans, double Size)
    {
        /// <summary>An edge has at least this many samples.</summary>
        private const int LeastSamples = 8;

        /// <summary>Places along the edge, each with the length for which it stands.</summary>
        public IEnumerable<(BorderSpan Span, double Fraction, double Length)> Samples()
        {
            double total = Spans.Sum(span => span.Chord.Length);
            foreach (BorderSpan span in Spans.Where(span => span.Chord.Length > 0))
            {
                int count = (int)Math.Ceiling(LeastSamples * span.Chord.Length / total);
                for (int i = 0; i < count; i++)
                {
                    yield return (span, (i + 0.5) / count, span.Chord.Length / count);
                }
            }
        }
    }

    /// <summary>A step in (u, v) from one edge to the next, or within an edge that jumps.</summary>
    public sealed record Gap(Point3 From, Point3 To, TrimEdge Before, TrimEdge After);
}
