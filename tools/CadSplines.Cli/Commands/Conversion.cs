using System.Text.Json;
using CadSplines.Cli.Output;

namespace CadSplines.Cli.Commands;

/// <summary>What became of one input of the convert command.</summary>
internal abstract record Conversion(string Input, ExitCode Exit)
{
    /// <summary>The words under which a tally counts it.</summary>
    public string Outcome => Exit switch
    {
        ExitCode.Done => "converted",
        ExitCode.DoneWithFaults => "incomplete or empty",
        _ => "failed",
    };

    public abstract void Print(Terminal terminal);

    public abstract void Write(Utf8JsonWriter json);

    public sealed record Failed(string Input, string Sentence) : Conversion(Input, ExitCode.CouldNotRun)
    {
        public override void Print(Terminal terminal) => terminal.Refuse(Sentence);

        public override void Write(Utf8JsonWriter json)
        {
            json.WriteObject("input", () => json.WriteString("path", Input));
            json.WriteNull("output");
            json.WriteString("error", Sentence);
        }
    }

    /// <summary>An input that was read. Without geometry that the format takes, it has no output.</summary>
    public sealed record Done(string Input, CadFormat From, LengthUnit Unit, string? Output, CadFormat To, ConversionReport Report)
        : Conversion(Input, Output is null || Report.LostGeometry ? ExitCode.DoneWithFaults : ExitCode.Done)
    {
        public override void Print(Terminal terminal)
        {
            string source = Wording.File(Input, From, Unit);
            string usable = Files.WasWritten(Report) ? "could be read" : $"could be written as {Wording.Name(To)}";
            terminal.Result(Output is null
                ? $"{source} has no geometry that {usable}, so nothing was written."
                : $"{source} -> {Wording.File(Output, To, Report.Unit)}");
            ReportText.PrintOutcomes(terminal, Report.Outcomes, Report.Unit);
            ReportText.PrintTotal(terminal, Report);
            ReportText.PrintDiagnostics(terminal, Report);
        }

        public override void Write(Utf8JsonWriter json)
        {
            json.WriteObject("input", () => json.WriteFile(Input, From, Unit));
            json.WriteObject("output", Output is null ? null : () => json.WriteFile(Output, To, Report.Unit));
            json.WriteReal("maxDeviation", Report.MaxDeviation);
            ReportJson.Write(json, Report);
        }
    }
}
