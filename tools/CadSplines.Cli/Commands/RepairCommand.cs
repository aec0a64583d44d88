using System.CommandLine;
using CadSplines.Cli.Output;
using CadSplines.Validation;

namespace CadSplines.Cli.Commands;

internal sealed class RepairCommand : ToolCommand
{
    private readonly Argument<string> _input = Inputs.Path("IN", "The file to repair.");
    private readonly Argument<string> _output = Inputs.Path("OUT", "The file to write: .dxf, .igs, .iges, .step, .stp or .json.");
    private readonly Option<double?> _tolerance =
        Inputs.Tolerance("How far any point may move; by default 1e-5 of the size, at most 0.01 mm. Also the widest gap for --sew.");
    private readonly Option<bool> _force = new("--force") { Description = "Replace OUT if it exists." };
    private readonly SolidOptions _solids = new(defaultSolids: "brep for STEP or with --sew, and else faces");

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
        _solids.AddTo(this);
    }

    protected override ExitCode Run(ParseResult parsed, Terminal terminal)
    {
        string input = parsed.GetRequiredValue(_input), output = parsed.GetRequiredValue(_output);
        Files.CheckInput(input);

        // The copy holds geometry alone, so in the input's place it would destroy the text and the dimensions.
        Files.CheckIsNoInput(output, input);
        Files.CheckPlace(output);
        if (CadFile.FormatOf(output) is not ({ } format and (CadFormat.Dxf or CadFormat.Iges or CadFormat.Step or CadFormat.Json)))
        {
            throw Files.Refusal("write", output, "a repaired model needs the extension .dxf, .igs, .iges, .step, .stp or .json");
        }

        (RepairOptions healing, WriteOptions writing) = OptionsFor(format, parsed);
        Files.CheckVacant(output, parsed.GetValue(_force));

        // The repair sews after it has removed the copies, which would otherwise compete for edges.
        ReadResult read = ReadUnsewn(input, parsed);
        RepairResult repair = Repairer.Repair(read, healing);
        bool hasGeometry = repair.Model.Entities.Count > 0;
        ConversionReport report = hasGeometry ? read.Report.Then(Files.Write(repair.Model, output, writing)) : read.Report;
        bool isWritten = hasGeometry && Files.WasWritten(report);
        string? lostBodies = isWritten ? NoteOnLostBodies(repair.Model, format, writing) : null;

        if (WantsJson(parsed))
        {
            terminal.Json(json =>
            {
                json.WriteObject("input", () => json.WriteFile(input, read.Format, read.Model.Unit));
                json.WriteObject("output", isWritten ? () => json.WriteFile(output, format, report.Unit) : null);
                RepairOutput.Write(json, repair);
                json.WriteText("note", lostBodies);
                ReportJson.Write(json, report);
            });
        }
        else
        {
            string target = isWritten ? Wording.File(output, format, report.Unit) : "nothing, since no geometry is left";
            terminal.Result($"{Wording.File(input, read.Format, read.Model.Unit)} -> {target}");
            RepairOutput.Print(terminal, repair);
            ReportText.PrintOutcomes(terminal, report.Outcomes.Where(outcome => outcome.Fidelity != Fidelity.Exact), report.Unit);
            ReportText.PrintDroppedAttributes(terminal, report);
            if (lostBodies is not null)
            {
                terminal.Result(lostBodies);
            }
        }

        return isWritten && !report.LostGeometry && !repair.Remaining.HasErrors ? ExitCode.Done : ExitCode.DoneWithFaults;
    }

    /// <summary>With --sew, IGES gets solids unless --solids says otherwise. Without it, IGES gets loose faces, as from convert.</summary>
    private (RepairOptions Healing, WriteOptions Writing) OptionsFor(CadFormat format, ParseResult parsed)
    {
        WriteOptions asked = _solids.Apply(new WriteOptions(), format, WantsSewing(parsed), parsed);
        bool writesBodies = asked.Solids is null ? format == CadFormat.Step : asked.Solids == SolidOutput.Brep;
        bool sew = asked.Sew ?? writesBodies;
        SolidOutput? solids = asked.Solids ?? (sew && format == CadFormat.Iges ? SolidOutput.Brep : null);

        // The writer must not sew on its own: what it changed would not be listed.
        return (new RepairOptions { Tolerance = parsed.GetValue(_tolerance), Sew = sew }, asked with { Solids = solids, Sew = false });
    }

    /// <summary>Says so if solids or shells are written as loose faces, and nobody asked for that.</summary>
    private static string? NoteOnLostBodies(CadModel model, CadFormat format, WriteOptions writing)
    {
        if (format != CadFormat.Iges || writing.Solids is not null || model.Solids.Count + model.Shells.Count == 0)
        {
            return null;
        }

        string?[] counts =
        [
            model.Solids.Count > 0 ? Wording.Count(model.Solids.Count, "solid") : null,
            model.Shells.Count > 0 ? Wording.Count(model.Shells.Count, "shell") : null,
        ];
        return $"The faces of {string.Join(" and ", counts.OfType<string>())} are written loose; --sew or --solids brep keeps them joined.";
    }
}
