using CadSplines.Validation.Rules;

namespace CadSplines.Validation.Repair;

/// <summary>Lists what sewing and turning have done, by comparing the bodies of a model before and after.</summary>
/// <param name="before">The model before.</param>
/// <param name="after">The model after, with the same entities at the same indices.</param>
/// <param name="repairs">The state of each entity, which receives the changes.</param>
internal sealed class ShellChanges(CadModel before, CadModel after, EntityRepair[] repairs)
{
    private readonly BodyIndex _bodiesBefore = new(before);

    public void Record()
    {
        foreach (Body body in after.Bodies)
        {
            if (IsNew(body))
            {
                repairs[body.FaceIndices.Min()].Note("sewn", Describe(body));
                continue;
            }

            foreach (PlacedShell shell in PlacedShell.AllOf(body))
            {
                RecordTurned(shell);
            }
        }
    }

    private bool IsTurned(int face) => ((FaceEntity)before.Entities[face]).Face != ((FaceEntity)after.Entities[face]).Face;

    /// <summary>A face that is joined to no other is as loose as before, unless it is a solid by itself.</summary>
    private bool IsNew(Body body)
    {
        Body?[] sources = [.. body.FaceIndices.Select(face => _bodiesBefore.ShellOf(face)?.Body).Distinct()];
        if (sources is not [{ } source])
        {
            return body is SolidBody || body.FaceIndices.Count > 1;
        }

        return (source is SolidBody) != (body is SolidBody)
            || source.FaceIndices.Count != body.FaceIndices.Count
            || source.FreeEdgeCount != body.FreeEdgeCount;
    }

    private string Describe(Body body)
    {
        (int faces, int voids) = (body.FaceIndices.Count, body.Shells.Count - 1);
        string subject = faces == 1 ? "It is" : Invariant($"It is one of {faces} faces that are");
        string result = body is SolidBody ? "a solid" : "a shell";
        string?[] counts =
        [
            Invariant($"Free edges: {body.FreeEdgeCount}"),
            voids == 0 ? null : Invariant($"voids: {voids}"),
            Invariant($"faces turned: {body.FaceIndices.Count(IsTurned)}"),
        ];
        string gaps = Invariant($"across gaps of at most {after.Sewing!.WidestGap:G3}");
        return $"{subject} sewn into {result}, {gaps}. {string.Join("; ", counts.OfType<string>())}.";
    }

    private void RecordTurned(PlacedShell shell)
    {
        int[] turned = [.. shell.Shell.Faces.Select(shell.EntityOf).Where(IsTurned)];
        if (turned.Length < shell.Shell.Faces.Count)
        {
            Array.ForEach(turned, face => repairs[face].Note("flipped-face", "The face is turned to agree with its shell."));
            return;
        }

        string subject = shell switch
        {
            { IsVoid: true } => "A void of its solid",
            { Body: SolidBody } => "Its solid",
            _ => "Its shell",
        };
        repairs[turned.Min()].Note("inside-out", Invariant($"{subject} is turned right side out. Faces: {turned.Length}."));
    }
}
