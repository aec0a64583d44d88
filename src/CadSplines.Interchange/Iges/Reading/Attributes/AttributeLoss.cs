namespace CadSplines.Interchange.Iges;

/// <summary>A kind of attribute that the model does not get.</summary>
/// <param name="Text">A sentence without its full stop.</param>
/// <param name="Noun">What is counted, in the singular.</param>
internal sealed record AttributeLoss(string Text, string Noun = "entity")
{
    public static AttributeLoss Views { get; } = new("What only some views show is shown always");

    public static AttributeLoss FurtherLevels { get; } = new("Just the first of several levels is kept");

    public static AttributeLoss LevelNames { get; } = new("Further names of levels are not kept", "name");

    public static AttributeLoss LevelNumbers { get; } = new("Levels that share a name become one layer", "level");

    public static AttributeLoss ColourNames { get; } = new("Names of colours are not kept", "colour");

    public static AttributeLoss FontNumbers { get; } = new("Line font numbers that IGES lacks are read as dashed", "font");

    public static AttributeLoss FontFigures { get; } = new("Figures in line fonts are read as dashes", "font");

    public static AttributeLoss WeightsWithoutWidth { get; } = new("Line weights are not kept, since Global field 17 gives no width");

    public static AttributeLoss WideWeights { get; } = new("Line weights wider than any pen are not kept");

    public static AttributeLoss Tables { get; } = new("Attribute tables are not kept", "table");

    public static AttributeLoss Properties(int form) => new(Invariant($"Properties of type 406, form {form}, are not kept"));
}
