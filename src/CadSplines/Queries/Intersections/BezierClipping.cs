namespace CadSplines;

/// <summary>Cuts from a Bézier curve what its convex hull shows to be on the wrong side of a plane (Sederberg and Nishita).</summary>
internal static class BezierClipping
{
    /// <summary>The fractions outside which a polynomial with these Bernstein coefficients is negative; null if it is everywhere.</summary>
    public static Interval? NotNegative(ReadOnlySpan<double> heights)
    {
        if (heights[0] >= 0 && heights[^1] >= 0)
        {
            return Interval.Unit;
        }

        // The hull of the points (i, height) reaches farthest at one of them, or where the line between two crosses zero.
        double first = double.MaxValue, last = double.MinValue;
        for (int i = 0; i < heights.Length; i++)
        {
            for (int j = 0; j < heights.Length && heights[i] >= 0; j++)
            {
                double reach = heights[j] >= 0 ? j : Real.Lerp(i, j, heights[i] / (heights[i] - heights[j]));
                first = Math.Min(first, reach);
                last = Math.Max(last, reach);
            }
        }

        int degree = heights.Length - 1;
        return first <= last ? new Interval(first / degree, last / degree) : null;
    }

    /// <summary>The part of a curve's piece between two fractions.</summary>
    public static BezierPatch Part(BezierPatch piece, Interval fractions)
    {
        if (fractions == Interval.Unit)
        {
            return piece;
        }

        Lane4[] points = new Lane4[piece.Points.Length];
        Span<Lane4> spare = stackalloc Lane4[points.Length];
        piece.Points.CopyTo(spare);
        Bernstein.Split(spare, points, piece.DegreeU, stride: 1, fractions.End);
        Bernstein.Split(points, spare, piece.DegreeU, stride: 1, fractions.End > 0 ? fractions.Start / fractions.End : 0);
        Interval domain = new(piece.DomainU.At(fractions.Start), piece.DomainU.At(fractions.End));
        return piece with { Points = points, DomainU = domain };
    }
}
