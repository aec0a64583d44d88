using System.Globalization;

namespace CadSplines.Interchange.Iges;

/// <summary>Writes the Global section.</summary>
internal static class GlobalWriter
{
    private const string Product = "CadSplines";

    /// <summary>The version flag of IGES 5.3.</summary>
    private const int Version53 = 11;

    public static void Write(RecordWriter record, WriteContext context, LineWeightSteps weights, StatedResolution resolution)
    {
        (int unitFlag, string unitName) = IgesUnits.Describe(context.Model.Unit)!.Value;
        string time = context.Timestamp.ToString("yyyyMMdd.HHmmss", CultureInfo.InvariantCulture);
        string version = typeof(GlobalWriter).Assembly.GetName().Version?.ToString(3) ?? "";
        double largest = context.Model.LargestCoordinate();
        double widestLine = weights.Widest / context.Model.Unit.Millimetres();

        // Fields 1 to 6: the delimiters, and the names of product, file, system and version.
        // The file's real name is left out, so that one model always gives the same bytes.
        record.Text(",").Text(";").Text("model").Text("model.igs").Text(Product).Text(version);

        // 7 to 11: the bits of an integer, and the largest power of ten and the digits of single and of double precision.
        record.Integer(32).Integer(38).Integer(6).Integer(308).Integer(15);

        // 12 to 17: the product's name for the receiver, the model scale, the unit, and the steps of line weights.
        record.Text("model").Real(1).Integer(unitFlag).Text(unitName).Integer(weights.Count).Real(widestLine);

        // 18 to 20: when the file was written, the resolution and the largest coordinate.
        record.Text(time).Real(resolution.For(largest)).Real(largest);

        // 21 to 25: no author, no organisation, the version, no drafting standard, and when the model was made.
        record.Text("").Text("").Integer(Version53).Integer(0).Text(time);
        record.End();
    }
}
