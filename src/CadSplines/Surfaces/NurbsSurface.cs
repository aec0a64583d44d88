using System.Diagnostics.CodeAnalysis;

namespace CadSplines;

/// <summary>
/// A tensor-product NURBS surface: rational or not, clamped or not, of any degrees from 1. Immutable and safe to share between threads.
/// </summary>
public sealed partial class NurbsSurface
{
    /// <summary>Makes a surface from copies of its numbers, which stay as they are given.</summary>
    /// <param name="degreeU">The degree in u, from 1.</param>
    /// <param name="degreeV">The degree in v, from 1.</param>
    /// <param name="knotsU">The full knot vector in u.</param>
    /// <param name="knotsV">The full knot vector in v.</param>
    /// <param name="points">The control points at [u, v], not multiplied by their weights.</param>
    /// <param name="weights">One positive weight for each point, or none.</param>
    /// <exception cref="ArgumentException">The numbers are not a surface. For data from outside, use <see cref="TryCreate"/>.</exception>
    public NurbsSurface(
        int degreeU, int degreeV, ReadOnlySpan<double> knotsU, ReadOnlySpan<double> knotsV, Point3[,] points, double[,]? weights = null)
    {
        Check(degreeU, degreeV, knotsU, knotsV, points, weights, out ControlNet net).ThrowIfFailed();
        (KnotsU, KnotsV, Net) = (new KnotVector(knotsU.ToArray(), degreeU), new KnotVector(knotsV.ToArray(), degreeV), net);
    }

    /// <summary>Makes a surface on two knot vectors, from points and weights at <c>[i * CountV + j]</c>.</summary>
    /// <exception cref="ArgumentException">The points or the weights do not suit the knots, or are not finite.</exception>
    public NurbsSurface(KnotVector knotsU, KnotVector knotsV, ReadOnlySpan<Point3> points, ReadOnlySpan<double> weights = default)
        : this(Guard.NotNull(knotsU), Guard.NotNull(knotsV), ControlNet.Copy(points, weights))
    {
        SplineCheck check = default;
        check.Knots(DegreeU, knotsU.AsSpan(), CountU, where: " in u");
        check.Knots(DegreeV, knotsV.AsSpan(), CountV, where: " in v");
        if (points.Length != (long)CountU * CountV)
        {
            check.Add(
                SplineDefectKind.PointCount, $"There are {points.Length} control points; expected {CountU} by {CountV}.", points.Length);
        }

        check.Points(points, weights, CountV);
        check.ThrowIfFailed();
    }

    internal NurbsSurface(KnotVector knotsU, KnotVector knotsV, ControlNet net) => (KnotsU, KnotsV, Net) = (knotsU, knotsV, net);

    /// <summary>The degree in u.</summary>
    public int DegreeU => KnotsU.Degree;

    /// <summary>The degree in v.</summary>
    public int DegreeV => KnotsV.Degree;

    /// <summary>The full knot vector in u.</summary>
    public KnotVector KnotsU { get; }

    /// <summary>The full knot vector in v.</summary>
    public KnotVector KnotsV { get; }

    /// <summary>The values of u at which the surface is defined.</summary>
    public Interval DomainU => KnotsU.Domain;

    /// <summary>The values of v at which the surface is defined.</summary>
    public Interval DomainV => KnotsV.Domain;

    /// <summary>The number of control points along u.</summary>
    public int CountU => KnotsU.PointCount;

    /// <summary>The number of control points along v.</summary>
    public int CountV => KnotsV.PointCount;

    /// <summary>The control points at <c>[i * CountV + j]</c>, not multiplied by their weights.</summary>
    public ReadOnlySpan<Point3> ControlPoints => Net.Points;

    /// <summary>The weights at <c>[i * CountV + j]</c>; empty when all are 1.</summary>
    public ReadOnlySpan<double> Weights => Net.Weights;

    /// <summary>Whether the weights differ from each other.</summary>
    public bool IsRational => Net.IsRational;

    internal ControlNet Net { get; }

    internal PatchGrid Patches => new(KnotsU, KnotsV, Net);

    internal SurfaceEvaluator Evaluator => field ??= new SurfaceEvaluator(KnotsU, KnotsV, Net);

    /// <summary>Makes a surface from numbers that may be wrong, such as a file's.</summary>
    /// <param name="degreeU">The degree in u, from 1.</param>
    /// <param name="degreeV">The degree in v, from 1.</param>
    /// <param name="knotsU">The full knot vector in u.</param>
    /// <param name="knotsV">The full knot vector in v.</param>
    /// <param name="points">The control points at [u, v], not multiplied by their weights.</param>
    /// <param name="weights">One positive weight for each point, or none.</param>
    /// <param name="surface">The surface, if there is no defect.</param>
    /// <param name="defects">Everything that is wrong, up to 100 items for each array.</param>
    public static bool TryCreate(
        int degreeU,
        int degreeV,
        ReadOnlySpan<double> knotsU,
        ReadOnlySpan<double> knotsV,
        Point3[,] points,
        double[,]? weights,
        [NotNullWhen(true)] out NurbsSurface? surface,
        out IReadOnlyList<SplineDefect> defects)
    {
        SplineCheck check = Check(degreeU, degreeV, knotsU, knotsV, points, weights, out ControlNet net);
        defects = check.Defects;
        surface = check.Passed ? new NurbsSurface(new(knotsU.ToArray(), degreeU), new(knotsV.ToArray(), degreeV), net) : null;
        return surface is not null;
    }

