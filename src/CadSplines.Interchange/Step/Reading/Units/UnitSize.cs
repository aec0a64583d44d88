namespace CadSplines.Interchange.Step;

/// <summary>What a unit, or a measure, amounts to in millimetres and radians.</summary>
/// <param name="Factor">Its size.</param>
/// <param name="LengthPower">1 for a length, 2 for an area and 3 for a volume.</param>
/// <param name="IsAngle">Whether it is a plane angle.</param>
internal readonly record struct UnitSize(double Factor, double LengthPower, bool IsAngle = false)
{
    public bool IsLength => LengthPower == 1;
}
