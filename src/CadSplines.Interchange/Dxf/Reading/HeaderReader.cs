using System.Globalization;

namespace CadSplines.Interchange.Dxf;

/// <summary>Takes the unit, the line type scale and the text encoding from HEADER, whose variables stand in its opening record.</summary>
internal static class HeaderReader
{
    public static void Read(Record header, ReadContext context)
    {
        ReadOnlySpan<Pair> pairs = header.Pairs;
        for (int i = 1; i < pairs.Length; i++)
        {
            if (pairs[i - 1].Code != 9 || pairs[i].Code == 9)
            {
                continue;
            }

            try
            {
                string variable = header.Name(pairs[i - 1]).ToUpperInvariant();
                ReadVariable(header, variable, pairs[i], context);
            }
            catch (BrokenRecordException broken)
            {
                Warn(context, $"{header.Name(pairs[i - 1])} is ignored. {broken.Message}");
            }
        }

        // $MEASUREMENT only chooses hatch patterns and line types, and is often a template's, so it is no more than a hint.
        if (context.IsImperial == true && context.Unit == LengthUnit.Unitless && context.Options.AssumeUnit is null)
        {
            string message = "It names no unit, but $MEASUREMENT is imperial; if it is in inches, add --assume-units in.";
            context.Log.Note(Severity.Info, DiagnosticCodes.Units, message);
        }
    }

    private static void ReadVariable(Record header, string variable, Pair value, ReadContext context)
    {
        switch (variable)
        {
            case "$ACADVER":
                string digits = header.Name(value).ToUpperInvariant().TrimStart('A', 'C');
                header.Decoder.IsUnicode |= int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int release)
                    && release >= (int)DxfVersion.R2007;
                break;
            case "$DWGCODEPAGE":
                ReadCodePage(header.Name(value), header.Decoder, context);
                break;
            case "$LTSCALE":
                // Writers that know no line types leave it at 0.
                context.LineTypeScale = LineType.IsScale(header.Real(value)) ? header.Real(value) : 1;
                break;
            case "$MEASUREMENT":
                context.IsImperial = header.Integer(value) == 0;
                break;
            case "$INSUNITS":
                LengthUnit? unit = DxfUnits.Of(header.Integer(value));
                context.Unit = unit ?? LengthUnit.Unitless;
                if (unit is null)
                {
                    Warn(context, Invariant($"$INSUNITS is {header.Integer(value)}, which names no unit; expected 0 to 24."));
                }

                break;
        }
    }

    private static void ReadCodePage(string name, TextDecoder decoder, ReadContext context)
    {
        int? page = CodePages.NumberOf(name);
        if (page == CodePages.Western)
        {
            return;
        }

        decoder.Page = CodePages.Find(page ?? 0);
        if (decoder.Page is null && !decoder.IsUnicode)
        {
            Warn(context, $"The code page '{name}' is not available, so text is read as Western European.");
        }
    }

    private static void Warn(ReadContext context, string message) => context.Log.Note(Severity.Warning, DiagnosticCodes.Header, message);
}
