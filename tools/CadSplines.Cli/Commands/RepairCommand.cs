using System.CommandLine;
using System.Text.Json;
using CadSplines.Cli.Output;
using CadSplines.Validation;

namespace CadSplines.Cli.Commands;

internal sealed class RepairCommand : ToolCommand
{
    private const int ChangesShown = 20;

    private readonly Argument<string> _input = Inputs.Path("IN", "The file to repair.");
    private readonly Argument<string> _output = Inputs.Path("OUT", "The file to write: .dxf, .igs, .iges or .json.");
    private readonly Option<double?> _tolerance =
        Inputs.Tolerance("How far any point may move. By default 1e-5 of the model's size, and at most 0.01 mm.");
    private readonly Option<bool> _force = new("--force") { Description = "Replace OUT if it exists." };

    public RepairCommand()
        : base(
            "repair",
            "Mend what has one right answer within a tolerance. Exits 1 if errors remain or geometry was skipped.",
            2 * BytesPerEntity)
    {
        Add(_input);
        Add(_output);
        Add(_tolerance);
        Add(_force);
    }

    protected override ExitCode Run(ParseResult parsed, Terminal terminal)
    {
        string input = parsed.GetRequiredValue(_input), output = parsed.GetRequiredValue(_output);
        Files.CheckInput(input);

        // The copy holds geometry alone, so in the input's place it would destroy the text and the dimensions.
        Files.CheckIsNoInput(output, input);
        Files.CheckPlace(output);
        if (CadFile.FormatOf(output) is not ({ } format and (CadFormat.Dxf or CadFormat.Iges or CadFormat.Json)))
        {
            throw Files.Refusal("write", output, "a repaired model needs the extension .dxf, .igs, .iges or .json");
        }

        Files.CheckVacant(output, parsed.GetValue(_force));
        ReadResult read = Read(input, parsed);
        RepairResult repair = Repairer.Repair(read, new() { Tolerance = parsed.GetValue(_tolerance) });
        bool hasGeometry = repair.Model.Entities.Count > 0;
        ConversionReport report = hasGeometry ? read.Report.Then(Files.Write(repair.Model, output, new())) : read.Report;
        bool isWritten = hasGeometry && Files.WasWritten(report);

        if (WantsJson(parsed))
        {
            terminal.Json(json =>
            {
                json.WriteObject("input", () => json.WriteFile(input, read.Format, read.Model.Unit));
                json.WriteObject("output", isWritten ? () => json.WriteFile(output, format, report.Unit) : null);
                Write(json, repair);
                ReportJson.Write(json, report);
            });
        }
        else
        {
            string target = isWritten ? Wording.File(output, format, report.Unit) : "nothing, since no geometry is left";
            terminal.Result($"{Wording.File(input, read.Format, read.Model.Unit)} -> {target}");
            Print(terminal, repair);
            ReportText.PrintOutcomes(terminal, report.Outcomes.Where(outcome => outcome.Fidelity != Fidelity.Exact), report.Unit);
            ReportText.PrintDroppedAttributes(terminal, report);
        }

        return isWritten && !report.LostGeometry && !repair.Remaining.HasErrors ? ExitCode.Done : ExitCode.DoneWithFaults;
    }

    private static void Write(Utf8JsonWriter json, RepairResult repair)
    {
        json.WriteReal("tolerance", repair.Tolerance);
        json.WriteReal("maxDeviation", repair.MaxDeviation);
        json.WriteObjects("mended", repair.Changes, change =>
        {
            json.WriteString("kind", change.Kind);
            json.WriteString("message", change.Message);
            json.WriteOrigin("entity", change.Entity.Origin);
            json.WriteReal("deviation", change.Deviation);
        });
        json.WriteObjects("remaining", repair.Remaining.Findings, json.WriteFinding);
    }

    private static void Print(Terminal terminal, RepairResult repair)
    {
        LengthUnit unit = repair.Model.Unit;
        foreach (IGrouping<string, RepairChange> kind in repair.Changes.GroupBy(change => change.Kind))
        {
            foreach (RepairChange change in kind.Take(ChangesShown))
            {
                terminal.Result($"mended [{kind.Key}] {change} Deviation {Wording.Deviation(change.Deviation, unit)}.");
            }

            if (kind.Count() > ChangesShown)
            {
                terminal.Result(Invariant($"mended [{kind.Key}] and {kind.Count() - ChangesShown} more; --json lists all."));
            }
        }

        Finding[] faults = [.. repair.Remaining.Findings.Where(finding => finding.Severity > Severity.Info)];
        foreach (string line in FindingOutput.Lines(faults, unit))
        {
            terminal.Result("left " + line);
        }

        terminal.Result($"{Wording.Count(repair.Changes.Count, "change")}, within {Wording.Deviation(repair.MaxDeviation, unit)} "
            + $"of {Wording.Deviation(repair.Tolerance, unit)} allowed; {Wording.Count(faults.Length, "finding")} left.");
    }
}
