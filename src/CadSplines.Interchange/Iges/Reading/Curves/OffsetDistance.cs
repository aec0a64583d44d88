namespace CadSplines.Interchange.Iges;

/// <summary>The distance of an offset curve, type 130: constant, linear, or one coordinate of another curve.</summary>
/// <param name="At">The distance at each IGES parameter of the basis curve.</param>
/// <param name="IsConstant">Whether it is the same everywhere, so that lines and arcs have exact offsets.</param>
internal sealed record OffsetDistance(Func<double, double> At, bool IsConstant = false)
{
    // The kinds of distance.
    private const int Constant = 1;
    private const int Linear = 2;
    private const int Function = 3;

    /// <summary>The flag of a distance that varies with the basis curve's arc length, not with its parameter.</summary>
    private const int ByArcLength = 1;

    /// <summary>Reads the eight parameters that follow the pointer to the basis curve.</summary>
    public static OffsetDistance Read(Parameters parameters, EntityReader reader, IgesCurve basis)
    {
        NurbsCurve joined = reader.Join(basis);
        int kind = parameters.Integer();
        DirectoryEntry? function = parameters.OptionalPart();
        int coordinate = parameters.Integer();
        Func<double, double> argument = parameters.Integer() == ByArcLength ? t => LengthUpTo(joined, basis.ToNurbs(t)) : t => t;
        double first = parameters.FiniteReal(), firstAt = parameters.FiniteReal();
        double second = parameters.FiniteReal(), secondAt = parameters.FiniteReal();
        if (kind == Constant || (kind == Linear && first == second))
        {
            return new(_ => first, IsConstant: true);
        }

        if (kind == Linear && firstAt != secondAt)
        {
            Interval between = new(firstAt, secondAt);
            return new(t => Real.Lerp(first, second, between.FractionOf(argument(t))));
        }

        if (kind == Function && function is not null && AxisOf(coordinate) is { } axis)
        {
            IgesCurve law = reader.ReadCurve(function);
            NurbsCurve values = reader.Join(law);
            return new(t => axis.Dot(values.PointAt(values.Domain.Clamp(law.ToNurbs(argument(t)))) - Point3.Origin));
        }

        throw new BrokenEntityException(
            DiagnosticCodes.Syntax,
            Invariant($"Its kind of distance is {kind}; expected 1, 2 with two distinct places, or 3 with a curve and a coordinate."));
    }

    private static Vec3? AxisOf(int coordinate) => coordinate switch
    {
        1 => Vec3.UnitX,
        2 => Vec3.UnitY,
        3 => Vec3.UnitZ,
        _ => null,
    };

    private static double LengthUpTo(NurbsCurve curve, double parameter)
    {
        double end = curve.Domain.Clamp(parameter);
        return end > curve.Domain.Start ? curve.Length(curve.Domain with { End = end }) : 0;
    }
}
