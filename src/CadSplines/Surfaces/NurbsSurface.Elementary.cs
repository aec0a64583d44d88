namespace CadSplines;

public sealed partial class NurbsSurface
{
    /// <summary>The parallelogram origin + u uAxis + v vAxis, over the given intervals.</summary>
    /// <exception cref="ArgumentException">The axes are zero or parallel, an interval is empty, or a number is not finite.</exception>
    public static NurbsSurface Plane(Point3 origin, Vec3 uAxis, Vec3 vAxis, Interval u, Interval v)
    {
        Guard.Finite(origin);
        ConstructionGuard.Axes(uAxis, vAxis);
        return new(
            KnotVector.Piecewise(1, [Guard.Increasing(u).Start, u.End]),
            KnotVector.Piecewise(1, [Guard.Increasing(v).Start, v.End]),
            [At(u.Start, v.Start), At(u.Start, v.End), At(u.End, v.Start), At(u.End, v.End)]);

        Point3 At(double s, double t) => origin + ((s * uAxis) + (t * vAxis));
    }

    /// <summary>The side of a cylinder, parametrised as a <see cref="Cone"/> is. The axis runs from its base to its top.</summary>
    /// <exception cref="ArgumentException">The axis is zero, the radius is not positive, or a number is not finite.</exception>
    public static NurbsSurface Cylinder(Point3 baseCentre, Vec3 axis, double radius) =>
        Cone(baseCentre, axis, Guard.Positive(radius), radius);

    /// <summary>The side of a cone or a frustum, with outward normals. The axis runs from its base to its top.</summary>
    /// <remarks>u goes round as on <see cref="NurbsCurve.Circle"/>, and v goes from 0 at the base to 1 at the top.</remarks>
    /// <exception cref="ArgumentException">The axis is zero, a radius is negative, both are 0, or a number is not finite.</exception>
    public static NurbsSurface Cone(Point3 baseCentre, Vec3 axis, double baseRadius, double topRadius = 0)
    {
        Guard.Radius(baseRadius);
        Guard.Radius(topRadius);
        GeometryRefusal.Unless(baseRadius > 0 || topRadius > 0, nameof(baseRadius), "Both radii are 0; expected one above 0.");
        Vec3 x = UnitArc.AxesAbout(Guard.Direction(axis)).X;
        NurbsCurve side = NurbsCurve.Line(Point3.Origin + (baseRadius * x), Point3.Origin + axis + (topRadius * x));
        return Turned(side, Guard.Finite(baseCentre), axis);
    }

    /// <summary>
    /// The sphere with outward normals: u goes round Z on [0, 2π], and v from the south pole at −π/2 to the north at π/2.
    /// </summary>
    /// <exception cref="ArgumentException">The radius is not positive, or a number is not finite.</exception>
    public static NurbsSurface Sphere(Point3 centre, double radius)
    {
        UnitArc half = new(-UnitArc.QuarterTurn, Math.PI);
        NurbsCurve meridian = half.ToCurve(Point3.Origin, Guard.Positive(radius) * Vec3.UnitX, radius * Vec3.UnitZ);
        return Turned(meridian, Guard.Finite(centre), Vec3.UnitZ);
    }

    /// <summary>
    /// The torus with outward normals: u goes round the axis and v round the tube from its outer equator, both on [0, 2π].
    /// </summary>
    /// <remarks>If the minor radius is the larger, the surface passes through itself.</remarks>
    /// <exception cref="ArgumentException">The axis is zero, a radius is not positive, or a number is not finite.</exception>
    public static NurbsSurface Torus(Point3 centre, Vec3 axis, double majorRadius, double minorRadius)
    {
        Vec3 z = Guard.Direction(axis), x = UnitArc.AxesAbout(z).X;
        NurbsCurve tube =
            NurbsCurve.Ellipse(Point3.Origin + (Guard.Positive(majorRadius) * x), Guard.Positive(minorRadius) * x, minorRadius * z);
        return Turned(tube, Guard.Finite(centre), z);
    }

    /// <summary>
    /// Revolves about the origin and moves afterwards, so that a far centre costs one rounding. The turn is u, as in STEP.
    /// </summary>
    private static NurbsSurface Turned(NurbsCurve profile, Point3 centre, Vec3 axis) =>
        Revolve(profile, Point3.Origin, axis).Transpose().Transform(Transform3.Translation(centre - Point3.Origin));
}
