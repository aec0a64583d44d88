namespace CadSplines.Interchange.Step;

/// <summary>A basis moved by a distance along the unit vector of reference × tangent. It keeps the basis's parameter.</summary>
internal sealed class OffsetCurve(StepCurve basis, double distance, Vec3 reference, ItemPiece notes) : StepCurve
{
    public override Interval Range { get; } = basis.Range;

    public override bool IsClosed { get; } = basis.IsClosed;

    /// <summary>Reads OFFSET_CURVE_3D, or OFFSET_CURVE_2D, which moves to the left.</summary>
    public static StepCurve Read(Instance curve, GeometryReader reader)
    {
        Parameters parameters = curve.Read("REPRESENTATION_ITEM", "OFFSET_CURVE_3D", "OFFSET_CURVE_2D").Skip();
        StepCurve basis = reader.Curve(parameters.Reference());
        double distance = reader.Units.Length * parameters.Real();
        Vec3 reference = curve.Is("OFFSET_CURVE_2D") ? Vec3.UnitZ : Placements.Direction(parameters.Skip().Reference());
        return distance == 0 ? basis : new OffsetCurve(basis, distance, reference, reader.Notes);
    }

    public override Point3 PointAt(double t)
    {
        Vec3 tangent = basis.TangentAt(t);
        return basis.PointAt(t) + (FactorAlong(tangent) * reference.Cross(tangent));
    }

    public override Vec3 TangentAt(double t) => basis.TangentAt(t);

    /// <summary>The offset is at right angles to the basis, so a point of it has its foot at its own parameter.</summary>
    public override double ParameterOf(Point3 point) => basis.ParameterOf(point);

    public override CurvePart Over(Interval range)
    {
        CurvePart[] parts = OffsetsOf(basis.Over(range));
        return CurvePart.Join(parts, parts.Select(part => part.Curve.Domain.Length), notes);
    }

    public override IEnumerable<CurvePart> Pieces() => basis.Pieces().SelectMany(OffsetsOf);

    /// <summary>The factor that gives reference × tangent the length of the distance.</summary>
    private double FactorAlong(Vec3 tangent) => reference.Cross(tangent).Length is > Real.Epsilon and double sine
        ? distance / sine
        : throw GeometryRefusal.Invalid("The curve runs along its reference direction, so it has no side to be offset to.");

    /// <summary>One part for each stretch between corners, across which an offset jumps.</summary>
    private CurvePart[] OffsetsOf(CurvePart part)
    {
        NurbsCurve curve = part.Curve;
        Transform3? exactMap = part.Form switch
        {
            CurveForm.Line => CurveOffset.MapOfLine(curve, reference, FactorAt(curve.Domain.Start)),
            CurveForm.Arc or CurveForm.Circle => CurveOffset.MapOfArc(curve, reference, distance),
            _ => null,
        };
        if (exactMap is { } map)
        {
            return [part with { Curve = curve.Transform(map) }];
        }

        Approximation<NurbsCurve>[] fits = [.. CurveOffset.Fit(curve, curve.Domain, ParameterAt, reference, FactorAt)];
        if (fits.Max(fit => fit.Deviation) is double deviation && deviation > curve.Net.DefaultTolerance)
        {
            notes.Approximated(deviation, "an offset has no exact NURBS form");
        }

        return Array.ConvertAll(fits, fit => new CurvePart(fit.Value, CurveForm.Spline));

        double ParameterAt(double t) => curve.Domain.Clamp(part.Reparameterise(t));

        double FactorAt(double t) => FactorAlong(curve.TangentAt(ParameterAt(t)));
    }
}
