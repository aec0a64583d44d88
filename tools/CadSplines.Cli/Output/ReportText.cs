namespace CadSplines.Cli.Output;

/// <summary>Reports for the terminal: a few lines grouped by kind, however many entities there are.</summary>
internal static class ReportText
{
    private const int FaultsShown = 10;
    private const int InfosShown = 3;

    // Each diagnostic of this code sums up one kind of attribute, so all are shown.
    private const string DroppedAttribute = "attribute";

    public static string Row(int count, string fate, string what) => Invariant($"{count,7} {fate,-13}{what}");

    /// <summary>A line for each fate and reason, which names the kinds that share it. Lost geometry comes before lost annotation.</summary>
    public static void PrintOutcomes(Terminal terminal, IEnumerable<EntityOutcome> outcomes, LengthUnit unit)
    {
        var groups = outcomes.GroupBy(outcome => new Fate(outcome.Fidelity, outcome.IsGeometry, outcome.Reason));
        foreach (var group in groups.OrderBy(group => group.Key))
        {
            (Fidelity fidelity, _, string? reason) = group.Key;
            string deviation = fidelity == Fidelity.Approximated && group.Max(each => each.Deviation) is double worst
                ? $" (within {Wording.Deviation(worst, unit)})"
                : "";
            terminal.Result(Row(group.Count(), Wording.Key(fidelity), KindsOf(group) + (reason is null ? "" : ": " + reason) + deviation));
        }
    }

    /// <summary>The sum of the lines above it, where the entities did not all fare alike.</summary>
    public static void PrintTotal(Terminal terminal, ConversionReport report)
    {
        if (report.Outcomes.Any(outcome => outcome.Fidelity != report.Outcomes[0].Fidelity))
        {
            IEnumerable<string> fates = Enum.GetValues<Fidelity>().Select(fate => Invariant($"{report.Count(fate)} {Wording.Key(fate)}"));
            terminal.Result(Row(report.Outcomes.Count, "in all", string.Join(", ", fates)));
        }
    }

    public static void PrintDiagnostics(Terminal terminal, ConversionReport report)
    {
        if (report.Diagnostics.Count == 0)
        {
            return;
        }

        foreach (string line in Remarks(report.Diagnostics, diagnostic => (diagnostic.Severity, diagnostic.Code)))
        {
            terminal.Warn(line);
        }
    }

    /// <summary>For a command that gives the other diagnostics as findings.</summary>
    public static void PrintDroppedAttributes(Terminal terminal, ConversionReport report)
    {
        IEnumerable<Diagnostic> dropped = report.Diagnostics.Where(note => note.Code == DroppedAttribute);
        foreach (string line in Remarks(dropped, note => (note.Severity, note.Code)))
        {
            terminal.Warn(line);
        }
    }

    /// <summary>The first few diagnostics or findings of each kind, the gravest kinds first, and the number of the rest.</summary>
    public static IEnumerable<string> Remarks<T>(IEnumerable<T> remarks, Func<T, (Severity Severity, string Name)> kindOf)
    {
        foreach (var kind in remarks.GroupBy(kindOf).OrderByDescending(kind => kind.Key.Severity))
        {
            string label = $"{Wording.Key(kind.Key.Severity)} [{kind.Key.Name}]";
            int usual = kind.Key.Severity == Severity.Info ? InfosShown : FaultsShown;
            int shown = kind.Key.Name == DroppedAttribute ? int.MaxValue : usual;
            foreach (T remark in kind.Take(shown))
            {
                yield return $"{label} {remark}";
            }

            if (kind.Count() > shown)
            {
                yield return Invariant($"{label} and {kind.Count() - shown} more; --json lists all.");
            }
        }
    }

    private static string KindsOf(IEnumerable<EntityOutcome> outcomes)
    {
        var kinds = outcomes.GroupBy(outcome => outcome.Origin.Kind).ToList();
        return kinds is [var only]
            ? only.Key
            : string.Join(", ", kinds.OrderByDescending(kind => kind.Count()).Select(kind => Invariant($"{kind.Key} ({kind.Count()})")));
    }

    /// <summary>A class, since LINQ over tuples is not precompiled, and would take a tenth of a short run.</summary>
    private sealed record Fate(Fidelity Fidelity, bool IsGeometry, string? Reason) : IComparable<Fate>
    {
        private int Rank => (4 * (int)Fidelity) + (IsGeometry ? 0 : 2) + (Reason is null ? 0 : 1);

        public int CompareTo(Fate? other) => Rank - (other?.Rank ?? -1);
    }
}
