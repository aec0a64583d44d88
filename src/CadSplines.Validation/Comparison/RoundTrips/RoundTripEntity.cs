namespace CadSplines.Validation;

/// <summary>How one entity came back from a round trip.</summary>
public sealed class RoundTripEntity
{
    internal RoundTripEntity(CadEntity source, CadFormat via, double? deviation, string? loss)
    {
        Source = source;
        Via = via;
        Deviation = deviation;
        Loss = loss;
    }

    /// <summary>The entity that was written.</summary>
    public CadEntity Source { get; }

    /// <summary>The format that it went through.</summary>
    public CadFormat Via { get; }

    /// <summary>How far any of its points moved, in the model's unit; null if it was lost. A proven bound, unless it is measured.</summary>
    public double? Deviation { get; }

    /// <summary>Whether the deviation is a two-sided distance found by sampling, as for a circle with another seam.</summary>
    public bool IsMeasured { get; internal init; }

    /// <summary>Why it did not come back, whole and as the same kind of geometry; null if it did.</summary>
    public string? Loss { get; }

    /// <summary>The attributes with which it did not come back.</summary>
    public IReadOnlyList<AttributeChange> Changes { get; internal init; } = [];
}
