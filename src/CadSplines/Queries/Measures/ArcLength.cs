namespace CadSplines;

/// <summary>
/// The length of a curve, by Gauss-Legendre quadrature on Bézier pieces, halved until two rules can be trusted and agree.
/// </summary>
internal static class ArcLength
{
    /// <summary>The tolerance where a caller gives none, as a fraction of the curve's size: a hundredth of that on positions.</summary>
    public const double RelativeTolerance = 1e-11;

    /// <summary>Enough to halve a piece down to rounding.</summary>
    private const int MaxDepth = 60;

    /// <summary>The difference of these two rules estimates the error of the coarser, and so overestimates that of the result.</summary>
    private const int CoarseNodes = 7, FineNodes = 10;

    // Near a cusp the speed has a kink, and uneven weights give it a spike; either can hide between the nodes of both rules. So they are
    // trusted only where the legs are within about 45 degrees of the chord, the polygon is not much longer, and the weights are even.
    private const double LeastLegCosine = 0.7, MostPolygonRatio = 1.5, MostWeightRatio = 4;

    public static Estimate Of(PatchGrid curve, double tolerance)
    {
        double perSpan = tolerance / (curve.KnotsU.PointCount - curve.KnotsU.Degree);
        return curve.All().Aggregate(default(Estimate), (sum, piece) => sum.Plus(Of(piece, perSpan)));
    }

    public static Estimate Of(BezierPatch piece, double tolerance, int depth = 0)
    {
        (double chord, double polygon, bool straightish) = MeasurePolygon(piece);
        tolerance = Math.Max(tolerance, RoundOff(piece));

        // The length lies between the chord's and the control polygon's.
        if (polygon - chord <= 2 * tolerance || depth == MaxDepth)
        {
            return new Estimate((polygon + chord) / 2, Math.Abs(polygon - chord) / 2);
        }

        if (straightish && piece.WeightRatio <= MostWeightRatio)
        {
            double coarse = Integrate(piece, GaussRule.Of(CoarseNodes)), fine = Integrate(piece, GaussRule.Of(FineNodes));
            if (Math.Abs(fine - coarse) <= tolerance)
            {
                return new Estimate(fine, Math.Abs(fine - coarse));
            }
        }

        (BezierPatch before, BezierPatch after) = piece.Halve(SurfaceDirection.U);
        return Of(before, tolerance / 2, depth + 1).Plus(Of(after, tolerance / 2, depth + 1));
    }

    private static double RoundOff(BezierPatch piece)
    {
        double reach = 0;
        foreach (Lane4 point in piece.Points)
        {
            reach = Math.Max(reach, point.Project().LargestComponent);
        }

        return 8 * Real.Epsilon * piece.Points.Length * reach;
    }

    private static (double Chord, double Polygon, bool Straightish) MeasurePolygon(BezierPatch piece)
    {
        Vec3 previous = piece.Points[0].Project(), chord = piece.Points[^1].Project() - previous;
        double chordLength = chord.Length, polygon = 0;
        bool straightish = true;
        for (int i = 1; i < piece.Points.Length; i++)
        {
            Vec3 point = piece.Points[i].Project(), leg = point - previous;
            double length = leg.Length;
            straightish &= leg.Dot(chord) >= LeastLegCosine * length * chordLength;
            polygon += length;
            previous = point;
        }

        return (chordLength, polygon, straightish && polygon <= MostPolygonRatio * chordLength);
    }

    private static double Integrate(BezierPatch piece, GaussRule rule)
    {
        Span<Lane4> work = stackalloc Lane4[piece.Points.Length];
        double sum = 0;
        for (int i = 0; i < rule.Nodes.Length; i++)
        {
            piece.Points.CopyTo(work);
            (Lane4 value, Lane4 slope) = Bernstein.Reduce(work, rule.Nodes[i]);
            sum += rule.Weights[i] * value.Slope(slope).Length;
        }

        return sum;
    }
}
