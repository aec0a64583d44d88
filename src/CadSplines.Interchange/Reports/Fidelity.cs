namespace CadSplines.Interchange;

/// <summary>How an entity came through, from best to worst.</summary>
public enum Fidelity
{
    /// <summary>The same geometry, to round-off.</summary>
    Exact,
    /// <summary>Replaced by something close to it, or by a stand-in such as a face's boundary curves.</summary>
    Approximated,
    /// <summary>Left out.</summary>
    Skipped,
}
