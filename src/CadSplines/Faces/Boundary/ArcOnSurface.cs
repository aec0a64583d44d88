using static CadSplines.SurfaceDirection;

namespace CadSplines;

/// <summary>An arc that lies on one patch of a surface, and its image in space with the arc's fractions as parameters.</summary>
/// <remarks>The image of an arc of degree d on a patch of degrees p and q is exactly a rational Bézier curve of degree d (p + q).</remarks>
internal sealed record ArcOnSurface(TrimArc Arc, NurbsCurve Curve)
{
    /// <summary>Beyond this a close fit is cheaper.</summary>
    private const int MaxExactDegree = 100;
    private const int MaxDepth = 8;

    /// <summary>An inner weight below this fraction of those at the ends puts its control point far out, and costs digits.</summary>
    private const double LeastWeightRatio = 0.1;

    public static ArcOnSurface[] Of(IEnumerable<TrimArc> arcs, NurbsSurface surface) =>
        [.. MonotoneArcs.CutAtKnots(arcs, surface).SelectMany(arc => Of(arc, surface, 0))];

    private static IEnumerable<ArcOnSurface> Of(TrimArc arc, NurbsSurface surface, int depth)
    {
        if (depth == MaxDepth || arc.Piece.DegreeU * (surface.DegreeU + surface.DegreeV) > MaxExactDegree)
        {
            return [new(arc, CubicFit.Of(t => surface.PointAt(arc.UvAt(t)), [0, 1], surface.Net.DefaultTolerance).Value)];
        }

        if (Compose(arc, surface) is { } curve)
        {
            return [new(arc, curve)];
        }

        (TrimArc before, TrimArc after) = arc.Split(0.5);
        return Of(before, surface, depth + 1).Concat(Of(after, surface, depth + 1));
    }

    /// <summary>
    /// The composition of the patch with the arc. Null if a weight comes out negative or nearly so, as it can where the arc's control
    /// points stand outside the patch.
    /// </summary>
    private static NurbsCurve? Compose(TrimArc arc, NurbsSurface surface)
    {
        BezierPatch patch = surface.Patches.Over(Cell(arc, surface, U), Cell(arc, surface, V));
        double[][] inU = Basis(arc, U, patch.DomainU, patch.DegreeU), inV = Basis(arc, V, patch.DomainV, patch.DegreeV);
        Lane4[] sum = new Lane4[inU[0].Length + inV[0].Length - 1];
        for (int i = 0; i <= patch.DegreeU; i++)
        {
            for (int n = 0; n < inV[0].Length; n++)
            {
                Lane4 row = default;
                for (int j = 0; j <= patch.DegreeV; j++)
                {
                    row += patch[i, j] * inV[j][n];
                }

                for (int m = 0; m < inU[i].Length; m++)
                {
                    sum[m + n] += row * inU[i][m];
                }
            }
        }

        double[] weights = [.. Bernstein.Binomials(sum.Length - 1).Select((binomial, k) => sum[k].W / binomial)];
        Point3[] points = [.. sum.Select(point => patch.Origin + point.Project())];
        return weights.Min() > LeastWeightRatio * Math.Min(weights[0], weights[^1])
            ? new NurbsCurve(KnotVector.Bezier(sum.Length - 1), new ControlNet(points, weights))
            : null;
    }

    private static Interval Cell(TrimArc arc, NurbsSurface surface, SurfaceDirection direction)
    {
        SpanIndex spans = surface.KnotsAlong(direction).Spans;
        return spans.DomainOf(spans.PieceAt(surface.DomainAlong(direction).Clamp(arc.Range(direction).Middle)));
    }

    /// <summary>
    /// The patch's Bernstein polynomials along the arc, without their common denominator. Coefficients carry their binomials,
    /// which makes a product a convolution.
    /// </summary>
    private static double[][] Basis(TrimArc arc, SurfaceDirection direction, Interval cell, int degree)
    {
        BezierPatch piece = arc.Piece;
        double[] binomials = Bernstein.Binomials(piece.DegreeU);
        double[] rise = new double[binomials.Length], fall = new double[binomials.Length];
        for (int k = 0; k < binomials.Length; k++)
        {
            double weight = binomials[k] * piece.Points[k].W / piece.Points[0].W;
            double fraction = cell.FractionOf(Uv.Of(piece.ControlPoint(k, 0))[direction]);
            rise[k] = weight * fraction;
            fall[k] = weight * (1 - fraction);
        }

        double[][] basis = [[1]];
        for (int level = 1; level <= degree; level++)
        {
            double[][] next = [.. Enumerable.Range(0, level + 1).Select(_ => new double[(level * piece.DegreeU) + 1])];
            for (int i = 0; i < level; i++)
            {
                for (int m = 0; m < basis[i].Length; m++)
                {
                    for (int k = 0; k < rise.Length; k++)
                    {
                        next[i][m + k] += basis[i][m] * fall[k];
                        next[i + 1][m + k] += basis[i][m] * rise[k];
                    }
                }
            }

            basis = next;
        }

        return basis;
    }
}
