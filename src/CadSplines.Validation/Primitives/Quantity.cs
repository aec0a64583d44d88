namespace CadSplines.Validation;

/// <summary>What kind of number a rule measures.</summary>
public enum Quantity
{
    /// <summary>The rule measures nothing.</summary>
    None,
    /// <summary>A length: in the model's unit in a finding, in millimetres in a profile.</summary>
    Length,
    /// <summary>An angle in degrees.</summary>
    Angle,
    /// <summary>A ratio of two like quantities, such as a span to the mean span.</summary>
    Ratio,
    /// <summary>A whole number, such as a degree.</summary>
    Count,
}
