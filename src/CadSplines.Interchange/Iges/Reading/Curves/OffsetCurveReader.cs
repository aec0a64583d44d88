namespace CadSplines.Interchange.Iges;

/// <summary>
/// Reads the offset curve, type 130: C(t) + d (V × T), for the unit tangent T. Lines and arcs at a constant distance stay exact;
/// no other offset has a NURBS form, and is fitted. Each smooth piece is offset alone, so a corner leaves a gap or an overlap.
/// </summary>
internal static class OffsetCurveReader
{
    private const int Constant = 1, Linear = 2, Function = 3, ByArcLength = 1;

    public static IgesCurve Read(Parameters parameters, EntityReader reader)
    {
        IgesCurve source = reader.ReadCurve(parameters.Part());
        NurbsCurve whole = reader.Join(source);
        (Func<double, double> distance, bool constant) = ReadDistance(parameters, reader, source, whole);
        Vec3 normal = Guard.Direction(parameters.FinitePoint() - Point3.Origin);
        Interval range = SplineParameters.Range(parameters, source.Range, "parameter range", reader.Log);

        List<CurveSegment> offsets = [];
        double start = source.Start;
        foreach (CurveSegment segment in source.Segments)
        {
            // The segment's own parameter is the composite's plus this.
            double shift = segment.Curve.Domain.Start - start;
            Interval part = new(segment.Curve.Domain.Clamp(range.Start + shift), segment.Curve.Domain.Clamp(range.End + shift));
            start += segment.Curve.Domain.Length;
            if (part.Length > 1e-12 * range.Length && !segment.Curve.IsPoint)
            {
                CurveSegment? exact = constant ? Exact(segment, part, normal, distance(range.Start)) : null;
                offsets.AddRange(exact is null ? Fitted(segment, part, normal, t => distance(t - shift), reader) : [exact]);
            }
        }

        return new IgesCurve(offsets, range.Start);
    }

    private static (Func<double, double> Distance, bool IsConstant) ReadDistance(
        Parameters parameters, EntityReader reader, IgesCurve source, NurbsCurve whole)
    {
        int kind = parameters.Integer();
        DirectoryEntry? function = parameters.OptionalPart();
        int coordinate = parameters.Integer();
        bool byLength = parameters.Integer() == ByArcLength;
        double first = parameters.FiniteReal(), firstAt = parameters.FiniteReal();
        double second = parameters.FiniteReal(), secondAt = parameters.FiniteReal();
        if (kind == Constant || (kind == Linear && first == second))
        {
            return (_ => first, true);
        }

        if (kind == Linear && firstAt != secondAt)
        {
            return (t => Real.Lerp(first, second, new Interval(firstAt, secondAt).FractionOf(Argument(t))), false);
        }

        if (kind != Function || function is null || coordinate is < 1 or > 3)
        {
            throw new BrokenEntityException(
                DiagnosticCodes.Syntax,
                Invariant($"Its kind of distance is {kind}; expected 1, 2 with two distinct places, or 3 with a curve and a coordinate."));
        }

        IgesCurve law = reader.ReadCurve(function);
        NurbsCurve values = reader.Join(law);
        Vec3 axis = coordinate == 1 ? Vec3.UnitX : coordinate == 2 ? Vec3.UnitY : Vec3.UnitZ;
        return (t => axis.Dot(values.PointAt(values.Domain.Clamp(law.ToNurbs(Argument(t)))) - Point3.Origin), false);

        double Argument(double t) => !byLength ? t
            : whole.Domain.Clamp(source.ToNurbs(t)) is var u && u > whole.Domain.Start ? whole.Length(whole.Domain with { End = u })
            : 0;
    }

    /// <summary>The offset of a part of a line or an arc, in the same form; null if it has to be fitted.</summary>
    private static CurveSegment? Exact(CurveSegment segment, Interval part, Vec3 normal, double distance)
    {
        NurbsCurve curve = segment.Curve;
        Transform3? exactMap = segment.Form switch
        {
            CurveForm.Line => CurveOffset.MapOfLine(curve, normal, distance),
            CurveForm.Arc or CurveForm.Circle => CurveOffset.MapOfArc(curve, normal, distance),
            _ => null,
        };
        if (exactMap is not { } map)
        {
            return null;
        }

        Interval own = new(segment.ToNurbs(part.Start), segment.ToNurbs(part.End));
        CurveForm form = segment.Form == CurveForm.Circle && part != curve.Domain ? CurveForm.Arc : segment.Form;
        Func<double, double>? toNurbs = segment.Reparameterisation is null ? null : t => part.At(own.FractionOf(segment.ToNurbs(t)));
        return new CurveSegment(curve.Trim(own).Transform(map).WithDomain(part), form, toNurbs);
    }

    private static IEnumerable<CurveSegment> Fitted(
        CurveSegment segment, Interval part, Vec3 normal, Func<double, double> distance, EntityReader reader)
    {
        foreach (Approximation<NurbsCurve> fit in CurveOffset.Fit(segment.Curve, part, segment.ToNurbs, normal, distance))
        {
            reader.Approximated(fit.Deviation, "an offset has no exact NURBS form");
            yield return new CurveSegment(fit.Value);
        }
    }
}
