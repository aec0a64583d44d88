namespace CadSplines.Interchange;

/// <summary>The kind of surface on which a face lies, whatever form its file gave it.</summary>
public enum SurfaceForm
{
    /// <summary>None of the others.</summary>
    Spline,
    /// <summary>A plane.</summary>
    Plane,
    /// <summary>A circular cylinder.</summary>
    Cylinder,
    /// <summary>A circular cone.</summary>
    Cone,
    /// <summary>A sphere.</summary>
    Sphere,
    /// <summary>A torus.</summary>
    Torus,
}
