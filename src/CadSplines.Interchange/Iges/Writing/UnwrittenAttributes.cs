namespace CadSplines.Interchange.Iges;

/// <summary>Counts the attributes of a model that IGES cannot carry, in one diagnostic for each kind.</summary>
internal static class UnwrittenAttributes
{
    private const string Type = "line type";

    /// <summary>The colours of AutoCAD's palette up to here are numbered in IGES too.</summary>
    private const int LastBasicColour = 7;

    public static void Report(CadModel model, AttributeWriter attributes, TransferLog log)
    {
        IReadOnlyCollection<LineType> written = attributes.WrittenLineTypes;
        int guessed = written.Count(type => type.Pattern.Count == 0 && IgesFonts.NumberForName(type.Name) != IgesFonts.Solid);
        int unused = model.LineTypes.Except(written).Count(type => type.HasGaps);
        log.NoteLoss("Line types without a pattern get that of the IGES font which their name suggests", guessed, Type);
        log.NoteLoss("Descriptions of line types are not kept in IGES", written.Count(type => type.Description.Length > 0), Type);
        log.NoteLoss("Line types that nothing uses are not kept in IGES", unused, Type);
        log.NoteLoss("Line weights are rounded to the steps that IGES allows", model.Entities.Where(HasRoundedWeight));
        log.NoteLoss("Colours keep their RGB in IGES, but not their palette numbers", model.Entities.Where(HasPaletteNumber));
        log.NoteLoss("DXF's flag 2048 on a periodic spline is not kept in IGES", model.Entities.Where(IsFlaggedWrapped));

        static bool IsFlaggedWrapped(CadEntity entity) =>
            entity is CurveEntity { StatedClosure: { } stated } spline
            && StatedClosures.For(spline.Curve, stated).HasAny(StatedClosure.Wrapped);

        bool HasRoundedWeight(CadEntity entity) => model.LineWeightOf(entity) is double weight && !attributes.WeightSteps.Gives(weight);

        bool HasPaletteNumber(CadEntity entity) => model.ColourOf(entity)?.PaletteIndex > LastBasicColour;
    }
}
