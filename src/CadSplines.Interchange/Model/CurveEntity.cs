namespace CadSplines.Interchange;

/// <summary>A free curve.</summary>
/// <param name="Curve">The geometry.</param>
/// <param name="Form">The form in which it came.</param>
public sealed record CurveEntity(NurbsCurve Curve, CurveForm Form = CurveForm.Spline) : CadEntity
{
    /// <summary>The geometry.</summary>
    public NurbsCurve Curve { get; init => field = Guard.NotNull(value); } = Guard.NotNull(Curve);

    /// <summary>Null unless a file flagged the spline. It outlasts edits, since writers hold it against the geometry.</summary>
    internal StatedClosure? StatedClosure { get; init; }

    internal override Box3 RoughBounds => Curve.Net.Box;

    /// <inheritdoc/>
    public override CadEntity Transform(Transform3 transform) => this with { Curve = Curve.Transform(transform) };

    /// <inheritdoc/>
    public override Box3 Bounds() => Curve.Bounds();
}
