namespace CadSplines.Meshing;

/// <summary>Turns faces, shells and solids into triangles.</summary>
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
        this TrimmedSurface face, double tolerance, MeshOptions? options = null, CancellationToken cancellation = default) =>
        FaceMesher.Mesh(face, CriteriaFor(Guard.NotNull(face), tolerance, options, cancellation));

    /// <summary>Triangles for a whole surface.</summary>
    /// <inheritdoc cref="ToMesh(TrimmedSurface, double, MeshOptions, CancellationToken)" path="/returns|/exception"/>
    public static Approximation<TriangleMesh> ToMesh(
        this NurbsSurface surface, double tolerance, MeshOptions? options = null, CancellationToken cancellation = default) =>
        new TrimmedSurface(surface).ToMesh(tolerance, options, cancellation);

    /// <summary>Triangles for the faces of a shell, which share their vertices along its edges.</summary>
    /// <param name="shell">The shell. If it is closed, oriented and manifold, so is the mesh.</param>
    /// <param name="tolerance">The most by which the mesh may stand off a face, and a face off the mesh.</param>
    /// <param name="options">The angle tolerance, and the limit beyond which a face is one of the <see cref="ShellMesh.Failures"/>.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>
    /// The mesh, and the two-sided distance that was reached, measured as for one face. It includes the gaps between the faces, and so
    /// exceeds the tolerance where they are too wide.
    /// </returns>
    /// <exception cref="ArgumentNullException">The shell is null.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public static Approximation<ShellMesh> ToMesh(
        this Shell shell, double tolerance, MeshOptions? options = null, CancellationToken cancellation = default) =>
        Mesh([Guard.NotNull(shell)], _ => tolerance, options, cancellation);

    /// <summary>Triangles for a shell whose faces have a tolerance each. An edge takes the finest of its faces.</summary>
    /// <inheritdoc cref="ToMesh(Shell, double, MeshOptions, CancellationToken)" path="/returns|/exception"/>
    public static Approximation<ShellMesh> ToMesh(
        this Shell shell, Func<Face, double> toleranceOf, MeshOptions? options = null, CancellationToken cancellation = default) =>
        Mesh([Guard.NotNull(shell)], Guard.NotNull(toleranceOf), options, cancellation);

    /// <summary>Triangles for the outer shell and the voids of a solid, anticlockwise seen from outside the material.</summary>
    /// <inheritdoc cref="ToMesh(Shell, double, MeshOptions, CancellationToken)" path="/returns|/exception"/>
    public static Approximation<ShellMesh> ToMesh(
        this Solid solid, double tolerance, MeshOptions? options = null, CancellationToken cancellation = default) =>
        Mesh(Guard.NotNull(solid).Shells, _ => tolerance, options, cancellation);

    private static Approximation<ShellMesh> Mesh(
        IReadOnlyList<Shell> shells, Func<Face, double> toleranceOf, MeshOptions? options, CancellationToken cancellation) =>
        ShellMesher.Mesh(shells, face => CriteriaFor(face.Geometry, toleranceOf(face), options, cancellation), cancellation);

    private static MeshCriteria CriteriaFor(TrimmedSurface face, double tolerance, MeshOptions? options, CancellationToken cancellation)
    {
        double reachable = Math.Max(Guard.Tolerance(tolerance), LeastToleranceInRoundOffs * face.Surface.Net.Resolution);
        options ??= new();
        return new(reachable, options.Angle, options.MaxTriangles, cancellation);
    }
}
