namespace CadSplines;

/// <summary>A <see cref="Lane4"/> seen as four fields, so that each is broadcast straight from memory.</summary>
internal readonly struct LaneFields(double x, double y, double z, double w)
{
    public readonly double X = x, Y = y, Z = z, W = w;
}
