namespace CadSplines.Topology;

/// <summary>The measures of a solid's material, at a density of 1. Immutable.</summary>
/// <remarks>
/// Each error covers the integration, and what the gaps between faces leave undecided. It exceeds the accuracy asked for only where those
/// gaps, rounding or the limit on work allowed no better.
/// </remarks>
public sealed class MassProperties
{
    internal MassProperties(SolidMoments moments, Estimate area)
    {
        Volume = moments.Volume;
        Area = area;
        Centroid = moments.Centroid;
        CentroidError = moments.CentroidError;
        Inertia = moments.Inertia;
        InertiaError = moments.InertiaError;
        FlippedFaces = moments.FlippedFaces;
    }

    /// <summary>The volume, without the voids. It is never negative.</summary>
    public Estimate Volume { get; }

    /// <summary>The area of all faces, those of the voids included.</summary>
    public Estimate Area { get; }

    /// <summary>The centre of the volume.</summary>
    public Point3 Centroid { get; }

    /// <summary>How far <see cref="Centroid"/> may be off; infinite if the volume cannot be told from 0.</summary>
    public double CentroidError { get; }

    /// <summary>The tensor of inertia about the centroid.</summary>
    public InertiaTensor Inertia { get; }

    /// <summary>How far any entry of <see cref="Inertia"/> may be off. A principal moment may be off by three times that.</summary>
    public double InertiaError { get; }

    /// <summary>The three principal moments of inertia, rising.</summary>
    public IReadOnlyList<double> PrincipalMoments => field ??= Array.AsReadOnly(Inertia.Principal().Moments);

    /// <summary>Their axes, as a right-handed frame of unit vectors. Where moments are equal, any such frame.</summary>
    public IReadOnlyList<Vec3> PrincipalAxes => field ??= Array.AsReadOnly(Inertia.Principal().Axes);

    /// <summary>How many faces point into the material, and were measured as if turned round. All do if it is inside out.</summary>
    public int FlippedFaces { get; }

    /// <summary>The volume and the centroid.</summary>
    public override string ToString() => Invariant($"Volume {Volume.Value}, centroid {Centroid}");
}
