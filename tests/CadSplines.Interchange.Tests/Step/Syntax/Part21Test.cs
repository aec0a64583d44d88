using System.Text;
using CadSplines.Interchange.Step;

namespace CadSplines.Interchange.Tests.Step.Syntax;

public abstract class Part21Test
{
    protected const string Opening = "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('X'));\nENDSEC;\nDATA;\n";
    protected const string Ending = "\nENDSEC;\nEND-ISO-10303-21;\n";

    protected IReadOnlyList<Diagnostic> Notes { get; private set; }

    /// <summary>The data starts on line 6. Each character is one byte.</summary>
    private protected Part21File Data(string data, ReadOptions options = null) => Whole(Opening + data + Ending, options);

    private protected Part21File Whole(string text, ReadOptions options = null) => Whole(Encoding.Latin1.GetBytes(text), options);

    private protected Part21File Whole(byte[] content, ReadOptions options = null)
    {
        ReadContext context = new(options ?? new());
        Part21File file = new(content, context);
        Notes = context.Log.ToReport(LengthUnit.Millimetre).Diagnostics;
        return file;
    }
}
