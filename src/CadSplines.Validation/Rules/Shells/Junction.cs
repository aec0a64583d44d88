namespace CadSplines.Validation.Rules;

/// <summary>Where a rim lies along edges at which other faces are joined, as that of a fin or an inner wall does.</summary>
/// <param name="At">One such place.</param>
/// <param name="JoinedShell">The shell of the joined edge there.</param>
/// <param name="JoinedEdge">That edge.</param>
/// <param name="FreeEdges">How many edges of the rim lie so.</param>
/// <param name="Length">For what length they do.</param>
internal sealed record Junction(Rim.Sample At, PlacedShell JoinedShell, Edge JoinedEdge, int FreeEdges, double Length);
