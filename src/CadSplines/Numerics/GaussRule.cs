using MathNet.Numerics.Integration;

namespace CadSplines;

/// <summary>Gauss-Legendre nodes and weights on [0, 1].</summary>
internal sealed class GaussRule
{
    private const int MostNodes = 32;

    private static readonly Lazy<GaussRule>[] Rules =
        [.. Enumerable.Range(2, MostNodes - 1).Select(count => new Lazy<GaussRule>(() => new GaussRule(count)))];

    private GaussRule(int count)
    {
        GaussLegendreRule rule = new(0, 1, count);
        (Nodes, Weights) = (rule.Abscissas, rule.Weights);
    }

    public double[] Nodes { get; }

    public double[] Weights { get; }

    /// <summary>The rule with this many nodes, or the nearest from 2 to 32.</summary>
    public static GaussRule Of(int count) => Rules[Math.Min(Math.Max(count, 2), MostNodes) - 2].Value;
}
