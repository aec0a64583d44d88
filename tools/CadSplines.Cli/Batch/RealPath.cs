namespace CadSplines.Cli.Batch;

/// <summary>One spelling for all the paths that lead to a file, so that no link hides that an output is an input.</summary>
internal static class RealPath
{
    // Ends a cycle of links, at the count at which Linux does.
    private const int MostLinks = 40;

    public static StringComparer Comparer => OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>The full path with every link followed. The file need not exist.</summary>
    public static string Of(string path)
    {
        int links = 0;
        return Resolve(Path.GetFullPath(path));

        string Resolve(string full)
        {
            full = Path.TrimEndingDirectorySeparator(full);
            if (Path.GetDirectoryName(full) is not string parent)
            {
                return full;
            }

            string folder = Resolve(parent), entry = Path.Join(folder, Path.GetFileName(full));
            return TargetOf(entry) is string target && links++ < MostLinks ? Resolve(Path.GetFullPath(target, folder)) : entry;
        }
    }

    /// <summary>Whether a full path is a folder or lies in it, by its spelling alone.</summary>
    public static bool IsWithin(string path, string folder)
    {
        string relative = Path.GetRelativePath(folder, path);
        return !Path.IsPathRooted(relative) && relative.Split(Path.DirectorySeparatorChar)[0] != "..";
    }

    private static string? TargetOf(string path)
    {
        try
        {
            return new FileInfo(path).LinkTarget;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
