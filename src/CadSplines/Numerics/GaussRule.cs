using MathNet.Numerics.Integration;

namespace CadSplines;

/// <summary>Gauss-Legendre nodes and weights on [0, 1], singly and four to a <see cref="Lane4"/>.</summary>
internal sealed class GaussRule
{
    private const int MostNodes = 32;

    /// <summary>Tables are kept for degrees below this. Higher ones are rare, and their tables large.</summary>
    private const int KeptDegrees = 32;

    private static readonly GaussRule?[] Rules = new GaussRule?[MostNodes + 1];

    private readonly Lane4[]?[] _bases = new Lane4[]?[KeptDegrees];

    private GaussRule(int count)
    {
        GaussLegendreRule rule = new(0, 1, count);
        (Nodes, Weights) = (rule.Abscissas, rule.Weights);
        NodeQuads = InQuads(Nodes, padding: 0.5);
        WeightQuads = InQuads(Weights, padding: 0);
    }

    public double[] Nodes { get; }

    public double[] Weights { get; }

    /// <summary>The last quad is filled up with nodes of no weight.</summary>
    public Lane4[] NodeQuads { get; }

    public Lane4[] WeightQuads { get; }

    /// <summary>The rule with this many nodes, or the nearest from 2 to 32.</summary>
    public static GaussRule Of(int count)
    {
        count = Math.Min(Math.Max(count, 2), MostNodes);
        return Rules[count] ??= new GaussRule(count);
    }

    /// <summary>The Bernstein polynomials of a degree at the nodes: all of them for the first quad, then for the next.</summary>
    public Lane4[] Basis(int degree) => degree < KeptDegrees ? _bases[degree] ??= Tabulate(degree) : Tabulate(degree);

    private static Lane4[] InQuads(double[] values, double padding)
    {
        Lane4[] quads = new Lane4[(values.Length + 3) / 4];
        for (int quad = 0; quad < quads.Length; quad++)
        {
            quads[quad] = new Lane4(At(4 * quad), At((4 * quad) + 1), At((4 * quad) + 2), At((4 * quad) + 3));
        }

        return quads;

        double At(int index) => index < values.Length ? values[index] : padding;
    }

    private Lane4[] Tabulate(int degree)
    {
        Lane4[] table = new Lane4[NodeQuads.Length * (degree + 1)];
        for (int quad = 0; quad < NodeQuads.Length; quad++)
        {
            BernsteinBasis.Values(NodeQuads[quad], table.AsSpan(quad * (degree + 1), degree + 1));
        }

        return table;
    }
}
