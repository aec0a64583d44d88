namespace CadSplines;

/// <summary>A local coordinate system: an origin and three unit axes at right angles. Angles run from X towards Y.</summary>
internal readonly record struct Frame(Point3 Origin, Vec3 X, Vec3 Y, Vec3 Z)
{
    /// <summary>The map from the frame's coordinates to those in which it is stated.</summary>
    public Transform3 Placement => Transform3.FromAxes(Origin, X, Y, Z);

    public bool IsRightHanded => X.Cross(Y).Dot(Z) > 0;

    /// <summary>A right-handed frame about a unit axis, for when nothing says where angles start.</summary>
    public static Frame About(Point3 origin, Vec3 z) => RightHanded(origin, UnitArc.AxesAbout(z).X, z);

    /// <summary>The right-handed frame about a unit axis whose X is nearest to a reference; null if the two are parallel.</summary>
    public static Frame? About(Point3 origin, Vec3 z, Vec3 reference) =>
        z.Cross(reference).Cross(z).TryNormalize(out Vec3 x) ? RightHanded(origin, x, z) : null;

    /// <summary>The frame of the other hand, in which angles run the other way round Z.</summary>
    public Frame WithYReversed() => this with { Y = -Y };

    /// <summary>The frame after half a turn about X. Subtracting from zero leaves no negative zeros.</summary>
    public Frame WithZReversed() => this with { Y = Vec3.Zero - Y, Z = Vec3.Zero - Z };

    /// <summary>A point's coordinate along Z.</summary>
    public double HeightOf(Point3 point) => (point - Origin).Dot(Z);

    /// <summary>A point's distance from the Z axis.</summary>
    public double RadiusOf(Point3 point) => (point - Origin).Cross(Z).Length;

    /// <summary>A point's angle round Z, from −π to π.</summary>
    public double AngleOf(Point3 point) => Math.Atan2((point - Origin).Dot(Y), (point - Origin).Dot(X));

    /// <summary>The unit vector from the Z axis towards a point; X for a point on the axis.</summary>
    public Vec3 Towards(Point3 point) => Z.Cross(point - Origin).Cross(Z).TryNormalize(out Vec3 radial) ? radial : X;

    private static Frame RightHanded(Point3 origin, Vec3 x, Vec3 z) => new(origin, x, z.Cross(x), z);
}
