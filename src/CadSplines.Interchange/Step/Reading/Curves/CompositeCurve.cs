namespace CadSplines.Interchange.Step;

/// <summary>Bounded curves, head to tail. The parameter rises from 0, and each segment adds the length of its own range.</summary>
internal sealed class CompositeCurve : StepCurve
{
    private const string Plain = "COMPOSITE_CURVE_SEGMENT", Reparameterised = "REPARAMETRISED_COMPOSITE_CURVE_SEGMENT";

    /// <summary>A segment of which a range covers no more than this fraction is touched only by round-off.</summary>
    private const double RelativeSliver = 1e-11;

    /// <summary>Ends within this fraction of the size are closed.</summary>
    private const double WidestSeam = 1e-6;

    private readonly Segment[] _segments;

    /// <summary>The parameter at which each segment starts, and then that at which the last ends.</summary>
    private readonly double[] _breaks;
    private readonly ItemPiece _notes;

    private CompositeCurve(Segment[] stated, double uncertainty, ItemPiece notes)
    {
        // Real files state the wrong sense for some segments.
        NurbsCurve[] chords = Array.ConvertAll(stated, segment => NurbsCurve.Line(segment.PointAt(0), segment.PointAt(1)));
        _segments = [.. CurveChains.Runs(chords, double.MaxValue)[0].Select(piece => stated[piece.Index].Reversed(piece.IsReversed))];
        _notes = notes;
        _breaks = new double[stated.Length + 1];
        for (int i = 0; i < stated.Length; i++)
        {
            _breaks[i + 1] = _breaks[i] + _segments[i].Length;
        }

        double size = NurbsCurve.HullOf(chords).Union(stated[0].PointAt(0.5)).Diagonal;
        double gap = _segments[0].PointAt(0).DistanceTo(_segments[^1].PointAt(1));
        IsClosed = gap <= Math.Max(WidestSeam * size, Math.Min(uncertainty, size / 2));
    }

    public override Interval Range => new(0, _breaks[^1]);

    public override bool IsClosed { get; }

    /// <summary>Reads COMPOSITE_CURVE or a subtype, such as the boundary of a face.</summary>
    public static StepCurve Read(Instance curve, GeometryReader reader)
    {
        Segment[] segments = Array.ConvertAll(ListOf(curve), segment => ReadSegment(segment, reader));
        return segments.Length > 0
            ? new CompositeCurve(segments, reader.Units.Uncertainty, reader.Notes)
            : throw curve.Broken(DiagnosticCodes.PointCount, "It has no segments.");
    }

    public static bool IsComposite(Instance curve) => CurveReader.For(curve) == Read;

    /// <summary>The curves that a composite lists, unread.</summary>
    public static (Instance Parent, bool SameSense)[] SegmentsOf(Instance curve) => Array.ConvertAll(ListOf(curve), segment =>
    {
        Parameters parameters = AfterTransition(segment);
        bool sameSense = parameters.Flag();
        return (parameters.Reference(), sameSense);
    });

    public override Point3 PointAt(double t)
    {
        (Segment segment, double fraction) = Locate(t);
        return segment.PointAt(fraction);
    }

    public override Vec3 TangentAt(double t)
    {
        (Segment segment, double fraction) = Locate(t);
        return (segment.SameSense ? 1 : -1) * segment.Curve.TangentAt(segment.ParameterAt(fraction));
    }

    public override double ParameterOf(Point3 point)
    {
        (double nearest, double least) = (0, double.PositiveInfinity);
        for (int i = 0; i < _segments.Length; i++)
        {
            double fraction = _segments[i].FractionOf(point), distance = _segments[i].PointAt(fraction).DistanceTo(point);
            if (distance < least)
            {
                (nearest, least) = (RangeOf(i).At(fraction), distance);
            }
        }

        return nearest;
    }

    public override CurvePart Over(Interval range)
    {
        double start = IntoRange(range.Start), end = start + range.Length;
        List<CurvePart> parts = [];
        List<double> lengths = [];
        for (int turn = 0; turn < (IsClosed ? 2 : 1); turn++)
        {
            for (int i = 0; i < _segments.Length; i++)
            {
                double from = FractionIn(i, start - (turn * Range.Length)), to = FractionIn(i, end - (turn * Range.Length));
                if (to > from)
                {
                    parts.Add(_segments[i].Along(from, to));
                    lengths.Add((to - from) * _segments[i].Length);
                }
            }
        }

        GeometryRefusal.Unless(parts.Count > 0, null, "The range covers nothing of the composite curve.");
        return CurvePart.Join(parts, lengths, _notes);
    }

    public override IEnumerable<CurvePart> Pieces() => _segments.SelectMany(
        segment => segment.SameSense ? segment.Curve.Pieces() : segment.Curve.Pieces().Reverse().Select(piece => piece.Reverse()));

    private static Instance[] ListOf(Instance curve) => curve.Read("REPRESENTATION_ITEM", "COMPOSITE_CURVE").Skip().References();

    /// <summary>A segment has no name: its first attribute says how it meets the next.</summary>
    private static Parameters AfterTransition(Instance segment) =>
        (segment.Is(Reparameterised) ? segment : segment.As(Plain)).Read(Plain, Reparameterised).Skip();

    private static Segment ReadSegment(Instance segment, GeometryReader reader)
    {
        Parameters parameters = AfterTransition(segment);
        bool sameSense = parameters.Flag();
        Instance parent = parameters.Reference();
        StepCurve curve = reader.Curve(parent) is { IsBounded: true } bounded ? bounded : throw parent.IsNo("bounded curve");
        double length = segment.Is(Reparameterised) ? parameters.Real() : curve.Range.Length;
        return length > 0
            ? new Segment(curve, sameSense, length)
            : throw segment.Broken(DiagnosticCodes.Range, Invariant($"Its parameter's length is {length}; expected one above 0."));
    }

    private Interval RangeOf(int segment) => new(_breaks[segment], _breaks[segment + 1]);

    private double FractionIn(int segment, double t)
    {
        double fraction = RangeOf(segment).FractionOf(t);
        return fraction > 1 - RelativeSliver ? 1 : fraction > RelativeSliver ? fraction : 0;
    }

    private (Segment Segment, double Fraction) Locate(double t)
    {
        t = IntoRange(t);
        int index = Math.Min(Sorted.CountUpTo(_breaks, t), _segments.Length) - 1;
        return (_segments[index], FractionIn(index, t));
    }

    /// <summary>A curve in a sense, with the length that it adds to the parameter. Fractions are of that length.</summary>
    private readonly record struct Segment(StepCurve Curve, bool SameSense, double Length)
    {
        public Segment Reversed(bool isReversed) => this with { SameSense = SameSense != isReversed };

        public double ParameterAt(double fraction) => Curve.Range.At(SameSense ? fraction : 1 - fraction);

        public Point3 PointAt(double fraction) => Curve.PointAt(ParameterAt(fraction));

        public CurvePart Along(double from, double to) => Curve.Along(ParameterAt(from), ParameterAt(to));

        public double FractionOf(Point3 point)
        {
            double fraction = Curve.Range.FractionOf(Curve.IntoRange(Curve.ParameterOf(point)));
            return SameSense ? fraction : 1 - fraction;
        }
    }
}
