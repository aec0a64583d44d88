namespace CadSplines.Interchange.Step;

/// <summary>What the context of a representation states. A unit that it does not state soundly is null.</summary>
/// <param name="Millimetres">Its unit of length.</param>
/// <param name="Radians">Its unit of angle.</param>
/// <param name="Uncertainty">In millimetres; 0 if it states none.</param>
/// <param name="Fault">What is wrong with a unit that could not be read.</param>
internal sealed record ContextUnits(double? Millimetres, double? Radians, double Uncertainty, BrokenInstanceException? Fault)
{
    private const double Degree = Math.PI / 180;

    /// <summary>Writers give a degree to as few as four digits.</summary>
    private const double DegreeRoundOff = 1e-3;

    /// <summary>Wide enough for a factor in single precision, and narrow enough to tell an inch from a survey inch.</summary>
    private const double LengthRoundOff = 1e-7;

    public static ContextUnits None { get; } = new(null, null, 0, null);

    /// <summary>The unit that is so many millimetres long; null if none has a name.</summary>
    public static LengthUnit? NamedUnit(double millimetres)
    {
        for (LengthUnit unit = LengthUnit.Unitless + 1; unit <= LengthUnit.Parsec; unit++)
        {
            if (Math.Abs(unit.Millimetres() - millimetres) <= LengthRoundOff * millimetres)
            {
                return unit;
            }
        }

        return null;
    }

    public static ContextUnits Read(Instance context, UnitSizes sizes)
    {
        BrokenInstanceException? fault = context.IsMissing ? context.IsNo("context") : null;
        List<UnitSize> units = Sizes("GLOBAL_UNIT_ASSIGNED_CONTEXT", sizes.Of);
        BrokenInstanceException? faultOfUnits = fault;
        double length = units.Find(unit => unit.IsLength).Factor, angle = units.Find(unit => unit.IsAngle).Factor;
        double uncertainty = Sizes("GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT", sizes.OfMeasure).Find(measure => measure.IsLength).Factor;
        return new(
            length == 0 ? null : NamedUnit(length)?.Millimetres() ?? length,
            angle == 0 ? null : Math.Abs(angle - Degree) <= DegreeRoundOff * Degree ? Degree : angle,
            uncertainty is > 0 and <= Real.Largest ? uncertainty : 0,
            faultOfUnits);

        // One that is broken, such as the solid angle, does not cost the others.
        List<UnitSize> Sizes(string type, Func<Instance, UnitSize> sizeOf)
        {
            List<UnitSize> found = [];
            Try(() => Array.ForEach(ListOf(context, type), each => Try(() => found.Add(sizeOf(each)))));
            return found;
        }

        void Try(Action step)
        {
            try
            {
                step();
            }
            catch (BrokenInstanceException broken)
            {
                fault ??= broken;
            }
        }
    }

    /// <summary>A simple instance has an identifier and a type before its list.</summary>
    private static Instance[] ListOf(Instance context, string type) =>
        context.Is(type) ? context.Read(type).Skip(context.IsComplex ? 0 : 2).References() : [];
}
