namespace CadSplines.Architecture.Tests;

/// <summary>The ways in which a library can depart from its table, one line of text for each place.</summary>
internal sealed class Violations(Library library, LayerTable table)
{
    public IEnumerable<string> UnlistedFolders() =>
        library.Files.Select(Library.FolderOf).Distinct().Where(folder => table.LayerOf(folder) < 0);

    public IEnumerable<string> LooseFiles() =>
        library.Files.Where(path => Library.FolderOf(path) == LayerTable.Root).Except(table.EntryPoints);

    public IEnumerable<string> UpwardUses() => Describe(Uses().Where(use => table.LayerOf(use.To) > table.LayerOf(use.From)));

    public IEnumerable<string> UsesAmongIndependentFolders() =>
        Describe(Uses().Where(use => table.Independent.Contains(use.From) && table.Independent.Contains(use.To)));

    /// <summary>Uses within a layer that lie on a cycle. Any other cycle has an upward use, which is reported as such.</summary>
    public IEnumerable<string> UsesOnCycles()
    {
        Use[] sideways = [.. Uses().Where(use => table.LayerOf(use.To) == table.LayerOf(use.From))];
        ILookup<string, string> used = sideways.Select(use => (use.From, use.To)).Distinct().ToLookup(pair => pair.From, pair => pair.To);
        return Describe(sideways.Where(use => Reaches(use.To, use.From, [])));

        bool Reaches(string folder, string goal, HashSet<string> visited) =>
            folder == goal || (visited.Add(folder) && used[folder].Any(next => Reaches(next, goal, visited)));
    }

    private static IEnumerable<string> Describe(IEnumerable<Use> uses) => uses.Select(use => use.Description).Distinct();

    private IEnumerable<Use> Uses() => library.Uses.Where(use => !GoesThroughFacade(use));

    private bool GoesThroughFacade(Use use)
    {
        bool mayUseFacades = table.LayerOf(use.From) > table.LayerOf(table.FacadesUsableAbove);
        return table.Facades.Contains(use.UsingType) || (mayUseFacades && table.Facades.Contains(use.UsedType));
    }
}
