namespace CadSplines;

/// <summary>Recognises lines, arcs and polylines in NURBS curves of degree 1 or 2 that have no breaks.</summary>
/// <remarks>
/// A curve that is not of the kind asked for comes back as a polyline if it is one, and otherwise as a <see cref="FreeFormCurve"/>.
/// So does an arc too shallow to be measured from its centre, since a bulge still holds it.
/// </remarks>
internal static class CurveRecognition
{
    // An arc's control points lie outside it, so nearer to the end of the range of coordinates it could not be built again.
    private const double LargestExtent = Real.Largest / 4;

    public static AnalyticCurve AsLine(NurbsCurve curve) => Recognise(curve, AnalyticLine.Of);

    /// <summary>All or part of a circle, or else of an ellipse.</summary>
    public static AnalyticCurve AsArc(NurbsCurve curve) => Recognise(curve, chain => ArcFit.Circular(chain) ?? ArcFit.Elliptic(chain));

    public static AnalyticCurve AsPolyline(NurbsCurve curve) => Recognise(curve, _ => null);

    private static AnalyticCurve Recognise(NurbsCurve curve, Func<SpanChain, AnalyticCurve?> preferred)
    {
        if (curve.Net.Box.Union(Point3.Origin).Diagonal > LargestExtent || SpanChain.Of(curve) is not SpanChain chain)
        {
            return new FreeFormCurve(curve);
        }

        AnalyticCurve? found = preferred(chain) ?? PolylineFit.Of(chain);
        return found ?? new FreeFormCurve(curve);
    }
}
