namespace CadSplines.Meshing;

/// <summary>The places at which a spline is not smooth, where a mesh needs a vertex or an edge.</summary>
internal static class Discontinuities
{
    /// <summary>The least jump of a normal that counts as a crease, in radians. Lesser ones are left to the chord tolerance.</summary>
    public const double CreaseAngle = VertexCopies.CreaseAngle;

    /// <summary>The least jump of a curve's tangent that counts as a corner, in radians.</summary>
    private const double CornerAngle = 2 * CreaseAngle;

    /// <summary>The pieces of a surface between its jumps.</summary>
    public static NurbsSurface[] ContinuousParts(this NurbsSurface surface) =>
        surface.KnotsU.MayJump() || surface.KnotsV.MayJump() ? surface.SplitAtBreaks() : [surface];

    /// <summary>The inner knots whose multiplicity lets the tangent jump.</summary>
    public static IEnumerable<double> PossibleKinks(this KnotVector knots)
    {
        SpanIndex spans = knots.Spans;
        for (int i = 1; i < spans.Count; i++)
        {
            int multiplicity = spans.Spans[i] - spans.Spans[i - 1];
            if (multiplicity >= knots.Degree)
            {
                yield return spans.Breaks[i];
            }
        }
    }

    /// <summary>The parameters of a curve's start, corners and end, in rising order.</summary>
    public static List<double> EndsAndCorners(NurbsCurve curve)
    {
        List<double> parameters = [curve.Domain.Start];
        Span<Vec3> arriving = stackalloc Vec3[1], leaving = stackalloc Vec3[1];
        foreach (double knot in curve.Knots.PossibleKinks())
        {
            curve.DerivativesAt(knot, arriving, Side.Before);
            curve.DerivativesAt(knot, leaving, Side.After);
            if (arriving[0].AngleTo(leaving[0]) > CornerAngle)
            {
                parameters.Add(knot);
            }
        }

        parameters.Add(curve.Domain.End);
        return parameters;
    }
}
