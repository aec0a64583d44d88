namespace CadSplines.Validation.Rules;

/// <summary>A place on a face's boundary, with the length for which it stands.</summary>
internal readonly record struct BoundarySample(BoundarySpan Span, double Fraction, Point3 Point, double Length)
{
    private const int LeastPerTrim = 8;

    /// <summary>The sine of the angle within which directions are taken for parallel. Chords are some degrees off their trims.</summary>
    private const double ParallelSine = 0.35;

    public Uv Uv => Span.UvAt(Fraction);

    /// <summary>Samples spread over the spans of one trim or coedge. None is at an end.</summary>
    public static IEnumerable<BoundarySample> Along(BoundarySpan[] spans)
    {
        double total = spans.Sum(span => span.Chord.Length);
        foreach (BoundarySpan span in spans.Where(span => span.Chord.Length > 0))
        {
            int count = (int)Math.Ceiling(LeastPerTrim * span.Chord.Length / total);
            for (int i = 0; i < count; i++)
            {
                double fraction = (i + 0.5) / count;
                yield return new BoundarySample(span, fraction, span.PointAt(fraction), span.Chord.Length / count);
            }
        }
    }

    /// <summary>Whether the boundary here runs with another span or against it.</summary>
    public bool IsParallelTo(BoundarySpan other) =>
        Span.Chord.Cross(other.Chord).Length < ParallelSine * Span.Chord.Length * other.Chord.Length;

    /// <summary>Whether the way to a point leads across the boundary. Beyond the end of a neighbour it leads along.</summary>
    public bool IsAcrossFrom(Point3 other) =>
        Math.Abs((other - Point).Dot(Span.Chord)) < ParallelSine * other.DistanceTo(Point) * Span.Chord.Length;
}
