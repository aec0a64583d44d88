namespace CadSplines.Interchange;

/// <summary>A named pattern of dashes: a DXF line type or an IGES line font. Immutable.</summary>
public sealed class LineType
{
    /// <summary>The name of the unbroken line, which needs no entry in <see cref="CadModel.LineTypes"/>.</summary>
    public const string ContinuousName = "Continuous";

    /// <summary>Makes a line type.</summary>
    /// <param name="name">The name by which entities and layers refer to it. Letter case does not count.</param>
    /// <param name="pattern">See <see cref="Pattern"/>.</param>
    /// <exception cref="ArgumentException">The name is empty, or a length is not finite.</exception>
    public LineType(string name, IEnumerable<double> pattern)
    {
        Guard.That(Guard.NotNull(name).Length > 0, nameof(name), "The name is empty; expected at least one character.");
        double[] lengths = [.. Guard.NotNull(pattern)];
        Guard.That(Array.TrueForAll(lengths, Real.IsFinite), nameof(pattern), "A length of the pattern is not finite.");
        Name = name;
        Pattern = Array.AsReadOnly(lengths);
        HasGaps = Array.Exists(lengths, length => length < 0);
        Period = lengths.Sum(Math.Abs);
    }

    /// <summary>The name by which entities and layers refer to it.</summary>
    public string Name { get; }

    /// <summary>What a CAD program shows beside the name; empty if there is nothing.</summary>
    public string Description { get; init => field = Guard.NotNull(value); } = "";

    /// <summary>
    /// The lengths that repeat along a curve, in the model's unit: positive for a dash, negative for a gap and 0 for a dot.
    /// Empty if the line is unbroken, or if its file gave only the name.
    /// </summary>
    public IReadOnlyList<double> Pattern { get; }

    internal static LineType Continuous { get; } = new(ContinuousName, []) { Description = "Solid line" };

    internal static StringComparer NameComparer => StringComparer.OrdinalIgnoreCase;

    /// <summary>Whether it is the line type named Continuous. Any other may mark a bend or a score by its name alone.</summary>
    internal bool IsContinuous => IsContinuousName(Name);

    /// <summary>Whether the pattern interrupts the line.</summary>
    internal bool HasGaps { get; }

    /// <summary>The length after which the pattern repeats.</summary>
    internal double Period { get; }

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal static bool IsContinuousName(string? name) => NameComparer.Equals(name, ContinuousName);

    /// <summary>Whether a number can serve as the factor that stretches a pattern.</summary>
    internal static bool IsScale(double factor) => factor is > 0 and <= Real.Largest;

    /// <summary>The line type with its lengths multiplied, up to the largest length that a model holds.</summary>
    internal LineType Scaled(double factor)
    {
        return factor == 1 || Pattern.Count == 0 ? this : new(Name, Pattern.Select(Scale)) { Description = Description };

        double Scale(double length) => length == 0 ? 0 : Math.Sign(length) * Math.Min(Math.Abs(length) * factor, Real.Largest);
    }
}
