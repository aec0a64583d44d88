namespace CadSplines.Validation;

/// <summary>What became of a solid between the first model and the second.</summary>
public enum SolidFate
{
    /// <summary>Both models have it, and the volumes differ by no more than the tolerance allows.</summary>
    Kept,
    /// <summary>Both have it, with other volumes.</summary>
    Changed,
    /// <summary>The second model lacks it.</summary>
    Missing,
    /// <summary>The first model lacks it.</summary>
    Added,
    /// <summary>The other model has faces of it, but states no solid and was not sewn. Only the faces are compared.</summary>
    Loose,
}
