namespace CadSplines.Interchange.Step;

/// <summary>Writes the units and the uncertainty once, and a context that refers to them for each part's space.</summary>
internal sealed class ContextWriter
{
    private readonly Part21Writer _file;
    private readonly int[] _units;
    private readonly int _uncertainty;

    public ContextWriter(Part21Writer file, LengthUnit unit, double uncertainty)
    {
        _file = file;
        int length = AddLengthUnit(unit);
        int angle = file.BeginComplex("NAMED_UNIT"u8).Derived().Part("PLANE_ANGLE_UNIT"u8)
            .Part("SI_UNIT"u8).Absent().Token(".RADIAN."u8).End();
        int solidAngle = file.BeginComplex("NAMED_UNIT"u8).Derived()
            .Part("SI_UNIT"u8).Absent().Token(".STERADIAN."u8).Part("SOLID_ANGLE_UNIT"u8).End();
        _units = [length, angle, solidAngle];
        _uncertainty = file.Begin("UNCERTAINTY_MEASURE_WITH_UNIT"u8).Measure("LENGTH_MEASURE"u8, uncertainty).Reference(length)
            .Text("distance_accuracy_value").Text("the distance within which the geometry meets").End();
    }

    public int Add() => _file.BeginComplex("GEOMETRIC_REPRESENTATION_CONTEXT"u8).Integer(3)
        .Part("GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT"u8).ListOf(_uncertainty)
        .Part("GLOBAL_UNIT_ASSIGNED_CONTEXT"u8).ListOf(_units)
        .Part("REPRESENTATION_CONTEXT"u8).Text("").Text("3D").End();

    /// <summary>The prefix as it is written; empty for a unit that is not the metre with or without one.</summary>
    private static ReadOnlySpan<byte> PrefixOf(LengthUnit unit) => unit switch
    {
        LengthUnit.Nanometre => ".NANO."u8,
        LengthUnit.Micrometre => ".MICRO."u8,
        LengthUnit.Millimetre => ".MILLI."u8,
        LengthUnit.Centimetre => ".CENTI."u8,
        LengthUnit.Decimetre => ".DECI."u8,
        LengthUnit.Metre => "$"u8,
        LengthUnit.Decametre => ".DECA."u8,
        LengthUnit.Hectometre => ".HECTO."u8,
        LengthUnit.Kilometre => ".KILO."u8,
        LengthUnit.Gigametre => ".GIGA."u8,
        _ => default,
    };

    private int AddLengthUnit(LengthUnit unit)
    {
        if (PrefixOf(unit) is { IsEmpty: false } prefix)
        {
            return _file.BeginComplex("LENGTH_UNIT"u8).Part("NAMED_UNIT"u8).Derived()
                .Part("SI_UNIT"u8).Token(prefix).Token(".METRE."u8).End();
        }

        int millimetre = AddLengthUnit(LengthUnit.Millimetre);
        int size = _file.Begin("LENGTH_MEASURE_WITH_UNIT"u8).Measure("LENGTH_MEASURE"u8, unit.Millimetres()).Reference(millimetre).End();

        // The exponent of length, and those of the six other base quantities.
        int dimensions = _file.Begin("DIMENSIONAL_EXPONENTS"u8).Real(1).Real(0).Real(0).Real(0).Real(0).Real(0).Real(0).End();
        return _file.BeginComplex("CONVERSION_BASED_UNIT"u8).Text(unit.ToString().ToUpperInvariant()).Reference(size)
            .Part("LENGTH_UNIT"u8).Part("NAMED_UNIT"u8).Reference(dimensions).End();
    }
}
