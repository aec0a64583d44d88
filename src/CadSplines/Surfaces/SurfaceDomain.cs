namespace CadSplines;

/// <summary>A surface seen from its parameter plane.</summary>
internal static class SurfaceDomain
{
    /// <summary>The units in the last place that a parameter may lose in knot insertion and evaluation.</summary>
    private const double RoundOffSteps = 32;

    extension(NurbsSurface surface)
    {
        public UvBox Domain => new(surface.DomainU, surface.DomainV);

        public Interval DomainAlong(SurfaceDirection direction) => surface.KnotsAlong(direction).Domain;

        /// <summary>The point at parameters that are first clamped to the domain, since pcurves often overshoot it.</summary>
        public Point3 PointAt(Uv uv) => surface.PointAt(surface.DomainU.Clamp(uv.U), surface.DomainV.Clamp(uv.V));

        /// <summary>The difference in a parameter that round-off can explain.</summary>
        public double RoundOffAlong(SurfaceDirection direction)
        {
            Interval domain = surface.DomainAlong(direction);
            return RoundOffSteps * Real.Epsilon * Math.Max(Math.Abs(domain.Start), Math.Abs(domain.End));
        }
    }
}
