using System.Text.Json;
using CadSplines.Validation;

namespace CadSplines.Cli.Output;

/// <summary>What a repair did and left, as lines for the terminal and as JSON.</summary>
internal static class RepairOutput
{
    private const int ChangesShown = 20;

    public static void Write(Utf8JsonWriter json, RepairResult repair)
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
        json.WriteNumber("solids", repair.Model.Solids.Count);
        json.WriteNumber("shells", repair.Model.Shells.Count);
        json.WriteNumber("freeEdges", FreeEdgesOf(repair.Model));
        json.WriteNumber("looseFaces", repair.Remaining.LooseFaces);
        json.WriteReal("widestGap", repair.Model.Sewing?.WidestGap);
    }

    public static void Print(Terminal terminal, RepairResult repair)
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

        PrintClosure(terminal, repair);
        terminal.Result($"{Wording.Count(repair.Changes.Count, "change")}, within {Wording.Deviation(repair.MaxDeviation, unit)} "
            + $"of {Wording.Deviation(repair.Tolerance, unit)} allowed; {Wording.Count(faults.Length, "finding")} left.");
    }

    private static int FreeEdgesOf(CadModel model) => model.Shells.Sum(body => body.Shell.Edges.Count(edge => edge.IsFree));

    private static void PrintClosure(Terminal terminal, RepairResult repair)
    {
        CadModel model = repair.Model;
        if (model.Sewing is { Faces: > 0 } sewing)
        {
            terminal.Result($"After sewing: {Wording.Count(model.Solids.Count, "solid")}, {Wording.Count(model.Shells.Count, "shell")}, "
                + $"{Wording.Count(FreeEdgesOf(model), "free edge")}. The widest gap closed is "
                + $"{Wording.Deviation(sewing.WidestGap, model.Unit)}, of {Wording.Deviation(sewing.Tolerance, model.Unit)} allowed.");
        }
        else if (repair.Remaining.LooseFaces > 0)
        {
            string faces = Wording.Count(repair.Remaining.LooseFaces, "loose face");
            terminal.Result($"Its {faces} were not sewn or checked for closure; --sew does that.");
        }
    }
}
