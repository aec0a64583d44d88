namespace CadSplines.Topology;

/// <summary>What is known, before the faces are measured, of the widest gap that sewing may close.</summary>
/// <param name="Stated">The caller's bound, which holds as it is; null for the default.</param>
/// <param name="Cap">The most that the default may be.</param>
/// <param name="Least">The least that the default may be. It prevails over the cap.</param>
internal readonly record struct SewingBound(double? Stated, double Cap = double.PositiveInfinity, double Least = 0)
{
    /// <summary>The default as a fraction of the size of all faces: ten times the gaps that poor exports have.</summary>
    public const double Relative = 1e-3;

    /// <summary>Parts that lie far apart have a large box, and no wider gaps for that.</summary>
    private const double RelativeToLargestFace = 2e-2;

    /// <summary>By default, a gap above this fraction of the larger of two faces is meant, whatever the size of the model.</summary>
    private const double RelativeToJoinedFaces = 0.1;

    /// <summary>The bound for faces of a given overall size, of which the largest has another.</summary>
    public double For(double size, double largestFace) =>
        Stated ?? Math.Max(Least, Math.Min(Cap, Math.Min(Relative * size, RelativeToLargestFace * largestFace)));

    /// <summary>The widest gap between two faces of which the larger has a given size.</summary>
    public double Between(double largerFace) => Stated ?? (RelativeToJoinedFaces * largerFace);
}
