namespace CadSplines.Interchange;

/// <summary>Finds the CAD files in folders and by patterns.</summary>
public static class FileSearch
{
    /// <summary>Turns files, folders and patterns into files, each once: in the order given, and within each by name.</summary>
    /// <remarks>
    /// A folder is searched to any depth, but not through links to folders or folders whose names start with a dot. In a pattern, * and ?
    /// stand for any letters and any one letter of a name, and ** for any depth of folders; letter case does not matter. A path that
    /// exists is never a pattern. A file is a CAD file if its extension names a format, is .ige, .p21 or that of compressed STEP, or
    /// is the one that its pattern spells out; a .json file must also say that it is a model. Other CAD data has
    /// <see cref="FoundFile.UnreadBecause"/>.
    /// Nothing is thrown for a place that cannot be read: see <see cref="FoundFile.Fault"/>.
    /// </remarks>
    /// <exception cref="ArgumentException">A path is null or no valid path.</exception>
    /// <exception cref="OperationCanceledException">The search was cancelled.</exception>
    public static IReadOnlyList<FoundFile> Find(IEnumerable<string> paths, CancellationToken cancellation = default)
    {
        FoundFile[] all = [.. Guard.NoNulls(paths).SelectMany(path => Expand(path, cancellation))];
        return Array.AsReadOnly(
        [
            .. all.GroupBy(file => file.Fault is null ? Path.GetFullPath(file.Path) : file.Path)
                .Select(same => same.FirstOrDefault(file => file.IsNamed) ?? same.OrderBy(file => file.IsForeign).First()),
        ]);
    }

    private static List<FoundFile> Expand(string path, CancellationToken cancellation)
    {
        bool isFolder = Directory.Exists(path);
        if (!isFolder && (File.Exists(path) || !PathPattern.HasWildcards(path)))
        {
            return [new(path, Path.GetDirectoryName(Path.GetFullPath(path)) ?? "") { IsNamed = true }];
        }

        PathPattern pattern = isFolder ? PathPattern.AllUnder(path) : PathPattern.Parse(path);
        string root = Path.GetFullPath(OrHere(pattern.Folder));
        List<FoundFile> found = Directory.Exists(root) ? Walk(pattern, root, cancellation) : [];
        if (found.All(file => file.IsForeign))
        {
            string which = found.Exists(file => file.UnreadBecause is not null) ? " that can be read" : "";
            found.Add(new(path, root) { Fault = isFolder ? $"it is a folder without CAD files{which}" : $"no CAD file{which} matches it" });
        }

        return found;
    }

    private static List<FoundFile> Walk(PathPattern pattern, string root, CancellationToken cancellation)
    {
        List<FoundFile> found = [];
        Stack<(string Folder, int Part)> pending = new([(pattern.Folder, 0)]);
        HashSet<(string, int)> visited = [];
        while (pending.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            (string folder, int part) = pending.Pop();
            try
            {
                if (visited.Add((folder, part)))
                {
                    Visit(folder, part);
                }
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                string cause = fault is IOException ? "the folder cannot be listed" : "permission is denied";
                found.Add(new(OrHere(folder), root) { Fault = cause });
            }
        }

        // The separator sorts as the lowest character, so that a folder's files stay together, in the same order on every system.
        return [.. found.OrderBy(file => file.Path.Replace(Path.DirectorySeparatorChar, '\0'), StringComparer.Ordinal)];

        void Visit(string folder, int part)
        {
            bool anyDepth = pattern.IsAnyDepth(part), last = pattern.IsLast(part);
            if (anyDepth)
            {
                pending.Push((folder, part + 1));
            }

            DirectoryInfo listing = new(OrHere(folder));
            IEnumerable<FileSystemInfo> entries = last ? listing.EnumerateFiles() : listing.EnumerateDirectories();
            foreach (FileSystemInfo entry in entries)
            {
                if (!pattern.Matches(part, entry.Name))
                {
                    continue;
                }

                string path = Path.Combine(folder, entry.Name);
                bool hidden = pattern.Hides(part, entry.Name);
                if (last)
                {
                    bool isRead = !hidden && CadFileSigns.IsCadFile(path, pattern.SpellsExtension);
                    string? whyUnread = isRead || hidden ? null : CadFileSigns.WhyUnread(path);
                    found.Add(new(path, root) { IsForeign = !isRead, UnreadBecause = whyUnread });
                }
                else if (!hidden && !(anyDepth && entry.Attributes.HasFlag(FileAttributes.ReparsePoint)))
                {
                    pending.Push((path, anyDepth ? part : part + 1));
                }
            }
        }
    }

    private static string OrHere(string folder) => folder.Length == 0 ? "." : folder;
}
