namespace CadSplines.Interchange;

/// <summary>What stands for a face.</summary>
public enum SurfaceOutput
{
    /// <summary>Its edges, as curves.</summary>
    Borders,
    /// <summary>Its edges, and isocurves in both directions that are cut at the trims.</summary>
    Wireframe,
    /// <summary>Triangles, made by <see cref="WriteOptions.Mesher"/>.</summary>
    Mesh,
}
