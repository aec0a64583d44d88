namespace CadSplines.Interchange;

/// <summary>Finds the bodies that are one part moved about, so that it is measured once.</summary>
internal static class BodyCopies
{
    /// <inheritdoc cref="ShellCopies.Among"/>
    public static (int First, Transform3 Motion)[] Among(IReadOnlyList<Body> bodies)
    {
        (int First, Transform3 Motion)[] ofOuterShells = ShellCopies.Among([.. bodies.Select(body => body.Shells[0])]);
        return [.. ofOuterShells.Select((copy, i) => HaveSameParts(bodies[i], bodies[copy.First]) ? copy : (i, Transform3.Identity))];
    }

    private static bool HaveSameParts(Body one, Body other) =>
        one.GetType() == other.GetType()
        && one.Shells.All(shell => shell.Original is not null)
        && one.Shells.Select(shell => shell.Original?.Unplaced).SequenceEqual(other.Shells.Select(shell => shell.Original?.Unplaced));
}
