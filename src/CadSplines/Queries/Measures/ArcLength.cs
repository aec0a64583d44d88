namespace CadSplines;

/// <summary>The length of a curve, by Gauss's rules on Bézier pieces that are halved until the rules can be trusted and agree.</summary>
internal static class ArcLength
{
    private const int MaxDepth = 60;

    public static Estimate Of(PatchGrid curve, double tolerance)
    {
        double share = tolerance / (curve.KnotsU.PointCount - curve.KnotsU.Degree);
        return curve.All().Aggregate(default(Estimate), (sum, piece) => sum.Plus(Of(piece, share)));
    }

    public static Estimate Of(BezierPatch piece, double tolerance, int depth = 0)
    {
        (double chord, double polygon, bool straightish) = Outline(piece);
        tolerance = Math.Max(tolerance, RoundOff(piece));

        // The length lies between the chord's and the control polygon's.
        if (polygon - chord <= 2 * tolerance || depth == MaxDepth)
        {
            return new Estimate((polygon + chord) / 2, Math.Abs(polygon - chord) / 2);
        }

        // Near a cusp the speed has a kink, which can hide between the nodes of both rules.
        if (straightish && piece.WeightRatio <= 4)
        {
            double coarse = Integrate(piece, GaussRule.Of(7)), fine = Integrate(piece, GaussRule.Of(10));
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

    private static (double Chord, double Polygon, bool Straightish) Outline(BezierPatch piece)
    {
        Vec3 previous = piece.Points[0].Project(), chord = piece.Points[^1].Project() - previous;
        double chordLength = chord.Length, polygon = 0;
        bool straightish = true;
        for (int i = 1; i < piece.Points.Length; i++)
        {
            Vec3 point = piece.Points[i].Project(), leg = point - previous;
            double length = leg.Length;
            straightish &= leg.Dot(chord) >= 0.7 * length * chordLength;
            (previous, polygon) = (point, polygon + length);
        }

        return (chordLength, polygon, straightish && polygon <= 1.5 * chordLength);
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
