namespace CadSplines.Interchange.Dxf;

/// <summary>When nothing was read from a drawing, says where its geometry is, and which option reads it.</summary>
internal static class EmptyModelHint
{
    private const int NamesShown = 3;

    public static void Give(ReadContext context, BlockTable blocks)
    {
        IReadOnlyList<EntityOutcome> outcomes = context.Log.ToReport(context.Unit).Outcomes;
        List<string> places = [];
        int onPaper = outcomes.Count(outcome => outcome.Reason == EntityKinds.InPaperSpace);
        if (onPaper > 0)
        {
            places.Add(Invariant($"in paper space ({onPaper}), which --paper-space (ReadOptions.PaperSpace) reads"));
        }

        int fills = outcomes.Count(outcome => EntityKinds.IsFill(outcome.Origin.Kind));
        if (!context.Options.Hatches && fills > 0)
        {
            places.Add(Invariant($"in the boundaries of fills ({fills}), which --hatches (ReadOptions.Hatches) reads"));
        }

        List<string> unused = [.. blocks.Unused.Select(block => $"'{block.Name}'")];
        if (!context.Options.UnusedBlocks && unused.Count > 0)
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
