namespace CadSplines;

/// <summary>A curve's parameter, its foot on a surface in (u, v) and in space, and the distance from the curve to the foot.</summary>
internal readonly record struct TracedFoot(double T, Uv Uv, Point3 Point, double Distance);
