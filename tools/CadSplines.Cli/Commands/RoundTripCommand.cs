using System.CommandLine;
using System.Text.Json;
using CadSplines.Cli.Output;
using CadSplines.Validation;

namespace CadSplines.Cli.Commands;

internal sealed class RoundTripCommand : ToolCommand
{
    private readonly Argument<string> _file = Inputs.Path("FILE", "The file to send. It is not changed, and no other is left behind.");

    private readonly Option<CadFormat?> _via =
        Inputs.Format("--via", "The format to go through. By default the other one for curves, IGES for faces and DXF for meshes.");

    private readonly Option<double?> _tolerance =
        Inputs.Tolerance("How far an entity may move, in the file's unit. By default 1e-9 of the model's size; 1e-5 if faces go via STEP.");

    public RoundTripCommand()
        : base("roundtrip", "Write a file's model, read it back and compare. Exits 1 if anything was lost, moved or changed.")
    {
        Add(_file);
        Add(_via);
        Add(_tolerance);
    }

    protected override ExitCode Run(ParseResult parsed, Terminal terminal)
    {
        string path = parsed.GetRequiredValue(_file);
        ReadResult read = Read(path, parsed);
        RoundTripReport report = RoundTrip.Run(read, new() { Via = parsed.GetValue(_via), Tolerance = parsed.GetValue(_tolerance) });
        if (WantsJson(parsed))
        {
            terminal.Json(json => Write(json, path, read, report));
        }
        else
        {
            Print(terminal, path, read, report);
        }

        return report.Passed ? ExitCode.Done : ExitCode.DoneWithFaults;
    }

    private static void Write(Utf8JsonWriter json, string path, ReadResult read, RoundTripReport report)
    {
        json.WriteFile(path, read.Format, read.Model.Unit);
        json.WriteBoolean("passed", report.Passed);
        json.WriteReal("tolerance", report.Tolerance);
        json.WriteReal("maxDeviation", report.MaxDeviation);
        json.WriteNumber("added", report.Added);
        json.WriteObjects("entities", report.Entities, entity =>
        {
            json.WriteOrigin("entity", entity.Source.Origin);
            json.WriteString("via", Wording.Key(entity.Via));
            ComparisonOutput.WriteDeviation(json, entity.Deviation, entity.IsMeasured);
            json.WriteText("loss", entity.Loss);
            ComparisonOutput.WriteChanges(json, entity.Changes);
        });
        SolidDiffOutput.Write(json, report.Solids);
        json.WriteObject("read", () => ReportJson.Write(json, read.Report));
    }

    private static void Print(Terminal terminal, string path, ReadResult read, RoundTripReport report)
    {
        LengthUnit unit = read.Model.Unit;
        string tolerance = Wording.Deviation(report.Tolerance, unit);
        string verdict = report switch
        {
            { Passed: true } => $"the geometry came back within {tolerance}",
            { Entities.Count: 0 } => "there is no geometry to send",
            _ when report.Entities.Any(entity => FateOf(entity) != "kept") => $"not all of the geometry came back within {tolerance}",
            _ when report.Solids.Any(solid => solid.Fate != SolidFate.Kept) =>
                $"the faces came back within {tolerance}, but not each solid",
            _ when read.Report.LostGeometry => $"what could be read came back within {tolerance}, but not all could be",
            _ => $"the geometry came back within {tolerance}, but with changes",
        };
        terminal.Result($"{Wording.File(path, read.Format, unit)}: {verdict}");
        var groups = report.Entities
            .GroupBy(entity => (FateOf(entity), entity.Source.Origin?.Kind, entity.Via, entity.IsMeasured, entity.Loss));
        foreach (var group in groups)
        {
            (string fate, string? kind, CadFormat via, bool isMeasured, string? loss) = group.Key;
            RoundTripEntity worst = group.MaxBy(entity => entity.Deviation ?? 0)!;
            string detail = loss ?? ComparisonOutput.Deviation(worst.Deviation ?? 0, isMeasured, unit);
            string example = fate == "kept" ? "" : $" ({worst.Source.Origin})";
            terminal.Result(ReportText.Row(group.Count(), fate, $"{kind} via {Wording.Name(via)}: {detail}{example}"));
        }

        if (report.Added > 0)
        {
            terminal.Result(ReportText.Row(report.Added, "added", "came back, but never set out"));
        }

        SolidDiffOutput.Print(terminal, report.Solids, unit, NameOf);
        SolidDiff[] loose = [.. report.Solids.Where(solid => solid.Fate == SolidFate.Loose)];
        ComparisonOutput.PrintRows(terminal, "loose", loose, _ => 1, solid => $"{NameOf(solid)} did not come back closed");
        ComparisonOutput.PrintChanges(
            terminal,
            report.Entities.SelectMany(
                entity => entity.Changes, (entity, change) => (change, entity.Source.Origin, (CadFormat?)entity.Via)));
        ReportText.PrintOutcomes(terminal, read.Report.Outcomes.Where(outcome => outcome.Fidelity != Fidelity.Exact), unit);
        ReportText.PrintDiagnostics(terminal, read.Report);

        string NameOf(SolidDiff solid) => solid.First is { } body ? Wording.Body(body, read.Model) : "one that never set out";

        string FateOf(RoundTripEntity entity) => entity.Deviation switch
        {
            null => "lost",
            double deviation when deviation <= report.Tolerance => "kept",
            _ => "moved",
        };
    }
}
