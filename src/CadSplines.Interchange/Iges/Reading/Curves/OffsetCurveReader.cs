namespace CadSplines.Interchange.Iges;

/// <summary>Reads the offset curve, type 130, as the <see cref="CurveOffset"/> of each segment. It keeps its basis's parameter.</summary>
internal static class OffsetCurveReader
{
    /// <summary>A segment of which the stated range covers no more than this fraction of itself is touched only by round-off.</summary>
    private const double RelativeSliver = 1e-12;

    public static IgesCurve Read(Parameters parameters, EntityReader reader)
    {
        IgesCurve basis = reader.ReadCurve(parameters.Part());
        OffsetDistance distance = OffsetDistance.Read(parameters, reader, basis);
        Vec3 normal = Guard.Direction(parameters.FinitePoint() - Point3.Origin, "the normal of its plane");
        Interval range = SplineParameters.Range(parameters, basis.Range, "parameter range", reader.Log);

        List<CurveSegment> offsets = [];
        double start = basis.Start;
        foreach (CurveSegment segment in basis.Segments)
        {
            // The segment's own parameter is the composite's plus the shift.
            Interval domain = segment.Curve.Domain;
            double shift = domain.Start - start;
            start += domain.Length;
            Interval part = new(domain.Clamp(range.Start + shift), domain.Clamp(range.End + shift));
            if (part.Length <= RelativeSliver * range.Length || segment.Curve.IsPoint)
            {
                continue;
            }

            if (distance.IsConstant && Exact(segment, part, normal, distance.At(range.Start)) is { } exact)
            {
                offsets.Add(exact);
            }
            else
            {
                offsets.AddRange(Fitted(segment, part, normal, t => distance.At(t - shift), reader));
            }
        }

        return new IgesCurve(offsets, range.Start);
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
