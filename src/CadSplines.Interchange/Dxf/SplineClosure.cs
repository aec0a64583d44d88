namespace CadSplines.Interchange.Dxf;

/// <summary>The bits of a SPLINE's flags that speak of its ends.</summary>
/// <remarks>
/// LibreCAD 2.2.0 redraws a clamped spline as a periodic one once it is flagged closed, and netDxf evaluates a wrapped one rightly only
/// with the bit 2048. So a spline is written with the flags that it came with, as far as its geometry bears them out.
/// </remarks>
internal static class SplineClosure
{
    /// <summary>As a fraction of the curve's size: a gap that the digits of an ASCII file can explain.</summary>
    public const double RelativeTolerance = 1e-6;

    public static StatedClosure StatedBy(SplineFlags flags) =>
        ((flags & SplineFlags.Closed) != 0 ? StatedClosure.Closed : 0)
        | ((flags & SplineFlags.Periodic) != 0 ? StatedClosure.Periodic : 0)
        | ((flags & SplineFlags.ClosedPeriodic) != 0 ? StatedClosure.Wrapped : 0);

    /// <summary>Without a statement, the geometry alone decides.</summary>
    public static SplineFlags FlagsFor(NurbsCurve curve, StatedClosure? stated)
    {
        if (stated == StatedClosure.Open)
        {
            return SplineFlags.None;
        }

        if (curve.IsPeriodic)
        {
            return SplineFlags.Closed | SplineFlags.Periodic | (Has(StatedClosure.Wrapped) ? SplineFlags.ClosedPeriodic : 0);
        }

        if (stated is null)
        {
            return curve.IsClosed ? SplineFlags.Closed : SplineFlags.None;
        }

        if (!curve.IsClosed && !curve.IsClosedWithin(RelativeTolerance * curve.Net.Box.Diagonal))
        {
            return SplineFlags.None;
        }

        // AutoCAD flags every closed spline periodic and stores it clamped, so that bit needs no more than ends that meet.
        return (Has(StatedClosure.Closed | StatedClosure.Wrapped) ? SplineFlags.Closed : 0)
            | (Has(StatedClosure.Periodic) ? SplineFlags.Periodic : 0)
            | (Has(StatedClosure.Wrapped) && !curve.Knots.IsClamped ? SplineFlags.ClosedPeriodic : 0);

        bool Has(StatedClosure flags) => ((stated ?? StatedClosure.Open) & flags) != 0;
    }
}
