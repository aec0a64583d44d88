namespace CadSplines.Interchange;

/// <summary>The releases of DXF that can be written, each with the number that follows "AC" in $ACADVER.</summary>
public enum DxfVersion
{
    /// <summary>For old programs and machine controls. It has no splines, no ellipses and no unit.</summary>
    R12 = 1009,
    /// <summary>The oldest here with splines and ellipses.</summary>
    R2000 = 1015,
    /// <summary>The first with true colours.</summary>
    R2004 = 1018,
    /// <summary>The first in UTF-8.</summary>
    R2007 = 1021,
    /// <summary>The first with the MESH entity.</summary>
    R2010 = 1024,
    /// <summary>Written like R2010.</summary>
    R2013 = 1027,
    /// <summary>The first with US survey units.</summary>
    R2018 = 1032,
}
