namespace CadSplines.Interchange;

/// <summary>How solids and shells are written.</summary>
public enum SolidOutput
{
    /// <summary>As loose trimmed faces, which every program reads.</summary>
    Faces,

    /// <summary>As boundary representations, with shared edges and vertices.</summary>
    Brep,
}
