namespace CadSplines.Validation.Rules;

/// <summary>A place on one face's boundary, and its distance from another's. Faces are named by their indices in the model.</summary>
internal sealed record FaceGap(int Face, int OtherFace, Uv Uv, double Width);
