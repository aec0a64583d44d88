namespace CadSplines.Meshing;

/// <summary>Turns faces into triangles.</summary>
public static class Mesher
{
    /// <summary>A tolerance is raised to this many times the surface's round-off, or refinement would chase rounding errors.</summary>
    private const double LeastToleranceInRoundOffs = 256;

    /// <summary>Triangles for a face, anticlockwise round the surface's normal, with that normal at each vertex.</summary>
    /// <param name="face">The face. Where its loops cross, what they wind round a positive number of times is meshed.</param>
    /// <param name="tolerance">The most by which the mesh may stand off the face, and the face off the mesh.</param>
    /// <param name="options">The angle tolerance and the limit on triangles.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>
    /// The mesh, which is empty if the face has no area, and the two-sided distance that was reached. That is measured on every
    /// triangle and every knot span, with a margin for what lies between the samples; it is not a proof.
    /// </returns>
    /// <exception cref="ArgumentNullException">The face is null.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive.</exception>
    /// <exception cref="InvalidOperationException">The face needs more than <see cref="MeshOptions.MaxTriangles"/>.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public static Approximation<TriangleMesh> ToMesh(
        this TrimmedSurface face, double tolerance, MeshOptions? options = null, CancellationToken cancellation = default)
    {
        NurbsSurface surface = Guard.NotNull(face).Surface;
        double roundOff = surface.Net.Resolution;
        double reachable = Math.Max(Guard.Tolerance(tolerance), LeastToleranceInRoundOffs * roundOff);
        options ??= new();
        MeshCriteria criteria = new(reachable, options.Angle, options.MaxTriangles, cancellation);

        MeshBuilder mesh = new(criteria);
        double sampledDeviation = 0;
        foreach (NurbsSurface part in ContinuousParts(surface))
        {
            criteria.ThrowIfCancelled();
            sampledDeviation = Math.Max(sampledDeviation, AddPart(part, face.Boundary, criteria, mesh));
        }

        return new(mesh.ToMesh(), (MeshCriteria.SamplingMargin * sampledDeviation) + mesh.LargestWeld + roundOff);
    }

    /// <summary>Triangles for a whole surface.</summary>
    /// <inheritdoc cref="ToMesh(TrimmedSurface, double, MeshOptions, CancellationToken)" path="/returns|/exception"/>
    public static Approximation<TriangleMesh> ToMesh(
        this NurbsSurface surface, double tolerance, MeshOptions? options = null, CancellationToken cancellation = default) =>
        new TrimmedSurface(surface).ToMesh(tolerance, options, cancellation);

    private static NurbsSurface[] ContinuousParts(NurbsSurface surface) =>
        surface.KnotsU.MayJump() || surface.KnotsV.MayJump() ? surface.SplitAtBreaks() : [surface];

    /// <summary>Meshes what the boundary encloses of a continuous surface, and returns the largest deviation that was sampled.</summary>
    private static double AddPart(NurbsSurface part, FaceBoundary boundary, MeshCriteria criteria, MeshBuilder mesh)
    {
        SampledSurface surface = new(part, boundary.Sides, criteria.MaxDeviation);
        BoundaryPolygon polygon = new(boundary, surface, criteria);
        int countBefore = mesh.TriangleCount;
        double largest = 0;

        // The polygon of a face that is narrower than the tolerance can enclose nothing. Then it is refined, and meshed again.
        do
        {
            double deviation = PlanarFaceMesher.TryMesh(surface, polygon, criteria, mesh)
                ?? CurvedFaceMesher.Mesh(surface, polygon, criteria, mesh);
            largest = Math.Max(largest, deviation);
        }
        while (mesh.TriangleCount == countBefore && polygon.TryHalveAllChords());

        return largest;
    }
}
