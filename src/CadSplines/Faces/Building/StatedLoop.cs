namespace CadSplines;

/// <summary>A loop as a file states it. Either list may be empty, and the two need not match piece for piece.</summary>
/// <param name="Pcurves">Its pieces in the stated (u, v) of its surface.</param>
/// <param name="SpaceCurves">Its 3D curves.</param>
/// <param name="PrefersSpaceCurves">Whether the sender says that the 3D curves are the better ones.</param>
internal sealed record StatedLoop(IReadOnlyList<NurbsCurve> Pcurves, IReadOnlyList<NurbsCurve> SpaceCurves, bool PrefersSpaceCurves = false)
{
    /// <summary>Whether the 3D curves are edges of a B-rep, where a pcurve that leaves one opens a crack to the next face.</summary>
    public bool HasSharedEdges { get; init; }

    public bool IsEmpty => Pcurves.Count == 0 && SpaceCurves.Count == 0;

    /// <summary>The box of the 3D curves' control points.</summary>
    public Box3 RoughBounds => NurbsCurve.HullOf(SpaceCurves);

    /// <summary>The loop with its 3D curves mapped. A surface keeps its parameters under a map, so the pcurves stay.</summary>
    public StatedLoop Transform(Transform3 map) => this with { SpaceCurves = [.. SpaceCurves.Select(curve => curve.Transform(map))] };
}
