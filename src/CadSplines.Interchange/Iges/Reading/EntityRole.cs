namespace CadSplines.Interchange.Iges;

/// <summary>What an entity is to the model.</summary>
internal enum EntityRole
{
    /// <summary>Its loss is a loss of geometry. Unknown types count as such.</summary>
    Geometry,

    /// <summary>Text, dimensions and drafting marks.</summary>
    Annotation,

    /// <summary>Groups, views and drawings, which arrange other entities.</summary>
    Organisation,

    /// <summary>Geometry that shows only where an instance places it.</summary>
    Definition,

    /// <summary>Matrices, colours, properties and the like, which describe other entities and have no outcome of their own.</summary>
    Attribute,
}
