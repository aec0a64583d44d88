using System.Text.Json;

namespace CadSplines.Cli.Output;

/// <summary>A conversion report as members of a JSON object.</summary>
internal static class ReportJson
{
    public static void Write(Utf8JsonWriter json, ConversionReport report)
    {
        json.WriteNumber("total", report.Outcomes.Count);
        json.WriteNumber("exact", report.Count(Fidelity.Exact));
        json.WriteNumber("approximated", report.Count(Fidelity.Approximated));
        json.WriteNumber("skipped", report.Count(Fidelity.Skipped));
        json.WriteBoolean("lostGeometry", report.LostGeometry);
        json.WriteObjects("kinds", report.Outcomes.GroupBy(outcome => outcome.Origin.Kind), kind =>
        {
            json.WriteText("kind", kind.Key);
            foreach (Fidelity fidelity in Enum.GetValues<Fidelity>())
            {
                json.WriteNumber(Wording.Key(fidelity), kind.Count(outcome => outcome.Fidelity == fidelity));
            }
        });

        // An entity that came through exactly and without remark is only counted.
        json.WriteObjects("changes", report.Outcomes.Where(outcome => outcome is not { Fidelity: Fidelity.Exact, Reason: null }), outcome =>
        {
            json.WriteOrigin("entity", outcome.Origin);
            json.WriteString("fidelity", Wording.Key(outcome.Fidelity));
            json.WriteBoolean("geometry", outcome.IsGeometry);
            json.WriteReal("deviation", outcome.Deviation);
            json.WriteText("reason", outcome.Reason);
        });
        json.WriteObjects("diagnostics", report.Diagnostics, note =>
            json.WriteRemark("code", note.Code, note.Severity, note.Message, note.Origin));
    }
}
