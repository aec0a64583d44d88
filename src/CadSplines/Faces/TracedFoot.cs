namespace CadSplines;

/// <summary>
/// A curve's parameter, its foot on a surface as (u, v, 0) and in space, and the distance between the curve and the foot.
/// </summary>
internal readonly record struct TracedFoot(double T, Point3 Place, Point3 Point, double Distance);
