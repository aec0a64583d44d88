namespace CadSplines.Interchange;

/// <summary>A folder, and below it a list of names with wildcards, the last of which is a file's.</summary>
internal sealed class PathPattern
{
    private const string AnyDepth = "**";

    private static readonly char[] Wildcards = ['*', '?'];
    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    private readonly string[] _parts;

    private PathPattern(string folder, string[] parts) => (Folder, _parts) = (folder, parts[^1] == AnyDepth ? [.. parts, "*"] : parts);

    /// <summary>What comes before the first name with a wildcard; empty for the current folder.</summary>
    public string Folder { get; }

    /// <summary>Whether the pattern asks for one extension, as *.ige does.</summary>
    public bool SpellsExtension
    {
        get
        {
            int dot = _parts[^1].LastIndexOf('.');
            return dot >= 0 && !HasWildcards(_parts[^1][dot..]);
        }
    }

    public static bool HasWildcards(string path) => FirstWildcard(path) >= 0;

    public static PathPattern AllUnder(string folder) => new(folder, [AnyDepth]);

    public static PathPattern Parse(string pattern)
    {
        int start = pattern.LastIndexOfAny(Separators, FirstWildcard(pattern)) + 1;
        string[] parts = pattern[start..].Split(Separators, StringSplitOptions.RemoveEmptyEntries);
        return new(pattern[..start], Separators.Contains(pattern[^1]) ? [.. parts, AnyDepth] : parts);
    }

    public bool IsAnyDepth(int part) => _parts[part] == AnyDepth;

    public bool IsLast(int part) => part == _parts.Length - 1;

    /// <summary>As in a shell, a wildcard does not stand for a leading dot.</summary>
    public bool Hides(int part, string name) => name[0] == '.' && _parts[part][0] != '.';

    /// <summary>On a mismatch only the latest star need take one more letter, so the cost is at most the product of the lengths.</summary>
    public bool Matches(int part, string name)
    {
        string mask = _parts[part];
        int m = 0, n = 0, afterStar = -1, starEnd = 0;
        while (n < name.Length)
        {
            if (m < mask.Length && mask[m] == '*')
            {
                m++;
                (afterStar, starEnd) = (m, n);
            }
            else if (m < mask.Length && (mask[m] == '?' || char.ToUpperInvariant(mask[m]) == char.ToUpperInvariant(name[n])))
            {
                m++;
                n++;
            }
            else if (afterStar >= 0)
            {
                starEnd++;
                (m, n) = (afterStar, starEnd);
            }
            else
            {
                return false;
            }
        }

        return mask.Skip(m).All(letter => letter == '*');
    }

    // The question mark in Windows' prefix for long paths is no wildcard.
    private static int FirstWildcard(string path) => path.IndexOfAny(Wildcards, path.StartsWith(@"\\?\", StringComparison.Ordinal) ? 4 : 0);
}
