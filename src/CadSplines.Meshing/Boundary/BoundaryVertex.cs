namespace CadSplines.Meshing;

/// <summary>A vertex on a loop.</summary>
/// <param name="T">The parameter on its pcurve.</param>
/// <param name="Uv">The point of the pcurve.</param>
/// <param name="Point">The point in space: on the trim's 3D curve where that is close enough, and otherwise on the surface.</param>
/// <param name="Normal">The surface's unit normal, or zero.</param>
internal readonly record struct BoundaryVertex(double T, Uv Uv, Point3 Point, Vec3 Normal);
