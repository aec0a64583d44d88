namespace CadSplines.Architecture.Tests;

/// <summary>Shows on small libraries that each check can fail.</summary>
public class PlantedViolationTests
{
    private static readonly LayerTable Table = new()
    {
        Layers = [["Low"], ["A", "B", "C"], ["High"], [LayerTable.Root]],
        EntryPoints = ["Entry.cs"],
        Independent = ["A", "C"],
        Facades = ["Facade"],
        FacadesUsableAbove = "Low",
    };

    [Fact]
    public void An_upward_use_is_named_by_file_line_and_symbol()
    {
        Violations found = Check(("Low/Deep/L.cs", "class L\n{\n    H Field;\n}"), ("High/H.cs", "class H { L Field; }"));

        Assert.Equal(["Low/Deep/L.cs:3 uses H of High"], found.UpwardUses());
    }

    [Theory]
    [InlineData("static class H { public static int Twice(this int x) => 2 * x; }", "1.Twice()")]
    [InlineData("static class H { extension(int x) { public int Twice => 2 * x; } }", "1.Twice")]
    [InlineData("static class H { extension(int) { public static int Two() => 2; } }", "int.Two()")]
    public void An_extension_counts_although_its_class_is_not_named(string declaration, string use)
    {
        Violations found = Check(("Low/L.cs", $"class L {{ int Field = {use}; }}"), ("High/H.cs", declaration));

        Assert.StartsWith("Low/L.cs:1 uses ", Assert.Single(found.UpwardUses()));
    }

    [Fact]
    public void A_cycle_through_three_folders_is_found()
    {
        (string, string)[] chain = [("A/A.cs", "class A { B Field; }"), ("B/B.cs", "class B { C Field; }")];

        Assert.Empty(Check([.. chain, ("C/C.cs", "class C { }")]).UsesOnCycles());
        Assert.Equal(
            ["A/A.cs:1 uses B of B", "B/B.cs:1 uses C of C", "C/C.cs:1 uses A of A"],
            Check([.. chain, ("C/C.cs", "class C { A Field; }")]).UsesOnCycles());
    }

    [Fact]
    public void Independent_folders_may_not_use_each_other_even_one_way()
    {
        Violations found = Check(("A/A.cs", "class A { B First; C Second; }"), ("B/B.cs", "class B { }"), ("C/C.cs", "class C { }"));

        Assert.Equal(["A/A.cs:1 uses C of C"], found.UsesAmongIndependentFolders());
    }

    [Fact]
    public void A_facade_may_call_upwards_but_the_lowest_layers_may_not_use_it()
    {
        Violations found = Check(
            ("Low/L.cs", "class L { Facade Field; }"),
            ("A/Facade.cs", "class Facade { B First; H Second; }"),
            ("B/B.cs", "class B { Facade Field; }"),
            ("High/H.cs", "class H { }"));

        Assert.Equal(["Low/L.cs:1 uses Facade of A"], found.UpwardUses());
        Assert.Empty(found.UsesOnCycles());
    }

    [Fact]
    public void Loose_files_and_unlisted_folders_are_found()
    {
        Violations found = Check(("Entry.cs", "class Entry { }"), ("Helper.cs", "class Helper { }"), ("New/N.cs", "class N { }"));

        Assert.Equal(["Helper.cs"], found.LooseFiles());
        Assert.Equal(["New"], found.UnlistedFolders());
    }

    [Fact]
    public void A_name_that_does_not_resolve_is_an_error()
    {
        Library library = new("Planted", [("Low/L.cs", "class L { int Get() => Missing.Value; }")]);

        Assert.Contains("Missing", Assert.Single(library.Errors()));
    }

    private static Violations Check(params (string Path, string Text)[] files)
    {
        Library library = new("Planted", files);
        Assert.Empty(library.Errors());
        return new(library, Table);
    }
}
