using System.Text.RegularExpressions;

namespace CadSplines.Cli.Tests.Fuzzing;

/// <summary>Small files cut from a large one: for each kind of face, the smallest with all that it refers to.</summary>
internal static partial class StepExcerpts
{
    private const int LargestExcerpt = 12_000;

    private const string Frame = """
        #9000001=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));#9000002=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));
        #9000003=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#9000001,#9000002))REPRESENTATION_CONTEXT('',''));
        #9000004=SHAPE_REPRESENTATION('',(#9000005),#9000003);#9000005=SHELL_BASED_SURFACE_MODEL('',(#9000006));
        """;

    public static IEnumerable<Seed> Of(Seed file)
    {
        Dictionary<string, string> instances = Instance().Matches(file.Text).DistinctBy(match => match.Groups[1].Value)
            .ToDictionary(match => match.Groups[1].Value, match => match.Value);
        return from face in instances.Keys.Where(number => instances[number].Contains("ADVANCED_FACE"))
               let text = string.Join('\n', Closure(face, instances))
               where text.Length <= LargestExcerpt
               orderby text.Length
               group (face, text) by string.Join(' ', Type().Matches(text).Select(type => type.Value).Distinct().Order()) into kind
               let smallest = kind.First()
               let data = $"{Frame}\n#9000006=OPEN_SHELL('',(#{smallest.face}));\n{smallest.text}"
               select new Seed($"#{smallest.face} of {file.Name}", file.Format, $"ISO-10303-21;DATA;\n{data}\nENDSEC;END-ISO-10303-21;");
    }

    private static List<string> Closure(string root, Dictionary<string, string> instances)
    {
        HashSet<string> seen = [root];
        List<string> found = [instances[root]];
        for (int i = 0; i < found.Count; i++)
        {
            IEnumerable<string> named = Name().Matches(found[i]).Select(match => match.Groups[1].Value);
            found.AddRange(named.Where(number => instances.ContainsKey(number) && seen.Add(number)).Select(number => instances[number]));
        }

        return found;
    }

    [GeneratedRegex(@"#(\d+) *=[^;]*;")]
    private static partial Regex Instance();

    [GeneratedRegex(@"#(\d+)")]
    private static partial Regex Name();

    [GeneratedRegex(@"[A-Z][A-Z0-9_]+(?= *\()")]
    private static partial Regex Type();
}
