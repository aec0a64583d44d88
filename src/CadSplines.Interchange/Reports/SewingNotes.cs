namespace CadSplines.Interchange;

/// <summary>What a report says of sewing.</summary>
internal static class SewingNotes
{
    /// <summary>Notes what a sewn model now holds, unless it had nothing to sew.</summary>
    public static void NoteSewing(this TransferLog log, CadModel model)
    {
        if (model.Sewing is not { Faces: > 0 } sewing)
        {
            return;
        }

        int freeEdges = model.Shells.Sum(body => body.FreeEdgeCount);
        string unit = model.Unit == LengthUnit.Unitless ? "" : " " + model.Unit.Symbol();
        string bodies = $"{Count(model.Solids.Count, "solid")} and {Count(model.Shells.Count, "shell")}, "
            + $"with {Count(freeEdges, "free edge")}";
        string turned = sewing.FlippedFaces == 0 ? "" : $", and flipped {sewing.FlippedFaces}";
        string bound = Invariant($"{sewing.Tolerance:G3}{unit} allowed");
        string gap = Invariant($"The widest gap closed is {sewing.WidestGap:G3}{unit}, ")
            + (sewing.WidestGap <= sewing.Tolerance ? $"of {bound}." : $"between faces whose stated 3D curves are within the {bound}.");
        log.Note(Severity.Info, DiagnosticCodes.Sewing, $"Sewed {Count(sewing.Faces, "face")}{turned}: the model has {bodies}. {gap}");
    }

    /// <summary>Warns of each stated body whose faces had to be turned.</summary>
    public static void NoteTurned(this TransferLog log, IEnumerable<Body> bodies)
    {
        foreach (Body body in bodies)
        {
            bool agrees = body.Shells.All(shell => shell.IsOriented);
            string fault = agrees ? "It is inside out" : "Faces of it are turned against their neighbours";
            log.Note(Severity.Warning, DiagnosticCodes.Sewing, $"{fault}; it is written right side out.", body.Origin);
        }
    }

    /// <summary>Warns of each solid that needs turning and is written without. Writers warn of faces that disagree.</summary>
    public static void NoteInsideOut(this TransferLog log, IEnumerable<Body> unturned)
    {
        foreach (Body solid in unturned.Where(body => body is SolidBody && body.Shells.All(shell => shell.IsOriented)))
        {
            log.Note(Severity.Warning, DiagnosticCodes.Sewing, "It is inside out, and is written so, since sewing is off.", solid.Origin);
        }
    }

    private static string Count(int count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");
}
