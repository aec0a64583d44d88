namespace CadSplines.Interchange.Dxf;

/// <summary>The bits of a SPLINE's flags that speak of its ends.</summary>
/// <remarks>
/// LibreCAD 2.2.0 redraws a clamped spline as a periodic one once it is flagged closed, and netDxf evaluates a wrapped one rightly only
/// with the bit 2048. So a spline is written with the flags that it came with, as far as its geometry bears them out.
/// </remarks>
internal static class SplineClosure
{
    public static StatedClosure StatedBy(SplineFlags flags) =>
        ((flags & SplineFlags.Closed) != 0 ? StatedClosure.Closed : 0)
        | ((flags & SplineFlags.Periodic) != 0 ? StatedClosure.Periodic : 0)
        | ((flags & SplineFlags.ClosedPeriodic) != 0 ? StatedClosure.Wrapped : 0);

    public static SplineFlags FlagsFor(NurbsCurve curve, StatedClosure? stated)
    {
        StatedClosure closure = StatedClosures.For(curve, stated);
        return (closure.HasAny(StatedClosure.Closed) ? SplineFlags.Closed : 0)
            | (closure.HasAny(StatedClosure.Periodic) ? SplineFlags.Periodic : 0)
            | (closure.HasAny(StatedClosure.Wrapped) ? SplineFlags.ClosedPeriodic : 0);
    }
}
