namespace CadSplines.Topology;

/// <summary>A coedge that has no mate yet, with the measures by which sewing finds one.</summary>
internal sealed class FreeCoedge
{
    /// <summary>A straight coedge has one span, and still needs points between its ends.</summary>
    private const int LeastSamples = 4;

    /// <summary>Gaps change slowly along an edge, so that more samples would find much the same.</summary>
    private const int MostSamples = 15;

    /// <summary>The search for neighbours starts off the middle, where a vertex of a symmetrical neighbour would lie.</summary>
    private const double ProbeFraction = 0.47;

    /// <summary>The coedges that it has been measured against. Only one thread asks about a coedge at a time.</summary>
    private readonly List<(FreeCoedge Other, CoedgeMatch? Match)> _measured = [];

    public FreeCoedge(PendingCoedge coedge)
    {
        Coedge = coedge;
        Image = coedge.Image;
        Box = Box3.Enclosing(Image.Spans.Select(span => span.Box));
        Size = BoundarySpan.SizeOf(Image.Spans);
    }

    public PendingCoedge Coedge { get; }

    public TrimImage Image { get; }

    public int Face => Coedge.Face.Index;

    public Box3 Box { get; }

    /// <summary>The diagonal of the box round its spans' ends.</summary>
    public double Size { get; }

    /// <summary>A point that two matching coedges have in common, whatever their directions.</summary>
    public Point3 ChordMiddle => Point3.Lerp(Image.Start, Image.End, 0.5);

    /// <summary>A place near the middle of its length.</summary>
    public TrimFoot Probe => Probes[0];

    /// <summary>Places at even steps of its length, after <see cref="Probe"/>. The ends are not among them.</summary>
    public TrimFoot[] Probes => field ??= Sample();

    /// <summary>Its match with another within the bound of the sewing, which is measured once for all passes.</summary>
    public CoedgeMatch? MatchWith(FreeCoedge other, double bound)
    {
        foreach ((FreeCoedge known, CoedgeMatch? match) in _measured)
        {
            if (known == other)
            {
                return match;
            }
        }

        CoedgeMatch? found = CoedgeMatch.Within(this, other, bound);
        if (_measured.Count < FreeCoedges.MostInOnePlace)
        {
            _measured.Add((other, found));
        }

        return found;
    }

    /// <summary>How far it strays from its stated 3D curve; 0 if it has none.</summary>
    public double Stray()
    {
        IEnumerable<Point3> points = Probes.Select(probe => probe.Point).Append(Image.Start).Append(Image.End);
        return Coedge.SpaceCurveOfTrim is { } curve ? points.Max(point => curve.ClosestPoint(point).Distance) : 0;
    }

    /// <summary>The nearest point of its stated 3D curve, or of the coedge itself if it has none.</summary>
    public Point3 StatedPointNear(Point3 point) => Coedge.SpaceCurveOfTrim?.ClosestPoint(point).Point ?? Image.Nearest(point).Point;

    private TrimFoot[] Sample()
    {
        BoundarySpan[] spans = Image.Spans;
        double[] lengths = new double[spans.Length + 1];
        for (int i = 0; i < spans.Length; i++)
        {
            lengths[i + 1] = lengths[i] + spans[i].Chord.Length;
        }

        int count = Math.Min(Math.Max(spans.Length + 1, LeastSamples), MostSamples);
        return [At(ProbeFraction), .. Enumerable.Range(0, count).Select(i => At((i + 0.5) / count))];

        TrimFoot At(double fractionOfLength)
        {
            double length = fractionOfLength * lengths[^1];
            int index = Math.Min(Sorted.CountUpTo(lengths, length), spans.Length) - 1;
            Interval covered = new(lengths[index], lengths[index + 1]);
            double fraction = covered.Length > 0 ? Interval.Unit.Clamp(covered.FractionOf(length)) : 0;
            return new TrimFoot(spans[index], fraction, spans[index].PointAt(fraction), Distance: 0);
        }
    }
}
