namespace CadSplines.Validation.Rules;

/// <summary>How far one stated value is from the geometry's.</summary>
/// <param name="Measure">One of the constants.</param>
/// <param name="Relative">As a fraction of the stated value or, for a centroid, of the size of what has it.</param>
/// <param name="Certain">As much of that as the error of our own measurement cannot explain.</param>
/// <param name="Message">A sentence that gives both values.</param>
internal sealed record MeasureDifference(string Measure, double Relative, double Certain, string Message)
{
    public const string Volume = "volume", Area = "area", Centroid = "centroid";
}
