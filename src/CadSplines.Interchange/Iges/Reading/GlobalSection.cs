namespace CadSplines.Interchange.Iges;

/// <summary>The few Global fields that bear on the model. A fault in any other is no reason to refuse a file.</summary>
internal sealed class GlobalSection
{
    private const int UnitNameIndex = 14;

    // Other fields are found by their distance from the unit's name, which can be recognised where fields have shifted.
    private const int ScaleOffset = -2;
    private const int UnitFlagOffset = -1;
    private const int WeightStepsOffset = 1;
    private const int WidestLineOffset = 2;
    private const int ResolutionOffset = 4;

    /// <summary>How far lost or surplus fields may have moved the unit from its place.</summary>
    private const int LargestShift = 6;

    public GlobalSection(IgesRecord record, ReadContext context)
    {
        TransferLog log = context.Log;
        if (record.HasMiscountedString)
        {
            log.Note(Severity.Info, DiagnosticCodes.Header, "A string in the Global section is not as long as it says.");
        }

        int nameIndex = FindUnitName(record);
        if (nameIndex != UnitNameIndex)
        {
            string message = Invariant($"The unit's name is Global field {nameIndex + 1}; expected field {UnitNameIndex + 1}.");
            log.Note(Severity.Warning, DiagnosticCodes.Header, message);
        }

        (Unit, string? assumption) = ReadUnit(record, nameIndex);
        if (assumption is not null && context.Options.AssumeUnit is null)
        {
            log.Note(Severity.Warning, DiagnosticCodes.Units, assumption);
        }

        if (record.TryGetReal(nameIndex + ScaleOffset, out double scale) && scale > 0 && scale != 1)
        {
            string message = Invariant($"The model scale of {scale} is not applied: real lengths are the file's divided by it.");
            log.Note(Severity.Warning, DiagnosticCodes.Units, message);
        }

        Resolution = LengthAt(record, nameIndex + ResolutionOffset);
        int steps = record.TryGetInteger(nameIndex + WeightStepsOffset, out int stated) ? Math.Max(stated, 1) : 1;
        double millimetresPerUnit = (context.Options.AssumeUnit ?? Unit).Millimetres();
        WeightSteps = new LineWeightSteps(steps, LengthAt(record, nameIndex + WidestLineOffset) * millimetresPerUnit);
    }

    public LengthUnit Unit { get; }

    /// <summary>The distance within which the sender takes points for one; 0 if it does not say.</summary>
    public double Resolution { get; }

    public LineWeightSteps WeightSteps { get; }

    /// <summary>0 if the field holds no positive length.</summary>
    private static double LengthAt(IgesRecord record, int index) =>
        record.TryGetReal(index, out double length) && length is > 0 and <= Real.Largest ? length : 0;

    /// <summary>A flag followed by the name of the same unit is unmistakable, wherever it stands.</summary>
    private static int FindUnitName(IgesRecord record)
    {
        if (FollowsItsFlag(UnitNameIndex))
        {
            return UnitNameIndex;
        }

        for (int index = UnitNameIndex - LargestShift; index <= UnitNameIndex + LargestShift; index++)
        {
            if (FollowsItsFlag(index))
            {
                return index;
            }
        }

        return UnitNameIndex;

        bool FollowsItsFlag(int index) => NamedUnit(record, index) is { } unit && IgesUnits.OfFlag(FlagBefore(record, index)) == unit;
    }

    private static LengthUnit? NamedUnit(IgesRecord record, int nameIndex) =>
        LengthUnits.TryParse(record.Text(nameIndex), out LengthUnit unit) ? unit : null;

    private static int FlagBefore(IgesRecord record, int nameIndex) =>
        record.TryGetInteger(nameIndex + UnitFlagOffset, out int flag) ? flag : 0;

    /// <summary>The unit and, unless the file states it plainly, a sentence on what was assumed.</summary>
    private static (LengthUnit Unit, string? Assumption) ReadUnit(IgesRecord record, int nameIndex)
    {
        int flag = FlagBefore(record, nameIndex);
        return (IgesUnits.OfFlag(flag), NamedUnit(record, nameIndex)) switch
        {
            ({ } flagged, { } named) when flagged != named =>
                (flagged, $"The unit flag says {flagged.Symbol()} and the unit name says {named.Symbol()}; the flag is followed."),
            ({ } flagged, _) => (flagged, null),
            (_, { } named) => (named, null),
            _ when record.IsEmpty(nameIndex + UnitFlagOffset) && record.IsEmpty(nameIndex) =>
                (LengthUnit.Inch, "The file names no unit, which in IGES means inches."),
            _ => (LengthUnit.Unitless, Invariant($"The unit '{IgesText.Escape(record.Text(nameIndex))}' (flag {flag}) is unknown.")),
        };
    }
}
