using CadSplines.Validation.Rules;

namespace CadSplines.Validation;

/// <summary>Reads a profile. Anything unknown is refused, so that a misspelt limit is not silently ignored.</summary>
internal static class ProfileJson
{
    private const int Version = 1;

    public static ValidationProfile Read(byte[] content, string defaultName)
    {
        JsonValue root = Parse(content);
        CheckVersion(root);
        Dictionary<string, JsonValue> members =
            KnownMembers(root, "member", "version", "name", "description", "extends", "tolerance", "rules");
        ValidationProfile parent = members.TryGetValue("extends", out JsonValue extends) ? BuiltIn(extends) : ValidationProfile.Default;
        Dictionary<string, RuleSetting> settings = parent.Settings.ToDictionary(pair => pair.Key, pair => pair.Value);
        if (members.TryGetValue("rules", out JsonValue rules))
        {
            string[] ruleNames = [.. RuleCatalog.All.Select(rule => rule.Name).Union(DiagnosticCodes.All)];
            foreach (KeyValuePair<string, JsonValue> rule in KnownMembers(rules, "rule", ruleNames))
            {
                settings[rule.Key] = ReadSetting(rule.Key, rule.Value, parent.SettingOf(rule.Key));
            }
        }

        string name = members.TryGetValue("name", out JsonValue statedName) ? statedName.Text() : defaultName;
        double? tolerance = members.TryGetValue("tolerance", out JsonValue statedTolerance) ? Positive(statedTolerance) : parent.Tolerance;
        return new ValidationProfile(name, tolerance, settings);
    }

    private static void CheckVersion(JsonValue root)
    {
        if (!root.Members().TryGetValue("version", out JsonValue version))
        {
            throw new FormatException(Invariant($"The profile has no member 'version'; expected \"version\": {Version}."));
        }

        if (version.Integer() != Version)
        {
            throw version.Expected(Invariant($"version {Version}, the only one that this release reads"));
        }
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

    private static RuleSetting ReadSetting(string rule, JsonValue value, RuleSetting inherited)
    {
        Dictionary<string, JsonValue> members = KnownMembers(value, "member", "enabled", "severity", "threshold");
        bool hasThreshold = members.TryGetValue("threshold", out JsonValue threshold);
        if (hasThreshold && !RuleCatalog.All.Any(known => known.Name == rule && known.Quantity != Quantity.None))
        {
            throw threshold.Expected($"no threshold, since the rule '{rule}' has none");
        }

        // Naming a rule enables it, unless the setting says otherwise.
        return new RuleSetting(
            Enabled: !members.TryGetValue("enabled", out JsonValue enabled) || enabled.Boolean(),
            Severity: members.TryGetValue("severity", out JsonValue severity) ? SeverityOf(severity) : inherited.Severity,
            Threshold: hasThreshold ? Positive(threshold) : inherited.Threshold);
    }

    private static Severity SeverityOf(JsonValue value) => value.Text() switch
    {
        "error" => Severity.Error,
        "warning" => Severity.Warning,
        "info" => Severity.Info,
        _ => throw value.Expected("error, warning or info"),
    };

    private static double Positive(JsonValue value)
    {
        double number = value.Number();
        return number is >= 1 / Real.Largest and <= Real.Largest ? number : throw value.Expected("a positive number from 1e-100 to 1e100");
    }

    /// <summary>The members of an object, which may have only the given names. The noun is what an error message calls one.</summary>
    private static Dictionary<string, JsonValue> KnownMembers(JsonValue value, string noun, params string[] names)
    {
        Dictionary<string, JsonValue> members = value.Members();
        if (members.Keys.FirstOrDefault(name => !names.Contains(name)) is { } unknown)
        {
            throw new FormatException(
                Invariant($"Line {members[unknown].Line} has the unknown {noun} '{unknown}'; expected one of {string.Join(", ", names)}."));
        }

        return members;
    }
}
