namespace CadSplines.Interchange.Step;

/// <summary>Reads the validation properties of products, occurrences and bodies, and gives each to its owner's first copy.</summary>
internal sealed class ValidationProperties
{
    private readonly StepSource _source;

    private readonly bool _statesDensities;

    /// <summary>By product definition, occurrence or item. Each is taken out when a copy has got it.</summary>
    private readonly Dictionary<Instance, Measures> _waiting = [];

    public ValidationProperties(StepSource source)
    {
        _source = source;
        _statesDensities = source.Instances["MEASURE_REPRESENTATION_ITEM"].Any(IsDensity);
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

    /// <summary>Gives a copy of a body, whose entities were added last, what is stated of the body.</summary>
    public void GiveTo(ShapeCopy body, PartCopy holder, int firstEntity)
    {
        if (Take(body.Shape.Source, body.Name, holder, firstEntity) is { } stated)
        {
            _source.Context.StatedMeasures.Add(stated with { IsComplete = body.IsComplete });
        }
    }

    /// <summary>Gives a copy of a part, whose entities were added last, what is stated of the part and of its occurrence.</summary>
    public void GiveTo(PartCopy copy, int firstEntity, bool isComplete)
    {
        Add(Take(copy.Part.Source, copy.Part.Name, copy, firstEntity));
        if (copy is { Usage: { } usage, Parent: { } parent })
        {
            Add(Take(usage.Source, usage.Name ?? copy.Part.Name, parent, firstEntity));
        }

        void Add(StatedMeasures? stated)
        {
            if (stated is not null)
            {
                bool hasDensities = _statesDensities && copy.Children.Count > 0;
                _source.Context.StatedMeasures.Add(stated with { IsComplete = isComplete, HasDensities = hasDensities });
            }
        }
    }

    private static bool IsGeometricValidation(Property property) => Spelling(property.Name) == "GEOMETRIC VALIDATION PROPERTY";

    private static bool IsDensity(Instance measure) => Spelling(measure.Read("REPRESENTATION_ITEM").Text())!.Contains("DENSITY");

    /// <summary>Pro/ENGINEER joins the words of a name by underscores.</summary>
    private static string? Spelling(string? name) => name?.Replace('_', ' ').ToUpperInvariant();

    /// <summary>Creo states the totals of a part a second time, as those of its last solid.</summary>
    private static bool RepeatsProduct(Instance aspect, Dictionary<Instance, Measures> stated)
    {
        Instance product = Property.OwnerOfShape(aspect.Read("SHAPE_ASPECT").Skip(2).Reference());
        return stated.TryGetValue(product, out Measures ofProduct) && ofProduct == stated[aspect];
    }

    /// <summary>What is stated of an owner in the space of a copy; null if that is nothing, or if an earlier copy has taken it.</summary>
    private StatedMeasures? Take(Instance owner, string? name, PartCopy space, int first)
    {
        if (!_waiting.TryGetValue(owner, out Measures measures) || measures == default || !space.IsInReach)
        {
            return null;
        }

        _waiting.Remove(owner);
        StatedMeasures stated = new(owner.Origin(), name, first, _source.Context.EntityCount - first)
        {
            Volume = measures.Volume,
            Area = measures.Area,
            Centroid = measures.Centroid,
        };
        return stated.Transform(space.Map, space.Scale);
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
