namespace CadSplines;

/// <summary>How far a loop's pcurves lie, in space, from its 3D curves.</summary>
/// <param name="Distance">The largest distance that was sampled; the loop's size if it is not measured.</param>
/// <param name="IsMeasured">False if the curves touch each other, yet cannot be paired.</param>
internal readonly record struct Mismatch(double Distance, bool IsMeasured = true)
{
    public static Mismatch None => new(0);
}
