namespace CadSplines.Validation;

/// <summary>An attribute in which an entity and its counterpart differ.</summary>
public sealed record AttributeChange
{
    internal AttributeChange(AttributeKind kind, string? before, string? after) => (Kind, Before, After) = (kind, before, after);

    /// <summary>Which attribute it is.</summary>
    public AttributeKind Kind { get; }

    /// <summary>
    /// The first value: a name, a colour as #rrggbb, "visible" or "hidden", or a weight such as "0.5 mm". Null if there is none.
    /// A line type that keeps its name comes with its pattern, as in "DASHED (6, -3 mm)".
    /// </summary>
    public string? Before { get; }

    /// <summary>The second value, in the same form.</summary>
    public string? After { get; }

    /// <summary>Whether a round trip's format cannot carry the first value by design. Never so in a diff.</summary>
    public bool IsByDesign { get; internal init; }

    /// <summary>The attribute and both values, such as "layer 'Cut' became 'Engrave'".</summary>
    public override string ToString() => $"{Kind.ToString().ToLowerInvariant()} {Quoted(Before)} became {Quoted(After)}";

    private static string Quoted(string? value) => value is null ? "none" : $"'{value}'";
}
