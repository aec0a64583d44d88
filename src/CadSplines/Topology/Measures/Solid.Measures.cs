namespace CadSplines.Topology;

public sealed partial class Solid
{
    /// <summary>The volume of the material, to about 1e-9 of itself where the faces meet. Their orientation does not matter.</summary>
    /// <exception cref="InvalidOperationException">The faces cannot be turned to agree on an inside.</exception>
    public double Volume() => MomentsTo(SolidMoments.DefaultAccuracy, CancellationToken.None).Volume.Value;

    /// <summary>The volume, area, centroid and inertia, from the exact faces and on all cores, with the errors that were reached.</summary>
    /// <param name="accuracy">
    /// The error allowed, as a fraction: of the volume, of the area, and of the size and the volume times its square for the rest.
    /// </param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="ArgumentOutOfRangeException">The accuracy is not positive.</exception>
    /// <exception cref="InvalidOperationException">The faces cannot be turned to agree on an inside.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public MassProperties Measure(double accuracy = SolidMoments.DefaultAccuracy, CancellationToken cancellation = default) =>
        new(MomentsTo(Guard.Tolerance(accuracy), cancellation), AreaTo(accuracy, cancellation));

    /// <summary>The area of all faces, to a fraction of itself.</summary>
    internal Estimate AreaTo(double accuracy, CancellationToken cancellation)
    {
        Face[] faces = [.. Faces];
        return AllCores.Map(faces.Length, i => AreaOf(faces[i].Geometry), null, cancellation).Aggregate((sum, area) => sum.Plus(area));

        Estimate AreaOf(TrimmedSurface face) =>
            face.IsTrimmed ? FaceArea.Of(face, absolute: 0, accuracy) : SurfaceArea.Of(face.Surface.Patches, absolute: 0, accuracy);
    }

    private SolidMoments MomentsTo(double accuracy, CancellationToken cancellation) =>
        SolidMoments.Of(this, accuracy, cancellation)
        ?? throw new InvalidOperationException("The solid's faces cannot be turned to agree on an inside, so it has no volume.");
}
