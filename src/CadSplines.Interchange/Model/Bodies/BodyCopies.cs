namespace CadSplines.Interchange;

/// <summary>Finds the bodies that are one part moved about, so that it is measured once.</summary>
internal static class BodyCopies
{
    /// <summary>For each body, the index of the first of which it is a rigid copy, and the motion from that; or else its own.</summary>
    public static (int First, Transform3 Motion)[] Among(Body[] bodies)
    {
        ShellPlacement[] placements = ShellCopies.Among(bodies.Select(body => body.Shells[0]));
        Dictionary<Shell, int> firsts = [];
        return [.. Enumerable.Range(0, bodies.Length).Select(FirstCopyOf)];

        (int, Transform3) FirstCopyOf(int body)
        {
            (Shell master, Transform3 motion) = placements[body];
            int first = firsts.TryGetValue(master, out int earlier) ? earlier : firsts[master] = body;
            return first != body && HaveSameParts(bodies[body], bodies[first]) && placements[first].Map.TryInvert(out Transform3 back)
                ? (first, motion * back)
                : (body, Transform3.Identity);
        }
    }

    private static bool HaveSameParts(Body one, Body other) =>
        one.GetType() == other.GetType()
        && one.Shells.All(shell => shell.Original is not null)
        && one.Shells.Select(shell => shell.Original?.Unplaced).SequenceEqual(other.Shells.Select(shell => shell.Original?.Unplaced));
}
