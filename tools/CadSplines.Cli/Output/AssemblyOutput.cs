using System.Text.Json;

namespace CadSplines.Cli.Output;

/// <summary>A model's assembly tree as an indented bill of materials: the copies of a part within one parent make one row.</summary>
internal static class AssemblyOutput
{
    private const int RowsShown = 16;

    public static void Print(Terminal terminal, CadModel model)
    {
        List<Row> rows = RowsOf(model);
        if (rows.Count == 0)
        {
            return;
        }

        terminal.Result("Assembly");
        foreach ((int depth, PartOccurrence first, int count) in rows.Take(RowsShown))
        {
            int held = first.EntityIndices.Count;
            string entities = held == 0 ? "" : Invariant($" ({held} {(held == 1 ? "entity" : "entities")})");
            terminal.Result(Invariant($"{new string(' ', 2 * (depth + 1))}{count} x {first.Part}{entities}"));
        }

        if (rows.Count > RowsShown)
        {
            terminal.Result(Invariant($"  and {rows.Count - RowsShown} more; --json lists all"));
        }
    }

    public static void Write(Utf8JsonWriter json, CadModel model) => json.WriteObjects("assembly", RowsOf(model), row =>
    {
        json.WriteNumber("depth", row.Depth);
        json.WriteText("part", row.First.Part.Name);
        json.WriteNumber("count", row.Count);
        json.WriteNumber("entities", row.First.EntityIndices.Count);
    });

    private static List<Row> RowsOf(CadModel model)
    {
        List<Row> rows = [];
        Add(model.Assembly, depth: 0);
        return rows;

        void Add(IReadOnlyList<PartOccurrence> siblings, int depth)
        {
            foreach (IGrouping<PartDefinition, PartOccurrence> copies in siblings.GroupBy(occurrence => occurrence.Part))
            {
                rows.Add(new Row(depth, copies.First(), copies.Count()));
                Add(copies.First().Children, depth + 1);
            }
        }
    }

    private sealed record Row(int Depth, PartOccurrence First, int Count);
}
