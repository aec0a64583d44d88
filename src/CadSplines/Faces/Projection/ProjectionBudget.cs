namespace CadSplines;

/// <summary>Bounds the work of projecting one curve. Where it runs out, the pcurves are coarser, and their deviation says so.</summary>
/// <param name="Samples">The feet that a trace may add to those that it is asked for.</param>
/// <param name="Segments">The segments that the fits of all runs together may add to the curve's own spans.</param>
/// <param name="Attempts">How often the curve may be traced, to take in crossings of seams that a fit has found.</param>
/// <param name="FinestTolerance">The distance in space below which a fit need not go.</param>
internal sealed record ProjectionBudget(int Samples, int Segments, int Attempts, double FinestTolerance)
{
    /// <summary>A smooth projection needs about a hundred segments for each turn, and a few for each span.</summary>
    private const int StraySegments = 256, StraySegmentsPerSpan = 8;

    /// <summary>Ten times what a smooth projection needs, counting the spans of both the edge and the surface.</summary>
    private const int EdgeSegments = 1024, EdgeSegmentsPerSpan = 32;

    /// <summary>A jump or a crossing of a seam takes up to 48 samples to locate.</summary>
    private const int StraySamples = 1024;

    /// <summary>Enough for 85 crossings of a seam, and for two more in each span.</summary>
    private const int EdgeSamples = 4096, EdgeSamplesPerSpan = 96;

    /// <summary>The foot of a point is uncertain by about the root of a double's precision, times its distance.</summary>
    private const double FootUncertainty = 1e-7;

    public static ProjectionBudget Full { get; } = new(Samples: 200_000, CubicFit.MaxAddedSegments, Attempts: 4, FinestTolerance: 0);

    /// <summary>For an edge on its surface. Its feet still jump where the surface folds more closely than the edge lies to it.</summary>
    public static ProjectionBudget ForEdge(NurbsCurve edge, NurbsSurface surface)
    {
        long spans = (long)edge.Knots.Spans.Count + surface.KnotsU.Spans.Count + surface.KnotsV.Spans.Count;
        long segments = EdgeSegments + (EdgeSegmentsPerSpan * spans), samples = EdgeSamples + (EdgeSamplesPerSpan * spans);
        return Full with { Samples = (int)Math.Min(Full.Samples, samples), Segments = (int)Math.Min(Full.Segments, segments) };
    }

    /// <summary>For an edge that is far off its surface. Its feet may jump or be mere noise, which no fit can follow.</summary>
    public static ProjectionBudget ForStrayEdge(NurbsCurve edge, double distance) =>
        new(StraySamples, StraySegments + (StraySegmentsPerSpan * edge.Knots.Spans.Count), Attempts: 2, FootUncertainty * distance);
}
