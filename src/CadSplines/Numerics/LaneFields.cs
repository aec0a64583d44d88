namespace CadSplines;

/// <summary>A <see cref="Lane4"/> seen as four fields, so that each is broadcast straight from memory.</summary>
internal readonly record struct LaneFields(double X, double Y, double Z, double W);
