namespace CadSplines.Interchange.Step;

/// <summary>The instances by which an assembly refers to the shape of a part.</summary>
/// <param name="Representation">The part's own representation.</param>
/// <param name="Origin">The frame at the origin of its space.</param>
/// <param name="ChildFrames">For each of its children, the frame to which that one's origin goes.</param>
internal sealed record WrittenShape(int Representation, int Origin, int[] ChildFrames);
