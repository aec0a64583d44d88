namespace CadSplines;

/// <summary>Moments from a numerical integration.</summary>
/// <param name="Value">The best values found.</param>
/// <param name="Error">How far any one of them may be off.</param>
internal readonly record struct MomentEstimate(Moments Value, double Error)
{
    /// <summary>Added in their order, so that the rounding does not depend on the number of cores.</summary>
    public static MomentEstimate Sum(IEnumerable<MomentEstimate> parts) =>
        parts.Aggregate(default(MomentEstimate), (sum, part) => new(sum.Value + part.Value, sum.Error + part.Error));
}
