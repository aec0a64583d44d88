using CadSplines.Cli.Output;

namespace CadSplines.Cli.Batch;

/// <summary>Where each of many inputs is written. It is settled before any work, so that no race between cores decides.</summary>
internal sealed class OutputPlan
{
    private readonly Dictionary<FoundFile, (string Path, string? Obstacle)> _outputs = [];

    public OutputPlan(IReadOnlyList<FoundFile> found, string folder, CadFormat format)
    {
        string extension = format == CadFormat.Iges ? ".igs" : "." + Wording.Key(format);
        string realFolder = RealPath.Of(folder);
        FoundFile[] fresh = [.. found.Where(file => !file.IsForeign && !IsEarlierOutput(file))];
        Inputs = fresh.Length > 0 ? fresh : throw Files.Refusal("write", folder, "all the inputs are in it already, in that format");
        Unread = [.. found.Where(file => file.UnreadBecause is not null && !IsEarlierOutput(file))];
        FoundFile[] files = [.. Inputs.Where(file => file.Fault is null)];
        HashSet<string> inputs = new(files.Select(file => RealPath.Of(file.Path)), RealPath.Comparer);
        string? root = CommonFolder([.. found.Select(file => file.Folder).Distinct().Where(Directory.Exists)]);

        // Outputs that differ only in case would be one file on the disk that they are copied to next.
        Dictionary<string, FoundFile> writers = new(StringComparer.OrdinalIgnoreCase);
        foreach (var namesakes in files.GroupBy(file => Path.ChangeExtension(Mirror(file), extension), StringComparer.OrdinalIgnoreCase))
        {
            // part.dxf and part.igs become part.dxf.svg and part.igs.svg, so that neither replaces the other.
            bool keepsExtension = namesakes.Count() > 1 && !inputs.Contains(RealPath.Of(namesakes.Key));
            foreach (FoundFile file in namesakes)
            {
                string path = keepsExtension ? Mirror(file) + extension : namesakes.Key;
                _outputs[file] = (path, Reserve(RealPath.Of(path), file));
            }
        }

        // Returns why the file may not have that output; null if it now has it.
        string? Reserve(string output, FoundFile file)
        {
            if (inputs.Contains(output))
            {
                return Files.IsAnInput;
            }

            return writers.TryAdd(output, file) ? null : $"it is the output of '{writers[output].Path}', so '{file.Path}' is not converted";
        }

        // An output folder inside a searched one must not feed the next run.
        bool IsEarlierOutput(FoundFile file) =>
            file is { IsNamed: false, Fault: null } && CadFile.FormatOf(file.Path) == format
            && RealPath.IsWithin(RealPath.Of(file.Path), realFolder) && !RealPath.IsWithin(RealPath.Of(file.Folder), realFolder);

        string Mirror(FoundFile file)
        {
            string full = Path.GetFullPath(file.Path);
            return Path.Join(folder, Path.GetRelativePath(root is not null && RealPath.IsWithin(full, root) ? root : file.Folder, full));
        }
    }

    /// <summary>The files to convert, and the places that could not be searched.</summary>
    public IReadOnlyList<FoundFile> Inputs { get; }

    /// <summary>The CAD files that were found and are not read.</summary>
    public FoundFile[] Unread { get; }

    /// <summary>The path for an input; refuses one that is taken.</summary>
    public string OutputOf(FoundFile input) =>
        _outputs[input] is (string path, string obstacle) ? throw Files.Refusal("write", path, obstacle) : _outputs[input].Path;

    /// <summary>The deepest folder that holds all the others; null if they are on several drives.</summary>
    private static string? CommonFolder(string[] folders)
    {
        string? common = folders.FirstOrDefault();
        while (common is not null && !folders.All(folder => RealPath.IsWithin(folder, common)))
        {
            common = Path.GetDirectoryName(common);
        }

        return common;
    }
}
