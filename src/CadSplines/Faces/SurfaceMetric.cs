namespace CadSplines;

/// <summary>Distances in space between points of (u, v) that are meant to be near each other. Not for sharing between threads.</summary>
/// <remarks>A fit compares several points with each of its samples, so the tangents at the last one are kept.</remarks>
/// <param name="surface">The surface.</param>
/// <param name="tolerance">The distance above which a rough answer will do.</param>
internal sealed class SurfaceMetric(NurbsSurface surface, double tolerance)
{
    /// <summary>Over this fraction of the domain a surface leaves its tangent plane by about its square, even where it stalls.</summary>
    private const double ShortStepFraction = 1e-5;

    private readonly UvBox _domain = surface.Domain;
    private Uv _base = new(double.NaN, double.NaN);
    private (Point3 Point, Vec3 AlongU, Vec3 AlongV) _tangents;

    /// <summary>The distance of a point from a sample, both clamped to the domain.</summary>
    public double Distance(Uv point, Uv sample)
    {
        (point, sample) = (_domain.Clamp(point), _domain.Clamp(sample));
        if (point == sample)
        {
            return 0;
        }

        if (sample != _base)
        {
            int spanU = surface.KnotsU.Spans.SpanAt(sample.U), spanV = surface.KnotsV.Spans.SpanAt(sample.V);
            (_base, _tangents) = (sample, surface.Evaluator.Tangents(spanU, spanV, sample.U, sample.V));
        }

        Uv step = point - sample;
        double inTangentPlane = ((step.U * _tangents.AlongU) + (step.V * _tangents.AlongV)).Length;
        bool isShort = Math.Abs(step.U) <= ShortStepFraction * _domain.U.Length && Math.Abs(step.V) <= ShortStepFraction * _domain.V.Length;
        return isShort || inTangentPlane > 2 * tolerance ? inTangentPlane : surface.PointAt(point).DistanceTo(_tangents.Point);
    }
}
