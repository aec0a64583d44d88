namespace CadSplines;

public sealed partial class NurbsSurface
{
    /// <summary>The smooth surface through a grid of points at [u, v], over [0, 1] by [0, 1].</summary>
    /// <remarks>
    /// Each direction behaves as in <see cref="NurbsCurve.Interpolate"/>, with whole rows for points: a repeated row counts once,
    /// and a periodic direction may repeat its first row at the end or not. A boundary row of equal points becomes an exact pole.
    /// </remarks>
    /// <exception cref="ArgumentException">A degree is below 1, a point is not finite, or too few rows are distinct.</exception>
    public static NurbsSurface Interpolate(
        Point3[,] points,
        int degreeU = 3,
        int degreeV = 3,
        SplineEnds endsU = SplineEnds.Free,
        SplineEnds endsV = SplineEnds.Free,
        PointSpacing spacing = PointSpacing.Chord)
    {
        CheckFitDegrees(degreeU, degreeV);
        return new GridFit(points, spacing, Guard.Defined(endsU) == SplineEnds.Periodic, Guard.Defined(endsV) == SplineEnds.Periodic)
            .Interpolate(degreeU, degreeV, endsU, endsV);
    }

    /// <summary>A surface with few control points that passes within a tolerance of each point of a grid at [u, v].</summary>
    /// <remarks>
    /// The deviation bounds the distance from each point to the surface. The grid is read as in <see cref="Interpolate"/>.
    /// The surface stays near the grid's polygons, as in <see cref="NurbsCurve.Approximate"/>. The counts are small, but not proven to
    /// be the least.
    /// </remarks>
    /// <exception cref="ArgumentException">The grid or a degree does not suit, or the tolerance is below the points' rounding.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public static Approximation<NurbsSurface> Approximate(
        Point3[,] points,
        double tolerance,
        int degreeU = 3,
        int degreeV = 3,
        bool periodicU = false,
        bool periodicV = false,
        PointSpacing spacing = PointSpacing.Chord,
        CancellationToken cancellation = default)
    {
        CheckFitDegrees(degreeU, degreeV);
        return new GridFit(points, spacing, periodicU, periodicV, Guard.Tolerance(tolerance))
            .Within(degreeU, degreeV, tolerance, cancellation);
    }

    /// <summary>The least-squares surface for a grid of points at [u, v], with given numbers of control points.</summary>
    /// <remarks>
    /// The deviation bounds the distance from each point to the surface. The grid is read as in <see cref="Interpolate"/>, and the
    /// counts as in <see cref="NurbsCurve.LeastSquares"/>. Each boundary depends on its own row alone, and corners are kept exactly.
    /// </remarks>
    /// <exception cref="ArgumentException">The grid or a degree does not suit, or a count is out of range.</exception>
    public static Approximation<NurbsSurface> LeastSquares(
        Point3[,] points,
        int countU,
        int countV,
        int degreeU = 3,
        int degreeV = 3,
        bool periodicU = false,
        bool periodicV = false,
        PointSpacing spacing = PointSpacing.Chord)
    {
        CheckFitDegrees(degreeU, degreeV);
        return new GridFit(points, spacing, periodicU, periodicV).WithCounts(degreeU, degreeV, countU, countV);
    }

    /// <summary>The smooth surface that meets each of the curves exactly, whatever their degrees, knots and weights.</summary>
    /// <remarks>
    /// The curves run along u, over the domain of the first, and are matched at equal fractions of their domains: they are not
    /// reversed, and their seams are not moved. The surface has no crease where all the curves are smooth. Where different weights
    /// would crease it, or near zero between the curves, the degree in u rises instead. It does so too where a jump in a curve's speed
    /// would crease it: such curves slow down in the span beside the jump, and are matched at equal fractions at their knots.
    /// In v the curves behave as the points of <see cref="NurbsCurve.Interpolate"/>.
    /// </remarks>
    /// <param name="curves">At least 2 distinct ones, or 3 for a periodic loft. One that is a point gives a pole.</param>
    /// <param name="degree">The degree in v, from 1.</param>
    /// <param name="ends">What happens at the first and the last curve.</param>
    /// <param name="spacing">How the curves get their values of v in [0, 1], if none are given.</param>
    /// <param name="parameters">The v of each curve. A periodic loft needs one more, unless its last curve is its first.</param>
    /// <exception cref="ArgumentException">A curve is null, too few are distinct, or the degree or the parameters do not suit.</exception>
    public static NurbsSurface Loft(
        IEnumerable<NurbsCurve> curves,
        int degree = 3,
        SplineEnds ends = SplineEnds.Free,
        PointSpacing spacing = PointSpacing.Chord,
        ReadOnlySpan<double> parameters = default)
    {
        NurbsCurve[] sections = Guard.NoNulls(curves);
        GeometryRefusal.Unless(
            sections.Length > 1, nameof(curves), Invariant($"The number of curves is {sections.Length}; expected at least 2."));
        return Skinning.Through(sections, Guard.Degree(degree, 1, KnotVector.MaxDegree), Guard.Defined(ends), spacing, parameters);
    }

    private static void CheckFitDegrees(int degreeU, int degreeV)
    {
        Guard.Degree(degreeU, 1, KnotVector.MaxDegree);
        Guard.Degree(degreeV, 1, KnotVector.MaxDegree);
    }
}