    /// <summary>The control point at index i in u and j in v.</summary>
    public Point3 ControlPoint(int i, int j) => Net.Points[IndexOf(i, j)];

    /// <summary>One control point's weight, whether the surface has weights or not.</summary>
    public double WeightAt(int i, int j) => Net.WeightAt(IndexOf(i, j));

    /// <summary>Whether the boundaries at the two ends of a direction meet, to 1e-9 of the surface's size.</summary>
    public bool IsClosed(SurfaceDirection direction) => IsClosedWithin(direction, Net.DefaultTolerance);

    /// <summary>Whether the boundaries at the two ends of a direction are within a distance of each other, at equal parameters.</summary>
    public bool IsClosedWithin(SurfaceDirection direction, double tolerance)
    {
        Interval domain = KnotsAlong(direction).Domain;
        NurbsCurve first = Isocurve(direction, domain.Start), last = Isocurve(direction, domain.End);
        return first.StartPoint.DistanceTo(last.StartPoint) <= Guard.NotNegative(tolerance) && first.DeviationFrom(last) <= tolerance;
    }

    /// <summary>Whether knot spacing and control points wrap round in a direction, so that the surface is smooth across its seam.</summary>
    public bool IsPeriodic(SurfaceDirection direction)
    {
        KnotVector knots = KnotsAlong(direction);
        bool alongU = direction == SurfaceDirection.U;
        int lines = alongU ? CountV : CountU;
        int stride = alongU ? CountV : 1, step = alongU ? 1 : CountV;
        int shift = knots.PeriodicShift();
        for (int i = knots.FirstSpan - knots.Degree; shift > 0 && i + shift <= knots.LastSpan; i++)
        {
            for (int line = 0; line < lines; line++)
            {
                if (!Net.Coincide((i * stride) + (line * step), ((i + shift) * stride) + (line * step)))
                {
                    return false;
                }
            }
        }

        return shift > 0;
    }

    /// <summary>
    /// Finds a plane within a distance of every control point, and so of the surface. It may miss one that only just exists.
    /// </summary>
    public bool TryGetPlane(double tolerance, out Plane plane) => Net.TryGetPlane(tolerance, out plane);

    /// <summary>The kind, degrees, size and domain.</summary>
    public override string ToString() => Invariant(
        $"{(IsRational ? "Rational surface" : "Surface")} of degrees {DegreeU}, {DegreeV} with {CountU} by {CountV} control points ")
        + Invariant($"on {DomainU} by {DomainV}");

    /// <summary>The surface with the given coefficients: (x, y, z), or (wx, wy, wz, w).</summary>
    internal static NurbsSurface From(TensorSpline tensor) =>
        new(tensor.Axes[0], tensor.Axes[1], ControlNet.FromCoefficients(tensor.Coefficients, tensor.Dimension));

    /// <summary>The surface as a polynomial spline: of dimension 3 without weights, and homogeneous with them.</summary>
    internal TensorSpline ToTensor() => ToTensor(Net.Dimension);

    internal TensorSpline ToTensor(int dimension) => new([KnotsU, KnotsV], Net.ToCoefficients(dimension), dimension);

    internal KnotVector KnotsAlong(SurfaceDirection direction) => direction switch
    {
        SurfaceDirection.U => KnotsU,
        SurfaceDirection.V => KnotsV,
        _ => throw Guard.OutOfRange(nameof(direction), direction, "U or V"),
    };

    private static SplineCheck Check(
        int degreeU, int degreeV, ReadOnlySpan<double> knotsU, ReadOnlySpan<double> knotsV,
        Point3[,] points, double[,]? weights, out ControlNet net)
    {
        int rows = Guard.NotNull(points).GetLength(0), columns = points.GetLength(1);
        SplineCheck check = default;
        check.Knots(degreeU, knotsU, rows, where: " in u");
        check.Knots(degreeV, knotsV, columns, where: " in v");
        if (weights is not null && (weights.GetLength(0), weights.GetLength(1)) != (rows, columns))
        {
            check.Add(
                SplineDefectKind.Weight,
                $"There are {weights.GetLength(0)} by {weights.GetLength(1)} weights; expected {rows} by {columns}.",
                weights.Length);
            weights = null;
        }

        net = new ControlNet(Flatten(points), weights is null ? null : Flatten(weights));
        check.Points(net.Points, net.Weights, columns);
        return check;
    }

    private static T[] Flatten<T>(T[,] table)
    {
        T[] flat = new T[table.Length];
        int index = 0;
        foreach (T item in table)
        {
            flat[index++] = item;
        }

        return flat;
    }

    private int IndexOf(int i, int j) => (Guard.InRange(i, 0, CountU - 1) * CountV) + Guard.InRange(j, 0, CountV - 1);
}
