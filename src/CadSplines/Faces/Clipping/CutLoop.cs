namespace CadSplines;

/// <summary>A loop with the places at which loops meet it, which cut it into runs.</summary>
/// <remarks>A position on it is the number of an arc plus a fraction of that arc. Beyond the last arc it goes round again.</remarks>
internal sealed class CutLoop
{
    /// <summary>Cuts that are fewer tolerances apart are one.</summary>
    public const double ShortestRun = 2;

    private readonly UvMetric _metric;
    private readonly Trim[] _trimOfArc;
    private readonly List<double> _cuts = [];

    /// <summary>The summed lengths of the chords before each arc, and then of all.</summary>
    private readonly double[] _lengths;

    /// <param name="loop">The loop.</param>
    /// <param name="metric">Lengths in tolerances.</param>
    public CutLoop(BoundaryLoop loop, UvMetric metric)
    {
        _metric = metric;
        _trimOfArc = [.. loop.Trims.SelectMany(trim => trim.Arcs, (trim, _) => trim)];
        Loop = loop;
        Arcs = [.. loop.JoinedArcs()];
        _lengths = new double[Arcs.Length + 1];
        for (int i = 0; i < Arcs.Length; i++)
        {
            _lengths[i + 1] = _lengths[i] + metric.Distance(Arcs[i].Start, Arcs[i].End);
        }
    }

    public BoundaryLoop Loop { get; }

    public TrimArc[] Arcs { get; }

    public bool IsCut => _cuts.Count > 0;

    /// <summary>Cuts an arc at a point on it, or at its end if that is within the tolerance.</summary>
    public void Cut(int arc, Uv point)
    {
        if (_metric.Distance(point, Arcs[arc].Start) <= 1)
        {
            _cuts.Add(arc);
        }
        else if (_metric.Distance(point, Arcs[arc].End) <= 1)
        {
            _cuts.Add((arc + 1) % Arcs.Length);
        }
        else
        {
            _cuts.Add(arc + Arcs[arc].FractionNear(point, _metric));
        }
    }

    /// <summary>The ranges of positions from each cut to the next, once round.</summary>
    public Interval[] Runs()
    {
        _cuts.Sort();
        double closure = _cuts[0] + Arcs.Length;
        List<double> ends = [_cuts[0]];
        foreach (double cut in _cuts)
        {
            if (LengthOf(new Interval(ends[^1], cut)) >= ShortestRun && LengthOf(new Interval(cut, closure)) >= ShortestRun)
            {
                ends.Add(cut);
            }
        }

        ends.Add(closure);
        return [.. ends.Skip(1).Select((end, i) => new Interval(ends[i], end))];
    }

    /// <summary>The point at a position, and the direction there.</summary>
    public (Uv Point, Uv Slope) At(double position) => ArcAt((int)position).At(position - (int)position);

    /// <summary>The position at about a fraction of a run's length.</summary>
    public double PositionIn(Interval run, double fraction)
    {
        double length = Real.Lerp(LengthTo(run.Start), LengthTo(run.End), fraction) % _lengths[^1];
        int arc = Sorted.CountUpTo(_lengths, length) - 1;
        return length > 0 ? arc + new Interval(_lengths[arc], _lengths[arc + 1]).FractionOf(length) : 0;
    }

    /// <summary>The box of the arcs that a run has a part of.</summary>
    public UvBox BoxOf(Interval run) => UvBox.Of(Box3.Enclosing(ArcsOf(run).Select(arc => ArcAt(arc).Box.ToBox3())));

    /// <summary>Whether a run passes within the tolerance of a point, and heads the same way as a direction there.</summary>
    public bool Passes(Interval run, Uv point, Uv direction) => ArcsOf(run).Any(arc =>
    {
        double position = run.Clamp(arc + ArcAt(arc).FractionNear(point, _metric));
        (Uv near, Uv slope) = ArcAt(arc).At(position - arc);
        return _metric.Distance(point, near) <= 1 && _metric.Scaled(slope).Dot(_metric.Scaled(direction)) > 0;
    });

    /// <summary>The edges of a run. Those that it holds whole are the loop's own, with their 3D curves.</summary>
    public IEnumerable<LoopEdge> EdgesOf(Interval run)
    {
        double from = run.Start;
        foreach (int arc in ArcsOf(run))
        {
            double to = Math.Min(arc + 1, run.End);
            if (to < run.End && !StartsTrim(arc + 1))
            {
                continue;
            }

            LoopEdge edge = _trimOfArc[arc % Arcs.Length].Edge;
            if (StartsTrim(from) && StartsTrim(to))
            {
                yield return edge;
            }
            else if (LengthOf(new Interval(from, to)) > 1)
            {
                Interval range = new(ParameterAt((int)from, from - (int)from), ParameterAt(arc, to - arc));

                // A pcurve that rushes in from far away may cross the domain between two neighbouring doubles.
                if (range.Length > 0)
                {
                    yield return edge.Part(range);
                }
            }

            from = to;
        }
    }

    private static IEnumerable<int> ArcsOf(Interval run) => Enumerable.Range((int)run.Start, (int)Math.Ceiling(run.End) - (int)run.Start);

    private TrimArc ArcAt(int number) => Arcs[number % Arcs.Length];

    private bool StartsTrim(double position)
    {
        int arc = (int)position % Arcs.Length;
        return position == (int)position && (arc == 0 || _trimOfArc[arc] != _trimOfArc[arc - 1]);
    }

    private double LengthOf(Interval run) => LengthTo(run.End) - LengthTo(run.Start);

    private double LengthTo(double position)
    {
        int turns = Math.DivRem((int)position, Arcs.Length, out int arc);
        return (turns * _lengths[^1]) + Real.Lerp(_lengths[arc], _lengths[arc + 1], position - (int)position);
    }

    /// <summary>The pcurve's parameter at a fraction of an arc.</summary>
    private double ParameterAt(int number, double fraction)
    {
        TrimArc arc = ArcAt(number);
        Interval parameters = arc.Piece.DomainU;
        if (arc.Piece.DegreeU > 1 || fraction is 0 or 1)
        {
            return parameters.At(fraction);
        }

        // A straight arc may stand for a part of the pcurve beyond the domain, which has another speed.
        NurbsCurve pcurve = _trimOfArc[number % Arcs.Length].Pcurve;
        SurfaceDirection along = arc.MainDirection(_metric);
        double level = arc.UvAt(fraction)[along];
        return Bracket.Root(t => pcurve.UvAt(t)[along] - level, parameters.Start, parameters.End);
    }
}
