namespace CadSplines.Interchange.Step;

/// <summary>Finds the faces whose bounds run the wrong way, where that matters.</summary>
/// <remarks>
/// On a surface that has a border, the geometry tells which side of its bounds a face is on. On a sphere or a torus only their direction
/// does, and a wrong one gives the rest of the surface. That face then disagrees with its neighbours. So does one that is merely flipped,
/// and of the two readings the smaller face is taken.
/// </remarks>
internal static class BoundSenses
{
    /// <summary>The other side of the bounds is taken if it has less than this fraction of the area. Halves are left as stated.</summary>
    private const double SmallerFraction = 0.9;

    /// <summary>Areas are only compared, so this fraction of each is accuracy enough.</summary>
    private const double AreaAccuracy = 1e-3;

    /// <param name="shell">A shell whose faces have been built.</param>
    /// <param name="context">Its context.</param>
    public static void Correct(ListedShell shell, ItemContext context)
    {
        ListedFace[] faces = [.. shell.Faces.Where(face => face.Stated is not null)];
        if (!Array.Exists(faces, face => face.IsOnClosedSurface) || !TryFindFlipped(shell, context.Cancellation, out bool[] isFlipped))
        {
            return;
        }

        int firstPart = 0;
        foreach (ListedFace face in faces)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            bool disagrees = isFlipped[firstPart];
            firstPart += face.Stated!.Parts.Count;
            if (disagrees && face.IsOnClosedSurface)
            {
                double limit = SmallerFraction * AreaOf(face.Stated.Parts);
                face.ReverseBoundsIf(parts => AreaOf(parts) < limit);
            }
        }
    }

    private static bool TryFindFlipped(ListedShell shell, CancellationToken cancellation, out bool[] isFlipped)
    {
        JoinedBody joined = JoinedBody.Of(new BodyDefinition([shell.StatedFaces]), cancellation);
        isFlipped = joined.Shells is [var only] ? ShellOrientation.FlipsToAgree(only.Tables) : [];
        return isFlipped.Contains(true);
    }

    private static double AreaOf(IReadOnlyList<TrimmedSurface> parts) =>
        parts.Sum(part => FaceArea.Of(part, absolute: 0, AreaAccuracy).Value);
}
