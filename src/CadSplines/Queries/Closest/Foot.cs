namespace CadSplines;

/// <summary>A candidate for the closest point: fractions of one patch's domain, and the distance there.</summary>
/// <remarks>The searches move it in place, since copying it just after a change stalls the processor.</remarks>
internal struct Foot(int patch, double u, double v, double distance = double.PositiveInfinity)
{
    public int Patch = patch;

    /// <summary>Whether Newton's method left it where no direction leads further down.</summary>
    public bool IsAtRest;

    public double U = u, V = v, Distance = distance;
}
