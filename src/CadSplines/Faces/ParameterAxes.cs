namespace CadSplines;

/// <summary>Lets code on points (u, v, 0) be written once for both directions.</summary>
internal static class ParameterAxes
{
    extension(SurfaceDirection axis)
    {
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
        public Point3 IntoDomain(Point3 parameters) => surface.Domain.Clamp(Uv.Of(parameters)).ToPoint3();

        /// <summary>The surface's point at parameters that are first clamped to the domain.</summary>
        public Point3 Lift(Point3 parameters) => surface.PointAt(Uv.Of(parameters));
    }
}
