namespace CadSplines.Interchange.Iges;

/// <summary>A line font as the model has it: the name of a line type, and the factor that stretches its pattern.</summary>
internal sealed record LineFont(string LineType, double Scale = 1)
{
    public static LineFont Solid { get; } = new(Interchange.LineType.ContinuousName);
}
