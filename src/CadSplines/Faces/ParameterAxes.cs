namespace CadSplines;

/// <summary>Lets code on points (u, v, 0) be written once for both directions.</summary>
internal static class ParameterAxes
{
    public static IReadOnlyList<SurfaceDirection> Both { get; } = [SurfaceDirection.U, SurfaceDirection.V];

    extension(SurfaceDirection axis)
    {
        public SurfaceDirection Other => axis == SurfaceDirection.U ? SurfaceDirection.V : SurfaceDirection.U;

        /// <summary>The point with one value in this direction and another in the other.</summary>
        public Point3 Point(double along, double across) => axis == SurfaceDirection.U ? new(along, across, 0) : new(across, along, 0);
    }

    extension(Point3 parameters)
    {
        public double Along(SurfaceDirection axis) => axis == SurfaceDirection.U ? parameters.X : parameters.Y;

        public Point3 With(SurfaceDirection axis, double value) => axis.Point(value, parameters.Along(axis.Other));
    }

    extension(NurbsSurface surface)
    {
        public Interval DomainAlong(SurfaceDirection axis) => surface.KnotsAlong(axis).Domain;

        public Point3 IntoDomain(Point3 parameters) => new(surface.DomainU.Clamp(parameters.X), surface.DomainV.Clamp(parameters.Y), 0);

        /// <summary>The surface's point at parameters that are first clamped to the domain.</summary>
        public Point3 Lift(Point3 parameters) => surface.PointAt(surface.DomainU.Clamp(parameters.X), surface.DomainV.Clamp(parameters.Y));

        /// <summary>The difference in a parameter that rounding can explain.</summary>
        public double NoiseAlong(SurfaceDirection axis) =>
            32 * Real.Epsilon * Math.Max(Math.Abs(surface.DomainAlong(axis).Start), Math.Abs(surface.DomainAlong(axis).End));
    }
}
