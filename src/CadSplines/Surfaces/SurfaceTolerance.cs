namespace CadSplines;

/// <summary>The tolerance, where no caller states one, of what is fitted on or beside a surface: pcurves, 3D curves, offsets.</summary>
internal static class SurfaceTolerance
{
    /// <summary>As a fraction of the surface's size. A tighter fit costs control points, and few files are more accurate.</summary>
    public const double Relative = 1e-6;

    public static double Of(NurbsSurface surface) =>
        Math.Max((Relative * surface.Net.Box.Diagonal) + surface.Net.Resolution, double.Epsilon);
}
