namespace CadSplines;

/// <summary>A stretch of a loop, between two positions on it.</summary>
internal sealed record LoopRun(CutLoop Loop, Interval Positions)
{
    public Uv Start => Loop.At(Positions.Start).Point;

    public Uv End => Loop.At(Positions.End).Point;

    public UvBox Box => Loop.BoxOf(Positions);

    /// <inheritdoc cref="CutLoop.Passes"/>
    public bool Passes(Uv point, Uv direction) => Loop.Passes(Positions, point, direction);

    /// <summary>The point at about a fraction of the length, and the direction there.</summary>
    public (Uv Point, Uv Slope) At(double fraction) => Loop.At(Loop.PositionIn(Positions, fraction));
}
