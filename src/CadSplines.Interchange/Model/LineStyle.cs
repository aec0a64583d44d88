namespace CadSplines.Interchange;

/// <summary>An entity's own line type and weight. Entities share one instance, since most have the same.</summary>
/// <param name="Type">See <see cref="CadEntity.LineType"/>.</param>
/// <param name="Scale">See <see cref="CadEntity.LineTypeScale"/>.</param>
/// <param name="Weight">See <see cref="CadEntity.LineWeight"/>.</param>
/// <param name="HasDefaultWeight">See <see cref="CadEntity.HasDefaultLineWeight"/>.</param>
internal sealed record LineStyle(string? Type, double Scale, double? Weight, bool HasDefaultWeight)
{
    public static LineStyle ByLayer { get; } = new(Type: null, Scale: 1, Weight: null, HasDefaultWeight: false);

    /// <summary>This instance if it has those values already.</summary>
    public LineStyle With(string? type, double scale, double? weight, bool hasDefaultWeight) =>
        (type, scale, weight, hasDefaultWeight) == (Type, Scale, Weight, HasDefaultWeight)
            ? this
            : new(type, scale, weight, hasDefaultWeight);
}
