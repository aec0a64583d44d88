namespace CadSplines.Interchange;

/// <summary>How a report words what happened while a face was built, in any format.</summary>
internal static class FaceNoteText
{
    public const string MovedReason = "trim curves that leave the surface were moved on to it";

    /// <summary>What a reader reports of a note. Each is null unless it applies.</summary>
    /// <param name="note">The note.</param>
    /// <param name="resolution">The distance within which the file says that points coincide.</param>
    /// <returns>Why the face is approximated by the note's distance; a warning; and why there is no face.</returns>
    public static (string? Reason, string? Warning, string? Fault) ToReport(FaceNote note, double resolution)
    {
        (FaceNoteEffect effect, string text) = Of(note);
        return effect switch
        {
            FaceNoteEffect.Approximated => (text, null, null),
            FaceNoteEffect.Moved => (note.Distance > resolution ? text : null, null, null),
            FaceNoteEffect.MovedFar => (MovedReason, text, null),
            FaceNoteEffect.Warning => (null, text, null),
            _ => (null, null, text),
        };
    }

    /// <summary>What a note means for its entity, and its words: a reason for an approximation, and otherwise a sentence.</summary>
    public static (FaceNoteEffect Effect, string Text) Of(FaceNote note) => note.Kind switch
    {
        FaceNoteKind.PcurvesRefitted => Approximation("trim curves were refitted to the parameters of the surface's NURBS form"),
        FaceNoteKind.SpaceCurvesFitted => Approximation("curves in space were fitted to those in (u, v)"),
        FaceNoteKind.SpaceCurvesProjected => Approximation("trim curves were projected into the surface's parameters"),
        FaceNoteKind.SpaceCurvesMoved or FaceNoteKind.PcurvesMoved => (FaceNoteEffect.Moved, MovedReason),
        FaceNoteKind.OuterLoopInHole => Warning($"Its outer loop lies within one of its holes, so the two change places."),
        FaceNoteKind.PcurvesClamped =>
            MovedFar($"Its trim curves in (u, v) run far beyond its surface, so the face ends at the surface's border."),
        FaceNoteKind.PcurvesMissSpaceCurves =>
            Warning($"Its trim curves in (u, v) miss those in space by up to {note.Distance:G3}; those in space are used."),
        FaceNoteKind.PcurvesFollowOtherCurves =>
            Warning($"Its trim curves in (u, v) do not follow those in space; those in space are used."),
        FaceNoteKind.SpaceCurvesLackSide =>
            Warning($"Its trim curves in space lack a side, which leaves a gap of {note.Distance:G3}; those in (u, v) are used."),
        FaceNoteKind.SpaceCurvesRejected =>
            Warning($"Its trim curves in space lie up to {note.Distance:G3} off its surface; those in (u, v) are used."),
        FaceNoteKind.SpaceCurvesCannotBeProjected =>
            Warning($"Its trim curves in (u, v) miss those in space by {note.Distance:G3}, but are used: its weights defy projection."),
        FaceNoteKind.SpaceCurvesOffSurface =>
            MovedFar($"Its trim curves lie up to {note.Distance:G3} off its surface; they are projected."),
        FaceNoteKind.NothingBoundsSurface => (FaceNoteEffect.Broken, "Its surface is endless, and it has no outer loop."),
        FaceNoteKind.LoopsEncloseNothing => (FaceNoteEffect.Broken, "Its loops enclose nothing of its surface."),
        _ => throw new InvalidOperationException($"There are no words for {note.Kind}."),
    };

    private static (FaceNoteEffect, string) Approximation(string reason) => (FaceNoteEffect.Approximated, reason);

    private static (FaceNoteEffect, string) Warning(FormattableString message) => (FaceNoteEffect.Warning, Invariant(message));

    private static (FaceNoteEffect, string) MovedFar(FormattableString message) => (FaceNoteEffect.MovedFar, Invariant(message));
}
