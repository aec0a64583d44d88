namespace CadSplines;

public sealed partial class NurbsSurface
{
    /// <summary>The Bézier patch on [0, 1] by [0, 1] of a net at [u, v]: bilinear for 2 by 2 points, bicubic for 4 by 4.</summary>
    /// <exception cref="ArgumentException">The net has fewer than 2 points in a direction, or a point or a weight is unusable.</exception>
    public static NurbsSurface Bezier(Point3[,] points, double[,]? weights = null)
    {
        int rows = Guard.NotNull(points).GetLength(0), columns = points.GetLength(1);
        GeometryRefusal.Unless(
            rows > 1 && columns > 1, nameof(points), Invariant($"There are {rows} by {columns} points; expected at least 2 by 2."));
        KnotVector knotsU = KnotVector.Bezier(rows - 1), knotsV = KnotVector.Bezier(columns - 1);
        return new NurbsSurface(rows - 1, columns - 1, knotsU.AsSpan(), knotsV.AsSpan(), points, weights);
    }

    /// <summary>
    /// The straight lines between points at equal fractions of two curves. u is the first curve's parameter; v runs from 0 to 1.
    /// </summary>
    /// <remarks>
    /// If the curves' weights differ, v runs along the lines at a varying speed. <see cref="Blend"/> keeps it even, in a higher degree.
    /// </remarks>
    public static NurbsSurface Ruled(NurbsCurve first, NurbsCurve second)
    {
        NurbsCurve[] rails = NurbsCurve.MakeCompatible([Guard.NotNull(first), Guard.NotNull(second)]);
        KnotVector across = KnotVector.Bezier(1);
        double scale = rails[0].WeightAt(0) / rails[1].WeightAt(0);
        return new NurbsSurface(rails[0].Knots, across, TransfiniteBlend.Of(across, [rails[0].Net, rails[1].Net], [1, scale]));
    }

    /// <summary>The Bézier, B-spline or NURBS in v whose control "points" are curves, exactly. u is the first curve's parameter.</summary>
    /// <param name="knots">The degree and the knots in v, such as <see cref="KnotVector.Bezier"/>.</param>
    /// <param name="curves">
    /// One for each B-spline, of any degrees, knots and weights. They are matched at equal fractions of their domains.
    /// </param>
    /// <param name="weights">One positive weight for each curve, or none.</param>
    /// <remarks>Each further set of weights among the curves raises the degree in u.</remarks>
    /// <exception cref="ArgumentException">The counts disagree, a curve is null, or a weight is not positive.</exception>
    public static NurbsSurface Blend(KnotVector knots, IEnumerable<NurbsCurve> curves, ReadOnlySpan<double> weights = default)
    {
        NurbsCurve[] members = Guard.NoNulls(curves);
        TransfiniteBlend.Check(knots, members.Length, weights, nameof(curves));
        members = CommonDenominator.Of(members);
        return new NurbsSurface(members[0].Knots, knots, TransfiniteBlend.Of(knots, [.. members.Select(curve => curve.Net)], weights));
    }

    /// <summary>The bilinearly blended Coons patch on [0, 1] by [0, 1]. It meets its boundaries exactly, rational ones too.</summary>
    /// <param name="atV0">The boundary at v = 0. Each boundary is reversed if the corners need it.</param>
    /// <param name="atV1">The boundary at v = 1.</param>
    /// <param name="atU0">The boundary at u = 0.</param>
    /// <param name="atU1">The boundary at u = 1.</param>
    /// <param name="tolerance">How far apart the ends at a corner may be. The patch misses the last two curves by up to that gap.</param>
    /// <exception cref="ArgumentException">The boundaries do not meet at the corners.</exception>
    public static NurbsSurface Coons(NurbsCurve atV0, NurbsCurve atV1, NurbsCurve atU0, NurbsCurve atU1, double tolerance) =>
        CoonsPatch.Of([Guard.NotNull(atV0), Guard.NotNull(atV1), Guard.NotNull(atU0), Guard.NotNull(atU1)], Guard.NotNegative(tolerance));
}
