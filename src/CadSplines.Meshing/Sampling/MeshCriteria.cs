namespace CadSplines.Meshing;

/// <summary>The fraction of the tolerance that each stage may use, and the limits on the work.</summary>
internal sealed class MeshCriteria(double tolerance, double angle, int maxTriangles, CancellationToken cancellation)
{
    /// <summary>A cubic that is sampled at its quarters can peak 9 % above its largest sample.</summary>
    public const double SamplingMargin = 1.1;

    /// <summary>The fraction of the tolerance that the triangles may use. The rest is for welding and round-off.</summary>
    private const double TriangleFraction = 0.99;

    /// <summary>Below 1, or a triangle on a boundary chord, which is never split, could not get within its limit.</summary>
    private const double BoundaryFraction = 0.92;

    /// <summary>Small enough that a moved vertex leaves its chords within the room that <see cref="BoundaryFraction"/> gives.</summary>
    private const double GapFraction = 1.0 / 16;

    /// <summary>A weld must fit into the part of the tolerance that <see cref="TriangleFraction"/> leaves.</summary>
    private const double WeldFraction = 1.0 / 256;

    /// <summary>Keeps round-off from splitting an edge that turns by exactly the angle.</summary>
    private const double AngleSlack = 1 + 1e-9;

    /// <summary>A triangle lower than this fraction of its shell's size is degenerate: about the resolution of single precision.</summary>
    private const double RelativeLeastHeight = 1e-7;

    public double Tolerance => tolerance;

    /// <summary>The most that a sample of a triangle may deviate.</summary>
    public double MaxDeviation { get; } = TriangleFraction * tolerance / SamplingMargin;

    /// <summary>The most that a sample of a boundary chord may deviate.</summary>
    public double MaxBoundaryDeviation => BoundaryFraction * MaxDeviation;

    /// <summary>Gaps up to this are closed by moving a vertex, and lengths up to this are negligible.</summary>
    public double MaxGap => GapFraction * MaxDeviation;

    /// <summary>A gap that stays below <see cref="MaxGap"/> even where it is somewhat wider than at its samples.</summary>
    public double NegligibleGap => MaxGap / 2;

    /// <summary>The most by which the boundary or the normal may turn along one edge, in radians.</summary>
    public double MaxAngle => angle;

    /// <summary>The distance between two unit normals that are <see cref="MaxAngle"/> apart.</summary>
    public double MaxNormalDistance { get; } = 2 * Math.Sin(angle / 2) * AngleSlack;

    /// <summary>The distance within which two vertices of a face of a given size are one.</summary>
    public double WeldDistance(double size) => Math.Min(WeldFraction * tolerance, SurfaceTolerance.Relative * size);

    /// <summary>The height up to which a triangle of a shell of a given size is degenerate.</summary>
    public double LeastHeight(double size) => Math.Min(WeldFraction * tolerance, RelativeLeastHeight * size);

    public MeshCriteria WithTolerance(double other) => new(other, angle, maxTriangles, cancellation);

    public void ThrowIfCancelled() => cancellation.ThrowIfCancellationRequested();

    /// <summary>Throws if the work was cancelled, or if the face is known to need too many triangles.</summary>
    public void CheckLimits(double triangles)
    {
        ThrowIfCancelled();
        if (triangles > maxTriangles)
        {
            throw new InvalidOperationException(Invariant(
                $"The face needs more than {maxTriangles} triangles to be within {tolerance:G3} and {angle * 180 / Math.PI:G3}°."));
        }
    }
}
