namespace CadSplines;

/// <summary>A Bézier patch's control points, stored with v running fastest, seen as parallel Bézier curves.</summary>
/// <param name="Degree">The degree of each curve.</param>
/// <param name="Stride">From one point of a curve to the next.</param>
/// <param name="Count">The number of curves.</param>
/// <param name="Step">From the first point of one curve to that of the next.</param>
internal readonly record struct PatchLines(int Degree, int Stride, int Count, int Step)
{
    public static PatchLines Along(bool alongU, int degreeU, int degreeV) => alongU
        ? new(degreeU, Stride: degreeV + 1, Count: degreeV + 1, Step: 1)
        : new(degreeV, Stride: 1, Count: degreeU + 1, Step: degreeV + 1);
}
