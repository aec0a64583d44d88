using System.Text.Json;
using CadSplines.Validation;

namespace CadSplines.Cli.Output;

/// <summary>What the reports of diff and roundtrip share.</summary>
internal static class ComparisonOutput
{
    private const int RowsShown = 20;

    public static string Deviation(double distance, bool isMeasured, LengthUnit unit) => isMeasured
        ? $"deviation {Wording.Deviation(distance, unit)} (measured two-sided distance)"
        : $"deviation at most {Wording.Deviation(distance, unit)} (proven bound)";

    public static void WriteDeviation(Utf8JsonWriter json, double? distance, bool isMeasured)
    {
        json.WriteReal("deviation", distance);
        if (distance is not null)
        {
            json.WriteText("deviationKind", isMeasured ? "measured" : "proven");
        }
    }

    public static void WriteChanges(Utf8JsonWriter json, IEnumerable<AttributeChange> all) => json.WriteObjects("changes", all, change =>
    {
        json.WriteString("attribute", Wording.Key(change.Kind));
        json.WriteString("before", change.Before);
        json.WriteString("after", change.After);
        if (change.IsByDesign)
        {
            json.WriteBoolean("byDesign", true);
        }
    });

    /// <summary>One row for each change, however many entities share it, with the first of them.</summary>
    public static void PrintChanges(
        Terminal terminal, IEnumerable<(AttributeChange Change, EntityOrigin? Origin, CadFormat? Via)> changes) =>
        PrintRows(terminal, "changed", [.. changes.GroupBy(each => (each.Change, each.Via))], group => group.Count(), group =>
        {
            (AttributeChange change, CadFormat? via) = group.Key;
            string cause = change.IsByDesign && via is { } format ? $", as {Wording.Name(format)} cannot carry it by design" : "";
            return $"{change}{cause} ({(group.Count() > 1 ? "first: " : "")}{group.First().Origin})";
        });

    public static void PrintRows<T>(Terminal terminal, string fate, T[] rows, Func<T, int> count, Func<T, string> describe)
    {
        foreach (T row in rows.Take(RowsShown))
        {
            terminal.Result(ReportText.Row(count(row), fate, describe(row)));
        }

        if (rows.Length > RowsShown)
        {
            terminal.Result(ReportText.Row(rows.Skip(RowsShown).Sum(count), fate, "more; --json lists all"));
        }
    }
}
