using System.Runtime.CompilerServices;
using static CadSplines.SurfaceDirection;

namespace CadSplines;

/// <summary>The image of an arc of degree d on a patch of degrees p and q: exactly a rational Bézier curve of degree d (p + q).</summary>
/// <remarks>While they are multiplied, coefficients carry their binomials, which makes a product a convolution.</remarks>
internal static class ArcComposition
{
    /// <summary>Beyond this a close fit is cheaper.</summary>
    public const int MaxDegree = 100;

    /// <summary>An inner weight below this fraction of those at the ends puts its control point far out, and costs digits.</summary>
    private const double LeastWeightRatio = 0.1;

    public static int DegreeOf(TrimArc arc, BezierPatch patch) => arc.Piece.DegreeU * (patch.DegreeU + patch.DegreeV);

    /// <summary>The span of a surface's parameter in which an arc lies that crosses no knot.</summary>
    public static Interval CellOf(TrimArc arc, NurbsSurface surface, SurfaceDirection direction)
    {
        SpanIndex spans = surface.KnotsAlong(direction).Spans;
        return spans.DomainOf(spans.PieceAt(surface.DomainAlong(direction).Clamp(arc.Range(direction).Middle)));
    }

    /// <summary>
    /// Writes the image's homogeneous points, as offsets from the patch's origin. False if a weight comes out negative or nearly so,
    /// as it can where the arc's control points stand outside the patch.
    /// </summary>
    [MethodImpl(Compile.Optimised)]
    public static bool TryCompose(TrimArc arc, BezierPatch patch, Span<Lane4> image)
    {
        int lengthU = (arc.Piece.DegreeU * patch.DegreeU) + 1, lengthV = (arc.Piece.DegreeU * patch.DegreeV) + 1;
        int sizeU = (patch.DegreeU + 1) * lengthU, size = sizeU + ((patch.DegreeV + 1) * lengthV);
        Span<double> bases = size <= Scratch.Doubles ? stackalloc double[size] : new double[size];
        Span<double> inU = bases[..sizeU], inV = bases[sizeU..];
        Basis(arc.Piece, U, patch.DomainU, patch.DegreeU, inU);
        Basis(arc.Piece, V, patch.DomainV, patch.DegreeV, inV);
        image.Clear();
        for (int i = 0; i <= patch.DegreeU; i++)
        {
            ReadOnlySpan<Lane4> points = patch.Points.AsSpan(i * (patch.DegreeV + 1), patch.DegreeV + 1);
            ReadOnlySpan<double> factors = inU.Slice(i * lengthU, lengthU);
            for (int n = 0; n < lengthV; n++)
            {
                Lane4 row = default;
                for (int j = 0; j < points.Length; j++)
                {
                    row += points[j] * inV[(j * lengthV) + n];
                }

                for (int m = 0; m < factors.Length; m++)
                {
                    image[m + n] += row * factors[m];
                }
            }
        }

        double leastWeight = LeastWeightRatio * Math.Min(image[0].W, image[^1].W);
        double[] binomials = Bernstein.Binomials(image.Length - 1);
        bool isUsable = true;
        for (int k = 0; k < image.Length; k++)
        {
            image[k] /= Lane4.All(binomials[k]);
            isUsable &= image[k].W > leastWeight;
        }

        return isUsable;
    }

    /// <summary>Writes the patch's Bernstein polynomials along the arc, one to a row of zeros, without their common denominator.</summary>
    [MethodImpl(Compile.Optimised)]
    private static void Basis(BezierPatch arc, SurfaceDirection direction, Interval cell, int degree, Span<double> rows)
    {
        Span<double> rise = stackalloc double[arc.Points.Length], fall = stackalloc double[arc.Points.Length];
        double binomial = 1;
        for (int k = 0; k < rise.Length; k++)
        {
            double weight = binomial * arc.Points[k].W / arc.Points[0].W;
            double fraction = cell.FractionOf(Uv.Of(arc.ControlPoint(k, 0))[direction]);
            rise[k] = weight * fraction;
            fall[k] = weight * (1 - fraction);
            binomial = binomial * (arc.DegreeU - k) / (k + 1);
        }

        // B[i] becomes fall B[i] + rise B[i − 1]. Going down through rows and terms, each term is read before it is overwritten.
        int length = rows.Length / (degree + 1);
        rows[0] = 1;
        for (int level = 0; level < degree; level++)
        {
            for (int i = level; i >= 0; i--)
            {
                Span<double> row = rows.Slice(i * length, length), next = rows.Slice((i + 1) * length, length);
                for (int m = level * arc.DegreeU; m >= 0; m--)
                {
                    double term = row[m];
                    row[m] = 0;
                    for (int k = 0; k < rise.Length; k++)
                    {
                        row[m + k] += term * fall[k];
                        next[m + k] += term * rise[k];
                    }
                }
            }
        }
    }
}
