namespace CadSplines.Topology;

/// <summary>A coedge in <see cref="ShellTables"/>.</summary>
/// <param name="Pcurve">Its way in (u, v), which is continuous and starts where that of the coedge before it ends.</param>
/// <param name="Start">The index of the vertex that it leaves.</param>
/// <param name="Edge">The index of its edge; null if it stays at that vertex.</param>
/// <param name="IsReversed">Whether it runs against the edge.</param>
internal readonly record struct CoedgeRow(NurbsCurve Pcurve, int Start, int? Edge, bool IsReversed);
