namespace CadSplines.Validation;

/// <summary>What became of an entity's geometry between the first model and the second.</summary>
public enum EntityFate
{
    /// <summary>The second model has it, within the tolerance.</summary>
    Kept,
    /// <summary>The second model has a similar entity close by, but beyond the tolerance.</summary>
    Moved,
    /// <summary>The second model lacks it, or a part of it.</summary>
    Missing,
    /// <summary>The first model lacks it, or a part of it.</summary>
    Added,
}
