namespace CadSplines.Topology;

/// <summary>An edge in <see cref="ShellTables"/>.</summary>
/// <param name="Start">The index of its first vertex.</param>
/// <param name="End">That of its last.</param>
/// <param name="Curve">Its 3D curve from the first to the last, if one is known.</param>
internal readonly record struct EdgeRow(int Start, int End, NurbsCurve? Curve);
