namespace CadSplines.Interchange;

/// <summary>What every writer of splines and bodies says in the same words.</summary>
internal static class WritingNotes
{
    /// <summary>Open CASCADE, and so every program built on it, drops a spline of a higher degree.</summary>
    private const int HighestPortableDegree = 25;

    public static void NoteIfDegreeIsHigh(this TransferLog log, CurveEntity curve) => NoteIfHigh(log, curve.Curve.Degree, curve.Origin);

    public static void NoteIfDegreeIsHigh(this TransferLog log, FaceEntity face) =>
        NoteIfHigh(log, Math.Max(face.Surface.DegreeU, face.Surface.DegreeV), face.Origin);

    /// <summary>For a model whose bodies were written as loose faces.</summary>
    public static void RemarkOnLostTopology(this TransferLog log, CadModel model)
    {
        foreach (int index in model.Bodies.SelectMany(body => body.FaceIndices))
        {
            log.Exact(model.Entities[index].Origin!, "written as loose faces without topology, which the solid output 'brep' would keep");
        }
    }

    private static void NoteIfHigh(TransferLog log, int degree, EntityOrigin? origin)
    {
        if (degree > HighestPortableDegree)
        {
            string message = Invariant($"Its degree is {degree}; many programs read no more than {HighestPortableDegree}.");
            log.Note(Severity.Warning, DiagnosticCodes.Compatibility, message, origin);
        }
    }
}
