using System.Text;
using CadSplines.Validation.Rules;

namespace CadSplines.Validation;

/// <summary>Which rules run, with what thresholds and severities. Immutable.</summary>
public sealed partial class ValidationProfile
{
    internal ValidationProfile(string name, double? tolerance, IReadOnlyDictionary<string, RuleSetting> settings)
    {
        Name = name;
        Tolerance = tolerance;
        Settings = settings;
    }

    /// <summary>What reports call the profile.</summary>
    public string Name { get; }

    /// <summary>The tolerance in millimetres; null if it follows the model's size.</summary>
    internal double? Tolerance { get; }

    internal IReadOnlyDictionary<string, RuleSetting> Settings { get; }

    /// <summary>Reads a profile from a JSON file. Unless it states a name, it is named after the file.</summary>
    /// <exception cref="FormatException">It is not a profile. The message names the line, or the unknown rule or member.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="UnauthorizedAccessException">The file may not be read.</exception>
    public static ValidationProfile Load(string path) =>
        ProfileJson.Read(File.ReadAllBytes(Guard.NotNull(path)), Path.GetFileNameWithoutExtension(path));

    /// <summary>Reads a profile from the text of a JSON file.</summary>
    /// <exception cref="FormatException">It is not a profile. The message names the line, or the unknown rule or member.</exception>
    public static ValidationProfile Parse(string json) => ProfileJson.Read(Encoding.UTF8.GetBytes(Guard.NotNull(json)), "custom");

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal RuleSetting SettingOf(string rule) => Settings.TryGetValue(rule, out RuleSetting setting) ? setting : default;
}
