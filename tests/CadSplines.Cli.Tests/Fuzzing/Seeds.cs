using System.Text;
using System.Text.RegularExpressions;

namespace CadSplines.Cli.Tests.Fuzzing;

/// <summary>A sound file to start from, with a character for each byte.</summary>
internal sealed record Seed(string Name, CadFormat Format, string Text);

/// <summary>The project's own files in every readable form, and the public corpus where it lies beside the checkout.</summary>
internal sealed partial class Seeds
{
    private const int SmallFile = 2000, LargestConverted = 8000;

    /// <summary>One case in so many starts from a solid. Those take the longest.</summary>
    private const int CasesPerSolid = 8;

    private readonly (Seed[] Files, double[] RunningWeights)[] _byFormat;
    private readonly Seed[] _solids;

    /// <param name="largestFile">The size of the largest file to take.</param>
    /// <param name="only">The one format to pick from, or null for all.</param>
    public Seeds(int largestFile, CadFormat? only)
    {
        _solids = [.. SolidSeeds.All().Where(IsWanted)];
        string corpus = Environment.GetEnvironmentVariable("CADSPLINES_CORPUS")
            ?? Path.Combine(TestData.RepositoryRoot, "../shared/corpus");
        string[] folders = [TestData.PathOf(""), corpus];
        Seed[] files =
        [
            .. folders.Where(Directory.Exists)
                .SelectMany(folder => Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal))
                .Where(path => Trial.ReadFormats.Contains(CadFile.FormatOf(path) ?? CadFormat.Svg))
                .Where(path => new FileInfo(path).Length <= largestFile)
                .Select(path => new Seed(Path.GetFileName(path), CadFile.FormatOf(path).Value, File.ReadAllText(path, Encoding.Latin1))),
        ];
        Seed[] stated =
        [
            .. files,
            .. files.Where(file => file.Format == CadFormat.Dxf).SelectMany(Excerpts),
            .. files.Where(file => file.Format == CadFormat.Step).SelectMany(StepExcerpts.Of),
        ];
        _byFormat = [.. stated.Concat(files.SelectMany(Conversions)).Where(IsWanted).GroupBy(seed => seed.Format).Select(Weighted)];

        bool IsWanted(Seed seed) => only is null || seed.Format == only;
    }

    /// <summary>Each format as often as the others, and small files most often, since they try the most code in a second.</summary>
    public Seed Pick(Random random)
    {
        if (random.Next(CasesPerSolid) == 0 && _solids.Length > 0)
        {
            return _solids[random.Next(_solids.Length)];
        }

        (Seed[] files, double[] weights) = _byFormat[random.Next(_byFormat.Length)];
        int found = Array.BinarySearch(weights, random.NextDouble() * weights[^1]);
        return files[found < 0 ? ~found : found];
    }

    private static (Seed[], double[]) Weighted(IEnumerable<Seed> seeds)
    {
        double sum = 0;
        return ([.. seeds], [.. seeds.Select(seed => sum += Math.Pow(seed.Text.Length + SmallFile, -2))]);
    }

    /// <summary>Most of a DXF is tables. An excerpt has the first entity of one type, and for an INSERT the blocks.</summary>
    private static IEnumerable<Seed> Excerpts(Seed file)
    {
        Dictionary<string, string> sections = Section().Matches(file.Text).DistinctBy(match => match.Groups[1].Value)
            .ToDictionary(match => match.Groups[1].Value, match => match.Value);
        return Entity().Matches(sections.GetValueOrDefault("ENTITIES", "")).DistinctBy(match => match.Groups[1].Value).Select(entity =>
        {
            string type = entity.Groups[1].Value, blocks = type == "INSERT" ? sections.GetValueOrDefault("BLOCKS") : "";
            return new Seed($"{type} of {file.Name}", file.Format, $"{blocks}0\nSECTION\n2\nENTITIES\n{entity.Value}0\nENDSEC\n0\nEOF\n");
        });
    }

    private static IEnumerable<Seed> Conversions(Seed file)
    {
        if ((file.Text.Length > LargestConverted && !File.Exists(TestData.PathOf(file.Name)))
            || Trial.TryRead(Encoding.Latin1.GetBytes(file.Text), new()) is not { Model: { Entities.Count: > 0 } model })
        {
            yield break;
        }

        WriteOptions options = new() { Timestamp = DateTimeOffset.UnixEpoch, Binary = true };
        (CadFormat, DxfVersion?)[] forms =
        [
            (CadFormat.Json, null), (CadFormat.Iges, null), (CadFormat.Step, null), (CadFormat.Dxf, null), (CadFormat.Dxf, DxfVersion.R12),
        ];
        foreach ((CadFormat format, DxfVersion? version) in forms)
        {
            using MemoryStream stream = new();
            CadFile.Write(model, stream, format, options with { DxfVersion = version });
            yield return new($"{file.Name} as {format} {version}", format, Encoding.Latin1.GetString(stream.ToArray()));
        }
    }

    [GeneratedRegex(@"^ *0\r?\nSECTION\r?\n *2\r?\n(\w+).*?\nENDSEC\r?\n", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Section();

    [GeneratedRegex(@"^ *0\r?\n(?!SECTION)([A-Z3][A-Z]\w+)\r?\n.*?(?=^ *0\r?\n(?!VERTEX|SEQEND)[A-Z3][A-Z])",
        RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Entity();
}
