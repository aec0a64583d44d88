namespace CadSplines.Interchange;

/// <summary>The place and size of the plane, cylinder, cone, sphere or torus on which a face lies. What a form lacks is 0.</summary>
public sealed class SurfaceDimensions
{
    private readonly RecognisedSurface _found;

    internal SurfaceDimensions(RecognisedSurface found) => _found = found;

    /// <summary>A point of a plane, a point on the axis of a cylinder or a cone, or the centre of a sphere or a torus.</summary>
    public Point3 Origin => _found.Surface.Frame.Origin;

    /// <summary>The unit normal of a planar face, or the unit axis. A cone widens along it.</summary>
    public Vec3 Axis => _found.Surface is AnalyticSphere ? Vec3.Zero : _found.Surface.Frame.Z;

    /// <summary>The radius: of a cone at <see cref="Origin"/>, and of a torus from its axis to the centre of its tube.</summary>
    /// <remarks>That of a torus is negative if the face and the centre of its profile are on opposite sides of the axis.</remarks>
    public double Radius => _found.Surface switch
    {
        AnalyticCylinder cylinder => cylinder.Radius,
        AnalyticCone cone => cone.Radius,
        AnalyticSphere sphere => sphere.Radius,
        AnalyticTorus torus => torus.MajorRadius,
        _ => 0,
    };

    /// <summary>The radius of a torus's tube.</summary>
    public double MinorRadius => (_found.Surface as AnalyticTorus)?.MinorRadius ?? 0;

    /// <summary>The angle between a cone's axis and its rulings, in radians.</summary>
    public double HalfAngle => (_found.Surface as AnalyticCone)?.HalfAngle ?? 0;

    /// <summary>Whether the face's normal points to the inside of the surface, as it does in a bore.</summary>
    public bool IsReversed => _found.IsReversed;

    /// <summary>The measured distance of the face from that surface.</summary>
    public double Deviation => _found.Deviation;
}
