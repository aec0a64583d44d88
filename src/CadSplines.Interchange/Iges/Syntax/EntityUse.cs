namespace CadSplines.Interchange.Iges;

/// <summary>The entity use flag: the third pair of digits in an entity's status.</summary>
internal enum EntityUse
{
    Geometry,
    Annotation,
    Definition,
    Other,
    Positional,

    /// <summary>In the (u, v) of a surface, as a pcurve is.</summary>
    Parametric,
    Construction,
}
