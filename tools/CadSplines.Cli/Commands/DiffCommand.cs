using System.CommandLine;
using System.Text.Json;
using CadSplines.Cli.Output;
using CadSplines.Validation;

namespace CadSplines.Cli.Commands;

internal sealed class DiffCommand : ToolCommand
{
    private readonly Argument<string> _first = Inputs.Path("A", "The first file. Lengths are in its unit.");

    private readonly Argument<string> _second = Inputs.Path("B", "The second file, in any format and unit.");

    private readonly Option<double?> _tolerance =
        Inputs.Tolerance("How far an entity may move, in the first file's unit. By default 1e-6 of its size, and at most 0.01 mm.");

    private readonly Option<bool> _geometryOnly = new("--geometry-only") { Description = "Ignore layers, colours and other attributes." };

    public DiffCommand()
        : base("diff", "List what is missing, added, moved or changed from one file to another. Exits 1 if they differ.")
    {
        Add(_first);
        Add(_second);
        Add(_tolerance);
        Add(_geometryOnly);
    }

    protected override ExitCode Run(ParseResult parsed, Terminal terminal)
    {
        Source first = Open(_first), second = Open(_second);
        DiffOptions options = new() { Tolerance = parsed.GetValue(_tolerance), GeometryOnly = parsed.GetValue(_geometryOnly) };
        DiffReport report = ModelDiff.Compare(first.Read, second.Read, options);
        if (WantsJson(parsed))
        {
            terminal.Json(json => Write(json, first, second, report));
        }
        else
        {
            Print(terminal, first, second, report);
        }

        return report.AreSame ? ExitCode.Done : ExitCode.DoneWithFaults;

        Source Open(Argument<string> path) => new(parsed.GetRequiredValue(path), Read(parsed.GetRequiredValue(path), parsed));
    }

    private static void Write(Utf8JsonWriter json, Source first, Source second, DiffReport report)
    {
        json.WriteObject("first", () => first.Write(json));
        json.WriteObject("second", () => second.Write(json));
        json.WriteBoolean("same", report.AreSame);
        json.WriteReal("tolerance", report.Tolerance);
        json.WriteReal("maxDeviation", report.MaxDeviation);
        foreach (EntityFate fate in Enum.GetValues<EntityFate>())
        {
            json.WriteNumber(Wording.Key(fate), report.Count(fate));
        }

        json.WriteObjects("entities", report.Entities, entity =>
        {
            json.WriteString("fate", Wording.Key(entity.Fate));
            json.WriteOrigin("entity", entity.Entity.Origin);
            json.WriteObjects("counterparts", entity.Counterparts, counterpart => json.WriteOrigin("entity", counterpart.Origin));
            ComparisonOutput.WriteDeviation(json, entity.Deviation, entity.IsMeasured);
            json.WritePoint("position", entity.Position);
            ComparisonOutput.WriteChanges(json, entity.Changes);
        });
        SolidDiffOutput.Write(json, report.Solids);
    }

    private static void Print(Terminal terminal, Source first, Source second, DiffReport report)
    {
        LengthUnit unit = first.Read.Model.Unit;
        string tolerance = Wording.Deviation(report.Tolerance, unit);
        string verdict = report switch
        {
            _ when !report.Entities.All(entity => entity.IsSame) => $"they differ, at a tolerance of {tolerance}",
            _ when !report.Solids.All(solid => solid.IsSame) => $"their faces are the same within {tolerance}, but not their solids",
            { AreSame: false } => $"what could be read is the same within {tolerance}, but not all could be",
            { Entities.Count: 0 } => "neither has any geometry",
            _ => $"the same within {tolerance}",
        };
        terminal.Result($"{first} and {second}: {verdict}");
        ILookup<EntityFate, EntityDiff> fates = report.Entities.ToLookup(entity => entity.Fate);
        foreach (var kept in fates[EntityFate.Kept].GroupBy(entity => entity.IsMeasured).OrderBy(kept => kept.Key))
        {
            string deviation = ComparisonOutput.Deviation(kept.Max(entity => entity.Deviation ?? 0), kept.Key, unit);
            terminal.Result(ReportText.Row(kept.Count(), "kept", deviation));
        }

        foreach (EntityFate fate in (EntityFate[])[EntityFate.Moved, EntityFate.Missing, EntityFate.Added])
        {
            EntityDiff[] worstFirst = [.. fates[fate].OrderByDescending(entity => entity.Deviation ?? 0)];
            ComparisonOutput.PrintRows(terminal, Wording.Key(fate), worstFirst, _ => 1, entity => Describe(entity, unit));
        }

        ComparisonOutput.PrintChanges(
            terminal,
            report.Entities.SelectMany(entity => entity.Changes, (entity, change) => (change, entity.Entity.Origin, (CadFormat?)null)));
        PrintSolids(terminal, first, second, report);
        first.PrintUnread(terminal);
        second.PrintUnread(terminal);
    }

    private static void PrintSolids(Terminal terminal, Source first, Source second, DiffReport report)
    {
        SolidDiffOutput.Print(terminal, report.Solids, first.Read.Model.Unit, solid =>
            solid.First is { } body ? Wording.Body(body, first.Read.Model) : Wording.Body(solid.Second!, second.Read.Model));
        if (report.Solids.Where(solid => solid.Fate == SolidFate.Loose).ToArray() is [var example, ..] loose)
        {
            (Source closed, Source open) = example.First is null ? (second, first) : (first, second);
            string subject = loose.Length == 1 ? $"solid of {closed.Path} is" : $"solids of {closed.Path} are";
            terminal.Result(ReportText.Row(loose.Length, "loose", $"{subject} only faces in {open.Path}; --sew compares volumes too"));
        }
    }

    private static string Describe(EntityDiff entity, LengthUnit unit)
    {
        if (entity.Position is { } position)
        {
            string part = entity.Counterparts.Count > 0 ? "part of " : "";
            return $"{part}{entity.Entity.Origin}, through {Wording.Point(position)}";
        }

        string deviation = ComparisonOutput.Deviation(entity.Deviation ?? 0, entity.IsMeasured, unit);
        string now = entity.Counterparts is [var only] ? $"{only.Origin}" : Wording.Count(entity.Counterparts.Count, "piece");
        return $"{entity.Entity.Origin}: {deviation}; now {now}";
    }

    private sealed record Source(string Path, ReadResult Read)
    {
        public override string ToString() => Wording.File(Path, Read.Format, Read.Model.Unit);

        public void Write(Utf8JsonWriter json)
        {
            json.WriteFile(Path, Read.Format, Read.Model.Unit);
            json.WriteObject("read", () => ReportJson.Write(json, Read.Report));
        }

        /// <summary>What took no part in the comparison, and what the reader remarked.</summary>
        public void PrintUnread(Terminal terminal)
        {
            EntityOutcome[] skipped = [.. Read.Report.Outcomes.Where(outcome => outcome.Fidelity == Fidelity.Skipped)];
            if (skipped.Length > 0)
            {
                terminal.Result($"Not compared, in {Path}:");
                ReportText.PrintOutcomes(terminal, skipped, Read.Model.Unit);
            }

            foreach (string remark in ReportText.Remarks(Read.Report.Diagnostics, diagnostic => (diagnostic.Severity, diagnostic.Code)))
            {
                terminal.Warn($"{Path}: {remark}");
            }
        }
    }
}
