namespace CadSplines;

/// <summary>How smoothly the two sides of a place on a curve meet. Both orders are −1 at a break.</summary>
/// <param name="Parametric">
/// The k of Cᵏ: the highest order up to which the derivatives agree, or <see cref="int.MaxValue"/> if all do.
/// </param>
/// <param name="Geometric">The k of Gᵏ, counted up to 2: 0 at a corner, 1 where the tangents agree, 2 where the curvatures do too.</param>
public readonly record struct Continuity(int Parametric, int Geometric);
