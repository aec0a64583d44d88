namespace CadSplines.Interchange.Iges;

/// <summary>A set of the attributes that an entity's hierarchy status governs.</summary>
[Flags]
internal enum AttributeKinds
{
    None = 0,
    Font = 1,
    Level = 2,
    BlankStatus = 4,
    Weight = 8,
    Colour = 16,
    All = Font | Level | BlankStatus | Weight | Colour,
}
