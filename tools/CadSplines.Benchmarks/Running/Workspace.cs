namespace CadSplines.Benchmarks;

/// <summary>A temporary folder.</summary>
internal sealed class Workspace : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("cadsplines-benchmarks-");
    private int _files;

    /// <summary>A path that has not been used yet.</summary>
    public string NewPath(string extension) => Path.Combine(_folder.FullName, $"{++_files}.{extension}");

    public void Dispose() => _folder.Delete(recursive: true);
}
