namespace CadSplines.Interchange.Step;

/// <summary>What a file says of something by a representation: its shape, its volume or its material, for example.</summary>
/// <param name="Source">The instance that ties the definition to the representation.</param>
/// <param name="Definition">A PROPERTY_DEFINITION, of which a PRODUCT_DEFINITION_SHAPE is a kind.</param>
/// <param name="Name">The definition's name.</param>
/// <param name="Owner">What has the property, such as a product definition, an occurrence or a shape aspect.</param>
/// <param name="Representation">The value.</param>
internal sealed record Property(Instance Source, Instance Definition, string? Name, Instance Owner, Instance Representation)
{
    public bool IsShape => Source.Is("SHAPE_DEFINITION_REPRESENTATION") || Definition.Is("PRODUCT_DEFINITION_SHAPE");

    /// <exception cref="BrokenInstanceException">The instance or its definition is broken.</exception>
    public static Property Read(Instance source)
    {
        Parameters attributes = source.Read("PROPERTY_DEFINITION_REPRESENTATION");
        Instance definition = attributes.Reference(), representation = attributes.Reference();
        Parameters defined = definition.Read("PROPERTY_DEFINITION");
        string? name = defined.Name();

        // A shape aspect may stand for its own definition, and a general property belongs to nothing.
        bool hasOwner = !definition.Is("SHAPE_ASPECT") && defined.Skip().Next == ValueKind.Reference;
        return new(source, definition, name, hasOwner ? OwnerOfShape(defined.Reference()) : definition, representation);
    }

    /// <summary>The product definition or the occurrence that has a PRODUCT_DEFINITION_SHAPE. Anything else stands for itself.</summary>
    public static Instance OwnerOfShape(Instance shape) =>
        shape.Is("PRODUCT_DEFINITION_SHAPE") ? shape.Read("PROPERTY_DEFINITION").Skip(2).Reference() : shape;
}
