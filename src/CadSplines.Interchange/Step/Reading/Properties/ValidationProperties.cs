namespace CadSplines.Interchange.Step;

/// <summary>Reads the validation properties of products, occurrences and bodies, and gives each to its owner's first copy.</summary>
internal sealed class ValidationProperties
{
    private readonly StepSource _source;

    /// <summary>By product definition, occurrence or item. Each is taken out when a copy has got it.</summary>
    private readonly Dictionary<Instance, Measures> _waiting = [];

    public ValidationProperties(StepSource source)
    {
        _source = source;
        Dictionary<Instance, Measures> stated = [];
        foreach (Property property in source.Properties.Where(IsGeometricValidation))
        {
            source.Try(property.Source, _ =>
            {
                stated.TryGetValue(property.Owner, out Measures earlier);
                stated[property.Owner] = Read(source.RepresentationOf(property.Representation), earlier);
            });
        }

        Dictionary<Instance, List<Instance>> itemsOfAspects = stated.Count == 0 ? [] : ItemsOfAspects(stated);
        foreach (KeyValuePair<Instance, Measures> pair in stated)
        {
            source.Try(pair.Key, owner =>
            {
                if (!owner.Is("SHAPE_ASPECT"))
                {
                    _waiting[owner] = pair.Value.WithoutZeros();
                }
                else if (itemsOfAspects.ValuesAt(owner).Distinct().ToArray() is [Instance item] && !RepeatsProduct(owner, stated))
                {
                    _waiting[item] = pair.Value.WithoutZeros();
                }
            });
        }
    }

    /// <summary>Gives the entities that were added last what is stated of their owner, unless an earlier copy has got that.</summary>
    /// <param name="owner">A product definition, an occurrence or a body.</param>
    /// <param name="name">Its name.</param>
    /// <param name="space">The copy in whose space the centroid is stated. For an occurrence, that is its parent.</param>
    /// <param name="first">The index of the first of those entities.</param>
    public void GiveToCopy(Instance owner, string? name, PartCopy space, int first)
    {
        ReadContext context = _source.Context;
        if (_waiting.TryGetValue(owner, out Measures measures) && _waiting.Remove(owner) && measures != default)
        {
            StatedMeasures stated = new(owner.Origin(space.Origin), name, first, context.EntityCount - first)
            {
                Volume = measures.Volume,
                Area = measures.Area,
                Centroid = measures.Centroid,
            };
            context.StatedMeasures.Add(stated.Transform(space.Map, space.Scale));
        }
    }

    private static bool IsGeometricValidation(Property property) => Spelling(property.Name) == "GEOMETRIC VALIDATION PROPERTY";

    /// <summary>Pro/ENGINEER joins the words of a name by underscores.</summary>
    private static string? Spelling(string? name) => name?.Replace('_', ' ').ToUpperInvariant();

    /// <summary>Creo states the totals of a part a second time, as those of its last solid.</summary>
    private static bool RepeatsProduct(Instance aspect, Dictionary<Instance, Measures> stated)
    {
        Instance product = Property.OwnerOfShape(aspect.Read("SHAPE_ASPECT").Skip(2).Reference());
        return stated.TryGetValue(product, out Measures ofProduct) && ofProduct == stated[aspect];
    }

    /// <summary>Adds what one representation states. Other items, such as the number of independent points, are not checked.</summary>
    private Measures Read(Representation representation, Measures measures)
    {
        foreach (Instance item in representation.Items)
        {
            measures = Spelling(item.Read("REPRESENTATION_ITEM").Name()) switch
            {
                "VOLUME MEASURE" => measures with { Volume = ValueOf(item, power: 3, representation) },
                "SURFACE AREA MEASURE" or "WETTED AREA MEASURE" => measures with { Area = ValueOf(item, power: 2, representation) },
                "CENTRE POINT" or "CENTER POINT" => measures with { Centroid = Placements.Point(item, _source.Units.Of(representation)) },
                _ => measures,
            };
        }

        return measures;
    }

    private double ValueOf(Instance item, int power, Representation holder)
    {
        Parameters attributes = item.Read("REPRESENTATION_ITEM", "MEASURE_WITH_UNIT", "VALUE_REPRESENTATION_ITEM").Skip();
        double value = attributes.Real() * FactorOf(attributes.OptionalReference(), power, holder);
        return Real.IsFinite(value) ? value : throw item.Broken(DiagnosticCodes.NotFinite, "In the model's unit its value is not finite.");
    }

    /// <summary>The size of a unit of area or volume in the model's. Without one, that of the representation holds.</summary>
    private double FactorOf(Instance? unit, int power, Representation holder)
    {
        if (unit is null || _source.Units.Sizes.Of(unit.Value) is not { LengthPower: > 0 } size)
        {
            return Math.Pow(_source.Units.Of(holder).Length, power);
        }

        // A writer that gives the wrong exponent, or none, has still named its unit of length.
        double factor = size.LengthPower == power ? size.Factor : Math.Pow(size.Factor, power / size.LengthPower);
        return _source.Units.InModelUnit(new UnitSize(factor, power), holder);
    }

    /// <summary>An aspect names its body by a representation that lists it or, since AP242, directly.</summary>
    private Dictionary<Instance, List<Instance>> ItemsOfAspects(Dictionary<Instance, Measures> stated)
    {
        Dictionary<Instance, List<Instance>> items = [];
        foreach (Property shape in _source.Properties.Where(each => each.IsShape && each.Owner.Is("SHAPE_ASPECT")))
        {
            if (stated.ContainsKey(shape.Owner))
            {
                _source.Try(shape.Source, _ => items.ListAt(shape.Owner).AddRange(_source.RepresentationOf(shape.Representation).Geometry));
            }
        }

        _source.ForEach(_source.Instances["GEOMETRIC_ITEM_SPECIFIC_USAGE"], usage =>
        {
            Parameters attributes = usage.Read("ITEM_IDENTIFIED_REPRESENTATION_USAGE").Skip(2);
            Instance aspect = attributes.Reference();
            if (attributes.Skip().Next == ValueKind.Reference)
            {
                items.ListAt(aspect).Add(attributes.Reference());
            }
        });
        return items;
    }
}
