namespace CadSplines;

/// <summary>A 3D curve's closest points on a surface, as pcurves: traced, cut at seams and poles, and fitted.</summary>
internal static class CurveProjection
{
    private const int SamplesPerSpan = 8;

    /// <summary>Feet cannot be told apart more finely than this many times the round-off of the coordinates.</summary>
    private const double RoundOffFactor = 16;

    /// <param name="chart">The surface.</param>
    /// <param name="curve">The 3D curve.</param>
    /// <param name="tolerance">The distance in space to keep to.</param>
    /// <param name="isEdge">
    /// Whether the curve is an edge of a face on the surface. A piece along u or v is then a line, and does not keep the curve's speed.
    /// </param>
    public static List<ProjectedPiece> Of(SurfaceChart chart, NurbsCurve curve, double tolerance, bool isEdge)
    {
        if (chart.OnPlane(curve) is { } exact)
        {
            return [exact];
        }

        tolerance = Math.Max(tolerance, RoundOffFactor * Math.Max(chart.Surface.Net.Resolution, curve.Net.Resolution));
        return (isEdge ? IsocurveEdge.Project(chart, curve, tolerance) : null) ?? Traced(chart, curve, tolerance, isEdge);
    }

    private static List<ProjectedPiece> Traced(SurfaceChart chart, NurbsCurve curve, double tolerance, bool isEdge)
    {
        SpanIndex spans = curve.Knots.Spans;
        double[] parameters = new double[(spans.Count * SamplesPerSpan) + 1];
        for (int i = 0; i + 1 < parameters.Length; i++)
        {
            parameters[i] = spans.DomainOf(i / SamplesPerSpan).At((double)(i % SamplesPerSpan) / SamplesPerSpan);
        }

        parameters[^1] = curve.Domain.End;
        for (int attempt = 1; ; attempt++)
        {
            FootTrace trace = new(chart, curve, parameters, tolerance, isEdge);
            PcurveFit[] fits = [.. new FootRuns(chart, trace).All().Select(run => new PcurveFit(chart, trace, run))];
            int segmentsPerRun = trace.Budget.Segments / Math.Max(1, fits.Length);
            double ofFit = Math.Max(tolerance, trace.Budget.FinestTolerance);
            List<ProjectedPiece> pieces = [.. fits.Select(fit => fit.Fit(spans.Breaks, ofFit, prefersLines: isEdge, segmentsPerRun))];

            // A fit looks closer than the trace did, and may find a short excursion over a seam.
            double[] missed = [.. fits.SelectMany(fit => fit.MissedCrossings)];
            if (missed.Length == 0 || attempt >= trace.Budget.Attempts)
            {
                return pieces;
            }

            parameters = [.. parameters, .. missed];
            Array.Sort(parameters);
        }
    }
}
