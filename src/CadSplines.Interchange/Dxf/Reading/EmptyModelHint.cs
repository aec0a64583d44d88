namespace CadSplines.Interchange.Dxf;

/// <summary>Tells whoever got nothing from a drawing where its geometry is, and which option reads it.</summary>
internal static class EmptyModelHint
{
    private const int NamesShown = 3;

    public static void Give(ReadContext context, BlockTable blocks)
    {
        IReadOnlyList<EntityOutcome> outcomes = context.Log.ToReport(context.Unit).Outcomes;
        List<string> places = [];
        if (outcomes.Count(outcome => outcome.Reason == EntityKinds.InPaperSpace) is > 0 and int onPaper)
        {
            places.Add(Invariant($"in paper space ({onPaper}), which --paper-space (ReadOptions.PaperSpace) reads"));
        }

        if (!context.Options.Hatches && outcomes.Count(outcome => EntityKinds.IsFill(outcome.Origin.Kind)) is > 0 and int fills)
        {
            places.Add(Invariant($"in the boundaries of fills ({fills}), which --hatches (ReadOptions.Hatches) reads"));
        }

        if (!context.Options.UnusedBlocks && blocks.Unused.Select(block => $"'{block.Name}'").ToList() is { Count: > 0 } unused)
        {
            string names = string.Join(", ", unused.Take(NamesShown)) + (unused.Count > NamesShown ? ", ..." : "");
            places.Add($"in blocks that nothing inserts ({names}), which --unused-blocks (ReadOptions.UnusedBlocks) reads");
        }

        if (places.Count > 0)
        {
            string message = $"Nothing was read from model space. There is geometry {string.Join("; and ", places)}.";
            context.Log.Note(Severity.Warning, DiagnosticCodes.EmptyModel, message);
        }
    }
}
