using System.Text.RegularExpressions;

namespace CadSplines.Cli.Tests.Fuzzing;

internal sealed partial class Mutator
{
    /// <summary>Types that can stand in for each other, with attributes that are often alike enough to be read.</summary>
    private static readonly string[][] StepFamilies =
    [
        ["PLANE", "CYLINDRICAL_SURFACE", "SPHERICAL_SURFACE", "CONICAL_SURFACE", "TOROIDAL_SURFACE", "DEGENERATE_TOROIDAL_SURFACE"],
        ["SURFACE_OF_REVOLUTION", "SURFACE_OF_LINEAR_EXTRUSION", "OFFSET_SURFACE"],
        ["CIRCLE", "ELLIPSE", "HYPERBOLA", "PARABOLA", "LINE", "POLYLINE", "OFFSET_CURVE_3D"],
        ["B_SPLINE_CURVE_WITH_KNOTS", "QUASI_UNIFORM_CURVE", "UNIFORM_CURVE", "BEZIER_CURVE"],
        ["B_SPLINE_SURFACE_WITH_KNOTS", "QUASI_UNIFORM_SURFACE", "UNIFORM_SURFACE", "BEZIER_SURFACE"],
        ["EDGE_LOOP", "POLY_LOOP", "VERTEX_LOOP"],
        ["FACE_BOUND", "FACE_OUTER_BOUND"],
        ["CLOSED_SHELL", "OPEN_SHELL", "GEOMETRIC_SET", "SHELL_BASED_SURFACE_MODEL"],
        ["MANIFOLD_SOLID_BREP", "FACETED_BREP", "BREP_WITH_VOIDS"],
        ["AXIS2_PLACEMENT_3D", "AXIS2_PLACEMENT_2D", "AXIS1_PLACEMENT"],
    ];

    private static readonly string[] StepValues =
        ["$", "*", "()", ".U.", "''", "#0", "1.", "(#1,#1)", "PARAMETER_VALUE(1.E9)", "'\\X2\\D8"];

    [GeneratedRegex(@"#(\d+) *= *(\w*)")]
    private static partial Regex StepInstance();

    [GeneratedRegex(@"#(\d+)(?= *[,)])")]
    private static partial Regex StepReference();

    [GeneratedRegex(@"\.[TF]\.")]
    private static partial Regex StepFlag();

    [GeneratedRegex(@"\(([^()']+)\)")]
    private static partial Regex StepList();

    /// <summary>Changes a reference, a flag, a list or a type.</summary>
    private string StepItem(string text)
    {
        MatchCollection instances = StepInstance().Matches(text);
        int kind = random.Next(10);
        MatchCollection places = (kind switch { < 4 => StepReference(), < 6 => StepFlag(), _ => StepList() }).Matches(text);
        if (instances.Count == 0 || places.Count == 0)
        {
            return Bytes(text);
        }

        Match place = Any<Match>(places);
        string[] items = place.Groups[1].Value.Split(',');
        return kind switch
        {
            0 => Replace($"#{Any<Match>(instances).Groups[1]}"),
            1 => Replace(Any([.. StepValues, $"#{instances.LastOrDefault(owner => owner.Index < place.Index)?.Groups[1]}"])),
            < 4 => Replace($"#{Any(OfSameType(items[0])).Groups[1]}"),
            < 6 => Replace(place.Value == ".T." ? ".F." : ".T."),
            < 9 => Replace($"({string.Join(',', Any<IEnumerable<string>>(Rearranged(items)))})"),
            _ => WithOtherType(text, instances),
        };

        string Replace(string by) => Splice(text, place.Index, place.Length, by);

        Match[] OfSameType(string number)
        {
            string type = (instances.FirstOrDefault(instance => instance.Groups[1].Value == number) ?? instances[0]).Groups[2].Value;
            return [.. instances.Where(instance => instance.Groups[2].Value == type)];
        }
    }

    private static IEnumerable<string>[] Rearranged(string[] items) =>
        [[], items[1..], items[..^1], Enumerable.Reverse(items), [.. items, .. items], items.Select(_ => items[0])];

    private string WithOtherType(string text, MatchCollection instances)
    {
        string[] family = Any(StepFamilies);
        Group[] types = [.. instances.Select(instance => instance.Groups[2]).Where(type => family.Contains(type.Value))];
        Group type = types.Length > 0 ? Any(types) : Any<Match>(instances).Groups[2];
        string changed = Splice(text, type.Index, type.Length, Any(family));

        // The other type may need more numbers.
        int end = changed.IndexOf(");", type.Index, StringComparison.Ordinal);
        return end < 0 ? changed : changed.Insert(end, Any([",1.", ",0.5,.T.", ",3.,.F.", ",-2.,1."]));
    }
}
