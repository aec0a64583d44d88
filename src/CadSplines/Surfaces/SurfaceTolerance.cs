namespace CadSplines;

/// <summary>
/// The tolerance on a surface where no caller states one: for fitted pcurves, 3D curves and offsets, and for its seams and poles.
/// </summary>
internal static class SurfaceTolerance
{
    /// <summary>As a fraction of the surface's size. A tighter fit costs control points, and few files are more accurate.</summary>
    public const double Relative = 1e-6;

    public static double Of(NurbsSurface surface) =>
        Math.Max((Relative * surface.Net.Box.Diagonal) + surface.Net.Resolution, double.Epsilon);
}
