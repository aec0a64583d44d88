namespace CadSplines.Interchange.Step;

/// <summary>The parts of a file, each with its representations and their geometry.</summary>
internal sealed class PartTable
{
    private readonly StepSource _source;
    private readonly Dictionary<Instance, Part> _products = [];

    /// <summary>The first part that has each representation.</summary>
    private readonly Dictionary<Representation, Part> _owners = [];

    /// <summary>Those that share each representation's space, without the ones that are tied to a product themselves.</summary>
    private readonly Dictionary<Representation, List<Representation>> _joined = [];

    private readonly HashSet<Instance> _held = [];
    private ResourceCount _listed;

    /// <param name="source">The file.</param>
    /// <param name="joins">The relationships that place nothing.</param>
    public PartTable(StepSource source, IEnumerable<Relationship> joins)
    {
        _source = source;
        List<Property> shapes = source.Properties.FindAll(property => property.IsShape);
        foreach (Property shape in shapes.Where(shape => IsProductDefinition(shape.Owner)))
        {
            source.Try(shape.Source, _ => Give(ProductOf(shape.Owner), source.RepresentationOf(shape.Representation)));
        }

        foreach (Relationship join in joins)
        {
            Join(join.First, join.Second);
            Join(join.Second, join.First);
        }

        foreach (Property shape in shapes.Where(IsBodyOfAspect))
        {
            source.Try(shape.Source, _ => GiveToProductOfAspect(shape));
        }

        All.ForEach(Complete);
    }

    /// <summary>In the order in which they were met.</summary>
    public List<Part> All { get; } = [];

    public static bool IsProductDefinition(Instance instance) =>
        instance.Is("PRODUCT_DEFINITION")
        || instance.Type is "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS" or "COMPOSITE_ASSEMBLY_DEFINITION";

    public Part? FindProduct(Instance definition) => _products.TryGetValue(definition, out Part? part) ? part : null;

    public Part? FindOwner(Representation representation) => _owners.TryGetValue(representation, out Part? part) ? part : null;

    /// <summary>Whether some part has an item.</summary>
    public bool Holds(Instance item) => _held.Contains(item);

    /// <exception cref="BrokenInstanceException">The instance is no product definition.</exception>
    public Part ProductOf(Instance definition)
    {
        if (FindProduct(definition) is not { } part)
        {
            string? name = IsProductDefinition(definition) ? NameOf(definition) : throw definition.IsNo("PRODUCT_DEFINITION");
            part = new Part(definition, name) { IsProduct = true };
            _products.Add(definition, part);
            All.Add(part);
        }

        return part;
    }

    /// <summary>The part that has a representation. One that belongs to no product is a part by itself.</summary>
    public Part PartOf(Representation representation)
    {
        if (FindOwner(representation) is not { } part)
        {
            part = new Part(representation.Source, representation.Name);
            All.Add(part);
            Adopt(part, representation);
        }

        return part;
    }

    /// <summary>Gives a part that has no representation one, with all that are joined to it.</summary>
    public void Adopt(Part part, Representation representation)
    {
        Give(part, representation);
        Complete(part);
    }

    /// <summary>AP203 writers may tie surfaces or wires to an aspect of a shape. A plain representation there only points.</summary>
    private static bool IsBodyOfAspect(Property shape) =>
        shape.Owner.Type == "SHAPE_ASPECT"
        && shape.Representation.Type != "SHAPE_REPRESENTATION"
        && ItemKinds.IsShapeRepresentation(shape.Representation.Type);

    private void GiveToProductOfAspect(Property shape)
    {
        Instance product = Property.OwnerOfShape(shape.Owner.Read().Skip(2).Reference());
        if (IsProductDefinition(product))
        {
            Give(ProductOf(product), _source.RepresentationOf(shape.Representation));
        }
    }

    private string? NameOf(Instance definition)
    {
        string? name = null;
        _source.Try(definition, _ =>
        {
            Instance formation = definition.Read("PRODUCT_DEFINITION").Skip(2).Reference();
            Parameters product = formation.Read("PRODUCT_DEFINITION_FORMATION").Skip(2).Reference().Read("PRODUCT");
            string? id = product.Name();
            name = product.Name() ?? id;
        });
        return name;
    }

    private void Join(Representation from, Representation to)
    {
        if (!_owners.ContainsKey(to))
        {
            _joined.ListAt(from).Add(to);
        }
    }

    private void Give(Part part, Representation representation)
    {
        part.Representations.Add(representation);
        if (FindOwner(representation) is null)
        {
            _owners.Add(representation, part);
        }
    }

    /// <summary>Adds the representations that are joined to a part's own, and lists the geometry of all.</summary>
    private void Complete(Part part)
    {
        HashSet<Representation> reached = [];
        HashSet<Instance> items = [];
        part.Representations.RemoveAll(representation => !reached.Add(representation));
        for (int i = 0; i < part.Representations.Count; i++)
        {
            Representation representation = part.Representations[i];
            IReadOnlyList<Representation> joined = _joined.ValuesAt(representation);

            // Many products can share one long list, which no size of file bounds.
            _listed += new ResourceCount(representation.Geometry.Length + representation.MappedItems.Length + (joined.Count / 2.0));
            _source.Context.Limits.CheckTotal(_listed, part.Source);
            foreach (Representation other in joined.Where(reached.Add))
            {
                Give(part, other);
            }

            part.Items.AddRange(representation.Geometry.Where(items.Add).Select(item => new PartItem(item, representation)));
        }

        _held.UnionWith(items);
    }
}
