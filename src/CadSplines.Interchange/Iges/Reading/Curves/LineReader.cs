namespace CadSplines.Interchange.Iges;

/// <summary>Reads the line, type 110.</summary>
internal static class LineReader
{
    public static IgesCurve Read(Parameters parameters, EntityReader reader)
    {
        // As a part, such as an axis of revolution, the line loses nothing by ending at its points.
        if (EntityForm.IsUnboundedLine(parameters.Entry.Form) && reader.IsReadingWhole)
        {
            reader.Approximated(null, "an endless line is kept as the segment between its two points");
        }

        return new IgesCurve(NurbsCurve.Line(parameters.FinitePoint(), parameters.FinitePoint()), CurveForm.Line);
    }
}
