namespace CadSplines.Interchange;

/// <summary>Decides how a written spline's ends are flagged: as they came, as far as the geometry bears that out.</summary>
internal static class StatedClosures
{
    /// <summary>As a fraction of the curve's size: a gap that the digits of an ASCII file can explain.</summary>
    public const double RelativeTolerance = 1e-6;

    public static StatedClosure From(bool closed, bool periodic, bool wrapped = false) =>
        (closed ? StatedClosure.Closed : 0) | (periodic ? StatedClosure.Periodic : 0) | (wrapped ? StatedClosure.Wrapped : 0);

    public static bool HasAny(this StatedClosure closure, StatedClosure flags) => (closure & flags) != 0;

    /// <summary>Without a statement, the geometry alone decides.</summary>
    public static StatedClosure For(NurbsCurve curve, StatedClosure? stated)
    {
        if (stated is not StatedClosure flags)
        {
            return From(closed: curve.IsPeriodic || curve.IsClosed, periodic: curve.IsPeriodic);
        }

        if (flags == StatedClosure.Open)
        {
            return flags;
        }

        if (curve.IsPeriodic)
        {
            return flags | StatedClosure.Closed | StatedClosure.Periodic;
        }

        if (!curve.IsClosed && !curve.IsClosedWithin(RelativeTolerance * curve.Net.Box.Diagonal))
        {
            return StatedClosure.Open;
        }

        // AutoCAD flags every closed spline periodic and stores it clamped, so that flag needs no more than ends that meet.
        return From(
            closed: flags.HasAny(StatedClosure.Closed | StatedClosure.Wrapped),
            periodic: flags.HasAny(StatedClosure.Periodic),
            wrapped: flags.HasAny(StatedClosure.Wrapped) && !curve.Knots.IsClamped);
    }
}
