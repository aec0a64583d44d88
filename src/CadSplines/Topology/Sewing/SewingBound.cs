namespace CadSplines.Topology;

/// <summary>What is known, before the faces are measured, of the widest gap that sewing may close.</summary>
/// <param name="Stated">The caller's bound, which holds as it is; null for the default.</param>
/// <param name="Cap">The most that the default may be.</param>
/// <param name="Least">The least that the default may be. It prevails over the cap.</param>
internal readonly record struct SewingBound(double? Stated, double Cap = double.PositiveInfinity, double Least = 0);
