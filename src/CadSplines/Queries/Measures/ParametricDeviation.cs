namespace CadSplines;

/// <summary>A proven bound on the distance between two splines at equal parameters, which also bounds their geometric distance.</summary>
/// <remarks>
/// On each common patch the difference A/a − B/b is the one rational patch (A b − B a) / (a b). Its largest control point
/// bounds it, and its corners are distances that really occur; halving closes the gap between the two.
/// </remarks>
internal static class ParametricDeviation
{
    // Halving stops when the bound is within this fraction of a distance that occurs, or at the limit. It is a bound either way.
    private const double Slack = 0.01;
    private const int MaxSplits = 2000;

    /// <summary>Both must have the same domain.</summary>
    public static double Between(PatchGrid first, PatchGrid second)
    {
        double roundOff = Math.Max(first.Net.Resolution, second.Net.Resolution);
        if (ControlPointGap(first, second) is double gap && gap <= roundOff)
        {
            return gap;
        }

        Binomials binomials = new(first, second);
        MinHeap<BezierPatch> worstFirst = new();
        double reached = 0, settled = 0;
        Interval[] cellsV = CommonCells(first.KnotsV, second.KnotsV);
        foreach (Interval u in CommonCells(first.KnotsU, second.KnotsU))
        {
            foreach (Interval v in cellsV)
            {
                Add(Difference(first.Over(u, v), second.Over(u, v), binomials));
            }
        }

        for (int splits = 0; splits < MaxSplits && worstFirst.Count > 0 && !IsTight(-worstFirst.LeastKey); splits++)
        {
            BezierPatch patch = worstFirst.Pop();
            (BezierPatch before, BezierPatch after) = patch.Halve(patch.MostBent(offset => offset.Length));
            Add(before);
            Add(after);
        }

        // The margin covers the round-off both here and in the caller's evaluation of the two.
        return Math.Max(settled, worstFirst.Count > 0 ? -worstFirst.LeastKey : 0) + roundOff;

        bool IsTight(double bound) => bound <= (reached * (1 + Slack)) + roundOff;

        void Add(BezierPatch difference)
        {
            for (int corner = 0; corner < 4; corner++)
            {
                reached = Math.Max(reached, difference.Corner(corner).DistanceTo(Point3.Origin));
            }

            double bound = 0;
            foreach (Lane4 point in difference.Points)
            {
                bound = Math.Max(bound, point.Project().Length);
            }

            if (IsTight(bound))
            {
                settled = Math.Max(settled, bound);
            }
            else
            {
                worstFirst.Push(-bound, difference);
            }
        }
    }

    /// <summary>With the same knots and weights, the largest distance between matching control points is a bound.</summary>
    private static double? ControlPointGap(PatchGrid first, PatchGrid second)
    {
        if (!first.KnotsU.SameAs(second.KnotsU) || !first.KnotsV.SameAs(second.KnotsV)
            || !first.Net.Weights.AsSpan().SequenceEqual(second.Net.Weights))
        {
            return null;
        }

        double gap = 0;
        for (int i = 0; i < first.Net.Points.Length; i++)
        {
            gap = Math.Max(gap, first.Net.Points[i].DistanceTo(second.Net.Points[i]));
        }

        return gap;
    }

    private static Interval[] CommonCells(KnotVector first, KnotVector second)
    {
        double[] breaks = [.. first.Spans.Breaks.Union(second.Spans.Breaks).OrderBy(t => t)];
        return [.. breaks.Skip(1).Select((end, i) => new Interval(breaks[i], end))];
    }

    private static BezierPatch Difference(BezierPatch a, BezierPatch b, Binomials binomials)
    {
        int degreeU = a.DegreeU + b.DegreeU, degreeV = a.DegreeV + b.DegreeV;
        double[] scaleA = binomials.First, scaleB = binomials.Second, scale = binomials.Product;
        Lane4 shift = Lane4.Of(b.Origin - a.Origin, 0);
        Lane4[] product = new Lane4[scale.Length];
        for (int m = 0; m < scaleA.Length; m++)
        {
            int placeA = (m / (a.DegreeV + 1) * (degreeV + 1)) + (m % (a.DegreeV + 1));
            for (int n = 0; n < scaleB.Length; n++)
            {
                int place = placeA + (n / (b.DegreeV + 1) * (degreeV + 1)) + (n % (b.DegreeV + 1));
                Lane4 p = a.Points[m], q = b.Points[n] + (shift * b.Points[n].W);
                product[place] += Lane4.Of((p.Xyz * q.W) - (q.Xyz * p.W), p.W * q.W) * (scaleA[m] * scaleB[n] / scale[place]);
            }
        }

        return new BezierPatch(product, degreeU, degreeV, Point3.Origin, a.DomainU, a.DomainV);
    }

    /// <summary>The factors of the Bernstein polynomials of two splines' patches, and of their product.</summary>
    private sealed class Binomials(PatchGrid first, PatchGrid second)
    {
        public double[] First { get; } = Bernstein.Binomials(first.KnotsU.Degree, first.KnotsV.Degree);

        public double[] Second { get; } = Bernstein.Binomials(second.KnotsU.Degree, second.KnotsV.Degree);

        public double[] Product { get; } =
            Bernstein.Binomials(first.KnotsU.Degree + second.KnotsU.Degree, first.KnotsV.Degree + second.KnotsV.Degree);
    }
}
