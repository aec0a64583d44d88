namespace CadSplines.Interchange.Iges;

/// <summary>The few Global fields that bear on geometry. A fault in any other is no reason to refuse a file.</summary>
internal sealed class GlobalSection
{
    private const int UnitNameIndex = 14;
    private const int FlagForNamedUnit = 3;

    /// <summary>How far lost or surplus fields may have moved the unit from its place.</summary>
    private const int LargestShift = 6;

    public GlobalSection(IgesRecord record, ReadContext context)
    {
        TransferLog log = context.Log;
        if (record.HasMiscountedString)
        {
            log.Note(Severity.Info, DiagnosticCodes.Header, "A string in the Global section is not as long as it says.");
        }

        int name = FindUnitName(record);
        if (name != UnitNameIndex)
        {
            string message = Invariant($"The unit's name is Global field {name + 1}; expected field {UnitNameIndex + 1}.");
            log.Note(Severity.Warning, DiagnosticCodes.Header, message);
        }

        (Unit, string? doubt) = ReadUnit(record, name);
        if (doubt is not null && context.Options.AssumeUnit is null)
        {
            log.Note(Severity.Warning, DiagnosticCodes.Units, doubt);
        }

        if (record.TryGetReal(name - 2, out double scale) && scale > 0 && scale != 1)
        {
            string message = Invariant($"The model scale of {scale} is not applied: real lengths are the file's divided by it.");
            log.Note(Severity.Warning, DiagnosticCodes.Units, message);
        }

        Resolution = record.TryGetReal(name + 4, out double resolution) && resolution > 0 && Real.IsFinite(resolution) ? resolution : 0;
    }

    public LengthUnit Unit { get; }

    /// <summary>The distance within which the sender takes points for one; 0 if it does not say.</summary>
    public double Resolution { get; }

    /// <summary>A flag followed by the name of the same unit is unmistakable, wherever it stands.</summary>
    private static int FindUnitName(IgesRecord record) =>
        Enumerable.Range(UnitNameIndex - LargestShift, (2 * LargestShift) + 1)
            .Prepend(UnitNameIndex)
            .Where(index => Named(record, index) is { } unit
                && record.TryGetInteger(index - 1, out int flag) && IgesUnits.OfFlag(flag) == unit)
            .DefaultIfEmpty(UnitNameIndex)
            .First();

    private static LengthUnit? Named(IgesRecord record, int index) =>
        LengthUnits.TryParse(record.Text(index), out LengthUnit unit) ? unit : null;

    private static (LengthUnit Unit, string? Doubt) ReadUnit(IgesRecord record, int name)
    {
        int flag = record.TryGetInteger(name - 1, out int stated) ? stated : 0;
        return (IgesUnits.OfFlag(flag), Named(record, name)) switch
        {
            ({ } flagged, { } named) when flagged != named =>
                (flagged, $"The unit flag says {flagged.Symbol()} and the unit name says {named.Symbol()}; the flag is followed."),
            ({ } flagged, _) => (flagged, null),
            (_, { } named) => (named, null),
            _ when flag != FlagForNamedUnit && record.IsEmpty(name - 1) && record.IsEmpty(name) =>
                (LengthUnit.Inch, "The file names no unit, which in IGES means inches."),
            _ =>
                (LengthUnit.Unitless, Invariant($"The unit '{IgesText.Escape(record.Text(name))}' (flag {flag}) is unknown.")),
        };
    }
}
