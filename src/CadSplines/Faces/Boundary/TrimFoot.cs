namespace CadSplines;

/// <summary>The place on a <see cref="TrimImage"/> that is nearest to some point.</summary>
/// <param name="Span">The span that holds it.</param>
/// <param name="Fraction">Its fraction of that span.</param>
/// <param name="Point">The place in space.</param>
/// <param name="Distance">The distance to the other point.</param>
internal readonly record struct TrimFoot(BoundarySpan Span, double Fraction, Point3 Point, double Distance)
{
    public Uv Uv => Span.UvAt(Fraction);
}
