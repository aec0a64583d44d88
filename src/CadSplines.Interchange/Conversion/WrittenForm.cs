namespace CadSplines.Interchange;

/// <summary>Chooses the form in which a curve is written, from its <see cref="CurveForm"/> and what its geometry still is.</summary>
internal static class WrittenForm
{
    public const string SplitAtBreaks = "split at its breaks";
    public const string SurplusKnotsDropped = "knots that stood too often were dropped";

    /// <summary>What a writer puts down for a curve: one form for each stretch between breaks.</summary>
    /// <param name="entity">The curve.</param>
    /// <param name="remark">What the report should say of the change, if there is any.</param>
    public static AnalyticCurve[] Of(CurveEntity entity, out string? remark)
    {
        NurbsCurve[] stretches = StretchesOf(entity.Curve);
        AnalyticCurve[] forms = Array.ConvertAll(stretches, stretch => Of(stretch, entity.Form));
        remark = forms switch
        {
            { Length: > 1 } => SplitAtBreaks,
            [FreeFormCurve] when entity.Form != CurveForm.Spline => "written as a spline, since no simpler form holds it",
            [FreeFormCurve] when stretches[0] != entity.Curve => SurplusKnotsDropped,
            _ => null,
        };
        return forms;
    }

    /// <summary>A curve between its breaks. Only ends that touch to round-off are joined, so that no point moves.</summary>
    public static NurbsCurve[] StretchesOf(NurbsCurve curve) => curve.SplitAtBreaks(curve.Net.Resolution);

    /// <summary>The form that a curve came in if its geometry still has it, or else the nearest that it does have.</summary>
    /// <remarks>A stretched circle is an ellipse, a trimmed one an arc. A spline stays a spline, whatever it looks like.</remarks>
    public static AnalyticCurve Of(NurbsCurve curve, CurveForm form) => form switch
    {
        CurveForm.Spline => new FreeFormCurve(curve),
        CurveForm.Line => CurveRecognition.AsLine(curve),
        CurveForm.Arc or CurveForm.Circle => CurveRecognition.AsArc(curve),
        CurveForm.Ellipse => AsStatedEllipse(CurveRecognition.AsArc(curve)),
        _ => CurveRecognition.AsPolyline(curve),
    };

    private static AnalyticCurve AsStatedEllipse(AnalyticCurve found) =>
        found is AnalyticArc arc ? arc with { StatedAsEllipse = true } : found;
}
