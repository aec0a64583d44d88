namespace CadSplines.Interchange;

/// <summary>One use of a part in another.</summary>
/// <param name="Part">What is used.</param>
/// <param name="Name">The name of this use, if it has one.</param>
/// <param name="Placement">The rigid map from the part's space to its parent's.</param>
internal readonly record struct PartInstance(SharedPart Part, string? Name, Transform3 Placement);
