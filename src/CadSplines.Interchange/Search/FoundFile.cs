namespace CadSplines.Interchange;

/// <summary>A file that a search came upon, or a place where it could not look.</summary>
public sealed class FoundFile
{
    internal FoundFile(string path, string folder) => (Path, Folder) = (path, folder);

    /// <summary>The path, which starts as the caller spelled it. A file that the caller named need not exist.</summary>
    public string Path { get; }

    /// <summary>The full path of the folder in which the search began: for a named file, its own.</summary>
    public string Folder { get; }

    /// <summary>Whether the caller named this very file, and not a folder or a pattern.</summary>
    public bool IsNamed { get; internal init; }

    /// <summary>Whether the file is no CAD file that is read, or is hidden, and so is best passed over. A named file never is.</summary>
    public bool IsForeign { get; internal init; }

    /// <summary>
    /// Why a foreign file that holds CAD data is not read, as a clause such as "its format, DWG, is not read"; otherwise null.
    /// Whoever reports on the search should name these files.
    /// </summary>
    public string? UnreadBecause { get; internal init; }

    /// <summary>Why <see cref="Path"/> gave no CAD files, as a clause such as "permission is denied"; null for a file.</summary>
    public string? Fault { get; internal init; }

    /// <summary>The path.</summary>
    public override string ToString() => Path;
}
