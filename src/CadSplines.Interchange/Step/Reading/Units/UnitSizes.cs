namespace CadSplines.Interchange.Step;

/// <summary>Works out units from their definitions. The name of a converted unit is not believed: a METRE may be a millimetre.</summary>
internal sealed class UnitSizes
{
    /// <summary>A mile by way of yards, feet and inches takes five steps. A chain that is much longer is a cycle.</summary>
    private const int LongestChain = 32;

    private const double MillimetresPerMetre = 1000;

    private readonly Dictionary<Instance, UnitSize> _known = [];

    /// <exception cref="BrokenInstanceException">The unit is broken, or of no known size.</exception>
    public UnitSize Of(Instance unit) => Of(unit, depth: 0);

    /// <summary>The value of a MEASURE_WITH_UNIT, times its unit.</summary>
    /// <exception cref="BrokenInstanceException">The measure or its unit is broken.</exception>
    public UnitSize OfMeasure(Instance measure) => OfMeasure(measure, depth: 0);

    private static UnitSize OfSiUnit(Instance unit)
    {
        Parameters attributes = OwnAttributes(unit, "SI_UNIT");
        double prefix = attributes.Enumeration() switch
        {
            null or "UNSET" => 1,
            "EXA" => 1e18,
            "PETA" => 1e15,
            "TERA" => 1e12,
            "GIGA" => 1e9,
            "MEGA" => 1e6,
            "KILO" => 1e3,
            "HECTO" => 1e2,
            "DECA" => 1e1,
            "DECI" => 1e-1,
            "CENTI" => 1e-2,
            "MILLI" => 1e-3,
            "MICRO" => 1e-6,
            "NANO" => 1e-9,
            "PICO" => 1e-12,
            "FEMTO" => 1e-15,
            "ATTO" => 1e-18,
            string other => throw unit.Broken(DiagnosticCodes.Units, $"Its prefix, {other}, is none of the SI."),
        };
        return attributes.Enumeration() switch
        {
            "METRE" or "METER" => new(prefix * MillimetresPerMetre, 1),
            "SQUARE_METRE" => new(Math.Pow(prefix * MillimetresPerMetre, 2), 2),
            "CUBIC_METRE" => new(Math.Pow(prefix * MillimetresPerMetre, 3), 3),
            string name => new(prefix, 0, IsAngle: name == "RADIAN"),
            null => throw unit.Broken(DiagnosticCodes.Units, "It has no name."),
        };
    }

    /// <summary>The attributes after the dimensions, which a simple instance has first.</summary>
    private static Parameters OwnAttributes(Instance unit, string type) => unit.Read(type).Skip(unit.IsComplex ? 0 : 1);

    private UnitSize Of(Instance unit, int depth)
    {
        if (_known.TryGetValue(unit, out UnitSize size))
        {
            return size;
        }

        size = unit switch
        {
            _ when depth > LongestChain => throw unit.Broken(
                DiagnosticCodes.Reference, Invariant($"It is defined in a cycle, or through more than {LongestChain} other units.")),
            _ when unit.Is("CONVERSION_BASED_UNIT") => OfMeasure(OwnAttributes(unit, "CONVERSION_BASED_UNIT").Skip().Reference(), depth),
            _ when unit.Is("SI_UNIT") => OfSiUnit(unit),
            _ when unit.Is("DERIVED_UNIT") || unit.Type is "AREA_UNIT" or "VOLUME_UNIT" => OfDerivedUnit(unit, depth),
            _ => throw unit.IsNo("a unit of known size"),
        };
        if (size.Factor is not (>= 1 / Real.Largest and <= Real.Largest))
        {
            throw unit.Broken(DiagnosticCodes.Units, Invariant($"Its size is {size.Factor}; expected a positive number."));
        }

        return _known[unit] = size;
    }

    private UnitSize OfMeasure(Instance measure, int depth)
    {
        Parameters attributes = measure.Read("MEASURE_WITH_UNIT").Skip(measure.Type == "MEASURE_REPRESENTATION_ITEM" ? 1 : 0);
        double value = attributes.Real();
        UnitSize unit = Of(attributes.Reference(), depth + 1);
        return unit with { Factor = value * unit.Factor };
    }

    private UnitSize OfDerivedUnit(Instance unit, int depth)
    {
        UnitSize product = new(1, 0);
        foreach (Instance element in unit.Read("DERIVED_UNIT").References())
        {
            Parameters attributes = element.Read();
            UnitSize size = Of(attributes.Reference(), depth + 1);
            double exponent = attributes.Real();
            product = new(product.Factor * Math.Pow(size.Factor, exponent), product.LengthPower + (size.LengthPower * exponent));
        }

        return product;
    }
}
