namespace CadSplines.Validation.Rules;

/// <summary>A shell of one of a model's bodies.</summary>
/// <param name="Body">The body.</param>
/// <param name="Shell">The shell.</param>
/// <param name="FirstFace">The position of its first face among the body's.</param>
internal sealed record PlacedShell(Body Body, Shell Shell, int FirstFace)
{
    /// <summary>Whether it bounds a cavity of a solid.</summary>
    public bool IsVoid => FirstFace > 0;

    /// <summary>Whether the file calls it closed, whatever its edges say.</summary>
    public bool IsStatedClosed => Body is SheetBody { IsStatedClosed: true };

    public static IEnumerable<PlacedShell> AllOf(Body body)
    {
        int firstFace = 0;
        foreach (Shell shell in body.Shells)
        {
            yield return new PlacedShell(body, shell, firstFace);
            firstFace += shell.Faces.Count;
        }
    }

    /// <summary>The index of a face among the model's entities.</summary>
    public int EntityOf(Face face) => Body.FaceIndices[FirstFace + face.Index];
}
