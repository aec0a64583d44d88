namespace CadSplines.Interchange.Step;

/// <summary>Counts the attributes of a model that are not written to STEP, in one diagnostic for each kind.</summary>
internal static class UnwrittenAttributes
{
    public static void Report(CadModel model, int shortenedStrings, TransferLog log)
    {
        CadEntity[] written = [.. model.Entities.Where(entity => entity is not MeshEntity)];
        HashSet<string> used = [.. written.Select(entity => entity.Layer)];
        int unused = model.Layers.Count(layer => !used.Contains(layer.Name) && layer.Name != Layer.DefaultName);
        int coloured = model.Layers.Count(layer => used.Contains(layer.Name) && layer.Colour is not null);
        log.NoteLoss("Layers that hold nothing are not kept in STEP", unused, "layer");
        log.NoteLoss("A layer has no colour in STEP, so its entities get that colour as their own", coloured, "layer");
        log.NoteLoss("Colours keep their RGB in STEP, but not their palette numbers", written.Where(HasPaletteNumber));
        log.NoteLostLineTypes("STEP output", model, written);
        log.NoteLostLineWeights("STEP", model, written);
        log.NoteLoss("Names are cut to the 32,767 bytes that STEP allows", shortenedStrings, "name");

        bool HasPaletteNumber(CadEntity entity) => model.ColourOf(entity)?.PaletteIndex is not null;
    }
}
