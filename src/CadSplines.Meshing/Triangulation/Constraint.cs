namespace CadSplines.Meshing;

/// <summary>A segment between two vertices that must be made of edges.</summary>
/// <param name="From">The vertex at its start.</param>
/// <param name="To">The vertex at its end.</param>
/// <param name="WindingStep">The winding number to its left less that to its right: 1 for a side of a loop, 0 for a crease.</param>
internal readonly record struct Constraint(int From, int To, int WindingStep);
