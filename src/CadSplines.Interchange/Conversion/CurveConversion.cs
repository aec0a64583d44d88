namespace CadSplines.Interchange;

/// <summary>Turns one curve into the kind that was asked for.</summary>
internal static class CurveConversion
{
    // A writer recognises a polyline's bulges again, to 1e-10 of its size. Twice that is kept out of the tolerance.
    private const double RelativeRecognitionError = 2e-10;

    /// <summary>Whether a kind of output may need the tolerance.</summary>
    public static bool Approximates(CurveOutput output) => output is not (CurveOutput.Keep or CurveOutput.Splines);

    public static Converted Of(CurveEntity entity, CurveOutput output, double tolerance, VertexBudget vertices)
    {
        switch (output)
        {
            case CurveOutput.Keep:
                return new([entity]);
            case CurveOutput.Splines:
                return new([entity with { Form = CurveForm.Spline }]);
            case CurveOutput.Cubic:
                (NurbsCurve cubic, double deviation) = entity.Curve.ToCubic(tolerance);
                CurveEntity spline = entity with { Curve = cubic, Form = CurveForm.Spline, StatedFlags = null };
                return deviation == 0 ? new([spline]) : new([spline], deviation, "fitted with a cubic spline");
            default:
                NurbsCurve[] stretches = WrittenForm.StretchesOf(entity.Curve);
                IEnumerable<CurveEntity> unbroken = stretches.Select(curve => entity with { Curve = curve, StatedFlags = null });
                Converted parts = Converted.Together([.. unbroken.Select(stretch => ToChain(stretch, output, tolerance, vertices))]);
                return stretches.Length > 1 ? parts.Because(WrittenForm.SplitAtBreaks) : parts;
        }
    }

    private static Converted ToChain(CurveEntity entity, CurveOutput output, double tolerance, VertexBudget vertices)
    {
        NurbsCurve curve = entity.Curve;
        bool takesArcs = output == CurveOutput.Arcs;
        CurveForm form = entity.Form switch
        {
            CurveForm.Spline => CurveForm.Polyline,
            CurveForm.Ellipse => CurveForm.Arc,
            _ => entity.Form,
        };
        bool hasWantedForm = WrittenForm.Of(curve, form) switch
        {
            AnalyticLine => true,
            AnalyticPolyline polyline => takesArcs || !polyline.HasArcs,
            AnalyticArc arc => takesArcs && arc.IsCircular,
            _ => false,
        };
        if (hasWantedForm)
        {
            return new([entity with { Form = form }]);
        }

        double slack = (RelativeRecognitionError * curve.Net.Box.Diagonal) + (2 * curve.Net.Resolution);

        // The slack puts a finer tolerance out of reach, and millions of vertices would not change that.
        double reachable = Math.Max(tolerance, slack);
        double allowed = Math.Max(reachable - slack, Math.Max(reachable / 2, double.Epsilon));
        vertices.Reserve(curve, allowed, takesArcs);
        if (takesArcs)
        {
            ArcPolyline arcs = ArcPolyline.Of(curve, allowed);
            string reason =
                arcs.Normal is null ? "not plane, so replaced by straight segments and not by arcs" : "fitted with tangent arcs";
            return Chain(arcs.ToCurve(), arcs.Deviation, reason);
        }

        ArcPolyline chords = ArcPolyline.OfChords(curve, allowed);
        return Chain(chords.ToCurve(), chords.Deviation, "replaced by straight segments");

        Converted Chain(NurbsCurve chain, double deviation, string reason) =>
            new([entity with { Curve = chain, Form = CurveForm.Polyline }], deviation + slack, reason);
    }
}
