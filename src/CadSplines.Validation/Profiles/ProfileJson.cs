using CadSplines.Validation.Rules;

namespace CadSplines.Validation;

/// <summary>Reads a profile. Whatever is not understood is refused: a misspelt limit must not pass for one that is applied.</summary>
internal static class ProfileJson
{
    private const int Version = 1;

    public static ValidationProfile Read(byte[] content, string name)
    {
        JsonValue root = Parse(content);
        if (!root.Members().TryGetValue("version", out JsonValue version))
        {
            throw new FormatException(Invariant($"The profile has no member 'version'; expected \"version\": {Version}."));
        }

        if (version.Integer() != Version)
        {
            throw version.Expected(Invariant($"version {Version}, the only one that this release reads"));
        }

        Dictionary<string, JsonValue> members = Known(root, "member", "version", "name", "description", "extends", "tolerance", "rules");
        ValidationProfile parent = members.TryGetValue("extends", out JsonValue extends) ? BuiltIn(extends) : ValidationProfile.Default;
        Dictionary<string, RuleSetting> settings = parent.Settings.ToDictionary(pair => pair.Key, pair => pair.Value);
        if (members.TryGetValue("rules", out JsonValue rules))
        {
            string[] names = [.. RuleCatalog.All.Select(rule => rule.Name).Union(DiagnosticCodes.All)];
            foreach (KeyValuePair<string, JsonValue> rule in Known(rules, "rule", names))
            {
                settings[rule.Key] = Setting(rule.Key, rule.Value, parent.SettingOf(rule.Key));
            }
        }

        return new(
            members.TryGetValue("name", out JsonValue stated) ? stated.Text() : name,
            members.TryGetValue("tolerance", out JsonValue tolerance) ? Positive(tolerance) : parent.Tolerance,
            settings);
    }

    private static JsonValue Parse(byte[] content)
    {
        try
        {
            return JsonSyntax.Parse(content);
        }
        catch (CadFileException fault)
        {
            throw new FormatException(fault.Message, fault);
        }
    }

    private static ValidationProfile BuiltIn(JsonValue name) =>
        ValidationProfile.BuiltIn.FirstOrDefault(profile => profile.Name == name.Text())
        ?? throw name.Expected("one of " + string.Join(", ", ValidationProfile.BuiltIn));

    // To name a rule is to ask for it, unless the setting says otherwise.
    private static RuleSetting Setting(string rule, JsonValue value, RuleSetting inherited)
    {
        Dictionary<string, JsonValue> members = Known(value, "member", "enabled", "severity", "threshold");
        bool hasThreshold = members.TryGetValue("threshold", out JsonValue threshold);
        if (hasThreshold && !RuleCatalog.All.Any(known => known.Name == rule && known.Quantity != Quantity.None))
        {
            throw threshold.Expected($"no threshold, since the rule '{rule}' has none");
        }

        return new(
            !members.TryGetValue("enabled", out JsonValue enabled) || enabled.Boolean(),
            members.TryGetValue("severity", out JsonValue severity) ? SeverityOf(severity) : inherited.Severity,
            hasThreshold ? Positive(threshold) : inherited.Threshold);
    }

    private static Severity SeverityOf(JsonValue value) => value.Text() switch
    {
        "error" => Severity.Error,
        "warning" => Severity.Warning,
        "info" => Severity.Info,
        _ => throw value.Expected("error, warning or info"),
    };

    private static double Positive(JsonValue value) =>
        value.Number() is >= 1 / Real.Largest and <= Real.Largest and double number
            ? number
            : throw value.Expected("a positive number from 1e-100 to 1e100");

    private static Dictionary<string, JsonValue> Known(JsonValue value, string noun, params string[] names)
    {
        Dictionary<string, JsonValue> members = value.Members();
        return members.Keys.FirstOrDefault(name => !names.Contains(name)) is not { } unknown
            ? members
            : throw new FormatException(
                Invariant($"Line {members[unknown].Line} has the unknown {noun} '{unknown}'; expected one of {string.Join(", ", names)}."));
    }
}
