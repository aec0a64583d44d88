namespace CadSplines.Validation.Comparison;

/// <summary>A line type at the size at which it is drawn. Two are equal if their names and their dashes on paper are.</summary>
/// <param name="Type">The table's entry; null for the continuous line.</param>
/// <param name="Scale">The millimetres that one unit of its pattern takes.</param>
internal readonly record struct DrawnLineType(LineType? Type, double Scale)
{
    /// <summary>As a fraction of the period. Files that were written with seven digits or more still compare equal.</summary>
    private const double RelativeTolerance = 1e-6;

    private const int LengthsShown = 24;

    public string Name => Type?.Name ?? LineType.ContinuousName;

    private IReadOnlyList<double> Pattern => Type?.Pattern ?? [];

    public static DrawnLineType Of(CadEntity entity, CadModel model) => model.UnscaledLineTypeOf(entity) is { IsContinuous: false } type
        ? new(type, model.LineTypeScale * entity.LineTypeScale * model.Unit.Millimetres())
        : default;

    public bool Equals(DrawnLineType other) => HasNameOf(other) && HasPatternOf(other);

    public override int GetHashCode() => Type is null ? 0 : LineType.NameComparer.GetHashCode(Name);

    /// <summary>Names alone where they differ, and otherwise with the patterns; null if nothing differs.</summary>
    public AttributeChange? ChangeTo(DrawnLineType other)
    {
        if (!HasNameOf(other))
        {
            return new(AttributeKind.LineType, Name, other.Name);
        }

        return HasPatternOf(other) ? null : new(AttributeKind.LineType, WithPattern(), other.WithPattern());
    }

    private bool HasNameOf(DrawnLineType other) => LineType.NameComparer.Equals(Name, other.Name);

    private bool HasPatternOf(DrawnLineType other)
    {
        if (Pattern.Count != other.Pattern.Count)
        {
            return false;
        }

        double tolerance = RelativeTolerance * Scale * (Type?.Period ?? 0);
        for (int i = 0; i < Pattern.Count; i++)
        {
            if (Math.Abs((Scale * Pattern[i]) - (other.Scale * other.Pattern[i])) > tolerance)
            {
                return false;
            }
        }

        return true;
    }

    private string WithPattern()
    {
        double scale = Scale;
        string lengths = string.Join(", ", Pattern.Take(LengthsShown).Select(length => Invariant($"{scale * length:G8}")));
        return Pattern.Count == 0 ? $"{Name} (no pattern)" : $"{Name} ({lengths}{(Pattern.Count > LengthsShown ? ", ..." : "")} mm)";
    }
}
