namespace CadSplines.Validation;

/// <summary>One thing that a rule found. Lengths are in the model's unit.</summary>
public sealed record Finding
{
    internal Finding(string rule, Severity severity, string message)
    {
        Rule = rule;
        Severity = severity;
        Message = message;
    }

    /// <summary>The rule's stable name, such as "knot-count".</summary>
    public string Rule { get; }

    /// <summary>The criterion of SASIG PDQ and VDA 4955, such as "G-CU-LG"; null where none applies.</summary>
    public string? PdqCode { get; internal init; }

    /// <summary>How much it matters.</summary>
    public Severity Severity { get; internal init; }

    /// <summary>A plain sentence.</summary>
    public string Message { get; }

    /// <summary>Where the entity is in its file; null if the finding concerns the whole file, or no file.</summary>
    public EntityOrigin? Origin { get; internal init; }

    /// <summary>The entity; null if the finding concerns the whole file, or data that gave no geometry.</summary>
    public CadEntity? Entity { get; internal init; }

    /// <summary>The second entity, where the finding concerns two.</summary>
    public CadEntity? Other { get; internal init; }

    /// <summary>The parameter on a curve, if there is one.</summary>
    public double? Parameter { get; internal init; }

    /// <summary>The parameters on a surface, if there are any: X is u and Y is v.</summary>
    public Point2? Uv { get; internal init; }

    /// <summary>The point in space, if there is one.</summary>
    public Point3? Position { get; internal init; }

    /// <summary>What was measured, if the rule measures.</summary>
    public double? Value { get; internal init; }

    /// <summary>The limit that the rule applied, if it has one.</summary>
    public double? Threshold { get; internal init; }

    /// <summary>What kind of number the value and the threshold are.</summary>
    public Quantity Quantity { get; internal init; }

    /// <summary>The origin and the message.</summary>
    public override string ToString() => Origin is null ? Message : $"{Origin}: {Message}";
}
