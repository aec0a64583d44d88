using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>One Gauss-Legendre rule for the speed of Bézier pieces of one degree p, evaluated at four nodes at a time.</summary>
internal readonly struct SpeedRule(GaussRule rule, int degree)
{
    /// <summary>Of degree p − 1, as a derivative is.</summary>
    private readonly Lane4[] _basis = rule.Basis(degree - 1);

    /// <summary>Without weights, the velocity is p times the Bézier curve of the control polygon's legs.</summary>
    [MethodImpl(Compile.Optimised)]
    public double OfPolynomial(ReadOnlySpan<LaneFields> legs)
    {
        Lane4[] basis = _basis;
        Lane4 sum = default;
        int next = 0;
        foreach (Lane4 weight in rule.WeightQuads)
        {
            Lane4 x = default, y = default, z = default;
            foreach (ref readonly LaneFields leg in legs)
            {
                Lane4 factor = basis[next++];
                x += factor * leg.X;
                y += factor * leg.Y;
                z += factor * leg.Z;
            }

            sum += weight * Lane4.Sqrt((x * x) + (y * y) + (z * z));
        }

        return degree * (sum.X + sum.Y + sum.Z + sum.W);
    }

    /// <summary>With the last two points A and B of de Casteljau's algorithm, the velocity is p (Aw B − Bw A) / w².</summary>
    [MethodImpl(Compile.Optimised)]
    public double OfRational(ReadOnlySpan<LaneFields> points)
    {
        Lane4 sum = default, one = Lane4.All(1);
        for (int quad = 0; quad < rule.NodeQuads.Length; quad++)
        {
            ReadOnlySpan<Lane4> factors = _basis.AsSpan(quad * degree, degree);
            Sum(points[..degree], factors, out PointQuad a);
            Sum(points[1..], factors, out PointQuad b);
            Lane4 t = rule.NodeQuads[quad], scale = one / (((one - t) * a.W) + (t * b.W));
            Lane4 ofB = a.W * scale * scale, ofA = b.W * scale * scale;
            Lane4 x = (ofB * b.X) - (ofA * a.X), y = (ofB * b.Y) - (ofA * a.Y), z = (ofB * b.Z) - (ofA * a.Z);
            sum += rule.WeightQuads[quad] * Lane4.Sqrt((x * x) + (y * y) + (z * z));
        }

        return degree * (sum.X + sum.Y + sum.Z + sum.W);
    }

    /// <summary>Not inlined: on 128-bit hardware, so many lane operations in one method no longer stay in registers.</summary>
    [MethodImpl(Compile.Optimised | MethodImplOptions.NoInlining)]
    private static void Sum(ReadOnlySpan<LaneFields> points, ReadOnlySpan<Lane4> factors, out PointQuad sum) =>
        sum = PointQuad.Sum(points, factors);
}
