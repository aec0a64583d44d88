using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace CadSplines.Cli.Commands;

/// <summary>The kinds of argument and option that commands take, each with its own refusal.</summary>
internal static class Inputs
{
    private delegate bool Parser<T>(string text, out T value);

    public static Argument<string> Path(string name, string description) =>
        new(name) { Description = description, Validators = { CheckPaths } };

    public static Argument<string[]> Paths(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.OneOrMore, Validators = { CheckPaths } };

    public static Option<string?> Output(string name, string placeholder, string description)
    {
        return new(name) { Description = description, HelpName = placeholder, CustomParser = Parse };

        string Parse(ArgumentResult result)
        {
            string path = result.Tokens[0].Value;
            if (string.IsNullOrWhiteSpace(path) || path.StartsWith('-'))
            {
                result.AddError($"{name} takes the name of a file, not '{path}'");
            }

            return path;
        }
    }

    public static Option<string?> CodePage(string name, string description)
    {
        return new(name) { Description = description, HelpName = "PAGE", CustomParser = Parse };

        string? Parse(ArgumentResult result)
        {
            string page = result.Tokens[0].Value;
            try
            {
                return new ReadOptions { CodePage = page }.CodePage;
            }
            catch (ArgumentException)
            {
                result.AddError($"{name} takes a code page that extends ASCII, such as 936, gbk, shift_jis or windows-1251, not '{page}'");
                return null;
            }
        }
    }

    public static Option<LengthUnit?> Unit(string name, string description) =>
        Parsed<LengthUnit>(name, "UNIT", description, "a unit such as mm, cm, m, in or ft", LengthUnits.TryParse);

    public static Option<double?> Tolerance(string description) =>
        Parsed("--tolerance", "DISTANCE", description, "a positive number such as 0.01", (string text, out double value) =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value) && value > 0);

    public static Option<double?> Degrees(string name, string description) =>
        Parsed(name, "DEGREES", description, "an angle from 0.1 to 90", (string text, out double value) =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && value is >= 0.1 and <= 90);

    public static Option<int?> Count(string name, string description, int most) =>
        Parsed(name, "COUNT", description, Invariant($"a whole number from 1 to {most}"), (string text, out int value) =>
            int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out value) && value >= 1 && value <= most);

    public static Option<CadFormat?> Format(string name, string description, bool anyFormat = false) => Parsed(
        name,
        anyFormat ? "dxf|iges|step|json|stl|obj|svg" : "dxf|iges|step",
        description,
        anyFormat ? "dxf, iges, step, json, stl, obj or svg" : "dxf, iges or step",
        (string text, out CadFormat value) =>
        {
            CadFormat? format = CadFile.FormatOf("." + text);
            value = format.GetValueOrDefault();
            return format is not null && (anyFormat || format is not (CadFormat.Stl or CadFormat.Obj or CadFormat.Svg));
        });

    public static Option<DxfVersion?> Release(string name, string description)
    {
        return Parsed<DxfVersion>(name, "RELEASE", description, "one of " + string.Join(", ", Enum.GetNames<DxfVersion>()), TryParse);

        // R2010, 2010 and AC1024 are one release.
        static bool TryParse(string text, out DxfVersion version)
        {
            string name = text.ToUpperInvariant();
            version = Enum.GetValues<DxfVersion>()
                .FirstOrDefault(each => name == $"{each}" || "R" + name == $"{each}" || name == Invariant($"AC{(int)each}"));
            return Enum.IsDefined(version);
        }
    }

    /// <summary>One of an enumeration's names, in any letter case.</summary>
    public static Option<T?> Choice<T>(string name, string description)
        where T : struct, Enum
    {
        string[] names = [.. Enum.GetNames<T>().Select(each => each.ToLowerInvariant())];
        return Parsed(name, string.Join('|', names), description, "one of " + string.Join(", ", names), (string text, out T value) =>
            Enum.TryParse(text, ignoreCase: true, out value) && names.Contains(text, StringComparer.OrdinalIgnoreCase));
    }

    private static Option<T?> Parsed<T>(string name, string placeholder, string description, string expected, Parser<T> parser)
        where T : struct
    {
        return new(name) { Description = description, HelpName = placeholder, CustomParser = Parse };

        T? Parse(ArgumentResult result)
        {
            string text = result.Tokens[0].Value;
            if (parser(text, out T value))
            {
                return value;
            }

            result.AddError($"{name} takes {expected}, not '{text}'");
            return null;
        }
    }

    // The parser hands any option that it does not know to the next path.
    private static void CheckPaths(ArgumentResult result)
    {
        foreach (string path in result.Tokens.Select(token => token.Value))
        {
            if (string.IsNullOrWhiteSpace(path))
            {
                result.AddError($"The argument {result.Argument.Name} is empty");
            }
            else if (path.StartsWith('-') && !File.Exists(path))
            {
                result.AddError($"There is no option '{path}'");
            }
        }
    }
}
