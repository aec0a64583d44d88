namespace CadSplines.Interchange;

/// <summary>One step of a loop to be written: along an edge, or round a pole of the face's surface.</summary>
/// <param name="Edge">The index of the edge; null at a pole. A format that has no such steps may leave them out.</param>
/// <param name="Start">The index of the vertex that it leaves.</param>
/// <param name="IsReversed">Whether it runs against the edge.</param>
/// <param name="Pcurve">Its way in the parameters of the face's NURBS surface. It means nothing on an analytic one.</param>
internal readonly record struct BrepCoedge(int? Edge, int Start, bool IsReversed, NurbsCurve Pcurve);
