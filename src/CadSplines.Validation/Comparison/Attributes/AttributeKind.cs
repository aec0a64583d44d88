namespace CadSplines.Validation;

/// <summary>What an entity has besides its geometry.</summary>
public enum AttributeKind
{
    /// <summary>The name of its layer.</summary>
    Layer,
    /// <summary>The colour in which it is drawn: its own, or else its layer's.</summary>
    Colour,
    /// <summary>Its name.</summary>
    Name,
    /// <summary>Whether it is drawn: neither it nor its layer is hidden.</summary>
    Visibility,
    /// <summary>The line type in which it is drawn, by its name and by the lengths of its dashes.</summary>
    LineType,
    /// <summary>The line weight in which it is drawn: its own, or else its layer's.</summary>
    LineWeight,
}
