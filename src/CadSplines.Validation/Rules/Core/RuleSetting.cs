namespace CadSplines.Validation.Rules;

/// <summary>What a profile changes about one rule. Null keeps the rule's default.</summary>
/// <param name="Enabled">Whether the rule runs.</param>
/// <param name="Severity">The severity of all its findings.</param>
/// <param name="Threshold">Its limit; a length is in millimetres.</param>
internal readonly record struct RuleSetting(bool? Enabled = null, Severity? Severity = null, double? Threshold = null);
