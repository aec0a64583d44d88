using System.Globalization;

namespace CadSplines.Interchange.Step;

/// <summary>Writes each part's occurrences, and the chain from its product to its shape, without which programs find nothing.</summary>
internal sealed class ProductWriter
{
    private readonly Part21Writer _file;
    private readonly int _productContext, _definitionContext;
    private readonly Dictionary<SharedPart, (int Definition, WrittenShape Shape)> _written = [];
    private readonly HashSet<string> _identifiers = new(StringComparer.OrdinalIgnoreCase);
    private int _occurrences;

    public ProductWriter(Part21Writer file, Protocol protocol)
    {
        _file = file;
        int application = file.Begin("APPLICATION_CONTEXT"u8).Text(protocol.Application).End();
        file.Begin("APPLICATION_PROTOCOL_DEFINITION"u8).Text("international standard").Text(protocol.Name).Integer(protocol.Year)
            .Reference(application).End();
        _productContext = file.BeginNamed("PRODUCT_CONTEXT"u8).Reference(application).Text("mechanical").End();
        _definitionContext = file.BeginNamed("PRODUCT_DEFINITION_CONTEXT"u8, "part definition").Reference(application).Text("design").End();
    }

    /// <summary>The part's children must have been added.</summary>
    public void Add(SharedPart part, WrittenShape shape)
    {
        string identifier = UniqueIdentifier(part.Name ?? "part");
        int product = _file.Begin("PRODUCT"u8).Text(identifier).Text(part.Name ?? identifier).Text("").ListOf(_productContext).End();
        _file.BeginNamed("PRODUCT_RELATED_PRODUCT_CATEGORY"u8, "part").Absent().ListOf(product).End();
        int formation = _file.Begin("PRODUCT_DEFINITION_FORMATION"u8).Text("").Text("").Reference(product).End();
        int definition = _file.Begin("PRODUCT_DEFINITION"u8).Text("design").Text("")
            .Reference(formation).Reference(_definitionContext).End();
        int definitionShape = AddShapeOf(definition);
        _file.Begin("SHAPE_DEFINITION_REPRESENTATION"u8).Reference(definitionShape).Reference(shape.Representation).End();
        _written.Add(part, (definition, shape));
        for (int i = 0; i < part.Children.Length; i++)
        {
            AddOccurrence(part.Children[i], definition, shape.Representation, shape.ChildFrames[i]);
        }
    }

    /// <summary>Programs take products of one identifier for one part, so the second of a name gets a number.</summary>
    private string UniqueIdentifier(string name)
    {
        string identifier = name;
        for (int number = _written.Count + 1; !_identifiers.Add(identifier); number++)
        {
            identifier = Invariant($"{name}-{number}");
        }

        return identifier;
    }

    private int AddShapeOf(int definition) => _file.BeginNamed("PRODUCT_DEFINITION_SHAPE"u8).Text("").Reference(definition).End();

    /// <summary>The occurrence has the parent first. The relationship and its transformation have the child first.</summary>
    private void AddOccurrence(PartInstance instance, int parent, int parentRepresentation, int frame)
    {
        (int child, WrittenShape childShape) = _written[instance.Part];
        int occurrence = _file.Begin("NEXT_ASSEMBLY_USAGE_OCCURRENCE"u8).Text((++_occurrences).ToString(CultureInfo.InvariantCulture))
            .Text(instance.Name).Text("").Reference(parent).Reference(child).Absent().End();
        int occurrenceShape = AddShapeOf(occurrence);
        int transformation = _file.BeginNamed("ITEM_DEFINED_TRANSFORMATION"u8).Text("").Reference(childShape.Origin).Reference(frame).End();
        int relationship = _file.BeginComplex("REPRESENTATION_RELATIONSHIP"u8).Text("").Text("")
            .Reference(childShape.Representation).Reference(parentRepresentation)
            .Part("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION"u8).Reference(transformation)
            .Part("SHAPE_REPRESENTATION_RELATIONSHIP"u8).End();
        _file.Begin("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION"u8).Reference(relationship).Reference(occurrenceShape).End();
    }
}
