namespace CadSplines.Interchange.Svg;

/// <summary>The graphs of a curve's basis functions, as a panel of a figure.</summary>
internal sealed class BasisGraph
{
    public const double Height = 196;

    private const double GraphHeight = 120;
    private const int MostSpans = 100;
    private const int MostLabels = 20;
    private const int FewestSteps = 16;
    private const double StepWidth = 3;

    // A span's last sample stays just inside it, since the functions may jump at its end.
    private const double Inside = 1 - 1e-9;

    private readonly double[] _breaks;
    private readonly int _number;

    /// <summary>Takes the curve, and its number among the model's curves from 1.</summary>
    public BasisGraph(NurbsCurve curve, int number, TransferLog log)
    {
        double[] breaks = curve.Knots.Breaks();
        (Curve, _number, _breaks) = (curve, number, [.. breaks.Take(MostSpans + 1)]);
        if (breaks.Length > _breaks.Length)
        {
            string message = Invariant($"The basis functions cover only the first {MostSpans} of the curve's {breaks.Length - 1} spans.");
            log.Note(Severity.Warning, DiagnosticCodes.Limit, message);
        }
    }

    public NurbsCurve Curve { get; }

    /// <summary>Whether the functions are few enough to be named, and their control points with them.</summary>
    public bool IsLabelled => Curve.Knots.PointCount <= MostLabels;

    public void Draw(SvgDocument svg, double left, double right, double top)
    {
        Point2 corner = new(left, top + 40 + GraphHeight);
        Axis across = new(new(_breaks[0], _breaks[^1]), right - left);
        double[] knots = Array.ConvertAll(_breaks, t => left + (across.Values.FractionOf(t) * across.Length));
        string kind = Curve.IsRational ? "Rational basis" : "Basis";
        svg.Open("g").Set("id", "basis");
        svg.Caption(new(left, top + 10), Invariant($"{kind} functions of curve {_number}, degree {Curve.Degree}"), "start");
        Array.ForEach(knots, x => svg.Rule(PlotColours.Faint, 0.6, new(x, corner.Y), new(x, corner.Y - GraphHeight)));
        across.DrawAcross(svg, corner);
        new Axis(Interval.Unit, GraphHeight).DrawUp(svg, corner);
        svg.Symbol(new(right + 8, corner.Y), "t", PlotColours.Black, anchor: "start");

        svg.Open("g").Set("id", "basis-functions");
        foreach ((int index, List<Point2> graph) in Graphs(knots, corner.Y).Select(pair => (pair.Key, pair.Value)))
        {
            svg.Rule(PlotColours.OfIndex(index), IsLabelled ? 1.3 : 0.8, [.. graph]);
            if (IsLabelled)
            {
                Point2 peak = graph.Aggregate((highest, next) => next.Y < highest.Y ? next : highest);
                Point2 abovePeak = new(Real.Clamp(peak.X, left + 10, right), peak.Y - 10);
                svg.Symbol(abovePeak, Curve.IsRational ? "R" : "N", PlotColours.OfIndex(index), index);
            }
        }

        svg.Close();
        Array.ForEach(knots, x => svg.KnotMark(new(x, corner.Y), IsLabelled ? 3.2 : 2));
        svg.Close();
    }

    private SortedDictionary<int, List<Point2>> Graphs(double[] knots, double baseline)
    {
        SortedDictionary<int, List<Point2>> graphs = [];
        double[] values = new double[Curve.Degree + 1];
        for (int span = 0; span + 1 < knots.Length; span++)
        {
            int steps = Math.Max(FewestSteps, (int)((knots[span + 1] - knots[span]) / StepWidth));
            for (int step = 0; step <= steps; step++)
            {
                double fraction = Inside * step / steps;
                double t = Real.Lerp(_breaks[span], _breaks[span + 1], fraction);
                int first = Curve.IsRational ? Curve.Knots.RationalBasisAt(t, Curve.Weights, values) : Curve.Knots.BasisAt(t, values);
                for (int i = 0; i < values.Length; i++)
                {
                    if (!graphs.TryGetValue(first + i, out List<Point2>? graph))
                    {
                        graph = [];
                        graphs.Add(first + i, graph);
                    }

                    graph.Add(new(Real.Lerp(knots[span], knots[span + 1], fraction), baseline - (values[i] * GraphHeight)));
                }
            }
        }

        return graphs;
    }
}
