namespace CadSplines.Interchange;

/// <summary>Warns of a face that was drawn or meshed from loops that could not be clipped against each other.</summary>
internal static class TangledLoops
{
    public static void NoteIfTangled(this TransferLog log, CadEntity entity)
    {
        if (entity is FaceEntity { Face.IsTangled: true })
        {
            const string Message = "Its loops cross too often to be clipped, so what is written may not be the outline of its material.";
            log.Note(Severity.Warning, DiagnosticCodes.Limit, Message, entity.Origin);
        }
    }
}
