namespace CadSplines.Architecture.Tests;

/// <summary>What the top-level folders of one library may use.</summary>
internal sealed record LayerTable
{
    /// <summary>Stands for the files that lie directly in the project's folder.</summary>
    public const string Root = "(root)";

    /// <summary>
    /// Lowest first. A folder may use the layers below its own, and the folders of its own layer as long as no cycle results.
    /// </summary>
    public required string[][] Layers { get; init; }

    /// <summary>The only source files that may lie in the root.</summary>
    public string[] EntryPoints { get; init; } = [];

    /// <summary>Folders of which none may use another.</summary>
    public string[] Independent { get; init; } = [];

    /// <summary>Types that gather the operations of many folders. Their own code may use any folder.</summary>
    public string[] Facades { get; init; } = [];

    /// <summary>The layers above this folder may use the façades, wherever those are declared.</summary>
    public string FacadesUsableAbove { get; init; }

    /// <summary>The index of a folder's layer, or -1 if the table does not list it.</summary>
    public int LayerOf(string folder) => Array.FindIndex(Layers, layer => layer.Contains(folder));
}
