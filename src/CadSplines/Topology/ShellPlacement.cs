namespace CadSplines.Topology;

/// <summary>Says that a shell is a copy of another, so that what is found for one copy serves them all.</summary>
/// <param name="Unplaced">The shell in its part's space. All copies share it, and have its faces and edges in its order.</param>
/// <param name="Map">From that space to the copy's. Where it mirrors, the copy's faces are flipped.</param>
internal sealed record ShellPlacement(Shell Unplaced, Transform3 Map);
