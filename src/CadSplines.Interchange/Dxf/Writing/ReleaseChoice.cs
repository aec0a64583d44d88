namespace CadSplines.Interchange.Dxf;

/// <summary>Which release a model needs, and what it loses in the one that is written.</summary>
internal static class ReleaseChoice
{
    public static DxfVersion OldestFor(CadModel model)
    {
        if (DxfUnits.IsSurvey(model.Unit))
        {
            return DxfVersion.R2018;
        }

        if (model.Entities.Any(entity => entity is MeshEntity { Mesh: var mesh } && !MeshWriter.FitsPolyface(mesh)))
        {
            return DxfVersion.R2010;
        }

        IEnumerable<string?> names = model.Layers.Select(layer => layer.Name)
            .Concat(Tables.LineTypeNamesIn(model))
            .Concat(model.Entities.Select(entity => entity.Name));
        if (names.Any(name => name is not null && name.Any(letter => letter > '~')))
        {
            return DxfVersion.R2007;
        }

        return HasTrueColours(model) ? DxfVersion.R2004 : DxfVersion.R2000;
    }

    public static void NoteLosses(CadModel model, DxfVersion version, TransferLog log)
    {
        if (version == DxfVersion.R12)
        {
            NoteLossesInR12(model, log);
        }
        else
        {
            const string Rounded = "DXF has a fixed set of line weights, so the nearest are written";
            log.NoteLoss(Rounded, model.Entities.Where(entity => IsUnusual(entity.LineWeight)));
            log.NoteLoss(Rounded, model.Layers.Count(layer => IsUnusual(layer.LineWeight)), "layer");
        }

        if (version < DxfVersion.R2004 && HasTrueColours(model))
        {
            string message = $"DXF {version} has no true colours, so the nearest of its palette are written.";
            log.Note(Severity.Warning, DiagnosticCodes.Compatibility, message);
        }

        static bool IsUnusual(double? weight) => weight is double millimetres && !DxfLineWeights.Holds(millimetres);
    }

    private static void NoteLossesInR12(CadModel model, TransferLog log)
    {
        if (model.Unit != LengthUnit.Unitless)
        {
            string message = $"DXF R12 names no unit: tell the next program that the numbers are in {model.Unit.Symbol()}.";
            log.Note(Severity.Warning, DiagnosticCodes.Units, message);
        }
        else if (model.IsImperial is bool isImperial)
        {
            string message = $"DXF R12 has no $MEASUREMENT, which in the source is {(isImperial ? "imperial" : "metric")}.";
            log.Note(Severity.Info, DiagnosticCodes.Units, message);
        }

        log.NoteLostLineWeights("DXF R12", model, model.Entities);
        log.NoteLoss("Line weights are not kept in DXF R12", model.Layers.Count(layer => layer.LineWeight is not null), "layer");
        log.NoteLoss(
            "DXF R12 has no line type scale for single entities, so their dashes change in length",
            model.Entities.Where(entity => entity.LineTypeScale != 1 && model.UnscaledLineTypeOf(entity).HasGaps));
    }

    private static bool HasTrueColours(CadModel model) =>
        model.Layers.Select(layer => layer.Colour).Concat(model.Entities.Select(entity => entity.Colour))
            .Any(colour => colour is Colour own && !Palette.Holds(own));
}
