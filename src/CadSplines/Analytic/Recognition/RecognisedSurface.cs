namespace CadSplines;

/// <summary>The plane, cylinder, cone, sphere or torus on which a NURBS surface lies.</summary>
/// <param name="Surface">That surface, in a right-handed frame. A cone opens towards +Z, and a plane has the normal of the NURBS.</param>
/// <param name="IsReversed">Whether the normal of the NURBS is opposite to its own, as in a bore.</param>
/// <param name="Deviation">How far the NURBS is from it: bounded for a plane, and otherwise measured by sampling each patch.</param>
internal sealed record RecognisedSurface(AnalyticSurface Surface, bool IsReversed, double Deviation);
