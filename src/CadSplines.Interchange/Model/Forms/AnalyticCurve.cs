namespace CadSplines.Interchange;

/// <summary>A curve without breaks, in the numbers by which formats state its form.</summary>
internal abstract record AnalyticCurve
{
    /// <summary>What a writer puts down for a curve: one shape for each stretch between breaks. Books nothing.</summary>
    /// <param name="entity">The curve.</param>
    /// <param name="remark">What the report should say of the change, if there is any.</param>
    public static AnalyticCurve[] Of(CurveEntity entity, out string? remark)
    {
        NurbsCurve[] pieces = StretchesOf(entity.Curve);
        AnalyticCurve[] shapes = Array.ConvertAll(pieces, piece => Of(piece, entity.Form));
        remark = pieces.Length > 1 ? "split at its breaks"
            : shapes[0] is not FreeFormCurve ? null
            : entity.Form != CurveForm.Spline ? "written as a spline, since no simpler form holds it"
            : pieces[0] != entity.Curve ? "knots that stood too often were dropped"
            : null;
        return shapes;
    }

    /// <summary>A curve between its breaks. Only what touches to rounding is joined, so that no point moves.</summary>
    public static NurbsCurve[] StretchesOf(NurbsCurve curve) => curve.SplitAtBreaks(curve.Net.Resolution);

    /// <summary>The form that a curve came in if its geometry still has it, or else the nearest that it does have.</summary>
    /// <remarks>A stretched circle is an ellipse, a trimmed one an arc. A spline stays a spline, whatever it looks like.</remarks>
    public static AnalyticCurve Of(NurbsCurve curve, CurveForm form)
    {
        // An arc's control points lie outside it, so near the end of the range of numbers a reader could not build it again.
        if (form == CurveForm.Spline || curve.Net.Box.Union(Point3.Origin).Diagonal > Real.Largest / 4
            || SpanChain.Of(curve) is not SpanChain chain)
        {
            return new FreeFormCurve(curve);
        }

        AnalyticCurve? shape = form switch
        {
            CurveForm.Line => AnalyticLine.Of(chain),
            CurveForm.Arc or CurveForm.Circle => ArcFit.Circular(chain) ?? ArcFit.Elliptic(chain),
            CurveForm.Ellipse => (ArcFit.Circular(chain) ?? ArcFit.Elliptic(chain)) is { } arc ? arc with { StatedAsEllipse = true } : null,
            _ => null,
        };

        // A bulge holds an arc that is too shallow to be measured from its centre.
        return shape ?? PolylineFit.Of(chain) ?? (AnalyticCurve)new FreeFormCurve(curve);
    }
}
