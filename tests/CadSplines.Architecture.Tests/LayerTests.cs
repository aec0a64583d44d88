namespace CadSplines.Architecture.Tests;

/// <summary>What is asked of every library. Each has a subclass in Tables/ that states its layers.</summary>
public abstract class LayerTests
{
    private protected abstract Library Library { get; }

    private protected abstract LayerTable Table { get; }

    private Violations Violations => new(Library, Table);

    // A name that does not resolve would escape the other tests.
    [Fact]
    public void The_source_compiles() => AssertNone(Library.Errors());

    [Fact]
    public void Every_folder_has_a_layer() => AssertNone(Violations.UnlistedFolders());

    [Fact]
    public void The_root_holds_only_entry_points() => AssertNone(Violations.LooseFiles());

    [Fact]
    public void No_folder_uses_a_layer_above_its_own() => AssertNone(Violations.UpwardUses());

    [Fact]
    public void The_folders_of_a_layer_form_no_cycle() => AssertNone(Violations.UsesOnCycles());

    private protected void AssertIndependence() => AssertNone(Violations.UsesAmongIndependentFolders());

    // Assert.Empty would cut the list short.
    private static void AssertNone(IEnumerable<string> violations)
    {
        string[] lines = [.. violations];
        Assert.True(lines.Length == 0, string.Join(Environment.NewLine, lines));
    }
}
