namespace CadSplines.Validation.Repair;

/// <summary>The knot operations that curves and surfaces have in common, so that <see cref="KnotHealing"/> is written once.</summary>
internal interface IKnotEditor<TSpline>
    where TSpline : class
{
    /// <summary>The knot vector of each parameter direction.</summary>
    KnotVector[] KnotsOf(TSpline spline);

    /// <summary>The same control points on other knots in one direction.</summary>
    TSpline WithKnots(TSpline spline, int direction, KnotVector knots);

    TSpline[] SplitAtBreaks(TSpline spline, double tolerance);

    KnotRemoval<TSpline> RemoveKnots(TSpline spline, double tolerance);

    double Deviation(TSpline first, TSpline second);

    /// <summary>The entity that is being edited, with its spline replaced.</summary>
    CadEntity ToEntity(TSpline spline);
}

internal sealed class CurveKnotEditor(CurveEntity entity) : IKnotEditor<NurbsCurve>
{
    public KnotVector[] KnotsOf(NurbsCurve spline) => [spline.Knots];

    public NurbsCurve WithKnots(NurbsCurve spline, int direction, KnotVector knots) => new(knots, spline.Net);

    public NurbsCurve[] SplitAtBreaks(NurbsCurve spline, double tolerance) => spline.SplitAtBreaks(tolerance);

    public KnotRemoval<NurbsCurve> RemoveKnots(NurbsCurve spline, double tolerance) => spline.RemoveKnots(tolerance);

    public double Deviation(NurbsCurve first, NurbsCurve second) => first.DeviationFrom(second);

    public CadEntity ToEntity(NurbsCurve spline) => entity with { Curve = spline, StatedFlags = null };
}

internal sealed class SurfaceKnotEditor(FaceEntity entity) : IKnotEditor<NurbsSurface>
{
    public KnotVector[] KnotsOf(NurbsSurface spline) => [spline.KnotsU, spline.KnotsV];

    public NurbsSurface WithKnots(NurbsSurface spline, int direction, KnotVector knots) =>
        direction == 0 ? new(knots, spline.KnotsV, spline.Net) : new(spline.KnotsU, knots, spline.Net);

    public NurbsSurface[] SplitAtBreaks(NurbsSurface spline, double tolerance) => spline.SplitAtBreaks(tolerance);

    public KnotRemoval<NurbsSurface> RemoveKnots(NurbsSurface spline, double tolerance) => spline.RemoveKnots(tolerance);

    public double Deviation(NurbsSurface first, NurbsSurface second) => first.DeviationFrom(second);

    public CadEntity ToEntity(NurbsSurface spline) => entity with { Face = entity.Face.On(spline), StatedFlags = null };
}
